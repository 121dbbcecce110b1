using GeoGen.Cli.Rows;
using GeoGen.Cli.Streams;
using GeoGen.Printed;

namespace GeoGen.Cli.Geodesics;

/// <summary>
/// What a run by a book's method gives beside its results: the forms, and a warning if a line was beyond the method's reach.
/// </summary>
internal sealed class BookReport(Method method, LengthUnit unit)
{
    /// <summary>In metres. On the lines for which they were made, the books do better than this.</summary>
    private const double LeastMissNoted = 1;

    private long _lines, _linesMissed;
    private double _worstMiss, _lengthErrorOfWorst;
    private bool _hasWrittenForm;

    /// <summary>Keeps the worst line.</summary>
    /// <param name="miss">How far the end of the book's line lies from that of the exact one.</param>
    /// <param name="lengthError">How much longer the book's line is, or NaN where the length was given.</param>
    public void Record(double miss, double lengthError = double.NaN)
    {
        _lines++;
        _linesMissed += miss > LeastMissNoted ? 1 : 0;
        if (miss > _worstMiss)
        {
            (_worstMiss, _lengthErrorOfWorst) = (miss, lengthError);
        }
    }

    public void WriteForm(IWorksheet form, RowSink sink)
    {
        sink.Text((_hasWrittenForm ? "\n" : "") + form);
        _hasWrittenForm = true;
    }

    public void Conclude(Terminal terminal)
    {
        if (_linesMissed == 0)
        {
            return;
        }

        string subject = _lines == 1 ? "This line" : $"Of {_lines} lines, {_linesMissed} missed by over {LeastMissNoted} m. The worst";
        string length = double.IsNaN(_lengthErrorOfWorst)
            ? ""
            : $" is {Length(_lengthErrorOfWorst)} too {(_lengthErrorOfWorst < 0 ? "short" : "long")}, and";
        terminal.Note(
            $"--method {method.Name} is an approximation. {subject}{length} ends {Length(_worstMiss)} from where the exact one does. " +
            "Leave out --method for the exact line.");
    }

    private string Length(double metres) => $"{Decimals.Format(Math.Abs(metres) / unit.Metres, 3)} {unit.Symbol}";
}
