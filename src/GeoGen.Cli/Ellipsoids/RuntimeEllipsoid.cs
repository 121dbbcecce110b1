using GeoGen.CompilerServices;
using GeoGen.Model;
using GeoGen.Model.Lines;
using GeoGen.Model.Text;
using GeoGen.Printed;

namespace GeoGen.Cli.Ellipsoids;

/// <summary>
/// Stands in for the struct that the generator would emit, with the same tables from the same model.
/// It has the books whose methods the tool offers.
/// </summary>
internal readonly struct RuntimeEllipsoid(EllipsoidDefinition definition) : ISp200, ISp8, IPiechocki
{
    private readonly TableCache _tables = new(definition);

    public Shape Shape => _tables.Model.Shape;

    /// <summary>The name and the figures, for the head of a page.</summary>
    public string Description => $"{Wording.OneLine(Name)}: {definition.Figures}";

    public string Name => definition.Name;

    public double SemiMajorAxis => definition.SemiMajorAxis;

    public double SemiMinorAxis => Shape.SemiMinorAxis.High;

    public double Flattening => definition.Flattening;

    public double MaxLookupError => _tables.Model.MaxLookupError;

    public GeodesicSeries GeodesicSeries =>
        new(SemiMajorAxis, Flattening, Lines.Stretch, Lines.Integrals, Lines.LagAtEquator, Lines.LagSlope);

    public ReadOnlySpan<double> MeridianSeries => Lines.Meridian;

    public LookupTable MeridianRadiusTable => _tables.Lookup();

    public LookupTable PrimeVerticalRadiusTable => _tables.Lookup();

    public LookupTable GaussianRadiusTable => _tables.Lookup();

    public LookupTable ParallelRadiusTable => _tables.Lookup();

    public LookupTable GeocentricRadiusTable => _tables.Lookup();

    public LookupTable MeridianArcTable => _tables.Lookup();

    public LookupTable LatitudeFromMeridianArcTable => _tables.Lookup();

    public LookupTable GeocentricLatitudeTable => _tables.Lookup();

    public LookupTable LatitudeFromGeocentricTable => _tables.Lookup();

    public LookupTable ParametricLatitudeTable => _tables.Lookup();

    public LookupTable LatitudeFromParametricTable => _tables.Lookup();

    public LookupTable ConformalLatitudeTable => _tables.Lookup();

    public LookupTable LatitudeFromConformalTable => _tables.Lookup();

    public LookupTable AuthalicLatitudeTable => _tables.Lookup();

    public LookupTable LatitudeFromAuthalicTable => _tables.Lookup();

    public LookupTable RectifyingLatitudeTable => _tables.Lookup();

    public LookupTable LatitudeFromRectifyingTable => _tables.Lookup();

    public LookupTable IsometricShortfallTable => _tables.Lookup();

    public LookupTable FactorATable => _tables.Lookup();

    public LookupTable FactorBTable => _tables.Lookup();

    public PrintedCells Sp200Table1Logm => _tables.Printed();

    public PrintedCells Sp200ArcSine => _tables.Printed();

    public PrintedCells Sp200Table4Logsec => _tables.Printed();

    public PrintedCells Sp200Table5Conversion => _tables.Printed();

    public PrintedCells Sp200Table6Constants => _tables.Printed();

    public PrintedCells Sp200Table7Factors => _tables.Printed();

    public PrintedCells Sp200SeriesCoefficients => _tables.Printed();

    public PrintedCells Sp8Table1Logm => _tables.Printed();

    public PrintedCells Sp8ArcSine => _tables.Printed();

    public PrintedCells Sp8Table3Logsec => _tables.Printed();

    public PrintedCells Sp8Table4Conversion => _tables.Printed();

    public PrintedCells Sp8Table5Factors => _tables.Printed();

    public PrintedCells Sp8Table5Logf => _tables.Printed();

    public PrintedCells PiechockiTables => _tables.Printed();

    private LineSeries Lines => _tables.Model.Lines;
}
