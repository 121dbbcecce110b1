using System.Runtime.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen.Search;

/// <summary>One number for each of the eight children of a tree's node, side by side so that vectors test them together.</summary>
[InlineArray(Length)]
internal struct Octet
{
    public const int Length = 8;

    private double _first;

    /// <summary>The vector that starts at a child.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref V At<V>(in Octet octet, int child)
        where V : unmanaged, ILanes<V> => ref Unsafe.As<double, V>(ref Unsafe.Add(ref Unsafe.AsRef(in octet._first), child));
}

/// <summary>Any other value for each of eight children.</summary>
[InlineArray(Octet.Length)]
internal struct Octet<T>
{
    private T _first;
}
