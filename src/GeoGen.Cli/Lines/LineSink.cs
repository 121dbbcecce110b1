using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Lines;

/// <summary>Writes each answer on a line, with spaces between its results.</summary>
internal sealed class LineSink(Output output, ResultFormat format) : RowSink
{
    private bool _isInLine;

    public override void Number(Quantity quantity, double value)
    {
        StartResult();
        output.Advance(format.Write(quantity, value, output.Reserve(Decimals.LongestText)));
    }

    public override void Text(ReadOnlySpan<char> text)
    {
        StartResult();
        output.Write(text);
    }

    public override void NextAnswer() => EndLine();

    public void EndLine()
    {
        output.Write('\n');
        _isInLine = false;
    }

    private void StartResult()
    {
        if (_isInLine)
        {
            output.Write(' ');
        }

        _isInLine = true;
    }
}
