using GeoGen.Lanes;
using GeoGen.Lines;

namespace GeoGen.Shapes;

/// <summary>The area under an edge whose ends are nearly antipodes, where only its azimuths tell which line it is.</summary>
internal static class AntipodalEdges
{
    /// <summary>S. See EdgeArea.cs for the notation.</summary>
    public static double AreaUnder<T>(T ellipsoid, in Edge edge)
        where T : IEllipsoid
    {
        AuxiliarySphere.ParametricLatitude<Lanes64>(ellipsoid.GeodesicSeries, edge.From.Latitude, out Angle<Lanes64> beta1);
        AuxiliarySphere.ParametricLatitude<Lanes64>(ellipsoid.GeodesicSeries, edge.To.Latitude, out Angle<Lanes64> beta2);

        // The line is taken eastward, and mirrored after: over a pole the azimuths are 0 and 180, and only the turn has a side.
        double alpha1 = Math.Abs(edge.Course.StartAzimuth), alpha2 = Math.Abs(edge.Course.EndAzimuth);
        (double Sin, double Cos) start = Degrees.SinCos(alpha1), end = Degrees.SinCos(alpha2);
        Lanes64 sinAlpha0 = beta1.Cos * start.Sin, north1 = beta1.Cos * start.Cos, north2 = beta2.Cos * end.Cos;
        Lanes64 u = 1 - sinAlpha0 * sinAlpha0;
        Lanes64 integral = AreaIntegral.Between(ellipsoid.AreaSeries, u, beta1.Sin, beta2.Sin, north1 - north2, north1 + north2);
        return (edge.Turn < 0 ? -1 : 1) * (alpha2 - alpha1 - (sinAlpha0 * integral).First);
    }
}
