using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>
/// Runs a kernel on one item, as a block of one row in the narrowest vectors.
/// The item is a struct of up to six doubles, and the result one of up to four.
/// </summary>
[SkipLocalsInit]
internal static class SingleCall
{
    [MethodImpl(AggressiveInlining)]
    public static void Run<TKernel, TItem, TResult>(TKernel kernel, TItem item, out TResult result)
        where TKernel : struct, IKernel
        where TItem : unmanaged
        where TResult : unmanaged
    {
        if (Width.HasVectors)
        {
            Run<Lanes128, TKernel, TItem, TResult>(kernel, item, out result);
        }
        else
        {
            result = RunWithoutVectors<TKernel, TItem, TResult>(kernel, item);
        }
    }

    /// <summary>Makes a result of the first lanes of a row's first cells.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Store<V, TResult>(in Row<V> row, out TResult result)
        where V : unmanaged, ILanes<V>
    {
        Unsafe.SkipInit(out result);
        StorePair(ref result, 0, row.A, row.B);
        StorePair(ref result, 2, row.C, row.D);
    }

    /// <summary>Makes a result of three doubles.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TResult Result<V, TResult>(V first, V second, V third)
        where V : unmanaged, ILanes<V>
    {
        Unsafe.SkipInit(out TResult result);
        StorePair(ref result, 0, first, second);
        Store(ref result, 2, third);
        return result;
    }

    // A method of its own, since the JIT spends its inlining on a branch even if it then drops that branch.
    [MethodImpl(NoInlining)]
    private static TResult RunWithoutVectors<TKernel, TItem, TResult>(TKernel kernel, TItem item)
        where TKernel : struct, IKernel
        where TItem : unmanaged
        where TResult : unmanaged
    {
        Run<Lanes64, TKernel, TItem, TResult>(kernel, item, out TResult result);
        return result;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Run<V, TKernel, TItem, TResult>(TKernel kernel, TItem item, out TResult result)
        where V : unmanaged, ILanes<V>
        where TKernel : struct, IKernel
        where TItem : unmanaged
        where TResult : unmanaged
    {
        // Cell by cell, since the JIT keeps a row in registers only where it sees each offset as a constant.
        Unsafe.SkipInit(out Row<V> row);
        Load(ref item, 0, ref row.A);
        Load(ref item, 1, ref row.B);
        Load(ref item, 2, ref row.C);
        Load(ref item, 3, ref row.D);
        Load(ref item, 4, ref row.E);
        Load(ref item, 5, ref row.F);
        kernel.Solve(new Span<Row<V>>(ref row));
        Store(in row, out result);
    }

    /// <summary>A larger struct is copied 16 bytes at a time, and a load that spans two recent stores waits for both.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void StorePair<V, T>(ref T item, int cell, V first, V second)
        where V : unmanaged, ILanes<V>
    {
        if (V.Count > 1 && Unsafe.SizeOf<T>() > 2 * sizeof(double) && (cell + 1) * sizeof(double) < Unsafe.SizeOf<T>())
        {
            Vector128.Create(first.First, second.First).StoreUnsafe(ref Unsafe.As<T, double>(ref item), (nuint)cell);
        }
        else
        {
            Store(ref item, cell, first);
            Store(ref item, cell + 1, second);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Load<V, T>(ref T item, int cell, ref V lanes)
        where V : unmanaged, ILanes<V>
    {
        if (cell * sizeof(double) < Unsafe.SizeOf<T>())
        {
            lanes = Unsafe.Add(ref Unsafe.As<T, double>(ref item), cell);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void Store<V, T>(ref T item, int cell, V lanes)
        where V : unmanaged, ILanes<V>
    {
        if (cell * sizeof(double) < Unsafe.SizeOf<T>())
        {
            Unsafe.Add(ref Unsafe.As<T, double>(ref item), cell) = lanes.First;
        }
    }
}
