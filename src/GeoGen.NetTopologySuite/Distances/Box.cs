using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Geometries;

/// <summary>A box, turned to fit its edges. Round a smooth line it is thin, so it parts lines that run side by side.</summary>
internal readonly record struct Box(Frame Frame, Vector Center, Vector HalfSize)
{
    /// <summary>A length that no chord from one box to the other is shorter than. Only if it is positive are they surely apart.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Gap(in Box a, in Box b)
    {
        Vector between = b.Center - a.Center;
        double length = between.Length, gap = length > 0 ? GapAlong(between * (1 / length), between, a, b) : 0;

        // Boxes that are close for their size may be better parted by one of their own sides.
        if (gap < length / 2)
        {
            gap = Math.Max(gap, Math.Max(GapAlong(a.Frame.Across, between, a, b), GapAlong(b.Frame.Across, between, a, b)));
        }

        return gap;
    }

    /// <summary>The distance from a position to the nearest place in the box.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Nearest(Vector from)
    {
        Vector beyond = Frame.Resolve(from - Center).Abs() - HalfSize;
        return (beyond + beyond.Abs()).Length / 2;
    }

    /// <summary>The distance from a position to the farthest corner.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Farthest(Vector from) => (Frame.Resolve(from - Center).Abs() + HalfSize).Length;

    [MethodImpl(AggressiveInlining)]
    private static double GapAlong(Vector direction, Vector between, in Box a, in Box b) =>
        Math.Abs(direction.Dot(between)) - a.Reach(direction) - b.Reach(direction);

    [MethodImpl(AggressiveInlining)]
    public double Reach(Vector direction) => Frame.Resolve(direction).Abs().Dot(HalfSize);
}
