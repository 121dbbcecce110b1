using System.Text.RegularExpressions;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>Reads numbers, lengths and text from the members of a file.</summary>
internal static class Values
{
    public static Numeral Number(JsonMember member) => Number(member, member.Value.Text);

    /// <summary>Reads <paramref name="text"/>, which is the member's value or a part of it.</summary>
    public static Numeral Number(JsonMember member, string text)
    {
        JsonValue value = member.Value;
        if (value.Kind is JsonKind.Number or JsonKind.Text && Numeral.Parse(text.Trim()) is { } numeral)
        {
            return numeral;
        }

        if (text.Contains(",") && Numeral.Parse(Regex.Replace(text, @"[\s,.]", "")) is not null)
        {
            throw Wording.DecimalComma(text, value.Extent);
        }

        throw Wrong(member, value.Kind == JsonKind.Number ? "a number of ordinary size" : "a plain number, with no unit and no spaces");
    }

    /// <summary>In metres: a number, or PROJJSON's value with a unit.</summary>
    public static Numeral Length(JsonMember member)
    {
        if (member.Value.Kind != JsonKind.Members)
        {
            return Number(member);
        }

        var measure = new Section(member.Value, Vocabulary.Plain);
        measure.CheckKeys(["value", "unit"], []);
        return Number(Required(measure, "value")).Times(MetresIn(Required(measure, "unit")));
    }

    public static string Text(JsonMember member) =>
        member.Value.Kind == JsonKind.Text && !string.IsNullOrWhiteSpace(member.Value.Text) ? member.Value.Text : throw Wrong(member, "some text in double quotes");

    public static ProblemException Wrong(JsonMember member, string wanted)
    {
        bool canGo = member.Value.Kind == JsonKind.Null
            && Key.Settings.Append(Key.Name).Select(Vocabulary.Plain.Fold).Contains(Vocabulary.Plain.Fold(member.Key));
        string advice = canGo ? $"Leave the key out, or write {wanted}" : $"Write {wanted}";
        return new(ProblemKind.WrongValue, member.Value.Extent, $"{Wording.Quote(member.Key)} cannot be {member.Value.Description}. {advice}.");
    }

    private static double MetresIn(JsonMember unit)
    {
        if (unit.Value.Kind != JsonKind.Members)
        {
            return Spelling.Fold(unit.Value.Text) switch
            {
                "metre" or "meter" or "m" => 1,
                "kilometre" or "kilometer" or "km" => 1000,
                _ => throw Wrong(unit, "\"metre\", \"kilometre\", or the metres in the unit, as in { \"conversion_factor\": 0.3048 }"),
            };
        }

        var details = new Section(unit.Value, Vocabulary.Plain);
        details.CheckKeys(["conversion_factor", Key.Name], ProjJson.EllipsoidNotes);
        if (details[ProjJson.Type] is { } type && Spelling.Fold(type.Value.Text) is not ("linearunit" or "unit"))
        {
            throw Wrong(type, "\"LinearUnit\", since this is a length");
        }

        JsonMember factor = Required(details, "conversion_factor");
        return Number(factor).Value is > 0 and var metres ? metres : throw Wrong(factor, "the metres in one unit, which are more than 0");
    }

    private static JsonMember Required(Section section, string key) =>
        section[key] ?? throw new ProblemException(ProblemKind.MissingKey, section.Extent, $"This object lacks \"{key}\". Add it, or give the length as a plain number of metres.");
}
