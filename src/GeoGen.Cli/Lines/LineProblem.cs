using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Lines;

/// <summary>The inverse problem or the direct one.</summary>
/// <param name="Inputs">What it is given.</param>
/// <param name="Results">What it finds, in the order of a file's new columns.</param>
/// <param name="OrderOnLine">The same in GeodSolve's order, as indices.</param>
/// <param name="Bind">Makes its solver.</param>
internal sealed record LineProblem(Field[] Inputs, Field[] Results, int[] OrderOnLine, Func<DynamicEllipsoid, MethodChoice, Method> Bind)
{
    public const int InputCount = 4, ResultCount = 3;

    private static readonly string[] LatitudeWords = ["lat", "latitude"];
    private static readonly string[] LongitudeWords = ["lon", "long", "lng", "longitude"];
    private static readonly string[] StartWords = ["1", "a", "from", "start", "origin", "source", ""];
    private static readonly string[] EndWords = ["2", "b", "to", "end", "dest", "destination", "target"];

    private static readonly Field Lat1 = new("lat1", Quantity.Latitude) { Aliases = Pairs(LatitudeWords, StartWords) };
    private static readonly Field Lon1 = new("lon1", Quantity.Longitude) { Aliases = Pairs(LongitudeWords, StartWords) };
    private static readonly Field Lat2 = new("lat2", Quantity.Latitude) { Aliases = Pairs(LatitudeWords, EndWords) };
    private static readonly Field Lon2 = new("lon2", Quantity.Longitude) { Aliases = Pairs(LongitudeWords, EndWords) };
    private static readonly Field Azimuth = new("azimuth", Quantity.Angle) { Aliases = Pairs(["azimuth", "azi", "az", "bearing", "course", "heading"], ["", "1"]) };
    private static readonly Field Azimuth2 = new("azimuth2", Quantity.Angle);

    public static Field Distance { get; } = new("distance", Quantity.Metres) { Aliases = ["dist", "length", "range", "s12", "metres", "meters"] };

    public static LineProblem Inverse { get; } = new([Lat1, Lon1, Lat2, Lon2], [Distance, new("azimuth1", Quantity.Angle), Azimuth2], [1, 2, 0], Methods.Inverse);

    public static LineProblem Direct { get; } = new([Lat1, Lon1, Azimuth, Distance], [Lat2, Lon2, Azimuth2], [0, 1, 2], Methods.Direct);

    private static List<string> Pairs(string[] words, string[] others)
    {
        List<string> pairs = [];
        foreach (string word in words)
        {
            foreach (string other in others)
            {
                pairs.AddRange(word + other, other + word);
            }
        }

        return pairs;
    }
}
