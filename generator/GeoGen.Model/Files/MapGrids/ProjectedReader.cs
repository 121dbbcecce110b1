using GeoGen.Model.Catalogue;
using GeoGen.Model.Grids;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>Reads the PROJJSON of a projected system.</summary>
internal static class ProjectedReader
{
    /// <summary>In a compound system, PROJ writes the code and the area of the <paramref name="whole"/> and not of its parts.</summary>
    public static GridOnDatum Read(Section system, Section? whole, Findings findings)
    {
        if (system.Among(["datum", "datum_ensemble", Key.Ellipsoid, "prime_meridian"]).FirstOrDefault() is { } stray)
        {
            throw Section.Contradiction(system.Required("base_crs"), stray, "A projected system has its datum in its \"base_crs\".");
        }

        Section geographic = system.Open(system.Required("base_crs"));
        ProjRemark.RefuseHiddenOptions(geographic);
        Frame frame = DatumReader.Read(geographic, findings);
        Section conversion = system.Open(system.Required("conversion"));
        GridEntry? listed = (system.EpsgId() ?? whole?.EpsgId()) is int known ? GridCatalogue.Entry(EpsgCode.Format(known)) : null;
        string? code = system.EpsgId() is int id ? EpsgCode.Format(id) : listed?.Code;
        GridArea area = Area(system) ?? listed?.Box ?? (whole is null ? null : Area(whole)) ?? GridArea.World;
        string name = findings.Name(system[Key.Name]) ?? "";
        var grid = new GridDefinition(name, frame.Ellipsoid, ConversionReader.Read(conversion, frame.Ellipsoid))
        {
            Code = code,
            Datum = frame.Name,
            PrimeMeridian = frame.PrimeMeridian,
            Area = area,
            ToWgs84 = frame.Known is null ? null : ShiftChoice.For(frame.Known, area),
        };
        grid = AxesReader.Read(system.Open(system.Required("coordinate_system")), grid);
        if (GridFaults.Find(grid) is { } fault)
        {
            throw new ProblemException(ProblemKind.ImpossibleProjection, conversion.Place(), fault);
        }

        return new(grid, frame.Known);
    }

    /// <summary>Of several usages the first counts, as in PROJ.</summary>
    private static GridArea? Area(Section system)
    {
        Section? usage = system.Among(["usages"]).SelectMany(Values.Items).Select(each => system.Open(each))
            .Prepend(system)
            .FirstOrDefault(each => each["bbox"] is not null);
        if (usage is null)
        {
            return null;
        }

        const string Wanted = "its south_latitude, west_longitude, north_latitude and east_longitude in braces";
        Section box = usage.Open(usage.Required("bbox"), Wanted);
        double south = Edge(box, "south_latitude", -90, 90), north = Edge(box, "north_latitude", south, 90);
        return new(south, Edge(box, "west_longitude", -180, 180), north, Edge(box, "east_longitude", -180, 180))
        {
            Name = usage["area"] is { Value.Kind: JsonKind.Text } words ? words.Value.Text : null,
        };
    }

    private static double Edge(Section box, string key, double least, double most)
    {
        JsonMember edge = box.Required(key);
        double degrees = Values.Number(edge).Value;
        if (degrees < least || degrees > most)
        {
            throw Values.Wrong(edge, $"degrees from {Wording.Number(least)} to {Wording.Number(most)}");
        }

        return degrees;
    }
}
