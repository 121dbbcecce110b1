using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Streams;
using GeoGen.Cli.Tables;
using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Model.Printed;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Commands;

internal static class TableCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("NAME")
        {
            Description = "A lookup or a book's table. Without it, the names are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<string?> ellipsoid = Options.Ellipsoid("WGS84, or the book's own");
        var from = new Option<string?>("--from")
        {
            HelpName = "LAT",
            Description = "The first latitude, or the first argument of a book's table.",
        };
        var to = new Option<string?>("--to") { HelpName = "LAT", Description = "The last one." };
        var step = new Option<string?>("--step")
        {
            HelpName = "STEP",
            Description = "The step of a lookup's rows. [default: 0:10, or 10000 metres of arc]",
        };
        Option<string?> format = Options.Choice("--format", "A page with differences, or CSV. [default: text]", "text", "csv");
        var command = new CommandWithExamples(
            "table",
            "Print one of the library's lookups, or a book's table, for any ellipsoid.",
            "geogen table meridian-arc --from 45 --to 46",
            "geogen table sp200-table7-factors --from 39:45 --to 39:50",
            "geogen table zubritsky-table2-excess -e GRS80 --format csv")
        {
            name, ellipsoid, from, to, step, format,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(name) is string typed)
            {
                var rows = new RowChoice(parsed.GetValue(from), parsed.GetValue(to), parsed.GetValue(step));
                (Sheet sheet, DynamicEllipsoid used) =
                    Find(typed, rows, book => EllipsoidSource.Load(terminal, parsed.GetValue(ellipsoid), book));
                Write(terminal.Output, sheet, used, parsed.GetValue(format));
            }
            else
            {
                Columns.Write(terminal.Output, "ll", [.. Index()]);
            }
        });
        return command;
    }

    private static (Sheet, DynamicEllipsoid) Find(string typed, RowChoice rows, Func<Books, DynamicEllipsoid> load)
    {
        string key = Spelling.Fold(typed);
        if (Lookup.All.FirstOrDefault(lookup => Spelling.Fold(lookup.Name) == key) is { } found)
        {
            DynamicEllipsoid ellipsoid = load(Books.None);
            return (LookupSheets.Of(found, ellipsoid, rows), ellipsoid);
        }

        if (PrintedBook.All.FirstOrDefault(book => key.StartsWith(book.Name, StringComparison.Ordinal)) is { } book)
        {
            DynamicEllipsoid ellipsoid = load(book.Key);
            if (book.Tables(ellipsoid.Shape).FirstOrDefault(table => Spelling.Fold(table.Name) == key) is { } table)
            {
                return (BookSheets.Of(book, table, rows), ellipsoid);
            }
        }

        bool IsAlike(string name) => key.Length > 2 && (name.Contains(key) || name.AsSpan().CommonPrefixLength(key) >= 5);
        string[] alike = [.. Index().Select(line => line[0]).Where(name => IsAlike(Spelling.Fold(name)))];
        string hint = alike.Length > 0 ? $"Did you mean {string.Join(" or ", alike)}? " : "";
        throw new UserException($"There is no table '{typed}'. {hint}'geogen table' lists them all.");
    }

    private static IEnumerable<string[]> Index()
    {
        // No cell is computed, so any shape will do.
        var shape = new Shape(1, 0.1);
        return Lookup.All.Select(lookup => new[] { lookup.Name, lookup.Title })
            .Concat(PrintedBook.All.SelectMany(book => book.Tables(shape)).Select(table => new[] { table.Name, table.Title }));
    }

    private static void Write(Output output, Sheet sheet, DynamicEllipsoid ellipsoid, string? format)
    {
        if (format != "csv")
        {
            Pages.Write(output, sheet, ellipsoid.Description);
            return;
        }

        var csv = new CsvOutput(output);
        csv.Row([sheet.Argument.Csv, .. sheet.Columns]);
        foreach (SheetRow row in sheet.Rows)
        {
            csv.Row([row.Argument.Csv, .. row.Cells.Select(cell => cell.Csv)]);
        }
    }
}
