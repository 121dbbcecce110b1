using GeoGen.Lanes;

namespace GeoGen.Grids;

/// <summary>A point at which the scale is wanted, both in a projection's plane and on the ellipsoid.</summary>
internal readonly struct Site
{
    // At a pole the formulas of the scale are 0/0. They have their limit a few nanometres away.
    private const double NearPole = 90 - 3e-14;

    public Site(double x, double y, double latitude, double longitude, double eccentricitySquared)
    {
        (X, Y, Longitude, EccentricitySquared) = (x, y, longitude, eccentricitySquared);
        Latitude = Math.Clamp(latitude, -NearPole, NearPole);
        (Sin, Cos) = Degrees.SinCos(Latitude);
    }

    public double X { get; }

    public double Y { get; }

    /// <summary>Never quite a pole's.</summary>
    public double Latitude { get; }

    /// <summary>Of the latitude.</summary>
    public double Sin { get; }

    /// <summary>Of the latitude, and never 0.</summary>
    public double Cos { get; }

    /// <summary>From the central meridian.</summary>
    public double Longitude { get; }

    public double EccentricitySquared { get; }

    /// <summary>W² = 1 − e²·sin²φ.</summary>
    public double WSquared => 1 - EccentricitySquared * Sin * Sin;

    /// <summary>The parallel's radius in semi-major axes.</summary>
    public double ParallelRadius => Cos / Math.Sqrt(WSquared);
}
