using System.Text;

namespace GeoGen.Model.Text;

/// <summary>Turns a file's bytes into text, in whichever encoding an editor saved it.</summary>
internal static class Decoding
{
    public static string Decode(byte[] bytes, out bool isGuess)
    {
        isGuess = false;
        try
        {
            using var reader = new StreamReader(new MemoryStream(bytes), WithoutMark(bytes), detectEncodingFromByteOrderMarks: true);
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            // An old code page, which only a name or a comment can tell from Latin-1.
            isGuess = true;
            return string.Concat(bytes.Select(b => (char)b));
        }
    }

    // JSON starts with an ASCII character, so the zeros beside it give UTF-16 away.
    private static Encoding WithoutMark(byte[] bytes) => (bytes.ElementAtOrDefault(0), bytes.ElementAtOrDefault(1)) switch
    {
        (0, not 0) => Encoding.BigEndianUnicode,
        (not 0, 0) when bytes.Length > 1 => Encoding.Unicode,
        _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
    };
}
