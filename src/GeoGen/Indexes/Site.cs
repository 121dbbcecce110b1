using System.Runtime.CompilerServices;
using GeoGen.Search;

namespace GeoGen.Indexes;

/// <summary>A point while its index is built. Its four numbers are all doubles, so that any of them can be the key of a sort.</summary>
internal readonly struct Site(Position position, int index)
{
    public const int IndexAxis = 3;

    public readonly double X = position.X, Y = position.Y, Z = position.Z;
    private readonly double _index = index;

    public int Index => (int)_index;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Key(in Site site, int axis) => Unsafe.Add(ref Unsafe.AsRef(in site.X), axis);
}
