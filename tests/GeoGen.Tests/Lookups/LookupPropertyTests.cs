using CsCheck;

namespace GeoGen.Tests.Lookups;

public class LookupPropertyTests
{
    private static readonly double[] Latitudes = Seeded.Draw(
        Gen.OneOf(Seeded.Between(-90, 90), Gen.Int[-5400, 5400].Select(minutes => minutes / 60.0)), 5000);

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Radii_are_even_in_latitude_and_the_rest_odd(string body) => Assert.All(Lookup.WithInverses(Bodies.Named(body)), lookup =>
    {
        int sign = lookup.Name.EndsWith("Radius", StringComparison.Ordinal) ? 1 : -1;
        Assert.Equal(
            Latitudes.Select(latitude => sign * lookup.One(latitude * lookup.Scale)),
            Latitudes.Select(latitude => lookup.One(-latitude * lookup.Scale)));
    });

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void Arcs_and_latitudes_rise_also_across_a_row_and_never_pass_the_pole(string body)
    {
        var rising = Lookup.WithInverses(Bodies.Named(body)).Where(lookup => !lookup.Name.EndsWith("Radius", StringComparison.Ordinal));
        Assert.All(rising, lookup =>
        {
            Assert.All(Latitudes.Where(latitude => Math.Abs(latitude) < 90), latitude =>
                Assert.True(lookup.One((latitude - 1e-11) * lookup.Scale) < lookup.One((latitude + 1e-11) * lookup.Scale)));
            Assert.InRange(lookup.One(Math.BitDecrement(90 * lookup.Scale)), 0, lookup.Name == "MeridianArc" ? lookup.One(90) : 90);
        });
    }

    /// <summary>Each way may err by the stated bound, and the inverse can stretch the first error by (a/b)².</summary>
    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void An_inverse_undoes_its_lookup(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        double limit = e.MaxLookupError * (1 + Math.Pow(1 - e.Flattening, -2));
        Assert.All(Lookup.Of(e).Where(lookup => lookup.Inverse is not null), lookup => Assert.All(Latitudes, latitude =>
            Assert.Equal(
                latitude, lookup.Inverse!.One(lookup.One(latitude)), double.RadiansToDegrees(limit / e.MeridianRadius(latitude)))));
    }

    [Fact]
    public void A_batch_of_any_length_gives_the_bits_of_single_calls_also_in_place()
    {
        double[] pool = Seeded.Draw(
            Gen.Frequency((6, Seeded.Between(-90, 90)), (1, Gen.OneOf(90, -90, 0, -0.0, double.Epsilon, double.NaN))), 512);
        foreach (Lookup lookup in Lookup.WithInverses(Ellipsoids.Saturn))
        {
            for (int length = 0; length <= 256; length++)
            {
                double[] input = [.. pool[length..(2 * length)].Select(angle => angle * lookup.Scale)];
                SameBits.Assert(input.Select(lookup.One), results => lookup.Batch(input, results));
                SameBits.Assert(input.Select(lookup.One), results =>
                {
                    input.CopyTo(results, 0);
                    lookup.Batch(results.AsSpan(0, input.Length), results);
                });
            }
        }
    }
}
