using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>
/// An ellipsoid of revolution whose tables were generated from a <c>*.ellipsoid.json</c> file.
/// Only GeoGen implements this interface. Its methods are extensions, in the namespace <c>GeoGen</c>.
/// </summary>
public interface IEllipsoid : IEllipsoidTables
{
    /// <summary>The name, for display.</summary>
    string Name { get; }

    /// <summary>The equatorial radius a, in metres.</summary>
    double SemiMajorAxis { get; }

    /// <summary>The polar radius b, in metres.</summary>
    double SemiMinorAxis { get; }

    /// <summary>(a − b)/a, from 0 for a sphere to 1/8.</summary>
    double Flattening { get; }

    /// <summary>A bound on the error of every lookup, in metres on the ground, found at build time.</summary>
    double MaxLookupError { get; }
}
