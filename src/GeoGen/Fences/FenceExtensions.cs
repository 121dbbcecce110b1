using System.Runtime.CompilerServices;
using GeoGen.Fences;
using GeoGen.Shapes;

namespace GeoGen;

/// <summary>Creates a <see cref="GeoFence"/>, which tells whether a point is inside a zone.</summary>
public static class FenceExtensions
{
    /// <summary>A fence round the smaller of a ring's two sides, whichever way the ring winds.</summary>
    /// <param name="ellipsoid">The body whose geodesics join the corners.</param>
    /// <param name="ring">The corners. The last is joined to the first, and may repeat it.</param>
    /// <exception cref="ArgumentException">A corner is NaN.</exception>
    [OverloadResolutionPriority(1)]
    public static GeoFence CreateFence<T>(this T ellipsoid, IEnumerable<GeoPoint> ring)
        where T : IEllipsoid
    {
        ArgumentNullException.ThrowIfNull(ring);
        var builder = new FenceBuilder(ellipsoid);
        builder.Add(Corners(ring, null, nameof(ring)));
        return builder.Build();
    }

    /// <summary>A fence that holds the points that an odd number of its rings enclose, which serves holes and islands alike.</summary>
    /// <param name="ellipsoid">The body whose geodesics join the corners.</param>
    /// <param name="rings">The rings, in any order. Each encloses the smaller of its two sides, whichever way it winds.</param>
    /// <exception cref="ArgumentException">A ring is null, or a corner is NaN.</exception>
    // Not generic: [new(1, 2)] fits both overloads, and C# 12 ignores their priority, but prefers the one with the exact receiver.
    public static GeoFence CreateFence(this IEllipsoid ellipsoid, IEnumerable<IEnumerable<GeoPoint>> rings)
    {
        ArgumentNullException.ThrowIfNull(rings);
        var builder = new FenceBuilder(ellipsoid);
        int number = 0;
        foreach (IEnumerable<GeoPoint> ring in rings)
        {
            if (ring is null)
            {
                throw new ArgumentException($"The ring at index {number} is null.", nameof(rings));
            }

            builder.Add(Corners(ring, number++, nameof(rings)));
        }

        return builder.Build();
    }

    private static GeoPoint[] Corners(IEnumerable<GeoPoint> ring, int? number, string name)
    {
        GeoPoint[] corners = [.. ring];
        int missing = Array.FindIndex(corners, Missing.Is);
        if (missing >= 0)
        {
            string place = number is null ? "" : $" of the ring at index {number}";
            throw new ArgumentException($"A fence needs all its corners, but the one at index {missing}{place} is NaN.", name);
        }

        return corners;
    }
}
