using System.CommandLine;
using System.Text;
using GeoGen.Cli.Conversions;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;
using GeoGen.Model.Grids;
using GeoGen.Model.Printed;

namespace GeoGen.Cli.Commands;

internal static class AddCommand
{
    private static string[] BookKeys => [.. PrintedBook.All.Select(book => book.Name)];

    public static Command Create(Terminal terminal)
    {
        Argument<string[]> what =
            Options.Words("NAME", "An ellipsoid's name or code from 'geogen list', or a grid's code from 'geogen list WORD'.");
        var printed = new Option<string?>("--printed")
        {
            HelpName = "BOOKS",
            Description = $"The books to generate too, with commas between them: {string.Join(", ", BookKeys)}.",
        };
        var grid = new Option<bool>("--grid") { Description = "Take the code for a map grid's, where an ellipsoid has it too." };
        var name = new Option<string?>("--name") { HelpName = "NAME", Description = "The file's name, and so the name in C#." };
        var folder = new Option<string?>("--output", "-o")
        {
            HelpName = "FOLDER",
            Description = "Where to write the file. [default: here]",
        };
        var force = new Option<bool>("--force") { Description = "Replace a file that is already there." };
        var command = new CommandWithExamples(
            "add",
            "Write an ellipsoid file or a map grid file, from which the GeoGen package generates code in your project.",
            "geogen add WGS84",
            "geogen add \"Clarke 1866\" --printed sp8",
            "geogen add EPSG:27700 --name BritishGrid")
        {
            what, printed, grid, name, folder, force,
        };
        command.SetAction(parsed =>
        {
            string typed = string.Join(' ', parsed.GetValue(what) ?? []);
            if (typed.Length == 0)
            {
                throw new UserException(
                    "Name an ellipsoid, as in 'geogen add WGS84', or a map grid's code. 'geogen list' shows the ellipsoids.");
            }

            bool isGrid = parsed.GetValue(grid) || MeansGrid(typed);
            parsed.RefuseAny("applies only to an ellipsoid.", isGrid ? [printed] : []);
            NewFile file = isGrid ? GridFile(typed) : EllipsoidFile(typed, parsed.GetValue(printed));
            file = parsed.GetValue(name) is string chosen ? file with { Name = FileNames.Identifier(chosen) } : file;
            Write(terminal, file, parsed.GetValue(folder) ?? "", parsed.GetValue(force));
        });
        return command;
    }

    /// <summary>A geographic system's code is left to the catalogue of ellipsoids, whose advice names its ellipsoid.</summary>
    private static bool MeansGrid(string typed) =>
        EllipsoidCatalogue.Find(typed) is null && GridCatalogue.IsCode(typed) && !GridCatalogue.IsGeographic(typed);

    private static NewFile GridFile(string code)
    {
        GridDefinition grid = SystemChoice.FromCode(code);
        return new(FileKind.MapGrid, FileNames.Identifier(grid.Name.ToLowerInvariant()), $"{{\n  \"crs\": \"{grid.Code}\"\n}}\n");
    }

    private static NewFile EllipsoidFile(string typed, string? printed)
    {
        if (EllipsoidCatalogue.Find(typed) is null && !GridCatalogue.IsCode(typed) && GridCatalogue.Meant(typed) is [GridEntry only])
        {
            throw new UserException($"{EllipsoidCatalogue.Advice(typed)} For the map grid {only.Name}, give its code, {only.Code}.");
        }

        CatalogueEntry entry = EllipsoidSource.FromCatalogue(typed);
        const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] books = [.. (printed ?? "").ToLowerInvariant().Split(',', Tidily).Distinct()];
        if (books.Except(BookKeys).FirstOrDefault() is string unknown)
        {
            throw new UserException($"There is no book '{unknown}'. The books are {string.Join(", ", BookKeys)}.");
        }

        // Where two entries share a name, only the code tells them apart.
        string key = EllipsoidCatalogue.Find(entry.Name) == entry ? entry.Name : entry.Code;
        string bookList = books.Length == 0 ? "" : $",\n  \"printed\": [\"{string.Join("\", \"", books)}\"]";
        return new(FileKind.Ellipsoid, CSharpName(typed, entry), $"{{\n  \"ellipsoid\": \"{key}\"{bookList}\n}}\n");
    }

    /// <summary>The name that the user typed, so that Mars stays Mars. A code gives the catalogue's name.</summary>
    private static string CSharpName(string typed, CatalogueEntry entry)
    {
        string name = FileNames.Identifier(typed.ToLowerInvariant());
        bool isName = entry.Aliases.Any(alias => FileNames.Identifier(alias).Equals(name, StringComparison.OrdinalIgnoreCase));
        return isName ? name : FileNames.Identifier(entry.Name.ToLowerInvariant());
    }

    private static void Write(Terminal terminal, NewFile file, string folder, bool force)
    {
        (FileKind kind, string name, string text) = file;
        if (kind.Objection(name) is string objection)
        {
            throw new UserException(objection);
        }

        string searched = folder.Length == 0 ? "." : folder;
        Directory.CreateDirectory(searched);

        // A file spelled another way counts too: two files of one C# name do not build.
        string? existing =
            Directory.EnumerateFiles(searched).FirstOrDefault(other => kind.Matches(other) && kind.CSharpName(other) == name);
        string path = Path.Combine(folder, Path.GetFileName(existing) ?? name + kind.Extension);
        if (File.Exists(path) && !force)
        {
            throw new UserException($"{path} already exists. Give --force to replace it.");
        }

        using (var stream = new FileStream(path, force ? FileMode.Create : FileMode.CreateNew))
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
        }

        terminal.Output.WriteLine($"Wrote {path}. In a project that references GeoGen, it gives {kind.ClassName}.{name}.");
    }

    private sealed record NewFile(FileKind Kind, string Name, string Text);
}
