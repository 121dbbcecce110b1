using GeoGen.Model.Catalogue;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>Reads an ellipsoid's size and flattening, from its figures or from the catalogue.</summary>
internal static class ShapeReader
{
    // From a grain to a giant star. The tests hold the tables to their tolerance at both ends.
    private const double SmallestAxis = 1e-3;
    private const double LargestAxis = 1e12;

    public static EllipsoidDefinition FromCatalogue(JsonMember member)
    {
        JsonValue value = member.Value;
        if (value.Kind is not (JsonKind.Text or JsonKind.Number) || string.IsNullOrWhiteSpace(value.Text))
        {
            throw Values.Wrong(member, "a name such as \"WGS84\", a code such as \"EPSG:7030\", or a definition in braces");
        }

        return EllipsoidCatalogue.Find(value.Text)?.Definition
            ?? throw new ProblemException(ProblemKind.UnknownEllipsoid, value.Extent, EllipsoidCatalogue.Advice(value.Text));
    }

    public static EllipsoidDefinition FromFigures(Section section, string name, ICollection<Problem> warnings)
    {
        JsonMember? radius = section[Key.Radius];
        if (radius is not null && section.Among(Key.Figures).FirstOrDefault() is { } figure)
        {
            const string Advice = "Give a sphere by its \"radius\" alone, and any other body by its \"semiMajorAxis\" and flattening.";
            throw Section.Contradiction(radius, figure, Advice);
        }

        JsonMember size = radius ?? section[Key.SemiMajorAxis] ?? throw new ProblemException(
            ProblemKind.MissingKey,
            section.Extent,
            "The size is missing. Add \"semiMajorAxis\" in metres, or \"radius\" for a sphere, "
                + "or name an \"ellipsoid\" such as \"WGS84\".");
        Numeral length = Measures.Length(size);
        double axis = length.Value;
        if (axis is not (>= SmallestAxis and <= LargestAxis))
        {
            throw new ProblemException(
                ProblemKind.AxisOutOfRange,
                size.Value.Extent,
                $"{Wording.Quote(size.Key)} is {Wording.Number(axis)} m. "
                    + $"Give it in metres, from {Wording.Number(SmallestAxis)} to {Wording.Number(LargestAxis)}.");
        }

        double flattening = radius is null ? Flattening.Read(section, length) : 0;
        if (axis is >= 6350 and <= 6400 && flattening < 1.0 / 150)
        {
            warnings.Add(new(
                ProblemKind.AxisInKilometres,
                size.Value.Extent,
                $"{Wording.Quote(size.Key)} looks like the Earth's in kilometres, but lengths are metres. "
                    + $"For the Earth, write {Wording.Number(axis * 1000)}."));
        }

        return new(name, axis, flattening);
    }
}
