using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace GeoGen.Cli.Routes;

internal static class Xml
{
    public static void Write(TextWriter output, XElement root)
    {
        using (var writer = XmlWriter.Create(output, new XmlWriterSettings { Indent = true, NewLineChars = "\n" }))
        {
            root.Save(writer);
        }

        output.WriteLine();
    }

    /// <summary>XML has no way to write most control characters, so each becomes U+FFFD. The writer escapes the rest.</summary>
    public static string Text(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
