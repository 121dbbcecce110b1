using System.Runtime.CompilerServices;

namespace GeoGen.Geometries;

/// <summary>Three directions at right angles: along some edges, across them, and away from the centre of the body.</summary>
internal readonly record struct Frame(Vector Along, Vector Across, Vector Up)
{
    /// <summary>The frame along which some positions spread most. Any frame is correct, but this one gives thin boxes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Frame Fit(ReadOnlySpan<Vector> positions)
    {
        Vector mean = default;
        foreach (Vector position in positions)
        {
            mean += position;
        }

        mean *= 1.0 / positions.Length;
        Vector up = mean.UnitOr(new(0, 0, 1)), first = new Vector(-up.Y, up.X, 0).UnitOr(new(1, 0, 0)), second = up.Cross(first);
        double excess = 0, mixed = 0;
        foreach (Vector position in positions)
        {
            double x = first.Dot(position - mean), y = second.Dot(position - mean);
            excess += x * x - y * y;
            mixed += 2 * x * y;
        }

        // The principal axis is at half the angle of the vector (excess, mixed).
        double size = Math.Sqrt(excess * excess + mixed * mixed);
        Vector along = (excess > 0 ? first * (size + excess) + second * mixed : first * mixed + second * (size - excess)).UnitOr(first);
        return new(along, up.Cross(along), up);
    }

    /// <summary>The components of a vector in this frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector Resolve(Vector vector) => new(Along.Dot(vector), Across.Dot(vector), Up.Dot(vector));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector Compose(Vector components) => Along * components.X + Across * components.Y + Up * components.Z;
}
