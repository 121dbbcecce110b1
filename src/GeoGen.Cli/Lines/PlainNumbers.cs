using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Lines;

/// <summary>The quick ways through input that has just one value for each field.</summary>
internal static class PlainNumbers
{
    /// <summary>Reads what programs write: decimal numbers, with one space, tab or comma between them.</summary>
    public static bool TryRead(ReadOnlySpan<char> line, Field[] fields, Span<double> values)
    {
        int at = 0;
        for (int index = 0; index < fields.Length; index++)
        {
            int length = fields[index].ReadNumber(line[at..], out values[index]);
            at += length;
            bool isLast = index == fields.Length - 1;
            if (length == 0 || (at == line.Length) != isLast || (!isLast && line[at++] is not (' ' or '\t' or ',')))
            {
                return false;
            }
        }

        return true;
    }

    public static bool TryReadOneArgumentEach(string[] arguments, Field[] fields, Span<double> values)
    {
        bool fits = arguments.Length == fields.Length;
        for (int index = 0; fits && index < fields.Length; index++)
        {
            fits = fields[index].Read(arguments[index], out values[index]) is null;
        }

        return fits;
    }
}
