using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Csv;

/// <summary>A file's header: its delimiter, its line, and the columns that a calculation needs.</summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="Line">Where the header starts. What stands above it is a title.</param>
/// <param name="Names">Its cells.</param>
/// <param name="Columns">For each input, its column counted from 0.</param>
internal sealed partial record CsvHeader(char Delimiter, long Line, string[] Names, int[] Columns)
{
    private const string Delimiters = ",;\t|";
    private const int RowsSearched = 50;
    private const int NamesListed = 12;

    /// <summary>Finds the first row, under any delimiter, that names every input.</summary>
    /// <param name="preview">The start of the file.</param>
    /// <param name="inputs">The columns to find.</param>
    /// <param name="chosenNames">The user's own names for them, if given.</param>
    public static CsvHeader Find(string preview, Field[] inputs, string[]? chosenNames)
    {
        Field[] wanted = chosenNames is null ? inputs : [.. inputs.Zip(chosenNames, (input, name) => input with { Name = name, Aliases = [] })];
        Candidate best = Delimiters.SelectMany(delimiter => Candidates(preview, delimiter, wanted)).MaxBy(row => (row.Found, -row.Line, row.Names.Length))
            ?? throw new UserException($"The file is empty. It needs a header with {Listed(wanted.Select(field => field.Name))}.");

        string option = $"--columns {string.Join(',', inputs.Select(input => input.Name.ToUpperInvariant()))}";
        if (best.Found < wanted.Length)
        {
            string missing = Listed(wanted.Where((_, index) => best.Matches[index].Length == 0).Select(field => field.Name));
            throw new UserException(
                $"line {best.Line}: The header lacks {missing}. It has {Listed(best.Names.Select(Wording.Quote))}. " +
                $"Add or rename the headings, or give yours with {option}. Angles are degrees, and distances metres.");
        }

        if (Array.FindIndex(best.Matches, columns => columns.Length > 1) is >= 0 and int doubled)
        {
            string rivals = string.Join(" or ", best.Matches[doubled].Select(column => $"column {column + 1} ({best.Names[column]})"));
            throw new UserException($"line {best.Line}: It is ambiguous whether {wanted[doubled].Name} is {rivals}. Rename one, or choose with {option}.");
        }

        return new(best.Delimiter, best.Line, best.Names, [.. best.Matches.Select(columns => columns[0])]);
    }

    /// <summary>A name for a new column, which none of the user's has.</summary>
    public string FreeName(string name) =>
        Enumerable.Range(1, Names.Length + 1).Select(number => number == 1 ? name : $"{name}_{number}")
            .First(free => !Names.Any(taken => taken.Trim().Equals(free, StringComparison.OrdinalIgnoreCase)));

    private static IEnumerable<Candidate> Candidates(string preview, char delimiter, Field[] wanted)
    {
        foreach (CsvRow row in CsvRows.Read(new StringReader(preview), delimiter).Take(RowsSearched))
        {
            string[] names = row.ToArray(), keys = Array.ConvertAll(names, Fold);
            var candidate = new Candidate(delimiter, row.Line, names, Array.ConvertAll(wanted, field => ColumnsOf(field, names, keys)));
            yield return candidate;
            if (candidate.Found == wanted.Length)
            {
                yield break;
            }
        }
    }

    /// <summary>A heading that is the field's own name outranks other spellings of it, and those outrank its aliases.</summary>
    private static int[] ColumnsOf(Field field, string[] names, string[] keys)
    {
        string key = Fold(field.Name);
        Func<int, bool>[] tests =
        [
            column => names[column].Trim().Equals(field.Name, StringComparison.OrdinalIgnoreCase),
            column => key.Length > 0 && keys[column] == key,
            column => field.Aliases.Contains(keys[column]),
        ];
        return tests.Select(test => Enumerable.Range(0, names.Length).Where(test).ToArray()).FirstOrDefault(columns => columns.Length > 0, []);
    }

    private static string Fold(string name) => string.Concat(OwnUnit().Replace(name.ToLowerInvariant(), "").Where(char.IsLetterOrDigit));

    /// <summary>Only the units that the tool assumes are dropped, so that "distance (km)" is not read as metres.</summary>
    [GeneratedRegex(@"(?<=[\w.])[\s_,(\[-]+(deg|degrees|dd|dms|m|metres|meters)\W*$")]
    private static partial Regex OwnUnit();

    private static string Listed(IEnumerable<string> names) => string.Join(", ", names.Take(NamesListed)) + (names.Skip(NamesListed).Any() ? ", ..." : "");

    private sealed record Candidate(char Delimiter, long Line, string[] Names, int[][] Matches)
    {
        public int Found => Matches.Count(columns => columns.Length > 0);
    }
}
