using GeoGen.Model.Catalogue;
using GeoGen.Model.Json;

namespace GeoGen.Model.Files.MapGrids;

/// <summary>A datum as a file gives it. <paramref name="Known"/> is EPSG's, where it is one of theirs.</summary>
internal sealed record Frame(string? Name, EllipsoidDefinition Ellipsoid, double PrimeMeridian, Datum? Known);

/// <summary>Reads the datum of a geographic system in PROJJSON.</summary>
internal static class DatumReader
{
    private const string Meridian = "prime_meridian";

    public static Frame Read(Section system, Findings findings)
    {
        system.CheckKeys(["datum", "datum_ensemble", "coordinate_system", Key.Name], Notes);
        if (system.Among(["datum", "datum_ensemble"]).ToArray() is [var one, var other])
        {
            throw Section.Contradiction(one, other, "Remove one of them.");
        }

        Section datum = system.Open(system["datum_ensemble"] ?? system.Required("datum"));
        datum.CheckKeys([Key.Ellipsoid, Meridian, Key.Name], Notes);
        EllipsoidDefinition ellipsoid = Ellipsoid(datum, findings);
        double meridian = datum[Meridian] is { } given ? Longitude(datum.Open(given)) : 0;

        // Whoever edits the figures seldom removes the codes, and EPSG's transformations would not fit the result.
        Datum? known = Identify(system, datum);
        if (known is null || !AreAlike(known.Ellipsoid, ellipsoid) || Math.Abs(known.PrimeMeridian - meridian) > 1e-6)
        {
            return new(findings.Name(datum[Key.Name]), ellipsoid, meridian, null);
        }

        // Axes in feet lose their last bits on the way through PROJ's 15 digits.
        return new(known.Name, AreAlike(known.Ellipsoid, ellipsoid, within: 1e-7) ? known.Ellipsoid : ellipsoid, meridian, known);
    }

    /// <summary>Whether both axes agree: by default within a centimetre, as they do where a program has rounded them.</summary>
    public static bool AreAlike(EllipsoidDefinition one, EllipsoidDefinition other, double within = 0.01) =>
        Math.Abs(one.SemiMajorAxis - other.SemiMajorAxis) < within
        && Math.Abs(one.Flattening - other.Flattening) * one.SemiMajorAxis < within;

    // All but the keys that would change the grid if they stood in the right place.
    private static IEnumerable<string> Notes =>
        ProjJson.SystemNotes.Except([Key.Ellipsoid, Meridian, "base_crs", "conversion", "source_crs", "transformation"]);

    private static Datum? Identify(Section system, Section datum) =>
        datum.EpsgId() is int own ? Datum.Find(own) : system.EpsgId() is int code ? Datum.OfSystem(code) : Datum.Named(datum.Name());

    private static EllipsoidDefinition Ellipsoid(Section datum, Findings findings)
    {
        JsonMember member = datum.Required(Key.Ellipsoid);
        if (member.Value.Kind != JsonKind.Members)
        {
            return ShapeReader.FromCatalogue(member);
        }

        Section figures = datum.Within(member.Value);
        figures.CheckKeys([.. Key.Figures, Key.Radius, Key.Name], ProjJson.EllipsoidNotes);
        return ShapeReader.FromFigures(figures, findings.Name(figures[Key.Name]) ?? "unknown", findings.Problems);
    }

    private static double Longitude(Section meridian)
    {
        JsonMember longitude = meridian.Required("longitude");
        double degrees = longitude.Value.Kind == JsonKind.Members
            ? Measures.Value(meridian.Open(longitude), Quantity.Angle, Measures.Degree)
            : Values.Number(longitude).Value;
        if (Math.Abs(degrees) > 180)
        {
            throw Values.Wrong(longitude, "a longitude from -180 to 180 degrees");
        }

        return degrees;
    }
}
