using System.Text;

namespace GeoGen.Cli.Streams;

internal static class Encodings
{
    /// <summary>Finds an encoding by its name or its code page.</summary>
    public static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new UserException($"There is no encoding '{name}'. Give a name such as utf-8, windows-1251, macintosh or shift_jis.");
        }
    }

    /// <summary>The encoding that a text's first bytes show, if any. A byte-order mark is cut off.</summary>
    public static Encoding? Detect(ref ReadOnlySpan<byte> start)
    {
        (Encoding? encoding, int markLength) = start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, ..] => (Encoding.Unicode, 0),

            // One NUL alone is a stray byte before the header.
            [0, not 0, .. var rest] when rest.Contains((byte)0) || rest.IsEmpty => (Encoding.BigEndianUnicode, 0),
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                throw new UserException("This is a workbook or an archive, not text. Save the sheet as CSV."),
            _ => ((Encoding?)null, 0),
        };
        start = start[markLength..];
        return encoding;
    }
}
