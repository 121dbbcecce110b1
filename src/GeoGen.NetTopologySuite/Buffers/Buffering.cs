using System.Globalization;
using NetTopologySuite.Geometries;

namespace GeoGen.Geometries;

/// <summary>A buffer is a geometry's polygons, with a band round all its paths added to them or taken from them.</summary>
internal static class Buffering
{
    // In semi-minor axes. Below the first, degrees have too few digits. Up to the second, no piece of a band holds both poles.
    private const double Shortest = 1e-11, Longest = 1.45;

    private const double MostVertices = 2e6;

    public static Geometry Of(IEllipsoid ellipsoid, Geometry g, double distance)
    {
        using var figure = new Figure(g, nameof(g));
        figure.RefuseMissing("A buffer", nameof(g));
        if (!double.IsFinite(distance))
        {
            throw new ArgumentOutOfRangeException(nameof(distance), distance, "A buffer's distance must be finite.");
        }

        Geometry buffer = distance > 0 ? Grown(ellipsoid, figure, distance) : Regions.Union(Shrunk(ellipsoid, g, distance));
        Polygon[] polygons = Regions.PolygonsOf(buffer);
        if (polygons.Any(polygon => Chart.IsLargerSide(ellipsoid, polygon.Shell.Coordinates)))
        {
            throw new ArgumentException(
                "The buffer's outline would enclose more than half of the globe, but a ring stands for its smaller side.", nameof(g));
        }

        // Shells run anticlockwise, as GeoJSON and SQL Server's geography ask.
        Geometry whole = polygons.Length > 1 ? Regions.Factory.CreateMultiPolygon(polygons) : polygons.FirstOrDefault() ?? Regions.None;
        return Copies.Of(whole.Normalized(), g.SRID, ring => ring.Reversed());
    }

    private static Geometry Grown(IEllipsoid ellipsoid, Figure figure, double distance)
    {
        RefuseUndrawable(ellipsoid, figure, distance);
        var band = new Band(ellipsoid, distance);
        return Regions.Union([.. Bodies(ellipsoid, figure, distance / 4), .. figure.Paths.SelectMany(path => band.Around(path))]);
    }

    /// <summary>The members of a mixed collection may overlap, so each shrinks alone.</summary>
    private static IEnumerable<Geometry> Shrunk(IEllipsoid ellipsoid, Geometry g, double distance) => g switch
    {
        IPolygonal => [ShrunkPolygons(ellipsoid, g, distance)],
        GeometryCollection collection => collection.Geometries.SelectMany(member => Shrunk(ellipsoid, member, distance)),
        _ => [],
    };

    private static Geometry ShrunkPolygons(IEllipsoid ellipsoid, Geometry g, double distance)
    {
        using var figure = new Figure(g, nameof(g));
        if (distance == 0)
        {
            return Regions.Union(Bodies(ellipsoid, figure, 1e-7 * figure.Length(ellipsoid) + Shortest * ellipsoid.SemiMinorAxis));
        }

        // Nothing is left of what has less area than any circle of that radius.
        if (figure.Polygons.Sum(rings => MostArea(ellipsoid, rings[0], distance * distance)) < distance * distance)
        {
            return Regions.None;
        }

        RefuseUndrawable(ellipsoid, figure, distance);
        var band = new Band(ellipsoid, -distance);
        Geometry edge = Regions.Union(Seams.Without(ellipsoid, figure.Paths).SelectMany(path => band.Around(path)));
        return Regions.Difference(Regions.Union(Bodies(ellipsoid, figure, -distance / 4)), edge);
    }

    /// <summary>
    /// No less than a ring covers, unless that is more than enough. In its own area, loops that wind opposite ways cancel.
    /// In a fan of triangles they do not.
    /// </summary>
    private static double MostArea(IEllipsoid ellipsoid, ArraySegment<GeoPoint> ring, double enough)
    {
        double area = 0;
        for (int i = 2; i < ring.Count && area < enough; i++)
        {
            area += ellipsoid.Area([ring[0], ring[i - 1], ring[i]]);
        }

        return area;
    }

    /// <summary>The band hides these polygons' edges, so they need be drawn only roughly.</summary>
    private static IEnumerable<Geometry> Bodies(IEllipsoid ellipsoid, Figure figure, double tolerance) =>
        figure.Polygons.Select(new Chart(ellipsoid, tolerance).Polygon);

    private static void RefuseUndrawable(IEllipsoid ellipsoid, Figure figure, double distance)
    {
        double width = Math.Abs(distance), radius = ellipsoid.SemiMinorAxis;
        FormattableString? fault = null;
        if (width > Longest * radius)
        {
            fault = $"A buffer can reach at most {Math.Floor(Longest * radius)} m, where it covers nearly half of the globe.";
        }
        else if (width < Shortest * radius)
        {
            fault = $"Degrees are too coarse for a buffer of under {Shortest * radius:G2} m. The distance is in metres, not degrees.";
        }
        else if (figure.Length(ellipsoid) / Math.Sqrt(4 * Band.Tolerance * width * radius) > MostVertices)
        {
            fault = $"So narrow a buffer of so long a geometry would need millions of vertices. The distance is in metres, not degrees.";
        }

        if (fault is not null)
        {
            throw new ArgumentOutOfRangeException(nameof(distance), distance, fault.ToString(CultureInfo.InvariantCulture));
        }
    }
}
