using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Reads numbers as spreadsheets write them, with either decimal mark and with separators of thousands.</summary>
/// <param name="mark">The file's decimal mark.</param>
/// <param name="isStated">The user named the mark, so that 1,234 is not in doubt.</param>
internal sealed partial class CellReader(DecimalMark mark, bool isStated)
{
    private const int RowsSampled = 200;
    private const int LongestWordForNothing = 6;

    public char Mark { get; } = mark == DecimalMark.Comma ? ',' : '.';

    /// <summary>Takes the mark that most of the first rows use. Where none shows it, semicolons imply commas.</summary>
    public static CellReader Infer(string preview, CsvHeader header)
    {
        Field[] inputs = header.Layout.Fields;
        int commasLessPoints = 0;
        foreach (CsvRow row in CsvRows.Read(preview, header.Delimiter).Where(row => row.Line > header.Line).Take(RowsSampled))
        {
            for (int index = 0; index < inputs.Length; index++)
            {
                ReadOnlySpan<char> cell = row[header.Columns[index]].Trim();
                int last = inputs[index].Quantity == Quantity.Text ? -1 : cell.LastIndexOfAny('.', ',');
                if (last >= 0 && cell.Count(cell[last]) == 1 && (inputs[index].IsAngle || !Doubtful().IsMatch(cell)))
                {
                    commasLessPoints += cell[last] == ',' ? 1 : -1;
                }
            }
        }

        bool hasCommas = commasLessPoints > 0 || (commasLessPoints == 0 && header.Delimiter == ';');
        return new(hasCommas ? DecimalMark.Comma : DecimalMark.Point, isStated: false);
    }

    /// <summary>The cell is empty, or holds what R, SQL, pandas, a spreadsheet or a person writes for a missing value.</summary>
    public static bool MeansNoValue(ReadOnlySpan<char> cell) =>
        cell is "" or "NA" or "NULL" || (cell.Length <= LongestWordForNothing && !char.IsAsciiDigit(cell[^1]) && IsWordForNothing(cell));

    /// <summary>As NumPy writes it, or C with a sign.</summary>
    public static bool IsNaN(ReadOnlySpan<char> cell) =>
        cell is [.., 'n' or 'N'] && cell.TrimStart("+-").Equals("nan", StringComparison.OrdinalIgnoreCase);

    /// <summary>Returns what is wrong with the cell, or null.</summary>
    public string? Read(Field field, ReadOnlySpan<char> cell, out double value)
    {
        char otherMark = Mark == ',' ? '.' : ',';
        if (!field.IsAngle && cell.Contains(otherMark) && Doubtful().IsMatch(cell))
        {
            string grouped = cell.ToString().Replace(otherMark.ToString(), "");
            value = 0;
            return isStated
                ? field.Read(grouped, out value)
                : $"'{cell}' is ambiguous: its mark may part decimals or thousands. " +
                    "Name the file's decimal mark with --decimal point or --decimal comma.";
        }

        if (field.ReadNumber(cell, out value, Mark) == cell.Length && !cell.IsEmpty)
        {
            return null;
        }

        // No angle runs to thousands, so a comma in one is a decimal mark.
        string plain = cell.ToString();
        if (!field.IsAngle && !Doubtful().IsMatch(cell) && Grouped().Match(plain) is { Success: true } number)
        {
            plain = plain.Replace(number.Groups["gap"].Value, "");
        }

        plain = plain.Replace(',', '.');
        return field.Read(plain, out value)?.Replace($"'{plain}'", $"'{cell}'");
    }

    private static bool IsWordForNothing(ReadOnlySpan<char> cell)
    {
        Span<char> word = stackalloc char[LongestWordForNothing];
        return word[..cell.ToUpperInvariant(word)]
            is "NA" or "NULL" or "N/A" or "#N/A" or "<NA>" or "N.A." or "NONE" or "NIL" or "(NULL)" or "<NULL>" or "\\N"
            or "-" or "--" or "–" or "—" or "." or "?";
    }

    /// <summary>One mark before three digits: 1,234 or 1.234.</summary>
    [GeneratedRegex("^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<gap>[.,'’\s])[0-9]{3}(\k<gap>[0-9]{3})*((?!\k<gap>)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}
