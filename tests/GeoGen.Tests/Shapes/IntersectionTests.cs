using CsCheck;
using Xunit.Abstractions;
using static GeoGen.Tests.Shapes.Figures;

namespace GeoGen.Tests.Shapes;

public class IntersectionTests(ITestOutputHelper output)
{
    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_constructed_crossing_is_found_within_a_micrometre(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Scaled(e, 1e-6), Seeded.Draw(Crosses(e, Seeded.Between(20, 160)), 4000), cross =>
            e.TryIntersect(cross.From1, cross.To1, cross.From2, cross.To2, out GeoPoint crossing)
                ? e.Distance(crossing, cross.Center)
                : double.NaN);
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_shallow_crossing_lies_within_a_micrometre_of_both_lines(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Gen<double> angles = Seeded.Between(-15, 1.3).Select(Gen.Int[0, 1], (exponent, back) => 180 * back + double.Exp10(exponent));
        output.AssertWithin(Scaled(e, 1e-6), Seeded.Draw(Crosses(e, angles), 4000), cross =>
            e.TryIntersect(cross.From1, cross.To1, cross.From2, cross.To2, out GeoPoint crossing)
                ? Math.Max(Offset(crossing, cross.From1, cross.To1), Offset(crossing, cross.From2, cross.To2))
                : double.NaN);

        double Offset(GeoPoint point, GeoPoint from, GeoPoint to) => e.NearestOnPath([from, to], point).Offset;
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void A_segment_that_ends_on_another_touches_it_and_one_a_micrometre_short_does_not(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        Crosses(e, Seeded.Between(20, 160)).Each(1000, cross =>
        {
            GeoPoint shortOfIt = e.AlongPath([cross.Center, cross.From2], Scaled(e, 1e-6)).Point;
            Assert.True(e.TryIntersect(cross.From1, cross.To1, cross.From2, cross.Center, out GeoPoint touch));
            Assert.Equal(cross.Center, touch);
            Assert.False(e.TryIntersect(cross.From1, cross.To1, cross.From2, shortOfIt, out _));
            Assert.False(e.TryIntersect(shortOfIt, cross.From2, cross.From1, cross.To1, out _));
        });
    }

    [Fact]
    public void Pieces_of_one_geodesic_meet_at_the_middle_of_their_overlap() =>
        Gen.Select(Anywhere, Azimuth, Lengths(Earth, 1, 1.9e7), Seeded.Between(0, 1).Array[4]).Each(2000, drawn =>
        {
            double[] at = [.. drawn.Item4.Select(share => share * drawn.Item3)];
            GeoPoint On(double along) => Earth.Direct(drawn.Item1, drawn.Item2, along).Point;
            double start = Math.Max(at[..2].Min(), at[2..].Min()), end = Math.Min(at[..2].Max(), at[2..].Max());

            bool meets = Earth.TryIntersect(On(at[0]), On(at[1]), On(at[2]), On(at[3]), out GeoPoint middle);

            Assert.Equal(start <= end, meets);
            Assert.Equal(meets ? 0 : double.NaN, Earth.Distance(middle, On((start + end) / 2)), 1e-6);
        });

    [Fact]
    public void On_a_sphere_any_two_segments_meet_just_when_vector_algebra_says_so() => Anywhere.Array[4].Each(5000, ends =>
    {
        // Each segment's ends lie on either side of the other's plane, and not so that the circles' crossings fall one in each.
        (GeoPoint a, GeoPoint b, GeoPoint c, GeoPoint d) = (ends[0], ends[1], ends[2], ends[3]);
        double[] sides = [Volume(a, c, b), Volume(a, b, d), Volume(c, b, d), Volume(c, d, a)];
        Assert.Equal(sides.All(side => side * sides[0] > 0), Ellipsoids.Sphere.TryIntersect(a, b, c, d, out _));
    });

    [Theory]
    [InlineData("0 -90; 0 0; 0 90; 60 0", null)]
    [InlineData("0 0; 0 10; 0 11; 0 20", null)]
    [InlineData("0 0; 0 10; 1e-9 0; 1e-9 10", null)]
    [InlineData("5 5; 5 5; 6 6; 6 6", null)]
    [InlineData("0 0; 0 10; NaN 5; 5 5", null)]
    [InlineData("0 0; 0 NaN; 0 0; 5 5", null)]
    [InlineData("0 170; 0 -170; -5 180; 5 180", "0 180")]
    [InlineData("80 0; 80 180; 80 90; 80 -90", "90 0")]
    [InlineData("90 0; 10 20; 90 100; 10 70", "90 0")]
    [InlineData("0 0; 0 10; 0 10; 0 20", "0 10")]
    [InlineData("0 0; 0 10; 0 10; 0 0", "0 5")]
    [InlineData("0 0; 0 10; 0 30; 0 6", "0 8")]
    [InlineData("0 0; 0 10; 0 4; 0 4", "0 4")]
    [InlineData("5 5; 5 5; 5 365; 5 5", "5 5")]
    [InlineData("90 0; -90 0; 90 60; -90 60", "90 0")]
    [InlineData("0 0.5; 0 179; -89 1; 89 1", "0 1")]
    public void Plain_cases_have_plain_answers(string segments, string? expected)
    {
        GeoPoint[] ends = Points(segments);
        foreach (GeoPoint[] p in new[] { ends, [.. ends[2..], .. ends[..2]] })
        {
            Assert.Equal(expected is not null, Earth.TryIntersect(p[0], p[1], p[2], p[3], out GeoPoint crossing));
            Assert.Equal(expected is null ? double.NaN : 0, Earth.Distance(crossing, Points(expected ?? "0 0")[0]), 1e-7);
        }
    }

    /// <summary>Two segments through one point, each from centimetres to nearly half a circuit.</summary>
    private static Gen<Cross> Crosses(IEllipsoid e, Gen<double> angles)
    {
        double longest = 1e7 * (0.99 - 1.5 * e.Flattening);
        Gen<double> arm = Gen.OneOf(Lengths(e, 0.01, longest), Lengths(e, longest / 2, longest));
        return Gen.Select(Anywhere, Azimuth, angles, arm.Array[4], (center, azimuth, angle, arms) => new Cross(
            center,
            e.Direct(center, azimuth, -arms[0]).Point,
            e.Direct(center, azimuth, arms[1]).Point,
            e.Direct(center, azimuth + angle, -arms[2]).Point,
            e.Direct(center, azimuth + angle, arms[3]).Point));
    }

    private static double Volume(params GeoPoint[] points)
    {
        double[][] v = [.. points.Select(point =>
        {
            (double sin, double cos) = double.SinCosPi(point.Latitude / 180);
            return new[] { cos * double.CosPi(point.Longitude / 180), cos * double.SinPi(point.Longitude / 180), sin };
        })];
        return Enumerable.Range(0, 3).Sum(i => v[0][i] * (v[1][(i + 1) % 3] * v[2][(i + 2) % 3] - v[1][(i + 2) % 3] * v[2][(i + 1) % 3]));
    }

    private sealed record Cross(GeoPoint Center, GeoPoint From1, GeoPoint To1, GeoPoint From2, GeoPoint To2);
}
