using GeoGen.Model.Files;
using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Pipeline;

/// <summary>A file, seen among the project's others of its kind.</summary>
/// <param name="Text">The file. The compiler keeps this object until the file changes.</param>
/// <param name="HintName">The name of its generated source, or null where its C# name cannot be used.</param>
/// <param name="NameProblem">What is wrong with its name. Of several files with one name, only the first tells.</param>
internal sealed record ListedFile(AdditionalText Text, string? HintName, Problem? NameProblem)
{
    private static readonly StringComparer PathComparer =
        Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>Names every file once, however often the project lists it.</summary>
    public static Dictionary<AdditionalText, ListedFile> List(IEnumerable<AdditionalText> texts, FileKind kind)
    {
        IEnumerable<AdditionalText> distinct = texts
            .GroupBy(text => Path.GetFullPath(text.Path), PathComparer)
            .Select(same => same.First());

        // GRS80 and Grs80 are two names in C#, but one to the compiler's list of sources.
        return distinct.OrderBy(text => text.Path, StringComparer.Ordinal)
            .GroupBy(text => kind.CSharpName(text.Path))
            .GroupBy(namesakes => namesakes.Key, StringComparer.OrdinalIgnoreCase)
            .SelectMany(alike => alike.SelectMany((namesakes, index) => Name([.. namesakes], kind, namesakes.Key, index)))
            .ToDictionary(file => file.Text);
    }

    private static IEnumerable<ListedFile> Name(AdditionalText[] namesakes, FileKind kind, string name, int index)
    {
        if (kind.Objection(name) is { } objection)
        {
            return namesakes.Select(text => new ListedFile(text, null, new(ProblemKind.UnusableFileName, default, objection)));
        }

        if (namesakes.Length == 1)
        {
            string stem = name + kind.SourceSuffix;
            return [new(namesakes[0], index == 0 ? $"{stem}.g.cs" : $"{stem}.{index + 1}.g.cs", null)];
        }

        string paths = string.Join(" and ", namesakes.Select(text => $"'{Wording.OneLine(text.Path)}'"));
        string message = $"The files {paths} each give {kind.ClassName}.{name}. Rename or remove all but one.";
        var clash = new Problem(ProblemKind.NameTakenTwice, default, message);
        return namesakes.Select((text, place) => new ListedFile(text, null, place == 0 ? clash : null));
    }
}
