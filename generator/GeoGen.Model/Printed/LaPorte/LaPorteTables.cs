using GeoGen.Model.Arithmetic;
using static System.FormattableString;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Printed.LaPorte;

/// <summary>
/// The three tables share their argument, and are one here: each page's columns are empty outside its rows. They hold for a sphere.
/// </summary>
internal static class LaPorteTables
{
    private static readonly int[] Meridians = [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90];
    private static readonly int[] Parallels = [10, 20, 30, 40, 45, 50, 55, 60, 65, 70];

    public static IReadOnlyList<PrintedTable> Of() =>
    [
        new("laporte-tables", "Tables I and II: the latitude L on the meridian M from the node. Table III: M on the parallel L",
            PrintedArguments.Stepped("inclination", ArgumentUnit.Degrees, 5, (5, 10), (2, 40), (1, 90)),
            [
                .. Page("I M", 5, 40, Meridians, Latitude),
                .. Page("IIa M", 40, 55, Meridians, Latitude),
                .. Page("IIb M", 55, 70, Meridians, Latitude),
                .. Page("III L", 70, 90, Parallels, LongitudeFromNode),
            ]),
    ];

    private static IEnumerable<PrintedColumn> Page(
        string name, int first, int last, int[] headings, Func<int, int, DoubleDouble> degrees) =>
        headings.Select(heading => new PrintedColumn(
            Invariant($"{name}={heading}"),
            0,
            inclination => inclination >= first && inclination <= last ? 60 * degrees(inclination, heading) : (DoubleDouble?)null,
            Notation.DegreesMinutes));

    /// <summary>tan L = sin M tan ω.</summary>
    private static DoubleDouble Latitude(int inclination, int fromNode) =>
        Atan2Degrees(Sin(fromNode) * Sin(inclination), Sin(90 - inclination));

    /// <summary>sin M = tan L cot ω.</summary>
    private static DoubleDouble LongitudeFromNode(int inclination, int latitude) =>
        Atan2Degrees(Sin(latitude) * Sin(90 - inclination), (Sin(inclination - latitude) * Sin(inclination + latitude)).Sqrt());

    private static DoubleDouble Sin(int degrees) => SinCosDegrees(degrees).Sin;
}
