using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// Rhumb lines, from the changes in the meridian arc and in the isometric latitude. Next to east and west both vanish,
/// so each is written as a multiple of sin ½Δφ, and keeps its digits however small it is.
/// </summary>
internal readonly ref struct RhumbSolver(ReadOnlySpan<double> meridian, double flattening)
{
    // Stands for no change of latitude, so that the ratio of the two changes takes its limit, the parallel's radius.
    private const double Tiny = 1e-100;

    // A line may pass the pole by this share of the quadrant, 20 nm on Earth, and still end on it.
    private const double PoleTolerance = 2e-15;

    // On the flattest body five of Newton's steps reach the last bit.
    private const int MostSteps = 8;

    private readonly ReadOnlySpan<double> _meridian = meridian;
    private readonly double _eccentricitySquared = flattening * (2 - flattening);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public Course Inverse(GeoPoint from, GeoPoint to)
    {
        double lambda = Degrees.Turn(from.Longitude, to.Longitude) * Degrees.ToRadians;
        if (double.IsNaN(lambda + from.Latitude + to.Latitude))
        {
            return new Course(double.NaN, double.NaN, double.NaN);
        }

        bool isParallel = from.Latitude == to.Latitude;
        if (isParallel && (lambda == 0 || Math.Abs(from.Latitude) == 90))
        {
            return default;
        }

        var band = new Band(from.Latitude, to.Latitude);
        double northing = Arc(band), isometric = Isometric(band, from.Latitude, to.Latitude);
        double easting = lambda * northing / isometric, azimuth = Degrees.Atan2<Lanes128>(lambda, isParallel ? 0 : Math.CopySign(isometric, to.Latitude - from.Latitude)).First;
        return new Course(Math.Sqrt(northing * northing + easting * easting), azimuth, azimuth);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public Arrival Direct(GeoPoint from, double azimuth, double distance)
    {
        (double sin, double cos) = Degrees.SinCos(azimuth);
        double northing = distance * cos;
        double beyondPole = Math.Abs(northing) - Arc(new Band(from.Latitude, Math.CopySign(90, northing)));
        if (double.IsNaN(northing + from.Latitude + from.Longitude) || beyondPole > PoleTolerance * 90 * _meridian[0])
        {
            return new Arrival(new GeoPoint(double.NaN, double.NaN), double.NaN);
        }

        double latitude = northing == 0 ? from.Latitude : beyondPole >= 0 ? Math.CopySign(90, northing) : LatitudeAfter(from.Latitude, northing);
        var band = new Band(from.Latitude, latitude);
        double lambda = distance * sin * (Isometric(band, from.Latitude, latitude) / Arc(band)) * Degrees.FromRadians;
        Lanes128 longitude = Degrees.WrappedSum<Lanes128>(Degrees.Modest(from.Longitude), double.IsFinite(lambda) ? Degrees.Modest(lambda) : 0);
        return new Arrival(new GeoPoint(latitude, Degrees.Normalize(longitude).First), Degrees.Normalize(azimuth));
    }

    private double LatitudeAfter(double start, double northing)
    {
        double latitude = start, miss = northing;
        for (int step = 0; step < MostSteps; step++)
        {
            double change = miss * Tiny / Arc(new Band(latitude, latitude));
            latitude = Math.Clamp(latitude + change, -90, 90);
            if (Math.Abs(change) < 1e-7)
            {
                break;
            }

            miss = northing - Math.CopySign(Arc(new Band(start, latitude)), northing);
        }

        return latitude;
    }

    /// <summary>In metres. A term in sin 2kφ changes by 2 cos k(φ₁ + φ₂) sin kΔφ, and both factors follow Chebyshev's recurrence.</summary>
    [MethodImpl(AggressiveInlining)]
    private double Arc(in Band band)
    {
        Lanes128 doubleCosines = Lanes128.MultiplyAdd(band.Sines * band.Sines, Lanes128.Of(4, -4), Lanes128.Of(-2, 2));
        Lanes128 previous = Lanes128.Of(2, 0), current = Lanes128.Pack(doubleCosines, (2 * band.Sines * band.Cosines).Swapped());
        double periodic = 0;
        foreach (double term in _meridian[1..])
        {
            periodic += term * current.First * current.Second;
            (previous, current) = (current, Lanes128.MultiplyAdd(doubleCosines, current, -previous));
        }

        return _meridian[0] * band.Width + periodic;
    }

    /// <summary>
    /// In radians, and infinite where an end is a pole. The isometric latitude is atanh(sin φ) − e·atanh(e sin φ),
    /// and the change in each term is the logarithm of 1 plus a multiple of sin ½Δφ.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private double Isometric(in Band band, double latitude1, double latitude2)
    {
        Degrees.SinCosOfAcute(Lanes128.Abs(Lanes128.Of(latitude1, latitude2)), out _, out Lanes128 cosines);
        double cosMean = band.Sines.First, sinHalfWidth = band.Sines.Second, eccentricity = Math.Sqrt(_eccentricitySquared);
        double rise = 2 * eccentricity * cosMean * sinHalfWidth, productOfSines = 1 - cosMean * cosMean - sinHalfWidth * sinHalfWidth;
        double productOfCosines = cosines.First * cosines.Second;
        if (productOfCosines == 0)
        {
            return double.PositiveInfinity;
        }

        Lanes128 logs = LogOfOnePlus(Lanes128.Of(2 * sinHalfWidth * (cosMean + sinHalfWidth), 2 * rise)
            / Lanes128.Of(productOfCosines, 1 - _eccentricitySquared * productOfSines - rise));
        return logs.First - eccentricity / 2 * logs.Second;
    }

    /// <summary>Adds back what rounding 1 + x loses, so a small x keeps its digits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Lanes128 LogOfOnePlus(Lanes128 x)
    {
        Lanes128 sum = 1 + x;
        return Lanes128.Of(Math.Log(sum.First), Math.Log(sum.Second)) + (x - (sum - 1)) / sum;
    }

    /// <summary>The zone between two latitudes, in either order. The first lanes belong to its middle's angle from the nearer pole, and the second to half its width.</summary>
    private readonly struct Band
    {
        public readonly Lanes128 Sines, Cosines;
        public readonly double Width;

        [MethodImpl(AggressiveInlining)]
        public Band(double latitude1, double latitude2)
        {
            Width = double.MaxNative(Math.Abs(latitude2 - latitude1), Tiny);
            double fromPole = double.MinNative(90 - latitude1 + (90 - latitude2), 90 + latitude1 + (90 + latitude2));
            Degrees.SinCosOfAcute(Lanes128.Of(fromPole, Width) * 0.5, out Sines, out Cosines);
        }
    }
}
