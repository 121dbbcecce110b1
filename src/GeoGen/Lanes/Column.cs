using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>A caller's pinned span of items, each of one to three doubles, and the way between it and a block's rows.</summary>
[SkipLocalsInit]
internal readonly unsafe struct Column(double* items, int cellsPerItem, int length)
{
    public int CellsPerItem => cellsPerItem;

    public int Length => length;

    [MethodImpl(AggressiveInlining)]
    public static Column Of<T>(T* items, int length)
        where T : unmanaged => new((double*)items, sizeof(T) / sizeof(double), length);

    /// <summary>
    /// Puts <paramref name="count"/> items into the rows, from the cell given on. A column of one item stands for that item in every lane.
    /// The last item also fills the rest of its vector, so that no kernel needs a special case.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Load<V>(Row<V>* rows, int cell, int start, int count)
        where V : unmanaged, ILanes<V>
    {
        if (length == 1)
        {
            Repeat(Shifted(rows, cell), Block.RowsFor<V>(count));
            return;
        }

        double* first = items + (nint)start * cellsPerItem;
        int whole = (int)((uint)count / (uint)V.Count);
        LoadWhole(first, Shifted(rows, cell), whole);
        if (whole * V.Count < count)
        {
            LoadPart(first + whole * V.Count * cellsPerItem, Shifted(rows + whole, cell), count - whole * V.Count);
        }
    }

    /// <summary>Writes <paramref name="count"/> items from the rows' first cells.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Store<V>(Row<V>* rows, int start, int count)
        where V : unmanaged, ILanes<V>
    {
        double* first = items + (nint)start * cellsPerItem;
        int whole = (int)((uint)count / (uint)V.Count);
        StoreWhole(first, rows, whole);
        if (whole * V.Count < count)
        {
            StorePart(first + whole * V.Count * cellsPerItem, rows + whole, count - whole * V.Count);
        }
    }

    /// <summary>Asks for memory that will soon be used. That never faults, so it may look past the end.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Prefetch(double* first, int bytes)
    {
        for (int offset = 0; Sse.IsSupported && offset < bytes; offset += Block.CacheLine)
        {
            Sse.Prefetch0((byte*)first + offset);
        }
    }

    /// <summary>The rows seen from a later cell, which then goes by the name of the first.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Row<V>* Shifted<V>(Row<V>* rows, int cell)
        where V : unmanaged, ILanes<V> => (Row<V>*)((V*)rows + cell);

    /// <summary>Asks for the same vector of the next block. The loads come in bursts, which the processor does not foresee.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void PrefetchNext<V>(double* vector, int cells)
        where V : unmanaged, ILanes<V> => Prefetch(vector + Block.MostRows * cells * V.Count, cells * sizeof(V));

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void LoadWhole<V>(double* source, Row<V>* row, int rowCount)
        where V : unmanaged, ILanes<V>
    {
        Row<V>* end = row + rowCount;
        switch (cellsPerItem)
        {
            case 1:
                for (; row < end; row++, source += V.Count)
                {
                    PrefetchNext<V>(source, 1);
                    row->A = *(V*)source;
                }

                break;
            case 2:
                for (; row < end; row++, source += 2 * V.Count)
                {
                    PrefetchNext<V>(source, 2);
                    V.Unzip(((V*)source)[0], ((V*)source)[1], out row->A, out row->B);
                }

                break;
            default:
                for (; row < end; row++, source += 3 * V.Count)
                {
                    PrefetchNext<V>(source, 3);
                    V.LoadTriples(ref *source, out row->A, out row->B, out row->C);
                }

                break;
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void StoreWhole<V>(double* target, Row<V>* row, int rowCount)
        where V : unmanaged, ILanes<V>
    {
        Row<V>* end = row + rowCount;
        switch (cellsPerItem)
        {
            case 1:
                for (; row < end; row++, target += V.Count)
                {
                    PrefetchNext<V>(target, 1);
                    *(V*)target = row->A;
                }

                break;
            case 2:
                for (; row < end; row++, target += 2 * V.Count)
                {
                    PrefetchNext<V>(target, 2);
                    V.StorePairs(ref *target, row->A, row->B);
                }

                break;
            default:
                for (; row < end; row++, target += 3 * V.Count)
                {
                    PrefetchNext<V>(target, 3);
                    V.StoreTriples(ref *target, row->A, row->B, row->C);
                }

                break;
        }
    }

    [MethodImpl(NoInlining)]
    private void Repeat<V>(Row<V>* rows, int rowCount)
        where V : unmanaged, ILanes<V>
    {
        for (int cell = 0; cell < cellsPerItem; cell++)
        {
            V value = items[cell];
            for (int row = 0; row < rowCount; row++)
            {
                ((V*)(rows + row))[cell] = value;
            }
        }
    }

    [MethodImpl(NoInlining)]
    private void LoadPart<V>(double* source, Row<V>* row, int count)
        where V : unmanaged, ILanes<V>
    {
        for (int cell = 0; cell < cellsPerItem; cell++)
        {
            for (int lane = 0; lane < V.Count; lane++)
            {
                ((double*)row)[cell * V.Count + lane] = source[Math.Min(lane, count - 1) * cellsPerItem + cell];
            }
        }
    }

    [MethodImpl(NoInlining)]
    private void StorePart<V>(double* target, Row<V>* row, int count)
        where V : unmanaged, ILanes<V>
    {
        for (int cell = 0; cell < cellsPerItem; cell++)
        {
            for (int lane = 0; lane < count; lane++)
            {
                target[lane * cellsPerItem + cell] = ((double*)row)[cell * V.Count + lane];
            }
        }
    }
}
