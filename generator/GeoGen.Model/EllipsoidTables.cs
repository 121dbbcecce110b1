using GeoGen.Model.Lookups;

namespace GeoGen.Model;

/// <summary>All that the runtime needs to know of one ellipsoid, the books aside. Each part is worked out when first read.</summary>
public sealed class EllipsoidTables(EllipsoidDefinition definition, CancellationToken cancellation = default)
{
    // The factors promise 1e-9, and E and m are products of two of them.
    private const double FactorTolerance = 4e-10;

    public EllipsoidDefinition Definition { get; } = definition;

    public Shape Shape { get; } = new(definition.SemiMajorAxis, definition.Flattening);

    public IReadOnlyList<ColumnTable> Lookups => field ??= [.. Columns.Of(Shape).Select(Tabulate)];

    public double MaxLookupError => Lookups.Where(table => !table.Column.IsFactor).Max(table => table.Error);

    public double[] Fit(Series series)
    {
        cancellation.ThrowIfCancellationRequested();
        return series.Fit(Shape);
    }

    private ColumnTable Tabulate(Column column)
    {
        cancellation.ThrowIfCancellationRequested();
        if (column.IsFactor)
        {
            return ColumnTable.Within(column, FactorTolerance);
        }

        return Definition.StepsPerQuadrant is int steps
            ? ColumnTable.WithSteps(column, steps)
            : ColumnTable.Within(column, Definition.Tolerance ?? EllipsoidDefinition.DefaultRelativeTolerance * Definition.SemiMajorAxis);
    }
}
