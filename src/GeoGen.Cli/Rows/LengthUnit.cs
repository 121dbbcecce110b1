namespace GeoGen.Cli.Rows;

/// <summary>A unit for the distances that the tool reads and writes.</summary>
/// <param name="Symbol">As --unit takes it.</param>
/// <param name="Metres">Its exact size.</param>
/// <param name="Name">In the plural.</param>
/// <param name="Words">How headings name it, in lower case and without spaces.</param>
internal sealed record LengthUnit(string Symbol, double Metres, string Name, string[] Words)
{
    public static LengthUnit Metre { get; } = new("m", 1, "metres", ["m", "metres", "meters"]);

    public static LengthUnit NauticalMile { get; } = new("nmi", 1852, "nautical miles", ["nmi", "nm", "nauticalmiles"]);

    public static LengthUnit[] All { get; } =
    [
        Metre,
        new("km", 1000, "kilometres", ["km", "kilometres", "kilometers"]),
        new("ft", 0.3048, "feet", ["ft", "feet"]),
        new("mi", 1609.344, "miles", ["mi", "miles"]),
        NauticalMile,
    ];

    public static LengthUnit? Find(string? symbol) => Array.Find(All, unit => unit.Symbol == symbol);
}
