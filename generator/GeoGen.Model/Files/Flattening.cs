using System.Text.RegularExpressions;
using GeoGen.Model.Json;

namespace GeoGen.Model.Files;

/// <summary>The flattening that one key gives.</summary>
internal sealed record Flattening(JsonMember Source, double Value, Digits Digits)
{
    private const double Limit = EllipsoidDefinition.MaxFlattening;

    private static readonly Regex OneOver = new(@"^\s*1(\.0*)?\s*[/:]");

    public static double FromInverse(double inverse) => inverse == 0 ? 0 : 1 / inverse;

    public static double FromAxes(double major, double minor) => (major - minor) / major;

    /// <summary>The first of the section's three keys counts. All must agree with the most precise.</summary>
    public static double Read(Section section, Numeral axis)
    {
        Flattening?[] each =
        [
            section[Key.InverseFlattening] is { } inverse ? OfInverse(inverse) : null,
            section[Key.Flattening] is { } direct ? OfDirect(direct) : null,
            section[Key.SemiMinorAxis] is { } minor ? OfMinorAxis(minor, axis) : null,
        ];
        Flattening[] given = [.. each.OfType<Flattening>()];
        if (given.OrderBy(one => one.Digits.Rounded.Width).FirstOrDefault() is { } finest
            && given.FirstOrDefault(other => !finest.Digits.AgreeWith(other.Digits)) is { } rival)
        {
            throw Section.Contradiction(finest.Source, rival.Source, $"{finest.Describe()}, and {rival.Describe()}. Keep the one that defines the ellipsoid.");
        }

        return given.Length > 0 ? Math.Min(given[0].Value, Limit) : throw new ProblemException(
            ProblemKind.MissingKey,
            section.Extent,
            $"The flattening is missing. Add {Wording.OneOf(Key.Figures.Skip(1))}, or give a sphere by its \"radius\" alone.");
    }

    private static Flattening OfInverse(JsonMember member)
    {
        Numeral? number = Denominator(member) is null ? Values.Number(member) : null;
        return number is { Value: not (> 0 and <= Limit) } inverse
            ? Of(member, inverse, FromInverse)
            : throw Inverted(member, "a flattening, not its inverse", Key.Flattening);
    }

    private static Flattening OfDirect(JsonMember member)
    {
        if (Denominator(member) is { } text)
        {
            return Values.Number(member, text) is { Value: not 0 } inverse ? Of(member, inverse, FromInverse) : throw Values.Wrong(member, "0 for a sphere");
        }

        return Values.Number(member) is { Value: < 1 / Limit } number
            ? Of(member, number, value => value)
            : throw Inverted(member, "an inverse flattening", Key.InverseFlattening);
    }

    // An axis in whole metres is exact. One with decimals was mostly converted from feet or toises, and rounded.
    private static Flattening OfMinorAxis(JsonMember member, Numeral axis) => Of(
        member,
        Values.Length(member),
        minor => FromAxes(axis.Value, minor),
        "Check that the axes are in one unit, and not swapped.",
        axisPlace: axis.Value % 1 == 0 ? 0 : axis.LastPlace);

    private static Flattening Of(JsonMember member, Numeral number, Func<double, double> toFlattening, string advice = "Check the figure and its sign.", double axisPlace = 0)
    {
        double value = toFlattening(number.Value);
        if (value is not (>= 0 and <= Limit + Digits.Noise))
        {
            string fault = value < 0 ? "prolate, longer from pole to pole than across" : "too flat";
            throw new ProblemException(
                ProblemKind.ShapeOutOfRange,
                member.Value.Extent,
                $"{Wording.Quote(member.Key)} makes the body {fault}: its flattening is {Wording.Number(value)}, and must be from 0 to 1/8. {advice}");
        }

        return new(member, value, Digits.Of(number, toFlattening, axisPlace));
    }

    private static string? Denominator(JsonMember member) =>
        OneOver.Match(member.Value.Text) is { Success: true } match ? member.Value.Text.Substring(match.Length) : null;

    private static ProblemException Inverted(JsonMember member, string likeness, string rightKey) => new(
        ProblemKind.FlatteningInverted,
        member.Value.Extent,
        $"{Wording.Quote(member.Value.Text)} looks like {likeness}. Change the key {Wording.Quote(member.Key)} to \"{rightKey}\".");

    private string Describe() => $"{Wording.Quote(Source.Key)} gives {(Value == 0 ? "a sphere" : $"1/f = {Wording.Number(1 / Value)}")}";
}
