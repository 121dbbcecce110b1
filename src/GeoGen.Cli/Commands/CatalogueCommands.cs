using System.CommandLine;
using System.Text;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Streams;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;
using GeoGen.Model.Printed;
using static System.FormattableString;

namespace GeoGen.Cli.Commands;

internal static class CatalogueCommands
{
    public static Command List(Terminal terminal)
    {
        var command = new CommandWithExamples("list", "List the catalogue of ellipsoids.", "geogen list");
        command.SetAction(_ => Columns.Write(
            terminal.Output,
            "llrrl",
            [["Name", "Code", "a (m)", "1/f", "Other names"], .. EllipsoidCatalogue.Entries.Select(Describe)]));
        return command;
    }

    public static Command Add(Terminal terminal)
    {
        Argument<string[]> name = Options.Words("NAME", "A name or a code from 'geogen list'.");
        var printed = new Option<string?>("--printed")
        {
            HelpName = "BOOKS",
            Description = $"The books to generate too, with commas between them: {string.Join(", ", BookKeys)}.",
        };
        var folder = new Option<string?>("--output", "-o") { HelpName = "FOLDER", Description = "Where to write the file. [default: the current folder]" };
        var force = new Option<bool>("--force") { Description = "Replace a file that is already there." };
        var command = new CommandWithExamples(
            "add",
            "Write an ellipsoid file, from which the GeoGen package generates tables in your project.",
            "geogen add WGS84",
            "geogen add \"Clarke 1866\" --printed sp8")
        {
            name, printed, folder, force,
        };
        command.SetAction(parsed =>
        {
            string typed = parsed.GetValue(name) is [_, ..] words
                ? string.Join(' ', words)
                : throw new UserException("Name an ellipsoid, as in 'geogen add WGS84'. 'geogen list' shows them all.");
            CatalogueEntry entry = EllipsoidSource.FromCatalogue(typed);
            Write(terminal, CSharpName(typed, entry), FileText(entry, parsed.GetValue(printed)), parsed.GetValue(folder) ?? "", parsed.GetValue(force));
        });
        return command;
    }

    private static string[] BookKeys => [.. PrintedBook.All.Select(book => book.Name)];

    private static string[] Describe(CatalogueEntry entry) =>
    [
        entry.Name,
        entry.Code,
        Invariant($"{entry.Definition.SemiMajorAxis:0.####}"),
        entry.Definition.Flattening == 0 ? "sphere" : Invariant($"{1 / entry.Definition.Flattening:0.#########}"),
        string.Join(", ", entry.Aliases),
    ];

    private static string FileText(CatalogueEntry entry, string? printed)
    {
        string[] books = [.. (printed ?? "").ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct()];
        if (books.Except(BookKeys).FirstOrDefault() is string unknown)
        {
            throw new UserException($"There is no book '{unknown}'. The books are {string.Join(", ", BookKeys)}.");
        }

        // Where two entries share a name, only the code tells them apart.
        string key = EllipsoidCatalogue.Find(entry.Name) == entry ? entry.Name : entry.Code;
        string bookList = books.Length == 0 ? "" : $",\n  \"printed\": [\"{string.Join("\", \"", books)}\"]";
        return $"{{\n  \"ellipsoid\": \"{key}\"{bookList}\n}}\n";
    }

    /// <summary>The name that the user typed, so that Mars stays Mars. A code gives the catalogue's name.</summary>
    private static string CSharpName(string typed, CatalogueEntry entry)
    {
        string name = FileNames.Identifier(typed.ToLowerInvariant());
        bool isName = entry.Aliases.Any(alias => FileNames.Identifier(alias).Equals(name, StringComparison.OrdinalIgnoreCase));
        return isName ? name : FileNames.Identifier(entry.Name.ToLowerInvariant());
    }

    private static void Write(Terminal terminal, string name, string text, string folder, bool force)
    {
        string searched = folder.Length == 0 ? "." : folder;
        Directory.CreateDirectory(searched);

        // A file spelled another way counts too: two files of one C# name do not build.
        string? existing = Directory.EnumerateFiles(searched).FirstOrDefault(file => FileKind.Ellipsoid.Matches(file) && FileKind.Ellipsoid.CSharpName(file) == name);
        string path = Path.Combine(folder, Path.GetFileName(existing) ?? name + FileKind.Ellipsoid.Extension);
        if (File.Exists(path) && !force)
        {
            throw new UserException($"{path} already exists. Give --force to replace it.");
        }

        using (var file = new FileStream(path, force ? FileMode.Create : FileMode.CreateNew))
        {
            file.Write(Encoding.UTF8.GetBytes(text));
        }

        terminal.Output.WriteLine($"Wrote {path}. In a project that references GeoGen, it gives Ellipsoids.{name}.");
    }
}
