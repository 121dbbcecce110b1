using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;
using GeoGen.Model.Files;

namespace GeoGen.Cli.Lines;

/// <summary>Writes the answer to one line, without its line end. It throws <see cref="ArgumentException"/> before it writes, if there is none.</summary>
internal delegate void Answer(ReadOnlySpan<double> values);

/// <summary>Gives one line of output for each line of input.</summary>
internal sealed class LineStream(Terminal terminal, LineParser parser, Answer answer)
{
    private readonly Output _output = terminal.Output;
    private readonly double[] _values = new double[LineParser.ValueCount];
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
                    AnswerLine(buffer.AsSpan(start, end - start));
                }

                afterReturn = buffer[end] == '\r';
                start = searched = end + 1;
            }

            length -= start;
            buffer.AsSpan(start, length).CopyTo(buffer);
            if (length == buffer.Length)
            {
                throw new UserException($"line {_lineNumber + 1}: The line is longer than 1 MB, so this is not a list of positions.");
            }
        }

        if (length > 0)
        {
            AnswerLine(buffer.AsSpan(0, length));
        }
    }

    private void AnswerLine(ReadOnlySpan<char> line)
    {
        _lineNumber++;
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
            answer(_values);
            return null;
        }
        catch (ArgumentException refusal)
        {
            return new(UserException.Explain(refusal));
        }
    }
}
