using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>A map grid that has a transformation between its own datum and WGS 84, the datum of GPS.</summary>
public interface IWgs84MapGrid : IMapGrid, IWgs84MapGridTables
{
    /// <summary>The name of the transformation.</summary>
    string Wgs84Transformation { get; }

    /// <summary>The accuracy that is stated for the transformation, in metres, or NaN where none is.</summary>
    double Wgs84Accuracy { get; }
}
