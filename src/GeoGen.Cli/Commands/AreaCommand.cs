using System.CommandLine;
using GeoGen.Cli.Csv;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Features;
using GeoGen.Cli.Places;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Commands;

internal static class AreaCommand
{
    /// <summary>In m². It is the international one, of 43,560 square feet.</summary>
    private const double Acre = 4046.8564224;

    private static readonly Dictionary<string, double> AreaUnits = new()
    {
        ["m2"] = 1,
        ["ha"] = 1e4,
        ["km2"] = 1e6,
        ["acre"] = Acre,
        ["acres"] = Acre,
    };

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "GeoJSON in longitude and latitude, or - for standard input." };
        Option<string?> name = Options.FeatureName(), ellipsoid = Options.Ellipsoid("WGS84"), encoding = Options.Encoding();
        Option<string[]> units = Options.Choices(
            "--unit",
            "A length serves the perimeter and, squared, the area. An area serves the area alone. Repeat it for both. [default: m]",
            [.. LengthUnit.All.Select(unit => unit.Symbol), .. AreaUnits.Keys]);
        Option<int> precision = Options.Precision(3, "The decimals of an area and of a perimeter.");
        Option<string?> mark =
            Options.Choice("--decimal", "The decimal mark to write. A comma brings semicolons between the cells.", "point", "comma");
        Option<bool> byteOrderMark = Options.ByteOrderMark();
        var command = new CommandWithExamples(
            "area",
            "Measure each feature of a GeoJSON file. Prints CSV: name, area, perimeter.",
            "geogen area fields.geojson --unit ha",
            "geogen area countries.geojson --name ISO_A3 --unit km -p 0")
        {
            file, name, units, precision, ellipsoid, mark, encoding, byteOrderMark,
        };
        command.SetAction(parsed =>
        {
            (LengthUnit length, double squareMetres) = ReadUnits(parsed.GetValue(units) ?? []);
            bool hasCommas = parsed.GetValue(mark) == "comma";
            var output = new CsvOutput(terminal.Output, hasCommas ? ';' : ',');
            var format = new ResultFormat(parsed.GetValue(precision)) { Unit = length };
            var sink = new CsvSink(output, format, hasCommas ? ',' : '.', ownCount: 0, AreaTable.Headings.Length);
            var table = new AreaTable(EllipsoidSource.Load(terminal, parsed.GetValue(ellipsoid)), squareMetres, sink);
            var settings = new FeatureSettings(parsed.GetRequiredValue(file), parsed.GetValue(name), parsed.GetValue(encoding));
            Write(terminal, settings, table, () => output.Header(AreaTable.Headings, parsed.GetValue(byteOrderMark)));
        });
        return command;
    }

    private static (LengthUnit Length, double SquareMetres) ReadUnits(string[] symbols)
    {
        string[] areas = [.. symbols.Intersect(AreaUnits.Keys)], lengths = [.. symbols.Except(areas)];
        if (areas.Length > 1 || lengths.Length > 1)
        {
            throw new UserException("--unit takes at most one unit of length and one of area.");
        }

        LengthUnit length = LengthUnit.Find(lengths.FirstOrDefault()) ?? LengthUnit.Metre;
        return (length, areas is [string area] ? AreaUnits[area] : length.Metres * length.Metres);
    }

    /// <summary>The header waits for the first feature, so that a file which is refused gives no output.</summary>
    private static void Write(Terminal terminal, FeatureSettings settings, AreaTable table, Action writeHeader)
    {
        long count = 0;
        FeatureFile.ForEach(terminal, settings, feature =>
        {
            if (count++ == 0)
            {
                writeHeader();
            }

            table.Write(feature);
        });

        if (count == 0)
        {
            writeHeader();
        }

        if (table.CountWithoutGeometry > 0)
        {
            terminal.Note($"The geometry is null in {table.CountWithoutGeometry} of {count} features. The results there are empty.");
        }
    }
}
