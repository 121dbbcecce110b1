using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

/// <summary>Tells which headings name a field, whatever their case and punctuation.</summary>
internal static partial class Headings
{
    private static readonly string[] DegreeWords = ["deg", "degrees", "dd", "dms"];

    /// <summary>A heading that is the field's own name outranks other spellings of it, and those outrank its aliases.</summary>
    public static int[] ColumnsOf(Field field, string[] names)
    {
        string key = Fold(field.Name, field.Unit);
        Func<string, bool>[] tests =
        [
            name => name.Trim().Equals(field.Name, StringComparison.OrdinalIgnoreCase),
            name => key.Length > 0 && Fold(name, field.Unit) == key,
            name => field.Aliases.Contains(Fold(name, field.Unit)),
        ];
        return tests.Select(test => Enumerable.Range(0, names.Length).Where(column => test(names[column])).ToArray())
            .FirstOrDefault(columns => columns.Length > 0, []);
    }

    /// <summary>Only degrees and the unit in force are dropped, so that "distance (km)" is not read as metres.</summary>
    public static string Fold(string name, LengthUnit unit)
    {
        name = WithoutDirection(name.ToLowerInvariant());
        Match last = LastWord().Match(name);
        string word = LettersAndDigits(last.Value);
        return LettersAndDigits(DegreeWords.Contains(word) || unit.Words.Contains(word) ? name[..last.Index] : name);
    }

    /// <summary>Drops the °N or °E from a heading in lower case. A °S or °W stays, since it would turn the sign.</summary>
    public static string WithoutDirection(string name) =>
        name.Contains("lat") ? North().Replace(name, "") : name.Contains("lon") || name.Contains("lng") ? East().Replace(name, "") : name;

    private static string LettersAndDigits(string text) => string.Concat(text.Where(char.IsLetterOrDigit));

    [GeneratedRegex(@"(?<=[\w.])(?>[\s_,(\[-]+)(nautical[\s_-]miles|[a-z]+)\W*$")]
    private static partial Regex LastWord();

    [GeneratedRegex(@"(?:(?:[°º]|deg(?:rees)?)[ _]?|[(\[])n(?:orth)?[)\]]? ?$")]
    private static partial Regex North();

    [GeneratedRegex(@"(?:(?:[°º]|deg(?:rees)?)[ _]?|[(\[])e(?:ast)?[)\]]? ?$")]
    private static partial Regex East();
}
