using CsCheck;
using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Tests.Lines;
using GeoGen.Tests.Lookups;
using Xunit.Abstractions;

namespace GeoGen.Tests;

/// <summary>Bodies from an asteroid to a star, served at run time from the generator's own model.</summary>
public class RandomEllipsoidTests(ITestOutputHelper output)
{
    private static readonly EllipsoidDefinition[] Definitions = Seeded.Draw(
        Gen.Select(Seeded.Between(2, 9), Gen.OneOf(Seeded.Between(0, 0.125), Seeded.Between(-9, -1).Select(double.Exp10)),
            Seeded.Between(-12.5, -6), (size, flattening, share) =>
            new EllipsoidDefinition("Random", double.Exp10(size), flattening) { Tolerance = double.Exp10(size + share) }),
        24);

    [Fact]
    public void Lookups_meet_their_closed_forms_and_the_tolerance() => Assert.All(Definitions, definition =>
    {
        var e = new DynamicEllipsoid(definition);
        Assert.InRange(e.MaxLookupError, 0, definition.Tolerance!.Value);
        LookupAccuracyTests.AssertClosedForms(output, e, Seeded.Draw(Seeded.Between(-90, 90), 60));
    });

    [Fact]
    public void Direct_follows_the_inverse() => Assert.All(Definitions, definition =>
    {
        IEllipsoid e = new DynamicEllipsoid(definition);
        output.AssertWithin(
            LineErrors.Limit(e, 30), Pairs.Awkward(e, 5000), pair => LinePropertyTests.RoundTripError(e, pair.From, pair.To));
    });
}
