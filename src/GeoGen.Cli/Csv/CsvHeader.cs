using GeoGen.Cli.Rows;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Csv;

/// <summary>A file's header: its delimiter, its line, and the columns that a calculation needs.</summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="Line">Where the header starts. What stands above it is a title.</param>
/// <param name="Names">Its cells.</param>
/// <param name="Layout">The set of fields that it has.</param>
/// <param name="Columns">For each of those, its column counted from 0.</param>
internal sealed record CsvHeader(char Delimiter, long Line, string[] Names, Layout Layout, int[] Columns)
{
    private const string Delimiters = ",;\t|";
    private const int RowsSearched = 50;
    private const int NamesListed = 12;

    /// <summary>What was assumed in reading it.</summary>
    public string[] Notes { get; private init; } = [];

    /// <summary>Finds the first row, under any delimiter, that names every field of a layout.</summary>
    /// <param name="preview">The start of the file.</param>
    /// <param name="layouts">The sets of columns that would serve, the best first.</param>
    /// <param name="chosen">The user's own names for them.</param>
    public static CsvHeader Find(string preview, Layout[] layouts, ChosenColumns chosen)
    {
        Layout[] wanted = chosen.Apply(layouts);
        Layout usual = Layout.UsualOf(wanted);
        string option = $"{chosen.Option} {Layout.UsualOf(layouts).Placeholders}";
        HeaderCandidate? nearest = null;
        foreach (Layout layout in wanted)
        {
            HeaderCandidate best =
                Search(preview, layout) ?? throw new UserException($"The file is empty. It needs a header with {usual.Names}.");
            if (best.IsComplete)
            {
                return layout.Optional is null ? Of(best, layout, option) : WithOptional(best, layout, option);
            }

            nearest = layout.IsVariant ? nearest : best;
        }

        throw Lacking(nearest!, usual, option);
    }

    /// <summary>Names for new columns, which neither the user's columns nor the later new ones have.</summary>
    public string[] FreeNames(IReadOnlyList<string> wanted)
    {
        var taken = new HashSet<string>(Names.Select(name => name.Trim()), StringComparer.OrdinalIgnoreCase);
        string[] free = [.. wanted];
        for (int index = free.Length - 1; index >= 0; index--)
        {
            for (int number = 2; wanted[index].Length > 0 && !taken.Add(free[index]); number++)
            {
                free[index] = $"{wanted[index]}_{number}";
            }
        }

        return free;
    }

    private static HeaderCandidate? Search(string preview, Layout layout)
    {
        HeaderCandidate? byNames = Best(preview, row => row.ByNames(layout.Fields));
        if (byNames is not { IsComplete: false } || layout.Fields[0] is not { Quantity: Quantity.Latitude, Aliases.Count: > 0 })
        {
            return byNames;
        }

        HeaderCandidate byPairs = Best(preview, row => row.ByPairs(layout.Fields))!;
        return byPairs.Found > byNames.Found ? byPairs : byNames;
    }

    private static HeaderCandidate? Best(string preview, Func<HeaderCandidate, HeaderCandidate> match) =>
        Delimiters.SelectMany(delimiter => Candidates(preview, delimiter, match)).MaxBy(row => (row.Found, -row.Line, row.Names.Length));

    private static IEnumerable<HeaderCandidate> Candidates(string preview, char delimiter, Func<HeaderCandidate, HeaderCandidate> match)
    {
        foreach (CsvRow row in CsvRows.Read(preview, delimiter).Take(RowsSearched))
        {
            HeaderCandidate candidate = match(new(delimiter, row.Line, row.ToArray()));
            yield return candidate;
            if (candidate.IsComplete)
            {
                yield break;
            }
        }
    }

    private static CsvHeader WithOptional(HeaderCandidate row, Layout layout, string option)
    {
        foreach ((Field field, string? note) in layout.Optional!.Choices)
        {
            if (row.Including(field) is { IsComplete: true } longer)
            {
                return Of(longer, layout.Including(field), $"{option},{field.Name.ToUpperInvariant()}").WithNote(note);
            }
        }

        return Of(row, layout, option).WithNote(layout.Optional.NoteIfAbsent);
    }

    private static CsvHeader Of(HeaderCandidate row, Layout layout, string option)
    {
        if (Array.FindIndex(row.Matches, columns => columns.Length > 1) is >= 0 and int doubled)
        {
            string rivals =
                string.Join(" or ", row.Matches[doubled].Take(NamesListed).Select(column => $"column {column + 1} ({row.Names[column]})"));
            throw new UserException(
                $"line {row.Line}: It is ambiguous whether {layout.Fields[doubled].Name} is {rivals}. " +
                $"Rename one, or choose with {option}.");
        }

        int[] columns = Array.ConvertAll(row.Matches, columns => columns[0]);
        string Pair(int field) => $"{row.Names[columns[field]].Trim()} and {row.Names[columns[field + 1]].Trim()}";
        return new(row.Delimiter, row.Line, row.Names, layout, columns)
        {
            Notes = row.IsGuess
                ? [$"The first pair, {Pair(0)}, is taken as the start, and {Pair(2)} as the end. {option} chooses otherwise."]
                : layout.Note is null ? [] : [layout.Note],
        };
    }

    private static UserException Lacking(HeaderCandidate row, Layout layout, string option)
    {
        Field[] missing = [.. layout.Fields.Where((_, index) => row.Matches[index].Length == 0)];
        string units = missing.FirstOrDefault(field => field.Name == "distance") is Field distance
            ? $" Distances are {distance.Unit.Name}, unless --unit names another."
            : "";
        string advice = string.Concat(missing.Select(field => field.AdviceIfAbsent is null ? "" : " " + field.AdviceIfAbsent));
        return new(
            $"line {row.Line}: The header lacks {Listed(missing.Select(field => field.Name))}. " +
            $"It has {Listed(row.Names.Select(Wording.Quote))}. Add or rename the headings, or give yours with {option}.{units}{advice}");
    }

    private static string Listed(IEnumerable<string> names) =>
        string.Join(", ", names.Take(NamesListed)) + (names.Skip(NamesListed).Any() ? ", ..." : "");

    private CsvHeader WithNote(string? note) => note is null ? this : this with { Notes = [.. Notes, note] };
}
