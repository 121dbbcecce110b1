namespace GeoGen.Cli.Rows;

/// <summary>What is wrong with one row.</summary>
/// <param name="Message">The cause, in whole sentences.</param>
/// <param name="Column">Counted from 1, or 0 where the row as a whole is at fault.</param>
/// <param name="ColumnName">What that column holds.</param>
internal sealed record Fault(string Message, int Column = 0, string ColumnName = "")
{
    public string At(long line) => Column == 0 ? $"line {line}: {Message}" : $"line {line}, column {Column} ({ColumnName}): {Message}";
}
