using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Conversions;

/// <summary>The height that a position of any system may have on its way to ECEF.</summary>
internal static class Heights
{
    /// <summary>Its place among a row's values.</summary>
    public const int Slot = 2;

    public static Field Field { get; } = new("height", Quantity.Length)
    {
        Aliases = ["h", "hae", "ellipsoidheight", "ellipsoidalheight", "ellheight", "heightaboveellipsoid"],
        Slot = Slot,
    };

    private static OptionalColumn Column { get; } = new(
        [
            (Field, null),
            (Field with { Aliases = ["alt", "altitude", "elevation", "elev", "ele", "z"] },
                "The altitudes are taken as heights above the ellipsoid. On the Earth, those above the sea differ by up to 107 m."),
        ],
        "The file has no column height in metres, so each height is taken as 0.");

    public static Layout[] AddTo(Layout[] layouts) => Array.ConvertAll(layouts, layout => layout with { Optional = Column });
}
