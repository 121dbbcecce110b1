namespace GeoGen.Cli.Rows;

/// <summary>The fields that several commands read, with the headings that people give them.</summary>
internal static class Fields
{
    /// <summary>The longer words come first, so that a search for the shorter does not stop inside them.</summary>
    public static readonly string[] LatitudeWords = ["latitude", "lat"], LongitudeWords = ["longitude", "long", "lng", "lon"];

    public static readonly string[] StartWords = ["1", "a", "from", "start", "origin", "source"];
    public static readonly string[] EndWords = ["2", "b", "to", "end", "dest", "destination", "target"];

    public static Field Lat { get; } = new("lat", Quantity.Latitude) { Aliases = LatitudeWords };

    public static Field Lon { get; } = new("lon", Quantity.Longitude) { Aliases = LongitudeWords };

    /// <summary>The columns of a file that has one position on each row.</summary>
    public static Layout Position { get; } = new(Lat, Lon);

    public static Field Lat1 { get; } = new("lat1", Quantity.Latitude)
    {
        Aliases = Joined(LatitudeWords, [.. StartWords, ""]),
        IsStart = true,
    };

    public static Field Lon1 { get; } = new("lon1", Quantity.Longitude) { Aliases = Joined(LongitudeWords, [.. StartWords, ""]) };

    public static Field Lat2 { get; } = new("lat2", Quantity.Latitude) { Aliases = Joined(LatitudeWords, EndWords) };

    public static Field Lon2 { get; } = new("lon2", Quantity.Longitude) { Aliases = Joined(LongitudeWords, EndWords) };

    public static Field Azimuth { get; } = new("azimuth", Quantity.Azimuth)
    {
        Aliases = Joined(["azimuth", "azi", "az", "bearing", "course", "heading"], ["", "1"]),
    };

    public static Field Distance(LengthUnit unit, params string[] moreAliases) => new("distance", Quantity.Length)
    {
        Unit = unit,
        Aliases =
        [
            "dist", "length", "range", "s12", .. moreAliases,
            .. unit == LengthUnit.Metre ? ["metres", "meters"] : Joined(["", "distance", "dist"], unit.Words),
        ],
    };

    /// <summary>Each word before and after each of the others.</summary>
    private static List<string> Joined(string[] words, string[] others)
    {
        List<string> joined = [];
        foreach (string word in words)
        {
            foreach (string other in others)
            {
                joined.AddRange(word + other, other + word);
            }
        }

        return joined;
    }
}
