using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lookups;

/// <summary>How a column continues south of the equator.</summary>
internal enum Parity
{
    Even,
    Odd,
}

/// <summary>Reads a column by second-order interpolation. Whatever the argument, the row read is one of the table's.</summary>
[SkipLocalsInit]
internal static class TableReader
{
    private const int BlockSize = 64;

    // Added to a whole number, 2⁵² leaves that number in the low bits of the sum.
    private const double IntegerShift = 1L << 52;

    [MethodImpl(AggressiveInlining)]
    public static double Read(this LookupTable table, Parity parity, double argument)
    {
        double position = Math.Abs(argument) * table.RowsPerUnit;

        // NaN converts to 0 or to a negative number, which as unsigned lies beyond the pole.
        uint row = Math.Min((uint)double.ConvertToIntegerNative<int>(position), (uint)table.PoleRow);
        ref double cells = ref Unsafe.Add(ref MemoryMarshal.GetReference(table.Rows), row * LookupTable.CellsPerRow);
        Lanes128 value = Interpolate(InFirstLane(position - (int)row), InFirstLane(cells), InFirstLane(Unsafe.Add(ref cells, 1)), InFirstLane(Unsafe.Add(ref cells, 2)));
        return (parity == Parity.Odd ? value ^ LaneMath.SignOf(InFirstLane(argument)) : value).First;
    }

    /// <summary>Checks every argument before it writes a result, so that a lookup in place that throws loses nothing.</summary>
    [MethodImpl(NoInlining)]
    public static void Read(this LookupTable table, Parity parity, ReadOnlySpan<double> input, Span<double> results, double limit = 90, string rule = Check.LatitudeRule)
    {
        results = Check.Room(results, input.Length);
        Check.Apart(input, results);
        Check.AllWithin(input, limit, rule);
        int done = Lanes512.IsAccelerated ? ReadVectors<Lanes512>(table, parity, input, results)
            : Lanes256.IsAccelerated ? ReadVectors<Lanes256>(table, parity, input, results)
            : ReadVectors<Lanes128>(table, parity, input, results);
        for (int i = done; i < input.Length; i++)
        {
            results[i] = table.Read(parity, input[i]);
        }
    }

    /// <summary>Returns how many arguments made whole vectors.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static unsafe int ReadVectors<V>(LookupTable table, Parity parity, ReadOnlySpan<double> input, Span<double> results)
        where V : unmanaged, ILanes<V>
    {
        int count = input.Length - input.Length % V.Count;
        V poleRow = table.PoleRow, rowsPerUnit = table.RowsPerUnit, signMask = parity == Parity.Odd ? -0.0 : 0;
        long* offsets = stackalloc long[BlockSize];
        double* fractions = stackalloc double[BlockSize];
        fixed (double* rows = table.Rows, allArguments = input, allValues = results)
        {
            // Two passes over a block: reading an offset straight after the vector store that wrote it would stall.
            for (nint start = 0; start < count; start += BlockSize)
            {
                nint length = Math.Min(BlockSize, count - start);
                double* arguments = allArguments + start, values = allValues + start;
                for (nint i = 0; i < length; i += V.Count)
                {
                    V position = V.Abs(*(V*)(arguments + i)) * rowsPerUnit;
                    V row = V.Floor(V.Select(position < poleRow, position, poleRow));
                    *(V*)(offsets + i) = V.MultiplyAdd(row, LookupTable.CellsPerRow, IntegerShift) ^ IntegerShift;
                    *(V*)(fractions + i) = position - row;
                }

                for (nint i = 0; i < length; i += V.Count)
                {
                    V.LoadRows(rows, offsets + i, out V value, out V first, out V second);
                    *(V*)(values + i) = Interpolate(*(V*)(fractions + i), value, first, second) ^ (*(V*)(arguments + i) & signMask);
                }
            }
        }

        return count;
    }

    [MethodImpl(AggressiveInlining)]
    private static V Interpolate<V>(V fraction, V value, V first, V second)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(fraction, V.MultiplyAdd(fraction, second, first), value);

    [MethodImpl(AggressiveInlining)]
    private static Lanes128 InFirstLane(double value) => new(Vector128.CreateScalarUnsafe(value));
}
