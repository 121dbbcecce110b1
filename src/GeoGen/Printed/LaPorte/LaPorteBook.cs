using GeoGen.CompilerServices;

namespace GeoGen.Printed;

/// <summary>
/// La Porte's tables, from <c>e.LaPorte()</c>. They are for a sphere, and the same for every ellipsoid. They are read as the article
/// reads them: linearly between the rows of ω, and never between columns. Angles are degrees; the cells are whole minutes. NaN gives NaN.
/// </summary>
public readonly ref struct LaPorteBook
{
    private readonly PrintedCells _table;

    internal LaPorteBook(PrintedCells table) => _table = table;

    // The columns run: Table I, the two pages of Table II, and Table III.
    private static ReadOnlySpan<double> Meridians => [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90];

    private static ReadOnlySpan<double> Parallels => [10, 20, 30, 40, 45, 50, 55, 60, 65, 70];

    /// <summary>Tables I and II: the latitude L where a great circle crosses a meridian.</summary>
    /// <param name="inclination">ω, from 5° to 70°, of either sign.</param>
    /// <param name="fromNode">M, east of the node. Brought into the first quadrant, it is 0° to 70° by 5°, 80° or 90°.</param>
    /// <exception cref="ArgumentOutOfRangeException">The inclination is beyond the tables, or they have no such column.</exception>
    public double Latitude(double inclination, double fromNode)
    {
        double acute = Desk.Acute(Check.NotInfinite(fromNode));
        int column = Column(
            Meridians,
            Math.Abs(acute),
            fromNode,
            "The tables have M from 0 to 70 degrees by 5, then 80 and 90, and it is never interpolated.",
            nameof(fromNode));
        TablePlace row = Row(inclination, 5, 70, "The inclination in Tables I and II");
        int page = Math.Abs(inclination) <= 40 ? 0 : Math.Abs(inclination) <= 55 ? 1 : 2;
        return Read(row, page, column, inclination * acute);
    }

    /// <summary>Table III: M, east of the node, where a steep great circle crosses a parallel. The other crossing is at 180° − M.</summary>
    /// <param name="inclination">ω, from 70° to 90°, of either sign.</param>
    /// <param name="latitude">L, north or south: 0° to 40° by 10°, or 45° to 70° by 5°.</param>
    /// <remarks>At L = 70° the column bends sharply, and between the rows 70° and 71° the reading errs by up to 4.7°.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The inclination is beyond the table, or it has no such column.</exception>
    public double LongitudeFromNode(double inclination, double latitude)
    {
        int column = Column(
            Parallels,
            Math.Abs(latitude),
            latitude,
            "Table III has L from 0 to 40 degrees by 10, then to 70 by 5, and it is never interpolated.",
            nameof(latitude));
        TablePlace row = Row(inclination, 70, 90, "The inclination in Table III");
        return Read(row, page: 3, column, inclination * latitude);
    }

    /// <summary>The column with a heading, or −1 at the node, which the article leaves out, and for NaN.</summary>
    private static int Column(ReadOnlySpan<double> headings, double heading, double given, string rule, string name)
    {
        double rounded = Math.Round(heading, 9);
        int column = headings.IndexOf(rounded);
        return column < 0 && rounded > 0 ? throw new ArgumentOutOfRangeException(name, given, rule) : column;
    }

    private TablePlace Row(double inclination, double first, double last, string name)
    {
        // A computed inclination of 70° may miss it by a rounding.
        double size = Math.Round(Math.Abs(inclination), 11);
        if (size < first || size > last)
        {
            PrintedCells.ThrowBeyond(inclination, first, last, name, "degrees, of either sign", nameof(inclination));
        }

        return _table.Find(size, 1, name, "degrees");
    }

    private double Read(TablePlace row, int page, int column, double sign) =>
        double.IsNaN(sign) ? double.NaN
        : column < 0 ? 0
        : Math.CopySign(_table.Linear(row, page * Meridians.Length + column) / 60, sign) + 0.0;
}
