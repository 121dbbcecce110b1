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

    public static string Text(JsonMember member)
    {
        if (member.Value.Kind != JsonKind.Text || string.IsNullOrWhiteSpace(member.Value.Text))
        {
            throw Wrong(member, "some text in double quotes");
        }

        return member.Value.Text;
    }

    /// <summary>Each item of a list, under the list's key.</summary>
    public static IEnumerable<JsonMember> Items(JsonMember member)
    {
        if (member.Value.Kind != JsonKind.List)
        {
            throw Wrong(member, "a list in square brackets");
        }

        return member.Value.Items.Select(item => member with { Value = item });
    }

    public static ProblemException Wrong(JsonMember member, string wanted)
    {
        bool canGo = member.Value.Kind == JsonKind.Null
            && Key.Settings.Append(Key.Name).Select(Vocabulary.Plain.Fold).Contains(Vocabulary.Plain.Fold(member.Key));
        string advice = canGo ? $"Leave the key out, or write {wanted}" : $"Write {wanted}";
        string message = $"{Wording.Quote(member.Key)} cannot be {member.Value.Description}. {advice}.";
        return new(ProblemKind.WrongValue, member.Value.Extent, message);
    }
}
