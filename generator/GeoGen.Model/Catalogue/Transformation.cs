using GeoGen.Model.Grids;

namespace GeoGen.Model.Catalogue;

/// <summary>One of EPSG's Helmert transformations that have WGS 84, or a datum tied to it, at one end. None depends on time.</summary>
internal sealed class Transformation
{
    private static readonly EmbeddedTable Table = new("transformations.tsv");

    private static readonly Lazy<Transformation[]> Everything = new(() => [.. Table.Rows.Select(cells => new Transformation(cells))]);

    private readonly string[] _cells;

    private Transformation(string[] cells) =>
        (_cells, Source, Target) = (cells, EmbeddedTable.Whole(cells[2]), EmbeddedTable.Whole(cells[3]));

    public static IReadOnlyList<Transformation> All => Everything.Value;

    public int Code => EmbeddedTable.Whole(_cells[0]);

    public string Name => _cells[1];

    /// <summary>The code of the datum from which it leads.</summary>
    public int Source { get; }

    public int Target { get; }

    /// <summary>In metres, or NaN.</summary>
    public double Accuracy => EmbeddedTable.Number(_cells[4]);

    public GridArea Area => field ??= GridCatalogue.Box(_cells[5]);

    public bool IsSuperseded => _cells[6] != EmbeddedTable.Blank;

    public bool IsZero => _cells[7] == "0";

    public static Transformation? Find(int code) => Table.Find(code) is { } cells ? new(cells) : null;

    /// <summary>The datum to which it leads from this one, in either direction. Null where it does not touch this one.</summary>
    public Datum? LeadsFrom(Datum datum) =>
        datum.IsKnownAs(Source) ? Datum.Find(Target) : datum.IsKnownAs(Target) ? Datum.Find(Source) : null;

    /// <summary>Its figures, for a grid on the datum at one of its ends.</summary>
    public Helmert From(Datum datum) => Helmerts.Of(Name, Accuracy, EmbeddedTable.Numbers(_cells[7])) with
    {
        Code = EpsgCode.Format(Code),
        IsReversed = !datum.IsKnownAs(Source),
    };
}
