using GeoGen.Lanes;

namespace GeoGen;

/// <summary>Follows a geodesic from one meridian to the next. Every point is found from the start, so errors do not add up.</summary>
internal struct GeodesicWalk<T>(T ellipsoid, GeoPoint start, Course geodesic, int east)
    where T : IEllipsoid
{
    // How far east or west of its meridian a crossing may be, in radians of the equator: 13 nm on Earth, a few roundings of a longitude.
    private const double Tolerance = 2e-15;

    // Halving alone would reach the last bit of a distance in fewer steps.
    private const int MostSteps = 80;

    private Arrival _here = new(start, geodesic.StartAzimuth);
    private double _travelled;

    /// <summary>Returns the crossing of a meridian that lies ahead, before the geodesic's end.</summary>
    public GeoPoint AdvanceTo(double longitude)
    {
        // Longitude changes one way along a geodesic, so the crossing stays between these two distances.
        double before = _travelled, beyond = geodesic.Distance;
        double ahead = east * Degrees.Turn(_here.Point.Longitude, longitude);
        for (int i = 0; i < MostSteps; i++)
        {
            double guess = _travelled + DistanceToGain(ahead);
            _travelled = guess >= before && guess <= beyond ? guess : (before + beyond) / 2;
            _here = ellipsoid.Direct(start, geodesic.StartAzimuth, _travelled);
            ahead = east * Degrees.Turn(_here.Point.Longitude, longitude);
            if (double.DegreesToRadians(Math.Abs(ahead)) * Degrees.SinCos(_here.Point.Latitude).Cos <= Tolerance)
            {
                break;
            }

            (before, beyond) = ahead > 0 ? (_travelled, beyond) : (before, _travelled);
        }

        return _here.Point with { Longitude = longitude };
    }

    /// <summary>
    /// The distance that gains so many degrees of longitude on the sphere that touches the ellipsoid along the present parallel.
    /// It is Newton's step when small, and stays sound where the longitude races past a pole.
    /// </summary>
    private readonly double DistanceToGain(double degrees)
    {
        (double sinLatitude, double cosLatitude) = Degrees.SinCos(_here.Point.Latitude);
        (double sinAzimuth, double cosAzimuth) = Degrees.SinCos(_here.Azimuth);
        (double sinGain, double cosGain) = Degrees.SinCos(degrees);
        double arc = Math.Atan2(cosLatitude * sinGain, east * sinAzimuth * cosGain + sinLatitude * cosAzimuth * sinGain);
        return ellipsoid.PrimeVerticalRadius(_here.Point.Latitude) * arc;
    }
}
