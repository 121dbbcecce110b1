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
        double fraction = position - (int)row, value = cells, first = Unsafe.Add(ref cells, 1), second = Unsafe.Add(ref cells, 2);
        if (!Width.HasVectors)
        {
            return Signed(parity, Interpolate<Lanes64>(fraction, value, first, second), argument);
        }

        Lanes128 size = Interpolate(InFirstLane(fraction), InFirstLane(value), InFirstLane(first), InFirstLane(second));
        return Signed(parity, size, InFirstLane(argument));
    }

    /// <summary>Checks every argument before it writes a result, so that a lookup in place that throws loses nothing.</summary>
    [MethodImpl(NoInlining)]
    public static unsafe void Read(
        this LookupTable table,
        Parity parity,
        ReadOnlySpan<double> input,
        Span<double> results,
        double limit = 90,
        string rule = Check.LatitudeRule)
    {
        results = Check.RoomFor(input, results);
        Check.AllWithin(input, limit, rule);
        fixed (double* rows = table.Rows, arguments = input, values = results)
        {
            var job = new WholeVectors(rows, table.PoleRow, table.RowsPerUnit, parity, arguments, values) { Count = input.Length };
            Width.RunWidest(ref job);
            for (int i = job.Count; i < input.Length; i++)
            {
                results[i] = table.Read(parity, input[i]);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static double Signed<V>(Parity parity, V size, V argument)
        where V : unmanaged, ILanes<V> => (parity == Parity.Odd ? LaneMath.NegatedBy(size, argument) : size).First;

    [MethodImpl(AggressiveInlining)]
    private static V Interpolate<V>(V fraction, V value, V first, V second)
        where V : unmanaged, ILanes<V> => V.MultiplyAdd(fraction, V.MultiplyAdd(fraction, second, first), value);

    [MethodImpl(AggressiveInlining)]
    private static Lanes128 InFirstLane(double value) => new(Vector128.CreateScalarUnsafe(value));

    /// <summary>Reads the arguments that make whole vectors. A lookup is too quick to bear copying them into rows.</summary>
    private unsafe struct WholeVectors(double* rows, int lastRow, double scale, Parity parity, double* input, double* results) : ILaneJob
    {
        /// <summary>How many arguments there are, and afterwards how many were read.</summary>
        public int Count;

        [MethodImpl(AggressiveOptimization | NoInlining)]
        public void Run<V>()
            where V : unmanaged, ILanes<V>
        {
            int count = Count -= Count % V.Count;
            V poleRow = lastRow, rowsPerUnit = scale, signMask = parity == Parity.Odd ? -0.0 : 0;
            long* offsets = stackalloc long[BlockSize];
            double* fractions = stackalloc double[BlockSize];

            // Two passes over a block: reading an offset straight after the vector store that wrote it would stall.
            for (nint start = 0; start < count; start += BlockSize)
            {
                nint length = Math.Min(BlockSize, count - start);
                double* table = rows, arguments = input + start, values = results + start;
                for (nint i = 0; i < length; i += V.Count)
                {
                    V position = V.Abs(*(V*)(arguments + i)) * rowsPerUnit;
                    V row = V.Floor(V.Select(position < poleRow, position, poleRow));
                    *(V*)(offsets + i) = V.MultiplyAdd(row, LookupTable.CellsPerRow, IntegerShift) ^ IntegerShift;
                    *(V*)(fractions + i) = position - row;
                }

                for (nint i = 0; i < length; i += V.Count)
                {
                    V.LoadRows(table, offsets + i, out V value, out V first, out V second);
                    *(V*)(values + i) = Interpolate(*(V*)(fractions + i), value, first, second) ^ (*(V*)(arguments + i) & signMask);
                }
            }
        }
    }
}
