using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Places;

/// <summary>
/// Gives a point's nearest places, each as an answer of its own.
/// A point that has none keeps its row, with empty results.
/// </summary>
/// <param name="places">Where to look.</param>
/// <param name="nearby">Their index.</param>
/// <param name="count">The most places for one point.</param>
/// <param name="radius">The greatest distance in metres, if there is one.</param>
internal sealed class NearestCalculation(PlaceList places, GeoIndex nearby, int count, double? radius)
    : Calculation([.. places.Headings, "distance"])
{
    private readonly GeoPoint[] _points = new GeoPoint[MostRows];
    private readonly GeoMatch[] _matches = new GeoMatch[count == 1 ? MostRows : Math.Min(count, places.Points.Count)];

    public override void Prepare(ReadOnlySpan<RowValues> rows)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            _points[index] = rows[index].FirstPoint;
        }

        if (count == 1)
        {
            nearby.Nearest(_points.AsSpan(0, rows.Length), _matches);
        }
    }

    public override void Answer(int index, in RowValues row, RowSink sink)
    {
        ReadOnlySpan<GeoMatch> matches = count == 1 ? _matches.AsSpan(index, 1) : _matches.AsSpan(0, Search(_points[index]));
        for (int rank = 0; rank < matches.Length && matches[rank].Distance <= (radius ?? double.MaxValue); rank++)
        {
            if (rank > 0)
            {
                sink.NextAnswer();
            }

            places.Write(matches[rank].Index, sink);
            sink.Number(Quantity.Length, matches[rank].Distance);
        }
    }

    /// <summary>
    /// A search by radius counts every place in it, so for a few places it is quicker to find those and drop the far ones.
    /// </summary>
    private int Search(GeoPoint point)
    {
        const int Few = 64;
        return radius is double limit && _matches.Length > Few
            ? Math.Min(nearby.Within(point, limit, _matches), _matches.Length)
            : nearby.KNearest(point, _matches);
    }
}
