using System.Globalization;
using System.Text;

namespace GeoGen.Tests.Text;

public class PointFormattingTests
{
    private static readonly GeoPoint Heathrow = new(51.47, -0.4543);

    [Theory]
    [InlineData(null, "51.47, -0.4543")]
    [InlineData("F5", "51.47000, -0.45430")]
    [InlineData("G3", "51.5, -0.454")]
    [InlineData("0.0°", "51.5°, -0.5°")]
    public void A_format_of_numbers_applies_to_both_angles_under_any_culture(string? format, string text)
    {
        var german = new CultureInfo("de-DE");
        Span<char> chars = new char[text.Length];
        Span<byte> bytes = new byte[Encoding.UTF8.GetByteCount(text)];

        Assert.Equal(text, Heathrow.ToString(format, german));
        Assert.True(Heathrow.TryFormat(chars, out int length, format, german));
        Assert.Equal(text, chars[..length].ToString());
        Assert.True(((IUtf8SpanFormattable)Heathrow).TryFormat(bytes, out length, format, german));
        Assert.Equal(text, Encoding.UTF8.GetString(bytes[..length]));
    }

    [Fact]
    public void An_interpolated_string_takes_a_format_and_a_width() =>
        Assert.Equal("51.47000, -0.45430|  51, -0", $"{Heathrow:F5}|{Heathrow,8:F0}");

    [Fact]
    public void An_unknown_format_throws() => Assert.Throws<FormatException>(() => $"{Heathrow:Q}");

    [Fact]
    public void Every_span_that_is_too_short_is_refused() => Assert.All(Enumerable.Range(0, "51.47, -0.4543".Length), length =>
    {
        Assert.Equal((false, 0), (Heathrow.TryFormat(new char[length], out int chars, "", null), chars));
        Assert.Equal((false, 0), (((IUtf8SpanFormattable)Heathrow).TryFormat(new byte[length], out int bytes, "", null), bytes));
    });

    [Fact]
    public void The_longest_point_fits_fifty_characters_without_allocating()
    {
        static bool Write() =>
            new GeoPoint(-2.2250738585072014E-308, -double.MaxValue).TryFormat(stackalloc char[50], out _, "", null);
        Assert.True(Write());

        Allocations.AssertNone(() => Write());
    }
}
