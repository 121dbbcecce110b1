namespace GeoGen.Cli.Rows;

/// <summary>What a command does to each row. It knows neither where the rows come from nor how its results are laid out.</summary>
/// <param name="results">The headings of the columns that a file gains.</param>
internal abstract class Calculation(params string[] results)
{
    /// <summary>The most rows that are prepared at once.</summary>
    public const int MostRows = 512;

    public IReadOnlyList<string> Results { get; } = results;

    /// <summary>Does the work that is faster for many rows at once. Each of them is then given to <see cref="Answer"/> in turn.</summary>
    public virtual void Prepare(ReadOnlySpan<RowValues> rows)
    {
    }

    /// <summary>
    /// Writes the results of one row.
    /// If it has no answer, this throws <see cref="ArgumentException"/> and writes nothing.
    /// </summary>
    /// <param name="index">The row's place among those last prepared.</param>
    /// <param name="row">Its values.</param>
    /// <param name="sink">Takes the results.</param>
    public abstract void Answer(int index, in RowValues row, RowSink sink);

    /// <summary>Tells the user, once, what holds for the run as a whole.</summary>
    public virtual void Conclude(Terminal terminal)
    {
    }
}
