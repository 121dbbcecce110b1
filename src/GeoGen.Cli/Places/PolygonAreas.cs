using GeoGen.Cli.Features;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Places;

internal static class PolygonAreas
{
    /// <summary>A hole that fills its polygon may leave this share of it, by rounding alone.</summary>
    private const double Slack = 1e-7;

    /// <summary>Adds up a feature's polygons, less their holes. If the holes leave nothing of one, the feature gets a fault.</summary>
    public static double Measure(Feature feature, DynamicEllipsoid ellipsoid)
    {
        double earlierPolygons = 0, shell = 0, polygon = 0;
        foreach (Part part in feature.Parts)
        {
            if (part.Kind == PartKind.Shell)
            {
                earlierPolygons += polygon;
                polygon = shell = ellipsoid.Area(feature[part]);
            }
            else if (part.Kind == PartKind.Hole && ellipsoid.Area(feature[part]) is > 0 and double hole)
            {
                polygon -= hole;
                feature.Fault ??= polygon > Slack * shell
                    ? null
                    : "A polygon's holes are as large as its first ring, or larger. " +
                        "That ring must be the outer one, and enclose less than half the globe.";
            }
        }

        return earlierPolygons + polygon;
    }
}
