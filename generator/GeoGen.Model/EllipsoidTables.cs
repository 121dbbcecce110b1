using GeoGen.Model.Lines;
using GeoGen.Model.Lookups;

namespace GeoGen.Model;

/// <summary>Everything that the runtime needs to know of one ellipsoid, the books aside.</summary>
public sealed class EllipsoidTables
{
    // The factors promise 1e-9, and E and m are products of two of them.
    private const double FactorTolerance = 4e-10;

    public EllipsoidTables(EllipsoidDefinition definition)
    {
        Definition = definition;
        Shape = new Shape(definition.SemiMajorAxis, definition.Flattening);
        Lines = new LineSeries(Shape);
        Lookups = [.. Columns.Of(Shape).Select(Tabulate)];
        MaxLookupError = Lookups.Where(table => !table.Column.IsFactor).Max(table => table.Error);
    }

    public EllipsoidDefinition Definition { get; }

    public Shape Shape { get; }

    public LineSeries Lines { get; }

    public IReadOnlyList<ColumnTable> Lookups { get; }

    public double MaxLookupError { get; }

    private ColumnTable Tabulate(Column column)
    {
        if (column.IsFactor)
        {
            return ColumnTable.Within(column, FactorTolerance);
        }

        return Definition.StepsPerQuadrant is int steps
            ? ColumnTable.WithSteps(column, steps)
            : ColumnTable.Within(column, Definition.Tolerance ?? EllipsoidDefinition.DefaultRelativeTolerance * Definition.SemiMajorAxis);
    }
}
