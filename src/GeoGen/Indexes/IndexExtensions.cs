using GeoGen.Indexes;

namespace GeoGen;

/// <summary>Creates a <see cref="GeoIndex"/>, which finds the places near a point.</summary>
public static class IndexExtensions
{
    /// <summary>An index of a copy of some points. Those with NaN keep their place in the numbering, but are never found.</summary>
    public static GeoIndex CreateIndex<T>(this T ellipsoid, IEnumerable<GeoPoint> points)
        where T : IEllipsoid
    {
        ArgumentNullException.ThrowIfNull(points);
        return new GeoIndex(new IndexTree(ellipsoid, points as GeoPoint[] ?? [.. points]));
    }
}
