using System.Runtime.CompilerServices;
using GeoGen.Lanes;
using GeoGen.Search;

namespace GeoGen.Indexes;

/// <summary>A box in space, with its sides along the axes.</summary>
internal readonly record struct Bounds(Position Low, Position High)
{
    /// <summary>So far from the body that no search reaches it. It fills the unused places of nodes and leaves.</summary>
    public static Bounds Nowhere => new(new(1000, 0, 0), new(1000, 0, 0));

    public bool IsPoint => Low == High;

    public Position Middle => new((Low.X + High.X) / 2, (Low.Y + High.Y) / 2, (Low.Z + High.Z) / 2);

    public int LongestAxis
    {
        get
        {
            (double x, double y, double z) = High - Low;
            return z > Math.Max(x, y) ? 2 : y > x ? 1 : 0;
        }
    }

    public static Bounds Of(ReadOnlySpan<Site> sites) => Width.HasVectors ? Of<Lanes128>(sites) : Of<Lanes64>(sites);

    /// <summary>The distance from a position to the farthest corner.</summary>
    public double Farthest(Position from)
    {
        Position down = from - Low, up = High - from;
        return new Position(Math.Max(down.X, up.X), Math.Max(down.Y, up.Y), Math.Max(down.Z, up.Z)).Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Bounds Of<V>(ReadOnlySpan<Site> sites)
        where V : unmanaged, ILanes<V>
    {
        V lowX = double.MaxValue, lowY = lowX, lowZ = lowX, highX = -lowX, highY = highX, highZ = highX;
        foreach (ref readonly Site site in sites)
        {
            (lowX, highX) = (V.Min(lowX, site.X), V.Max(highX, site.X));
            (lowY, highY) = (V.Min(lowY, site.Y), V.Max(highY, site.Y));
            (lowZ, highZ) = (V.Min(lowZ, site.Z), V.Max(highZ, site.Z));
        }

        return new(new(lowX.First, lowY.First, lowZ.First), new(highX.First, highY.First, highZ.First));
    }
}
