using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>The box about a geodesic circle.</summary>
internal static class CircleBox
{
    // Halving alone reaches the last bit in fewer.
    private const int MostSteps = 64;

    // The longitude is greatest at the place sought, so it errs by the square of this miss in the azimuth's cosine.
    private const double Tolerance = 1e-9;

    public static GeoBox Of<T>(T ellipsoid, GeoPoint center, double radius)
        where T : IEllipsoid
    {
        (double latitude, double longitude) = center.Normalized();
        if (radius == 0)
        {
            return new GeoBox(latitude, longitude, latitude, longitude);
        }

        double north = FurthestNorth(ellipsoid, latitude, radius), south = -FurthestNorth(ellipsoid, -latitude, radius);
        if (north == 90 || south == -90)
        {
            return new GeoBox(south, -180, north, 180);
        }

        double reach = FurthestEast(ellipsoid, new GeoPoint(Math.Abs(latitude), 0), radius);
        return new GeoBox(south, Degrees.Normalize(longitude - reach), north, Degrees.Normalize(longitude + reach));
    }

    private static double FurthestNorth<T>(T ellipsoid, double latitude, double radius)
        where T : IEllipsoid
    {
        GeoPoint center = new(latitude, 0);
        return radius >= ellipsoid.Distance(center, new GeoPoint(90, 0))
            ? 90
            : Math.Min(ellipsoid.Direct(center, 0, radius).Point.Latitude + PathBox.Margin, 90);
    }

    /// <summary>
    /// The circle touches a meridian where its radius arrives heading due east. On a sphere the arrival's northing, cos φ cos α, is a
    /// straight line in the versine of the azimuth at the centre. So the rule of false position finds it in a few steps.
    /// </summary>
    private static double FurthestEast<T>(T ellipsoid, GeoPoint center, double radius)
        where T : IEllipsoid
    {
        // Towards a quarter circuit that line lies flat, and the flattening bends it through zero twice. Only halving is safe there.
        bool mustHalve = radius > 0.4 * Math.PI * ellipsoid.SemiMinorAxis;
        Radius low = Radius.Of(ellipsoid, center, radius, versine: 0), high = Radius.Of(ellipsoid, center, radius, versine: 1);
        Radius latest = high;
        for (int step = 0; step < MostSteps && (mustHalve || Math.Abs(latest.CosAzimuth) > Tolerance); step++)
        {
            double share = mustHalve ? 0.5 : low.Northing / (low.Northing - high.Northing);
            double versine = low.Versine + (high.Versine - low.Versine) * share;
            if (!(versine > low.Versine && versine < high.Versine))
            {
                break;
            }

            latest = Radius.Of(ellipsoid, center, radius, versine);
            (low, high) = latest.CosAzimuth > 0 ? (latest, high) : (low, latest);
        }

        return Math.Max(low.Longitude, high.Longitude) + PathBox.LongitudeMargin(latest.CosLatitude);
    }

    /// <summary>The end of the radius whose azimuth at the centre, from north to east, has this versine.</summary>
    private readonly record struct Radius(double Versine, double Longitude, double CosLatitude, double CosAzimuth)
    {
        public double Northing => CosLatitude * CosAzimuth;

        public static Radius Of<T>(T ellipsoid, GeoPoint center, double radius, double versine)
            where T : IEllipsoid
        {
            Arrival end = ellipsoid.Direct(center, Degrees.Atan2(Math.Sqrt(versine * (2 - versine)), 1 - versine), radius);
            return new(versine, end.Point.Longitude, Degrees.SinCos(end.Point.Latitude).Cos, Degrees.SinCos(end.Azimuth).Cos);
        }
    }
}
