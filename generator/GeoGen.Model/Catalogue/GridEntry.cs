using GeoGen.Model.Grids;

namespace GeoGen.Model.Catalogue;

/// <summary>One of EPSG's projected systems. Each member reads only the tables that it needs.</summary>
public sealed class GridEntry
{
    private static readonly EmbeddedTable Conversions = new("conversions.tsv"), Units = new("units.tsv"), Areas = new("areas.tsv");

    private readonly string[] _cells;

    internal GridEntry(string[] cells) => _cells = cells;

    /// <summary>Such as <c>EPSG:27700</c>.</summary>
    public string Code => "EPSG:" + _cells[0];

    public string Name => _cells[1];

    /// <summary>The area of use, in words.</summary>
    public string Area => Areas[_cells[6]][2];

    /// <summary>EPSG's name for the projection.</summary>
    public string Method => Projection.Name;

    /// <summary>Whether GeoGen has that projection.</summary>
    public bool IsSupported => Projection.IsSupported;

    public bool HasWgs84 => DatumCode == Datum.Wgs84 || _cells[7] != EmbeddedTable.Blank;

    internal Datum Datum => Datum.Find(DatumCode)!;

    internal GridArea Box => GridCatalogue.Box(Areas[_cells[6]][1]) with { Name = Area };

    private int DatumCode => EmbeddedTable.Whole(_cells[2]);

    private Method Projection => Catalogue.Method.Find(EmbeddedTable.Whole(Conversions[_cells[3]][1]))!;

    /// <summary>Only for a system that is supported.</summary>
    internal GridDefinition Define()
    {
        Datum datum = Datum;
        string[] unit = Units[_cells[4]], backwards = EmbeddedTable.List(_cells[5]);
        return new(Name, datum.Ellipsoid, Projection.With(EmbeddedTable.Numbers(Conversions[_cells[3]][2])))
        {
            Code = Code,
            Datum = datum.Name,
            PrimeMeridian = datum.PrimeMeridian,
            Unit = new(unit[1], EmbeddedTable.Number(unit[2])),
            CountsWest = backwards.Contains("west"),
            CountsSouth = backwards.Contains("south"),
            Area = Box,
            ToWgs84 = HasWgs84 ? Shift(datum) : null,
        };
    }

    private Helmert Shift(Datum datum) =>
        datum.Code == Datum.Wgs84 ? Helmerts.None : Transformation.Find(EmbeddedTable.Whole(_cells[7]))!.From(datum);
}
