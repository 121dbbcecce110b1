using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoGen.Lanes;
using GeoGen.Search;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Indexes;

/// <summary>
/// Hands out eight children from the nearest to the farthest. A child's key is the bits of its squared chord, which are in the order
/// of the value, with the child's number in place of the last three. So keys differ, and one comparison of integers picks a child.
/// </summary>
internal struct Ranking
{
    /// <summary>What comes before every key.</summary>
    public const ulong Start = ulong.MaxValue;

    private const ulong NumberBits = Octet.Length - 1;

    private Octet _keys;

    // The bits of 0 to 7.
    private static ReadOnlySpan<double> Numbers => [0, 5e-324, 1e-323, 1.5e-323, 2e-323, 2.5e-323, 3e-323, 3.5e-323];

    public static int Child(ulong key) => (int)(key & NumberBits);

    public static double SquaredChord(ulong key) => BitConverter.UInt64BitsToDouble(key);

    [MethodImpl(AggressiveInlining)]
    public void Set<V>(int child, V x, V y, V z)
        where V : unmanaged, ILanes<V>
    {
        V square = V.MultiplyAdd(x, x, V.MultiplyAdd(y, y, z * z));
        V numbers = Unsafe.As<double, V>(ref Unsafe.Add(ref MemoryMarshal.GetReference(Numbers), child));
        Octet.At<V>(_keys, child) = V.AndNot(square, BitConverter.UInt64BitsToDouble(NumberBits)) | numbers;
    }

    /// <summary>Moves a child back to a squared chord, unless it is farther already.</summary>
    public void Raise(int child, double square)
    {
        ulong key = (BitConverter.DoubleToUInt64Bits(square) & ~NumberBits) | (uint)child;
        _keys[child] = Math.Max(_keys[child], SquaredChord(key));
    }

    /// <summary>The next key. After the last comes one whose squared chord is NaN.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public readonly ulong After(ulong key)
    {
        // Keys already handed out wrap round to the top. This is a call of its own since the JIT leaves branches in a loop's minimum.
        ref readonly Octet<ulong> keys = ref Unsafe.As<Octet, Octet<ulong>>(ref Unsafe.AsRef(in _keys));
        ulong next = key + 1;
        ulong lower = Math.Min(Math.Min(keys[0] - next, keys[1] - next), Math.Min(keys[2] - next, keys[3] - next));
        ulong upper = Math.Min(Math.Min(keys[4] - next, keys[5] - next), Math.Min(keys[6] - next, keys[7] - next));
        return Math.Min(Math.Min(lower, upper), Start - next) + next;
    }

    /// <summary>A bit for each child within a squared chord.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly uint Within<V>(V limit)
        where V : unmanaged, ILanes<V>
    {
        uint children = 0;
        for (int i = 0; i < Octet.Length; i += V.Count)
        {
            children |= V.Bits(Octet.At<V>(_keys, i) < limit) << i;
        }

        return children;
    }
}
