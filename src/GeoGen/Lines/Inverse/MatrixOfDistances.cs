using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static GeoGen.Lanes.LaneMath;

namespace GeoGen.Lines;

/// <summary>
/// The distance from each of some points to each of others. A block of the ends stays in its rows while a block of the starts
/// goes by, so a point's own work is done once for many of its lines.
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

    // Room for a block of long lines, in the job's own width.
    private void* _lines;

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
        Row<V>* room = stackalloc Row<V>[2 * Block.MostRows + 1];
        Row<V>* starts = Block.Aligned(room), ends = starts + Block.MostRows;
        InverseState<V>* lineRoom = stackalloc InverseState<V>[Block.MostRows + 1];
        _lines = Block.Aligned(lineRoom);
        for (int start = 0, startCount; start < _startCount; start += startCount)
        {
            startCount = Math.Min(Block.MostRows * V.Count, _startCount - start);
            FindBetas(Load(_starts, _startCount, start, startCount, starts));
            for (int end = 0, endCount; end < _endCount; end += endCount)
            {
                endCount = Math.Min(Block.MostRows * V.Count, _endCount - end);
                Load(_ends, _endCount, end, endCount, ends);
                SolveTile(starts, startCount, ends, endCount, _results + start * _startStride + end * _endStride);
            }
        }
    }

    public readonly void SolveQuick<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V> => Pace.StepByStep<ShortDistance<V>, SeriesPointer, Row<V>>(_series, block);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public readonly void SolveGeneral<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        var line = (InverseState<V>*)_lines;
        foreach (ref Row<V> row in block)
        {
            ref Ends<V> ends = ref line++->Ends;
            ends.Beta1.Sin = _beta1.Sin;
            ends.Beta1.Cos = _beta1.Cos;
            ends.Beta2.Sin = row.E;
            ends.Beta2.Cos = row.F;
            ends.Lambda = row.B;
        }

        LongInverse<V>.Solve(_series.Value, new(_lines, block.Length), block, withAzimuths: false);
    }

    /// <summary>Puts points into the cells of a row's end.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Span<Row<V>> Load<V>(GeoPoint* points, int length, int first, int count, Row<V>* rows)
        where V : unmanaged, ILanes<V>
    {
        Span<Row<V>> block = new(rows, Block.RowsFor<V>(count));
        Column.Of(points, length).Load(rows, cell: 2, first, count);
        Degrees.MakeModest(block, 3, 3);
        return block;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private readonly void FindBetas<V>(Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        foreach (ref Row<V> row in block)
        {
            AuxiliarySphere.ParametricLatitude(_series.Value, row.C, out Angle<V> beta);
            row.E = beta.Sin;
            row.F = beta.Cos;
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void SolveTile<V>(Row<V>* starts, int startCount, Row<V>* ends, int endCount, double* cells)
        where V : unmanaged, ILanes<V>
    {
        Span<Row<V>> block = new(ends, Block.RowsFor<V>(endCount));
        bool hasBetas = false, wereAllLong = false;
        for (uint item = 0; item < startCount; item++, cells += _startStride)
        {
            ref Row<V> start = ref starts[item / (uint)V.Count];
            int lane = (int)(item % (uint)V.Count);
            _beta1 = new(Lane(ref start.E, lane), Lane(ref start.F, lane));
            V latitude = Lane(ref start.C, lane), longitude = Lane(ref start.D, lane);
            Column.Prefetch(cells, Block.MostRows * sizeof(V));
            if (wereAllLong && TryMoveStart(latitude, longitude, block))
            {
                LongInverse<V>.Solve(_series.Value, new(_lines, block.Length), block, withAzimuths: false);
            }
            else
            {
                wereAllLong = SolveAfresh(latitude, longitude, block, ref hasBetas);
            }

            Store(ends, cells, endCount);
        }
    }

    /// <summary>Gives the last start's long lines a new start. Returns false if that may make any of them short.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly bool TryMoveStart<V>(V latitude, V longitude, Span<Row<V>> block)
        where V : unmanaged, ILanes<V>
    {
        V sin = _beta1.Sin, cos = _beta1.Cos, range = _series.Value.ShortRangeSquared, mayBeShort = 0;
        V leastScale = ShortDistance<V>.LeastScaleInRange(latitude);
        var line = (InverseState<V>*)_lines;
        foreach (ref Row<V> row in block)
        {
            V lambda = Degrees.WrappedSum(row.D, -longitude);
            ref Ends<V> ends = ref line++->Ends;
            ends.Beta1.Sin = sin;
            ends.Beta1.Cos = cos;
            ends.Lambda = lambda;
            mayBeShort |= ShortDistance<V>.SpanSquared(row.C - latitude, lambda, leastScale) < range;
        }

        return V.Bits(mayBeShort) == 0;
    }

    /// <summary>Returns whether all the lines were long.</summary>
    [MethodImpl(AggressiveInlining)]
    private bool SolveAfresh<V>(V latitude, V longitude, Span<Row<V>> block, ref bool hasBetas)
        where V : unmanaged, ILanes<V>
    {
        ulong shortLines = 0;
        for (int row = 0; row < block.Length; row++)
        {
            block[row].Set(latitude, longitude);
            shortLines |= Subset.Of(InverseRows<V>.Prepare(_series.Value, ref block[row]), row);
        }

        // Short lines need no β.
        if (!hasBetas && shortLines != Subset.All<V>(block.Length))
        {
            FindBetas(block);
            hasBetas = true;
        }

        Fork.Solve(ref this, block, shortLines);
        return shortLines == 0;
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
            cells[item * _endStride] = Lane(ref rows[item / V.Count].A, item % V.Count);
        }
    }
}
