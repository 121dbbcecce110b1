using GeoGen.CompilerServices;
using GeoGen.Model.Areas;
using GeoGen.Model.Coordinates;
using GeoGen.Model.Lines;
using GeoGen.Model.Lookups;
using GeoGen.Printed;

namespace GeoGen.Dynamic;

// The members that the generator would emit. Each series and lookup has a field, since a single call reads one in nanoseconds.
public sealed partial class DynamicEllipsoid
{
    private double[][]? _geodesic;
    private double[]? _meridian;
    private double[]? _area, _shortArea;
    private double[]? _toUtm, _fromUtm;
    private ColumnTable? _meridianRadius, _primeVerticalRadius, _gaussianRadius, _parallelRadius, _geocentricRadius;
    private ColumnTable? _meridianArc, _latitudeFromMeridianArc;
    private ColumnTable? _geocentricLatitude, _latitudeFromGeocentric, _parametricLatitude, _latitudeFromParametric;
    private ColumnTable? _conformalLatitude, _latitudeFromConformal, _authalicLatitude, _latitudeFromAuthalic;
    private ColumnTable? _rectifyingLatitude, _latitudeFromRectifying, _isometricShortfall, _factorA, _factorB;

    GeodesicSeries IEllipsoidTables.GeodesicSeries
    {
        get
        {
            double[][] parts = _geodesic ??= _tables.Geodesic();
            return new(SemiMajorAxis, Flattening, parts[0], parts[1], parts[2], parts[3]);
        }
    }

    ReadOnlySpan<double> IEllipsoidTables.MeridianSeries => _meridian ??= _tables.Model.Fit(LineSeries.Meridian);

    ReadOnlySpan<double> IEllipsoidTables.AreaSeries => _area ??= _tables.Model.Fit(AreaSeries.AnyEdge);

    ReadOnlySpan<double> IEllipsoidTables.ShortAreaSeries => _shortArea ??= _tables.Model.Fit(AreaSeries.ShortEdge);

    ReadOnlySpan<double> IEllipsoidTables.ToUtmSeries => _toUtm ??= _tables.Model.Fit(UtmSeries.Forward);

    ReadOnlySpan<double> IEllipsoidTables.FromUtmSeries => _fromUtm ??= _tables.Model.Fit(UtmSeries.Inverse);

    LookupTable IEllipsoidTables.MeridianRadiusTable => _tables.Lookup(ref _meridianRadius);

    LookupTable IEllipsoidTables.PrimeVerticalRadiusTable => _tables.Lookup(ref _primeVerticalRadius);

    LookupTable IEllipsoidTables.GaussianRadiusTable => _tables.Lookup(ref _gaussianRadius);

    LookupTable IEllipsoidTables.ParallelRadiusTable => _tables.Lookup(ref _parallelRadius);

    LookupTable IEllipsoidTables.GeocentricRadiusTable => _tables.Lookup(ref _geocentricRadius);

    LookupTable IEllipsoidTables.MeridianArcTable => _tables.Lookup(ref _meridianArc);

    LookupTable IEllipsoidTables.LatitudeFromMeridianArcTable => _tables.Lookup(ref _latitudeFromMeridianArc);

    LookupTable IEllipsoidTables.GeocentricLatitudeTable => _tables.Lookup(ref _geocentricLatitude);

    LookupTable IEllipsoidTables.LatitudeFromGeocentricTable => _tables.Lookup(ref _latitudeFromGeocentric);

    LookupTable IEllipsoidTables.ParametricLatitudeTable => _tables.Lookup(ref _parametricLatitude);

    LookupTable IEllipsoidTables.LatitudeFromParametricTable => _tables.Lookup(ref _latitudeFromParametric);

    LookupTable IEllipsoidTables.ConformalLatitudeTable => _tables.Lookup(ref _conformalLatitude);

    LookupTable IEllipsoidTables.LatitudeFromConformalTable => _tables.Lookup(ref _latitudeFromConformal);

    LookupTable IEllipsoidTables.AuthalicLatitudeTable => _tables.Lookup(ref _authalicLatitude);

    LookupTable IEllipsoidTables.LatitudeFromAuthalicTable => _tables.Lookup(ref _latitudeFromAuthalic);

    LookupTable IEllipsoidTables.RectifyingLatitudeTable => _tables.Lookup(ref _rectifyingLatitude);

    LookupTable IEllipsoidTables.LatitudeFromRectifyingTable => _tables.Lookup(ref _latitudeFromRectifying);

    LookupTable IEllipsoidTables.IsometricShortfallTable => _tables.Lookup(ref _isometricShortfall);

    LookupTable IEllipsoidTables.FactorATable => _tables.Lookup(ref _factorA);

    LookupTable IEllipsoidTables.FactorBTable => _tables.Lookup(ref _factorB);

    PrintedCells ISp200.Sp200Table1Logm => _tables.Printed();

    PrintedCells ISp200.Sp200ArcSine => _tables.Printed();

    PrintedCells ISp200.Sp200Table4Logsec => _tables.Printed();

    PrintedCells ISp200.Sp200Table5Conversion => _tables.Printed();

    PrintedCells ISp200.Sp200Table6Constants => _tables.Printed();

    PrintedCells ISp200.Sp200Table7Factors => _tables.Printed();

    PrintedCells ISp200.Sp200SeriesCoefficients => _tables.Printed();

    PrintedCells ISp8.Sp8Table1Logm => _tables.Printed();

    PrintedCells ISp8.Sp8ArcSine => _tables.Printed();

    PrintedCells ISp8.Sp8Table3Logsec => _tables.Printed();

    PrintedCells ISp8.Sp8Table4Conversion => _tables.Printed();

    PrintedCells ISp8.Sp8Table5Factors => _tables.Printed();

    PrintedCells ISp8.Sp8Table5Logf => _tables.Printed();

    PrintedCells IPiechocki.PiechockiTables => _tables.Printed();

    PrintedCells IZubritsky.ZubritskyTable1Q => _tables.Printed();

    PrintedCells IZubritsky.ZubritskyTable2Excess => _tables.Printed();

    PrintedCells ILaPorte.LaporteTables => _tables.Printed();
}
