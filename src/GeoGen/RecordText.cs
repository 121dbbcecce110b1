using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GeoGen;

/// <summary>
/// Prints a record as the compiler would, but the same under every culture. Each hole gives a member's name and its value.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct RecordText(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + 32 * formattedCount);

    public static string Of(string type, RecordText members) => $"{type} {{ {members._text} }}";

    public void AppendLiteral(string separator) => _text.Append(separator);

    public void AppendFormatted<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        _text.Append(CultureInfo.InvariantCulture, $"{name} = {value}");
}
