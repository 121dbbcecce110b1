using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// The distance from each of some points to each of others. One block of the others stays in its rows while all the first go by,
/// so a point's own work is done once for the block, and not for each of its lines.
/// </summary>
[SkipLocalsInit]
internal unsafe struct MatrixOfDistances : ILaneJob, IFork
{
    // Fewer points than this leave too many of a block's lanes empty.
    private const int FewPoints = 32;

    private SeriesPointer _series;
    private GeoPoint* _starts, _ends;
    private int _startCount, _endCount;
    private double* _results;
    private nint _startStride, _endStride;
    private Angle<double> _beta1;

    /// <summary>A row holds the start's latitude and longitude, then the end's, then the sine and cosine of the end's β.</summary>
    public static int Inputs => 6;

    public static int Results => 1;

    public static void Fill(in GeodesicSeries series, ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> results)
    {
        fixed (GeoPoint* starts = from, ends = to)
        fixed (double* cells = results)
        {
            var job = new MatrixOfDistances { _series = new(series), _results = cells };

            // A distance has the same bits both ways, so a narrow matrix can be filled by columns.
            bool byColumns = to.Length < Math.Min(FewPoints, from.Length);
            job._starts = byColumns ? ends : starts;
            job._ends = byColumns ? starts : ends;
            (job._startCount, job._endCount) = byColumns ? (to.Length, from.Length) : (from.Length, to.Length);
            (job._startStride, job._endStride) = byColumns ? (1, to.Length) : (to.Length, 1);
            Width.RunWidest(ref job);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Run<V>()
        where V : unmanaged, ILanes<V>
    {
        Row<V>* room = stackalloc Row<V>[Block.MostRows + 1];
        Row<V>* rows = Block.Aligned(room);
        for (int end = 0, count; end < _endCount; end += count)
        {
            count = Math.Min(Block.MostRows * V.Count, _endCount - end);
            Span<Row<V>> block = new(rows, Block.RowsFor<V>(count));
            Column.Of(_ends, _endCount).Load(rows, cell: 2, end, count);
            foreach (ref Row<V> row in block)
            {
                AuxiliarySphere.ParametricLatitude(_series.Value, row.C, out Angle<V> beta);
                (row.D, row.E, row.F) = (Degrees.Modest(row.D), beta.Sin, beta.Cos);
            }

            SolveEachStart(rows, end, count);
        }
    }

    public readonly void SolveQuick<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => Pace.StepByStep<ShortDistance<V>, SeriesPointer, Row<V>>(_series, block);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public readonly void SolveGeneral<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        InverseState<V>* room = stackalloc InverseState<V>[Block.MostRows + 1];
        InverseState<V>* first = Block.Aligned(room), line = first;
        foreach (ref Row<V> row in block)
        {
            ref Ends<V> ends = ref line++->Ends;
            ends.Beta1.Sin = _beta1.Sin;
            ends.Beta1.Cos = _beta1.Cos;
            ends.Beta2.Sin = row.E;
            ends.Beta2.Cos = row.F;
            ends.Lambda = row.B;
        }

        LongInverse<V>.Solve(_series.Value, new(first, block.Length), block, withAzimuths: false);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void SolveEachStart<V>(Row<V>* rows, int end, int count)
        where V : unmanaged, ILanes<V>
    {
        Span<Row<V>> block = new(rows, Block.RowsFor<V>(count));
        Unsafe.SkipInit(out Angle<V> betas);
        for (int start = 0; start < _startCount; start++)
        {
            int lane = start % V.Count;
            if (lane == 0)
            {
                FindStarts(start, out betas);
            }

            _beta1.Sin = LaneMath.Lane(ref betas.Sin, lane);
            _beta1.Cos = LaneMath.Lane(ref betas.Cos, lane);
            V longitude = Degrees.Modest(_starts[start].Longitude), latitude = _starts[start].Latitude;
            foreach (ref Row<V> row in block)
            {
                row.Set(latitude, longitude);
            }

            Fork.Solve(ref this, block, InverseRows<V>.Prepare(_series.Value, block));
            Store(rows, _results + start * _startStride + end * _endStride, count);
        }
    }

    /// <summary>The parametric latitudes of the next vector of starts.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private readonly void FindStarts<V>(int start, out Angle<V> betas)
        where V : unmanaged, ILanes<V>
    {
        Unsafe.SkipInit(out Row<V> row);
        Column.Of(_starts, _startCount).Load(&row, cell: 0, start, Math.Min(V.Count, _startCount - start));
        AuxiliarySphere.ParametricLatitude(_series.Value, row.A, out betas);
    }

    [MethodImpl(AggressiveInlining)]
    private readonly void Store<V>(Row<V>* rows, double* cells, int count)
        where V : unmanaged, ILanes<V>
    {
        if (_endStride == 1)
        {
            Column.Of(cells, count).Store(rows, start: 0, count);
            return;
        }

        for (int item = 0; item < count; item++)
        {
            cells[item * _endStride] = LaneMath.Lane(ref rows[item / V.Count].A, item % V.Count);
        }
    }
}
