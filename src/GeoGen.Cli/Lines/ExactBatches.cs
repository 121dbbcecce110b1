using GeoGen.Dynamic;

namespace GeoGen.Cli.Lines;

/// <summary>Solves up to <see cref="MostLines"/> geodesics in one call, given their values line after line.</summary>
internal sealed class ExactBatches(DynamicEllipsoid ellipsoid)
{
    public const int MostLines = 512;

    private readonly GeoPoint[] _from = new GeoPoint[MostLines], _to = new GeoPoint[MostLines];
    private readonly double[] _azimuths = new double[MostLines], _distances = new double[MostLines];
    private readonly Course[] _courses = new Course[MostLines];
    private readonly Arrival[] _arrivals = new Arrival[MostLines];

    public void Inverse(ReadOnlySpan<double> lines, Span<double> results)
    {
        int count = lines.Length / LineProblem.InputCount;
        for (int index = 0; index < count; index++)
        {
            ReadOnlySpan<double> line = lines[(index * LineProblem.InputCount)..];
            (_from[index], _to[index]) = (Methods.From(line), Methods.To(line));
        }

        ellipsoid.Inverse(_from.AsSpan(0, count), _to.AsSpan(0, count), _courses);
        for (int index = 0; index < count; index++)
        {
            Methods.Store(_courses[index], results[(index * LineProblem.ResultCount)..]);
        }
    }

    public void Direct(ReadOnlySpan<double> lines, Span<double> results)
    {
        int count = lines.Length / LineProblem.InputCount;
        for (int index = 0; index < count; index++)
        {
            ReadOnlySpan<double> line = lines[(index * LineProblem.InputCount)..];
            (_from[index], _azimuths[index], _distances[index]) = (Methods.From(line), line[2], line[3]);
        }

        ellipsoid.Direct(_from.AsSpan(0, count), _azimuths.AsSpan(0, count), _distances.AsSpan(0, count), _arrivals);
        for (int index = 0; index < count; index++)
        {
            Methods.Store(_arrivals[index], results[(index * LineProblem.ResultCount)..]);
        }
    }
}
