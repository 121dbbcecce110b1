namespace GeoGen.Cli.Features;

/// <summary>Finds edges that span 360° of longitude. On a map they cross the world, but as geodesics they go nowhere.</summary>
internal static class WholeTurns
{
    public const string Explanation =
        "An edge spans 360° of longitude. Every edge is the shortest line between its ends, so this one does not go round the globe. " +
        "Give such edges points between their ends, and split a shape that covers half the globe or more.";

    /// <summary>In degrees, less what other programs lose in rounding.</summary>
    private const double Turn = 360 - 1e-6;

    public static bool AreIn(Feature feature)
    {
        foreach (Part part in feature.Parts)
        {
            if (part.Count > 0 && AreIn(feature[part], isRing: part.Kind != PartKind.Line))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Along one pole such an edge is the usual way to close Antarctica. Along both, it is a box round the world.</summary>
    private static bool AreIn(ReadOnlySpan<GeoPoint> points, bool isRing)
    {
        double pole = 0;
        GeoPoint previous = isRing ? points[^1] : points[0];
        foreach (GeoPoint point in points)
        {
            if (Math.Abs(point.Longitude - previous.Longitude) >= Turn)
            {
                if (Math.Abs(point.Latitude + previous.Latitude) < 180 || pole == -point.Latitude)
                {
                    return true;
                }

                pole = point.Latitude;
            }

            previous = point;
        }

        return false;
    }
}
