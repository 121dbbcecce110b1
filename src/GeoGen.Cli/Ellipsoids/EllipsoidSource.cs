using GeoGen.Cli.Streams;
using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Ellipsoids;

/// <summary>Finds the ellipsoid that -e names.</summary>
internal static class EllipsoidSource
{
    /// <summary>Without a choice, it is the one for which the book was printed, or WGS84.</summary>
    public static DynamicEllipsoid Load(Terminal terminal, string? choice, Books book = Books.None)
    {
        choice ??= book switch
        {
            Books.Sp200 => "International 1924",
            Books.Sp8 => "Clarke 1866",
            Books.Piechocki or Books.Zubritsky => "Krassowsky 1940",
            _ => "WGS 84",
        };

        // A stray file called WGS84 must not change what that name means.
        bool looksLikePath = choice.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || choice.AsSpan().ContainsAny('/', '\\');
        bool isFile = File.Exists(choice) ? looksLikePath || EllipsoidCatalogue.Find(choice) is null : looksLikePath && EllipsoidCatalogue.Find(choice) is null;
        return new(isFile ? FromFile(terminal, choice) : FromCatalogue(choice).Definition);
    }

    public static CatalogueEntry FromCatalogue(string name) => EllipsoidCatalogue.Find(name) ?? throw new UserException(EllipsoidCatalogue.Advice(name));

    private static EllipsoidDefinition FromFile(Terminal terminal, string path)
    {
        using FileStream file = Files.OpenRead(path);
        byte[] bytes = new byte[DefinitionFile.MaxBytes + 1];
        Reading<EllipsoidDefinition> reading = EllipsoidFile.Read(bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)], FileKind.Ellipsoid.CSharpName(path));
        foreach (Problem problem in reading.Problems)
        {
            terminal.Note($"{path}({problem.Line},{problem.Column}): {(problem.IsWarning ? "warning" : "error")} {problem.Id}: {problem.Message}");
        }

        return reading.Definition ?? throw new UserException($"'{path}' does not define an ellipsoid.");
    }
}
