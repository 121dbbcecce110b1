using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace GeoGen.Benchmarks;

/// <summary>
/// Each conversion beside PROJ's batch call, on one thread. GeoGen gets points from all over the globe and finds each one's zone.
/// PROJ serves one zone at a time, so for UTM it gets the same points moved into one. It works in place, and its time includes
/// a copy of the input, which is under 1 % of it.
/// </summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class CoordinateBenchmarks : IDisposable
{
    private const int Count = 16_384;

    private readonly ProjTransform _cart = new("+proj=cart +ellps=WGS84"), _tmerc = new("+proj=tmerc +k=0.9996 +ellps=WGS84");
    private readonly double[][] _geodetic, _centred, _inZone, _projected;
    private readonly double[][] _scratch = [new double[Count], new double[Count], new double[Count]];
    private readonly GeoPoint[] _points, _far, _pointResults = new GeoPoint[Count];
    private readonly GeodeticPosition[] _positions, _positionResults = new GeodeticPosition[Count];
    private readonly EcefPoint[] _ecef = new EcefPoint[Count];
    private readonly EnuPoint[] _enu = new EnuPoint[Count];
    private readonly UtmPoint[] _utm = new UtmPoint[Count], _farUtm = new UtmPoint[Count];
    private readonly string[] _references;
    private readonly LocalFrame _frame = Ellipsoids.Wgs84.LocalFrame(new(46, 8, 1600));

    public CoordinateBenchmarks()
    {
        var random = new Random(1866);
        GeoPoint Anywhere() => new(double.RadiansToDegrees(Math.Asin(2 * random.NextDouble() - 1)), 360 * random.NextDouble() - 180);
        _points = [.. Enumerable.Range(0, Count).Select(_ => Anywhere())];
        _positions = Array.ConvertAll(_points, point => new GeodeticPosition(point, 10_000 * random.NextDouble()));
        _references = Array.ConvertAll(_points, point => Ellipsoids.Wgs84.ToMgrs(point));

        // From 5° to 25° east of the central meridian of zone 31.
        _far = Array.ConvertAll(_points, point => point with { Longitude = 18 + point.Longitude / 18 });
        ToFarZoneBatch();
        ToEcefBatch();
        ToUtmBatch();
        ToEnuBatch();

        double[] latitudes = Array.ConvertAll(_points, point => double.DegreesToRadians(point.Latitude));
        double[] longitudes = Array.ConvertAll(_points, point => double.DegreesToRadians(point.Longitude));
        _geodetic = [longitudes, latitudes, Array.ConvertAll(_positions, position => position.Height)];
        _inZone = [Array.ConvertAll(longitudes, longitude => longitude / 60), latitudes];
        ProjToEcef();
        _centred = [[.. _scratch[0]], [.. _scratch[1]], [.. _scratch[2]]];
        ProjToUtm();
        _projected = [[.. _scratch[0]], [.. _scratch[1]]];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("ToEcef")]
    public void ProjToEcef() => _cart.Forward(Copy(_geodetic, 0), Copy(_geodetic, 1), Copy(_geodetic, 2));

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("ToEcef")]
    public void ToEcef()
    {
        for (int i = 0; i < Count; i++)
        {
            _ecef[i] = Ellipsoids.Wgs84.ToEcef(_positions[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("ToEcef")]
    public void ToEcefBatch() => Ellipsoids.Wgs84.ToEcef(_positions, _ecef);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("ToEcef")]
    public void ToEnuBatch() => _frame.ToEnu(_positions, _enu);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("FromEcef")]
    public void ProjFromEcef() => _cart.Inverse(Copy(_centred, 0), Copy(_centred, 1), Copy(_centred, 2));

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("FromEcef")]
    public void FromEcef()
    {
        for (int i = 0; i < Count; i++)
        {
            _positionResults[i] = Ellipsoids.Wgs84.FromEcef(_ecef[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("FromEcef")]
    public void FromEcefBatch() => Ellipsoids.Wgs84.FromEcef(_ecef, _positionResults);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("FromEcef")]
    public void FromEnuBatch() => _frame.FromEnu(_enu, _positionResults);

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("ToUtm")]
    public void ProjToUtm() => _tmerc.Forward(Copy(_inZone, 0), Copy(_inZone, 1));

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("ToUtm")]
    public void ToUtm()
    {
        for (int i = 0; i < Count; i++)
        {
            _utm[i] = Ellipsoids.Wgs84.ToUtm(_points[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("ToUtm")]
    public void ToUtmBatch() => Ellipsoids.Wgs84.ToUtm(_points, _utm);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("ToUtm")]
    public void ToFarZoneBatch() => Ellipsoids.Wgs84.ToUtm(_far, 31, true, _farUtm);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("ToUtm")]
    public void ToMgrs()
    {
        Span<char> text = stackalloc char[15];
        foreach (GeoPoint point in _points)
        {
            Ellipsoids.Wgs84.TryToMgrs(point, text, out _);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("FromUtm")]
    public void ProjFromUtm() => _tmerc.Inverse(Copy(_projected, 0), Copy(_projected, 1));

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("FromUtm")]
    public void FromUtm()
    {
        for (int i = 0; i < Count; i++)
        {
            _pointResults[i] = Ellipsoids.Wgs84.FromUtm(_utm[i]);
        }
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("FromUtm")]
    public void FromUtmBatch() => Ellipsoids.Wgs84.FromUtm(_utm, _pointResults);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("FromUtm")]
    public void FromFarZoneBatch() => Ellipsoids.Wgs84.FromUtm(_farUtm, _pointResults);

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("FromUtm")]
    public void FromMgrs()
    {
        for (int i = 0; i < Count; i++)
        {
            _pointResults[i] = Ellipsoids.Wgs84.FromMgrs(_references[i]);
        }
    }

    public void Dispose()
    {
        _cart.Dispose();
        _tmerc.Dispose();
        GC.SuppressFinalize(this);
    }

    private double[] Copy(double[][] columns, int column)
    {
        columns[column].CopyTo(_scratch[column], 0);
        return _scratch[column];
    }
}
