namespace GeoGen.Cli.Rows;

/// <summary>Solves one row. It throws <see cref="ArgumentException"/> for a row that has no answer.</summary>
internal delegate void Solver(ReadOnlySpan<double> inputs, Span<double> results);

/// <summary>What a command does to each line of its input, or to each row of a file.</summary>
internal sealed record Calculation(Field[] Inputs, Field[] Results, Solver Solve)
{
    /// <summary>Takes many rows at once. Only a calculation that refuses no row has this.</summary>
    public Solver? SolveMany { get; init; }
}

/// <summary>What is wrong with one row.</summary>
/// <param name="Message">The cause, in whole sentences.</param>
/// <param name="Column">Counted from 1, or 0 where the row as a whole is at fault.</param>
/// <param name="ColumnName">What that column holds.</param>
internal sealed record Fault(string Message, int Column = 0, string ColumnName = "")
{
    public string At(long line) => Column == 0 ? $"line {line}: {Message}" : $"line {line}, column {Column} ({ColumnName}): {Message}";
}
