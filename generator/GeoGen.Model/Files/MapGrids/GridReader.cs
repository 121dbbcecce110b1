using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>A grid, with its datum where that is one of EPSG's.</summary>
internal sealed record GridOnDatum(GridDefinition Grid, Datum? Datum);

/// <summary>Follows a file's nested systems down to the projected one, and settles its name and its way to WGS 84.</summary>
internal sealed class GridReader(Findings findings)
{
    private const string Source = "source_crs", Components = "components";

    private static readonly string[] Links = [GridKey.Crs, Source, Components, "base_crs"];

    private Section? _bound, _compound;

    public static GridOnDatum FromCode(JsonMember member)
    {
        JsonValue value = member.Value;
        if (value.Kind is not (JsonKind.Text or JsonKind.Number) || string.IsNullOrWhiteSpace(value.Text))
        {
            throw Values.Wrong(member, "a code such as \"EPSG:27700\", or the PROJJSON of a projected system in braces");
        }

        if (GridCatalogue.Entry(value.Text) is { IsSupported: true } entry)
        {
            return new(entry.Define(), entry.Datum);
        }

        OtherNotations.Refuse(value.Text, value.Extent);
        (ProblemKind kind, string message) = GridCatalogue.Refusal(value.Text);
        throw new ProblemException(kind, value.Extent, message);
    }

    public GridDefinition? Read(JsonValue root, string defaultName)
    {
        var top = new Section(root, GridKey.Vocabulary);
        string? name = findings.Name(top[Key.Name]);
        GridOnDatum? system = findings.Attempt(() => Descend(top, isTop: true));
        GridDefinition? grid = findings.Attempt(() => WithShift(top[GridKey.ToWgs84], system));

        // PROJ calls a system that it makes from a PROJ string "unknown".
        name ??= grid?.Name;
        return grid is null ? null : grid with { Name = name is null or "" or "unknown" ? defaultName : name };
    }

    private static GridDefinition Checked(GridDefinition grid, Extent place)
    {
        if (GridFaults.Find(grid) is { } fault)
        {
            throw new ProblemException(ProblemKind.UnusableTransformation, place, fault + " Check the numbers' order and units.");
        }

        return grid;
    }

    private static string KindOf(Section section) => section[ProjJson.Type] is { } type ? Spelling.Fold(type.Value.Text) : "";

    private static ProblemException NotProjected(Section section)
    {
        string kind = KindOf(section);
        if (kind is "" or "projectedcrs" && !section.Among(["datum", "datum_ensemble"]).Any())
        {
            const string Advice = "Add \"crs\" with a code such as \"EPSG:27700\", or give PROJJSON with a \"base_crs\".";
            return new(ProblemKind.MissingKey, section.Extent, $"The system is missing. {Advice}");
        }

        JsonValue? type = section[ProjJson.Type]?.Value;
        string message = kind switch
        {
            "" or "geographiccrs" or "derivedgeographiccrs" => GridCatalogue.NotProjected("This", "geographic"),
            "geodeticcrs" => GridCatalogue.NotProjected("This", "geocentric"),
            "verticalcrs" or "derivedverticalcrs" => GridCatalogue.NotProjected("This", "vertical"),
            _ => $"A map grid cannot be of the type {type!.Description}. "
                + $"Write {FileKind.MapGrid.Example}, or the PROJJSON of a \"ProjectedCRS\".",
        };
        return new(ProblemKind.NotProjected, type?.Extent ?? section.Extent, message);
    }

    /// <summary>The file's own transformation comes first, then that of a bound system, then EPSG's.</summary>
    private GridDefinition? WithShift(JsonMember? given, GridOnDatum? system)
    {
        Helmert? own = given is null ? null : ShiftReader.Read(given, system);
        return (system, given, _bound) switch
        {
            (null, _, _) => null,
            (_, not null, _) => Checked(system.Grid with { ToWgs84 = own }, given.Value.Extent),
            (_, _, not null) =>
                Checked(system.Grid with { ToWgs84 = BoundReader.Read(_bound, findings) }, _bound.Required("transformation").Extent),
            _ => system.Grid,
        };
    }

    private GridOnDatum Descend(Section section, bool isTop = false)
    {
        ProjJson.RefuseNearMisses(section);
        if (KindOf(section) is not ("" or "projectedcrs" or "boundcrs" or "compoundcrs" or "coordinatemetadata"))
        {
            throw NotProjected(section);
        }

        ProjRemark.RefuseHiddenOptions(section);
        if (!isTop && section[GridKey.ToWgs84] is { } shift)
        {
            throw Section.Misplaced(shift);
        }

        JsonMember[] links = [.. section.Among(Links)];
        section.CheckKeys(GridKey.All, Notes(section));
        return links switch
        {
            [] => throw NotProjected(section),
            [var one, var other, ..] => throw Section.Contradiction(one, other, "Each gives a system; remove one of them."),
            _ when section[GridKey.Crs] is { } crs => crs.Value.Kind == JsonKind.Members ? Descend(section.Open(crs)) : FromCode(crs),
            _ when section[Source] is { } source => Bound(section, source),
            _ when section[Components] is { } parts => Compound(section, parts),
            _ => ProjectedReader.Read(section, _compound, findings),
        };
    }

    // Beside "crs", a "bbox" or an "ellipsoid" would seem to change the system, and would not.
    private static string[] Notes(Section section) =>
        section[GridKey.Crs] is null ? ProjJson.SystemNotes : [.. ProjJson.EllipsoidNotes, .. Links, "coordinateEpoch"];

    private GridOnDatum Bound(Section section, JsonMember source)
    {
        _bound ??= section;
        return Descend(section.Open(source));
    }

    /// <summary>A compound system starts with its horizontal part.</summary>
    private GridOnDatum Compound(Section section, JsonMember parts)
    {
        _compound ??= section;
        JsonMember first = Values.Items(parts).FirstOrDefault() ?? throw Values.Wrong(parts, "a list that starts with a projected system");
        return Descend(section.Open(first));
    }
}
