using System.Text.RegularExpressions;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>The flattening that one key gives. A file may give its inverse, itself, the minor axis, or several of these.</summary>
/// <param name="Source">The key and its figure.</param>
/// <param name="Value">The flattening, if the figure is exact.</param>
/// <param name="Digits">The flattenings that the figure could stand for, if it is rounded.</param>
internal sealed record Flattening(JsonMember Source, double Value, Digits Digits)
{
    private const double Limit = EllipsoidDefinition.MaxFlattening;

    // The start of a fraction as books print it: 1/298.3 or 1:298.3.
    private static readonly Regex OneOver = new(@"^\s*1(\.0*)?\s*[/:]");

    /// <summary>Where the section has several of the three keys they must agree, and the first in the order above counts.</summary>
    public static double Read(Section section, Numeral axis)
    {
        Flattening[] given = [.. Given(section, axis)];
        if (given.Length == 0)
        {
            string advice = $"Add {Wording.OneOf(Key.Figures.Skip(1))}, or give a sphere by its \"radius\" alone.";
            throw new ProblemException(ProblemKind.MissingKey, section.Extent, $"The flattening is missing. {advice}");
        }

        // Two coarse figures can agree with each other and not with a fine one, so each is held against the finest.
        Flattening finest = given.OrderBy(one => one.Digits.Rounded.Width).First();
        if (given.FirstOrDefault(other => !finest.Digits.AgreeWith(other.Digits)) is { } rival)
        {
            string advice = $"{finest.Describe()}, and {rival.Describe()}. Keep the one that defines the ellipsoid.";
            throw Section.Contradiction(finest.Source, rival.Source, advice);
        }

        // Axes in the ratio 7/8 can give a flattening one rounding past the limit.
        return Math.Min(given[0].Value, Limit);
    }

    private static IEnumerable<Flattening> Given(Section section, Numeral axis)
    {
        if (section[Key.InverseFlattening] is { } inverse)
        {
            yield return OfInverse(inverse);
        }

        if (section[Key.Flattening] is { } direct)
        {
            yield return Denominator(direct) is { } denominator ? OfFraction(direct, denominator) : OfDecimal(direct);
        }

        if (section[Key.SemiMinorAxis] is { } minor)
        {
            yield return OfMinorAxis(minor, axis);
        }
    }

    private static Flattening OfInverse(JsonMember member)
    {
        if (Denominator(member) is not null || Values.Number(member).Value is > 0 and <= Limit)
        {
            throw Inverted(member, "a flattening, not its inverse", Key.Flattening);
        }

        return Of(member, Values.Number(member), EllipsoidDefinition.FlatteningOfInverse);
    }

    private static Flattening OfFraction(JsonMember member, string denominator)
    {
        Numeral inverse = Values.Number(member, denominator);
        if (inverse.Value == 0)
        {
            throw Values.Wrong(member, "0 for a sphere");
        }

        return Of(member, inverse, EllipsoidDefinition.FlatteningOfInverse);
    }

    private static Flattening OfDecimal(JsonMember member)
    {
        Numeral number = Values.Number(member);
        if (number.Value >= 1 / Limit)
        {
            throw Inverted(member, "an inverse flattening", Key.InverseFlattening);
        }

        return Of(member, number, flattening => flattening);
    }

    // An axis in whole metres is exact. One with decimals was mostly converted from feet or toises, and rounded.
    private static Flattening OfMinorAxis(JsonMember member, Numeral axis) => Of(
        member,
        Measures.Length(member),
        minor => EllipsoidDefinition.FlatteningOfAxes(axis.Value, minor),
        "Check that the axes are in one unit, and not swapped.",
        axisPlace: axis.Value % 1 == 0 ? 0 : axis.LastPlace);

    private static Flattening Of(
        JsonMember member,
        Numeral figure,
        Func<double, double> toFlattening,
        string advice = "Check the figure and its sign.",
        double axisPlace = 0)
    {
        double value = toFlattening(figure.Value);
        if (value is not (>= 0 and <= Limit + Digits.Noise))
        {
            string fault = value < 0 ? "prolate, longer from pole to pole than across" : "too flat";
            string range = $"its flattening is {Wording.Number(value)}, and must be from 0 to 1/8";
            string message = $"{Wording.Quote(member.Key)} makes the body {fault}: {range}. {advice}";
            throw new ProblemException(ProblemKind.ShapeOutOfRange, member.Value.Extent, message);
        }

        return new(member, value, Digits.Of(figure, toFlattening, axisPlace));
    }

    /// <summary>What follows "1/", or null where the value is no such fraction.</summary>
    private static string? Denominator(JsonMember member) =>
        OneOver.Match(member.Value.Text) is { Success: true } match ? member.Value.Text.Substring(match.Length) : null;

    private static ProblemException Inverted(JsonMember member, string likeness, string rightKey) => new(
        ProblemKind.FlatteningInverted,
        member.Value.Extent,
        $"{Wording.Quote(member.Value.Text)} looks like {likeness}. Change the key {Wording.Quote(member.Key)} to \"{rightKey}\".");

    private string Describe() => $"{Wording.Quote(Source.Key)} gives {(Value == 0 ? "a sphere" : $"1/f = {Wording.Number(1 / Value)}")}";
}
