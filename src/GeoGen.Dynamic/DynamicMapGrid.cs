using System.Diagnostics.CodeAnalysis;
using GeoGen.CompilerServices;
using GeoGen.Model.Files;
using GeoGen.Model.Grids;
using ProjectionKind = GeoGen.CompilerServices.ProjectionKind;

namespace GeoGen.Dynamic;

/// <summary>
/// A map grid that is defined at run time. It gives the bits of a generated one, and serves many threads at once.
/// Its constants take some milliseconds to work out, so keep the grid and use it again.
/// </summary>
public sealed class DynamicMapGrid : IWgs84MapGrid
{
    private const string DefaultName = "Unnamed grid";

    private readonly ProjectionKind _kind;
    private readonly double[] _projection, _wgs84;

    internal DynamicMapGrid(GridDefinition definition)
    {
        var tables = new GridTables(definition);
        Definition = definition;
        AreaOfUse = new(definition.Area.South, definition.Area.West, definition.Area.North, definition.Area.East);
        _kind = (ProjectionKind)tables.Kind;
        _projection = [.. tables.Projection.SelectMany(constant => constant.Cells)];
        _wgs84 = [.. tables.Wgs84.SelectMany(constant => constant.Cells)];
    }

    /// <inheritdoc/>
    public string Name => Definition.Name;

    /// <inheritdoc/>
    public double MetresPerUnit => Definition.Unit.Metres;

    /// <inheritdoc/>
    public GeoBox AreaOfUse { get; }

    /// <summary>
    /// Whether the grid has a transformation to WGS 84. Without one, <c>FromWgs84</c> and <c>ToWgs84</c> throw
    /// <see cref="NotSupportedException"/>.
    /// </summary>
    public bool HasWgs84 => Definition.ToWgs84 is not null;

    /// <summary>The name of the transformation to WGS 84. It is empty where there is none.</summary>
    public string Wgs84Transformation => Definition.ToWgs84?.Name ?? "";

    /// <inheritdoc/>
    public double Wgs84Accuracy => Definition.ToWgs84?.Accuracy ?? double.NaN;

    int IMapGridTables.Srid => Definition.Srid;

    ProjectionKind IMapGridTables.ProjectionKind => _kind;

    ReadOnlySpan<double> IMapGridTables.ProjectionConstants => _projection;

    ReadOnlySpan<double> IWgs84MapGridTables.Wgs84Constants
    {
        get
        {
            if (!HasWgs84)
            {
                ThrowNoTransformation();
            }

            return _wgs84;
        }
    }

    internal GridDefinition Definition { get; }

    /// <summary>The grid that has this EPSG code.</summary>
    /// <param name="code">Such as <c>EPSG:27700</c>.</param>
    /// <exception cref="FormatException">The code is not that of a projected system which GeoGen can compute.</exception>
    public static DynamicMapGrid FromCode(string code)
    {
        ArgumentNullException.ThrowIfNull(code);
        return new(MapGridFile.FromCode(code).OrThrow(withPlaces: false));
    }

    /// <summary>The grid that a <c>*.mapgrid.json</c> file with this text would give.</summary>
    /// <param name="json">An object with the key <c>crs</c>, or the PROJJSON of a projected system.</param>
    /// <exception cref="FormatException">The text defines no grid. The message is that of the generator's diagnostic.</exception>
    public static DynamicMapGrid Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new(MapGridFile.Read(json, DefaultName).OrThrow(withPlaces: true));
    }

    /// <summary>Returns the name.</summary>
    public override string ToString() => Name;

    [DoesNotReturn]
    private void ThrowNoTransformation() => throw new NotSupportedException(
        $"{Name} has no transformation to WGS 84. Use FromOwnDatum and ToOwnDatum, or give DynamicMapGrid.Parse a definition with "
        + "\"toWgs84\": the EPSG code of a transformation, or 3 or 7 numbers as in PROJ's +towgs84.");
}
