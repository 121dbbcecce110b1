using NetTopologySuite.Geometries;

namespace GeoGen.Geometries;

/// <summary>What a geometry's SRID says of its coordinates. One that is not known says nothing.</summary>
internal static class Srids
{
    public const int Wgs84 = 4326;

    public const string Advice = "Convert a geometry in a projected system first, with its map grid's ToWgs84.";

    private const string IfWrong = "If the SRID is wrong, set it to 0.";

    private const int WebMercator = 3857;

    // Esri keeps this range for projected systems, and adds to it.
    private const int FirstOfEsri = 102001, LastOfEsri = 103999;

    private static readonly Envelope Degrees = new(-180, 180, -90, 90);

    // EPSG's first, two of Esri's, and Google's.
    private static ReadOnlySpan<int> OtherCodesOfWebMercator => [3785, 102100, 102113, 900913];

    public static void RefuseProjected(Geometry g, string name)
    {
        if (g.SRID is not (Wgs84 or <= 0) && IsProjected(g.SRID))
        {
            throw new ArgumentException($"The SRID {g.SRID} is a projected system, not longitude and latitude. {Advice}", name);
        }
    }

    public static void RefuseUnlessOnWgs84(Geometry g, string name)
    {
        RefuseProjected(g, name);
        if (IsIn(SystemCodes.Geodetic, g.SRID) && !IsIn(SystemCodes.NearWgs84, g.SRID))
        {
            const string OwnDatum = "For points on the grid's own datum, use FromOwnDatum.";
            throw new ArgumentException($"The SRID {g.SRID} is not longitude and latitude on WGS 84. {OwnDatum} {IfWrong}", name);
        }

        Array.ForEach(MembersOf(g), member => RefuseUnlessOnWgs84(member, name));
    }

    public static void RefuseUnlessOn(IMapGrid grid, Geometry g, string name)
    {
        // Readers of GeoJSON mark everything as WGS 84, so that SRID alone does not tell.
        if (g.SRID == Wgs84 && Degrees.Covers(g.EnvelopeInternal))
        {
            throw new ArgumentException($"The geometry is in longitude and latitude already, with the SRID {Wgs84}. {IfWrong}", name);
        }

        RefuseOtherSystems(grid, g, name);
    }

    private static void RefuseOtherSystems(IMapGrid grid, Geometry g, string name)
    {
        if (grid.Srid != 0 && IsProjected(g.SRID) && GridOf(g.SRID) != GridOf(grid.Srid))
        {
            throw new ArgumentException($"The geometry has the SRID {g.SRID}, but {grid.Name} is {grid.Srid}. {IfWrong}", name);
        }

        if (g.SRID != Wgs84 && g.SRID != grid.Srid && IsIn(SystemCodes.Geodetic, g.SRID))
        {
            throw new ArgumentException($"The SRID {g.SRID} is not a projected system, as {grid.Name} is. {IfWrong}", name);
        }

        Array.ForEach(MembersOf(g), member => RefuseOtherSystems(grid, member, name));
    }

    // A polygon's rings are left out: setting its SRID does not reach them.
    private static Geometry[] MembersOf(Geometry g) => g is GeometryCollection collection ? collection.Geometries : [];

    /// <summary>The one code of a grid that has several, with or without heights.</summary>
    private static int GridOf(int srid)
    {
        int compound = SystemCodes.Compounds.BinarySearch(srid);
        int grid = compound >= 0 ? SystemCodes.GridsOfCompounds[compound] : srid;
        return OtherCodesOfWebMercator.Contains(grid) ? WebMercator : grid;
    }

    private static bool IsProjected(int srid) => srid is >= FirstOfEsri and <= LastOfEsri || IsIn(SystemCodes.Projected, srid);

    private static bool IsIn(ReadOnlySpan<int> runs, int srid)
    {
        int found = runs.BinarySearch(srid);
        return int.IsOddInteger(found >= 0 ? found + 1 : ~found);
    }
}
