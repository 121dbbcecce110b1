using GeoGen.Cli.Streams;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;
using GeoGen.Model.Grids;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Conversions;

internal enum SystemKind
{
    Geo,
    Utm,
    Mgrs,
    Ecef,
    Grid,
}

/// <summary>The system that --from or --to names.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="IsEpsgOrGrid">It brings its own datum, so that the other side is on WGS 84.</param>
/// <param name="Grid">The definition, if it is a map grid.</param>
internal sealed record SystemChoice(SystemKind Kind, bool IsEpsgOrGrid = false, GridDefinition? Grid = null)
{
    public const string Forms = "geo, utm, mgrs, ecef, an EPSG code or a map grid file";

    public static SystemChoice Find(Terminal terminal, string option, string? text) => (text ?? "geo").Trim().ToUpperInvariant() switch
    {
        "GEO" => new(SystemKind.Geo),
        "UTM" => new(SystemKind.Utm),
        "MGRS" => new(SystemKind.Mgrs),
        "ECEF" => new(SystemKind.Ecef),
        "EPSG:4326" or "4326" or "EPSG:4979" or "4979" => new(SystemKind.Geo, IsEpsgOrGrid: true),
        "EPSG:4978" or "4978" => new(SystemKind.Ecef, IsEpsgOrGrid: true),
        _ => new(SystemKind.Grid, IsEpsgOrGrid: true, FindGrid(terminal, option, text!)),
    };

    /// <summary>The grid of a code. For any other code, the model's diagnostic gives advice.</summary>
    public static GridDefinition FromCode(string code)
    {
        Reading<GridDefinition> reading = MapGridFile.FromCode(code);
        return reading.Definition ?? throw new UserException(reading.Problems[0].Message);
    }

    private static GridDefinition FindGrid(Terminal terminal, string option, string text)
    {
        if (GridCatalogue.IsGeographic(text))
        {
            throw new UserException(
                $"{option} {text} has latitudes and longitudes on a datum other than WGS 84. " +
                "Give geo in its place, with --own-datum if that datum is the grid's own.");
        }

        if (GridCatalogue.IsCode(text))
        {
            return FromCode(text);
        }

        if (!File.Exists(text) && !DefinitionFiles.LooksLikePath(text))
        {
            throw new UserException(
                $"{option} takes {Forms}, not {Wording.Quote(text)}. 'geogen list WORD' finds a grid's code by its name.");
        }

        return DefinitionFiles.Read(terminal, text, bytes => MapGridFile.Read(bytes, FileKind.MapGrid.CSharpName(text)))
            ?? throw new UserException($"'{text}' does not define a map grid.");
    }
}
