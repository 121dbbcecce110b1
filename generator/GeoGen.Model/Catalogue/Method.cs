using GeoGen.Model.Grids;
using GeoGen.Model.Text;

namespace GeoGen.Model.Catalogue;

/// <summary>What a parameter measures.</summary>
internal enum Quantity
{
    Length,
    Angle,
    Scale,
}

/// <summary>One of EPSG's parameters of a projection or a transformation.</summary>
internal sealed record Parameter(int Code, string Name)
{
    public Quantity Quantity => Code switch
    {
        8805 or 8815 or 8611 => Quantity.Scale,
        8806 or 8807 or 8816 or 8817 or 8826 or 8827 or 8605 or 8606 or 8607 or 8617 or 8618 or 8667 => Quantity.Length,
        _ => Quantity.Angle,
    };
}

/// <summary>One of the methods that EPSG's projected systems use, whether GeoGen has it or not.</summary>
internal sealed record Method(int Code, string Name, IReadOnlyList<Parameter> Parameters)
{
    private static readonly EmbeddedTable Table = new("methods.tsv");

    public bool IsSupported => Enum.IsDefined(typeof(ProjectionMethod), Code);

    public static Method? Find(int code) => Table.Find(code) is { } cells ? Of(cells) : null;

    public static Method? Named(string name)
    {
        string key = Spelling.Fold(name);
        return Table.Rows.Where(cells => Spelling.Fold(cells[1]) == key).Select(Of).FirstOrDefault();
    }

    /// <summary>Whole sentences on a method that GeoGen lacks.</summary>
    public static string Refusal(string name) =>
        $"GeoGen does not have the projection {Wording.Quote(name)}. It has Transverse Mercator, Lambert's conformal conic, Albers, "
        + "Lambert's azimuthal, polar and oblique stereographic, Hotine's oblique Mercator, Mercator and Web Mercator. "
        + "Use a system with one of these; 'geogen list WORD' searches them.";

    /// <summary>Takes a value for each parameter, in degrees and metres.</summary>
    public Projection With(IReadOnlyList<double> values) => Enumerable.Range(0, Parameters.Count)
        .Aggregate(new Projection((ProjectionMethod)Code), (projection, at) => Set(projection, Parameters[at].Code, values[at] + 0.0));

    private static Projection Set(Projection projection, int parameter, double value) => parameter switch
    {
        8801 or 8811 or 8821 => projection with { Latitude = value },
        8802 or 8812 or 8822 or 8833 => projection with { Longitude = value },
        8805 or 8815 => projection with { Scale = value },
        8823 or 8832 => projection with { FirstParallel = value },
        8824 => projection with { SecondParallel = value },
        8813 => projection with { Azimuth = value },
        8814 => projection with { SkewAngle = value },
        8806 or 8816 or 8826 => projection with { Easting = value },
        8807 or 8817 or 8827 => projection with { Northing = value },
        _ => throw new ArgumentOutOfRangeException(nameof(parameter)),
    };

    private static Method Of(string[] cells)
    {
        IEnumerable<int> codes = EmbeddedTable.List(cells[2]).Select(EmbeddedTable.Whole);
        Parameter[] parameters = [.. codes.Zip(EmbeddedTable.List(cells[3]), (code, name) => new Parameter(code, name))];
        return new(EmbeddedTable.Whole(cells[0]), cells[1], parameters);
    }
}
