using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>
/// A projected coordinate system whose constants were generated from a <c>*.mapgrid.json</c> file.
/// Only GeoGen implements this interface. Its methods are extensions, in the namespace <c>GeoGen</c>.
/// </summary>
public interface IMapGrid : IMapGridTables
{
    /// <summary>The name, for display.</summary>
    string Name { get; }

    /// <summary>The length of the unit in which a <see cref="GridPoint"/> of this grid is given.</summary>
    double MetresPerUnit { get; }

    /// <summary>Where the grid is meant to be used. A point outside is converted all the same.</summary>
    GeoBox AreaOfUse { get; }
}
