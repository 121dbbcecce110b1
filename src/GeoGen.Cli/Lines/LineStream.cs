using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Lines;

/// <summary>Gives one line of output for each line of input. Good lines that arrive together wait to be solved together.</summary>
internal sealed class LineStream(Terminal terminal, ILineReader reader, Calculation calculation, LineSink sink)
{
    private readonly RowValues[] _waiting = new RowValues[Calculation.MostRows];
    private int _waitingCount;
    private long _linesAnswered;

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
                throw new UserException($"line {_linesAnswered + 1}: The line is longer than 1 MB, so this is not a list of positions.");
            }
        }

        if (length > 0)
        {
            Take(buffer.AsSpan(0, length));
            AnswerWaitingLines();
        }
    }

    private void Take(ReadOnlySpan<char> line)
    {
        int hash = line.IndexOf('#');
        ReadOnlySpan<char> question = (hash < 0 ? line : line[..hash]).Trim(), comment = hash < 0 ? [] : line[hash..];
        Fault? fault = question.IsEmpty ? null : reader.Read(question, _waiting[_waitingCount]);
        if (question.IsEmpty || fault is not null)
        {
            AnswerWaitingLines();
            EndLine(fault, comment);
        }
        else if (++_waitingCount == _waiting.Length || !comment.IsEmpty)
        {
            AnswerWaitingLines(comment);
        }
    }

    private void AnswerWaitingLines(ReadOnlySpan<char> commentOfLast = default)
    {
        ReadOnlySpan<RowValues> rows = _waiting.AsSpan(0, _waitingCount);
        _waitingCount = 0;
        if (!rows.IsEmpty)
        {
            calculation.Prepare(rows);
        }

        for (int index = 0; index < rows.Length; index++)
        {
            EndLine(TryAnswer(index), index == rows.Length - 1 ? commentOfLast : []);
        }
    }

    private Fault? TryAnswer(int index)
    {
        try
        {
            calculation.Answer(index, _waiting[index], sink);
            return null;
        }
        catch (ArgumentException refusal)
        {
            return new(UserException.Explain(refusal));
        }
    }

    private void EndLine(Fault? fault, ReadOnlySpan<char> comment)
    {
        _linesAnswered++;
        if (fault is not null)
        {
            terminal.Fail(fault.At(_linesAnswered));

            // At a terminal, the line of output would only say the same again.
            if (terminal.OutputIsSeen && terminal.MessagesAreSeen)
            {
                return;
            }

            sink.Text("ERROR: " + Wording.OneLine(fault.At(_linesAnswered)));
        }

        if (!comment.IsEmpty)
        {
            sink.Text(comment);
        }

        sink.EndLine();
    }
}
