using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Lines;

/// <summary>Solves lines and writes their answers, as GeodSolve does or as a book's form.</summary>
internal sealed class AnswerWriter(Output output, LineProblem problem, Method method, ResultFormat format, bool asForm)
{
    private readonly double[] _results = new double[LineProblem.ResultCount * ExactBatches.MostLines];
    private bool _hasWrittenForm;

    public bool TakesBatches => method.SolveMany is not null;

    /// <summary>Writes no line end. A line with no answer throws <see cref="ArgumentException"/>, and writes nothing.</summary>
    public void Write(ReadOnlySpan<double> line)
    {
        if (asForm)
        {
            output.Write((_hasWrittenForm ? "\n" : "") + method.Form!(line));
            _hasWrittenForm = true;
        }
        else
        {
            method.Solve(line, _results);
            WriteResults(_results);
        }
    }

    /// <summary>Writes whole lines.</summary>
    public void WriteBatch(ReadOnlySpan<double> lines)
    {
        method.SolveMany!(lines, _results);
        for (int index = 0; index < lines.Length / LineProblem.InputCount; index++)
        {
            WriteResults(_results.AsSpan(index * LineProblem.ResultCount));
            output.Write('\n');
        }
    }

    private void WriteResults(ReadOnlySpan<double> results)
    {
        Span<char> text = output.Reserve(LineProblem.ResultCount * (Decimals.LongestText + 1));
        int length = 0;
        foreach (int index in problem.OrderOnLine)
        {
            length += format.Write(problem.Results[index], results[index], text[length..]);
            text[length++] = ' ';
        }

        output.Advance(length - 1);
    }
}
