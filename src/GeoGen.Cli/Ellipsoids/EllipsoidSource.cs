using GeoGen.Cli.Streams;
using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;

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
        bool isFile = EllipsoidCatalogue.Find(choice) is null
            ? File.Exists(choice) || DefinitionFiles.LooksLikePath(choice)
            : File.Exists(choice) && DefinitionFiles.LooksLikePath(choice);
        return new(isFile ? FromFile(terminal, choice) : FromCatalogue(choice).Definition);
    }

    /// <summary>GRS 80 counts too, since it differs by a tenth of a millimetre.</summary>
    public static bool IsWgs84(DynamicEllipsoid ellipsoid) =>
        ellipsoid is { SemiMajorAxis: 6378137, Flattening: > 1 / 298.26 and < 1 / 298.25 };

    public static CatalogueEntry FromCatalogue(string name) =>
        EllipsoidCatalogue.Find(name) ?? throw new UserException(EllipsoidCatalogue.Advice(name));

    private static EllipsoidDefinition FromFile(Terminal terminal, string path) =>
        DefinitionFiles.Read(terminal, path, bytes => EllipsoidFile.Read(bytes, FileKind.Ellipsoid.CSharpName(path)))
        ?? throw new UserException($"'{path}' does not define an ellipsoid.");
}
