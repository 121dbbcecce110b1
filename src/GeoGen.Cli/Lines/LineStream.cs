using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Lines;

/// <summary>Gives one line of output for each line of input.</summary>
internal sealed class LineStream(Terminal terminal, LineParser parser, AnswerWriter answers)
{
    private readonly Output _output = terminal.Output;
    private readonly double[] _values = new double[LineProblem.InputCount * ExactBatches.MostLines];
    private int _waitingValues;
    private long _lineNumber;

    public void Run(TextSource source)
    {
        char[] buffer = GC.AllocateUninitializedArray<char>(TextSource.LongestLine + 1);
        int length = 0;
        bool afterReturn = false;
        while (source.Read(buffer.AsSpan(length)) is > 0 and int read)
        {
            int start = 0, searched = length;
            length += read;
            while (buffer.AsSpan(searched, length - searched).IndexOfAny('\n', '\r') is >= 0 and int offset)
            {
                int end = searched + offset;
                if (!(afterReturn && end == start && buffer[end] == '\n'))
                {
                    Take(buffer.AsSpan(start, end - start));
                }

                afterReturn = buffer[end] == '\r';
                start = searched = end + 1;
            }

            AnswerWaitingLines();
            length -= start;
            buffer.AsSpan(start, length).CopyTo(buffer);
            if (length == buffer.Length)
            {
                throw new UserException($"line {_lineNumber + 1}: The line is longer than 1 MB, so this is not a list of positions.");
            }
        }

        if (length > 0)
        {
            Take(buffer.AsSpan(0, length));
            AnswerWaitingLines();
        }
    }

    /// <summary>Good lines that arrive together wait to be solved together.</summary>
    private void Take(ReadOnlySpan<char> line)
    {
        _lineNumber++;
        bool waits = answers.TakesBatches && !line.Contains('#') && parser.Read(line.Trim(), _values.AsSpan(_waitingValues)) is null;
        _waitingValues += waits ? LineProblem.InputCount : 0;
        if (!waits || _waitingValues == _values.Length)
        {
            AnswerWaitingLines();
        }

        if (!waits)
        {
            AnswerAlone(line);
        }
    }

    private void AnswerWaitingLines()
    {
        if (_waitingValues > 0)
        {
            answers.WriteBatch(_values.AsSpan(0, _waitingValues));
            _waitingValues = 0;
        }
    }

    private void AnswerAlone(ReadOnlySpan<char> line)
    {
        int hash = line.IndexOf('#');
        ReadOnlySpan<char> question = (hash < 0 ? line : line[..hash]).Trim();
        if (!question.IsEmpty && (parser.Read(question, _values) ?? TryAnswer()) is Fault fault)
        {
            // At a terminal, the line of output would only say the same again.
            _output.Flush();
            terminal.Fail(fault.At(_lineNumber));
            if (terminal.OutputIsSeen && terminal.MessagesAreSeen)
            {
                return;
            }

            _output.Write("ERROR: " + Wording.OneLine(fault.At(_lineNumber)));
        }

        if (hash >= 0)
        {
            _output.Write(question.IsEmpty ? "" : " ");
            _output.Write(line[hash..]);
        }

        _output.Write('\n');
    }

    private Fault? TryAnswer()
    {
        try
        {
            answers.Write(_values.AsSpan(0, LineProblem.InputCount));
            return null;
        }
        catch (ArgumentException refusal)
        {
            return new(UserException.Explain(refusal));
        }
    }
}
