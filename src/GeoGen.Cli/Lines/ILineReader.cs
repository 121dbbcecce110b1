using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Lines;

/// <summary>Reads a row's values from what a person types.</summary>
internal interface ILineReader
{
    /// <summary>What each line must hold, for a user at a terminal.</summary>
    string Expected { get; }

    /// <summary>Returns what is wrong with the line, or null.</summary>
    Fault? Read(ReadOnlySpan<char> line, Span<double> values);

    /// <summary>Reads a command's arguments, where the shell's quotes may already tell where each value ends.</summary>
    RowValues ReadArguments(string[] arguments);
}
