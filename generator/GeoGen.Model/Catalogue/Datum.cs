using GeoGen.Model.Text;

namespace GeoGen.Model.Catalogue;

/// <summary>One of EPSG's geodetic datums.</summary>
internal sealed class Datum
{
    public const int Wgs84 = 6326;

    private static readonly EmbeddedTable Table = new("datums.tsv");

    private readonly string[] _cells;

    private Datum(string[] cells) => _cells = cells;

    public int Code => EmbeddedTable.Whole(_cells[0]);

    public string Name => _cells[1];

    public EllipsoidDefinition Ellipsoid => EllipsoidCatalogue.Find(_cells[2])!.Definition;

    /// <summary>Degrees east of Greenwich.</summary>
    public double PrimeMeridian => EmbeddedTable.Number(_cells[3]);

    /// <summary>Whether it is WGS 84, or EPSG ties it to WGS 84 by a zero shift.</summary>
    public bool IsTiedToWgs84 => _cells[5] != EmbeddedTable.Blank;

    public static Datum? Find(int code) => Table.Find(code) is { } cells ? new(cells) : null;

    /// <summary>The datum of a geographic or geocentric system.</summary>
    public static Datum? OfSystem(int code) => First(cells => EmbeddedTable.Holds(cells[6], code));

    /// <summary>PROJ calls WGS 84 and ETRS89 ensembles only where it lists their members.</summary>
    public static Datum? Named(string name)
    {
        static string Key(string name) => Spelling.Fold(name).Replace("ensemble", "");

        string key = Key(name);
        return First(cells => Key(cells[1]) == key);
    }

    /// <summary>Whether the code is that of this datum, or of its twin on Greenwich.</summary>
    public bool IsKnownAs(int code) => code == Code || EmbeddedTable.Holds(_cells[4], code);

    private static Datum? First(Func<string[], bool> fits) => Table.Rows.FirstOrDefault(fits) is { } cells ? new(cells) : null;
}
