using NetTopologySuite.Geometries;

namespace GeoGen.Geometries;

/// <summary>What a geometry's SRID says of its coordinates. One that is not known says nothing.</summary>
internal static class Srids
{
    public const int Wgs84 = 4326;

    public const string Advice = "Convert a geometry in a projected system first, with its map grid's ToWgs84.";

    // Google's number for Web Mercator, and Esri's range for projected systems.
    private const int Google = 900913, FirstOfEsri = 102001, LastOfEsri = 103999;

    private static readonly Envelope Degrees = new(-180, 180, -90, 90);

    public static void RefuseProjected(Geometry g, string name)
    {
        if (g.SRID is not (Wgs84 or <= 0) && (IsProjectedInEpsg(g.SRID) || g.SRID is Google or (>= FirstOfEsri and <= LastOfEsri)))
        {
            throw new ArgumentException($"The SRID {g.SRID} is a projected system, not longitude and latitude. {Advice}", name);
        }
    }

    public static void RefuseUnlessOn(IMapGrid grid, Geometry g, string name)
    {
        const string IfWrong = "If the SRID is wrong, set it to 0.";
        if (grid.Srid != 0 && g.SRID != grid.Srid && IsProjectedInEpsg(g.SRID))
        {
            throw new ArgumentException($"The geometry has the SRID {g.SRID}, but {grid.Name} is {grid.Srid}. {IfWrong}", name);
        }

        // Readers of GeoJSON mark everything as WGS 84, so the SRID alone does not tell.
        if (g.SRID == Wgs84 && Degrees.Covers(g.EnvelopeInternal))
        {
            throw new ArgumentException($"The geometry is in longitude and latitude already, with the SRID {Wgs84}. {IfWrong}", name);
        }
    }

    private static bool IsProjectedInEpsg(int srid)
    {
        int found = ProjectedCodes.Borders.BinarySearch(srid);
        return int.IsOddInteger(found >= 0 ? found + 1 : ~found);
    }
}
