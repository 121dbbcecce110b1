using System.Globalization;
using GeoGen.Cli.Streams;

namespace GeoGen.Cli.Tests;

public class DecimalsTests
{
    [Fact]
    public void Numbers_get_the_digits_that_the_F_format_gives()
    {
        var random = new Random(11);
        for (int trial = 0; trial < 100_000; trial++)
        {
            int places = random.Next(16);
            double tie = (random.Next(1000) + 0.5) / Math.Pow(10, places);
            double value = (trial % 4) switch
            {
                0 => tie,
                1 => Math.BitIncrement(tie),
                2 => Math.Pow(10, random.Next(-5, 25)),
                _ => Math.Pow(10, 30 * random.NextDouble() - 12),
            };
            string expected = value.ToString($"F{places}", CultureInfo.InvariantCulture);

            Assert.Equal(expected, Decimals.Format(value, places));
            Assert.Equal(expected.Number() == 0 ? expected : "-" + expected, Decimals.Format(-value, places));
        }
    }

    [Fact]
    public void Every_group_of_four_digits_is_written_right_in_each_place() => Assert.All(
        Enumerable.Range(0, 10_000).Select(group => group * 1_0001_0001L + group % 2000 * 1_0000_0000_0000L),
        number => Assert.Equal(number.ToString(CultureInfo.InvariantCulture), Decimals.Format(number, 0)));

    [Theory]
    [InlineData('.')]
    [InlineData(',')]
    public void A_short_number_is_read_to_the_nearest_double_whatever_follows_it(char mark)
    {
        var random = new Random(12);
        string[] tails = ["", " 7", ";-1.5e3 12345678901234567", "°", "\u0130\u8030", "/:", "-5"];
        for (int trial = 0; trial < 200_000; trial++)
        {
            string digits = random.Next(1, 10) + random.GetString("0123456789", random.Next(17));
            string number = (trial % 2 == 0 ? "-" : "") + digits.Insert(random.Next(digits.Length) + 1, trial % 5 == 0 ? "" : ".");
            string text = number.Replace('.', mark) + tails[random.Next(tails.Length)];
            bool isShort = text.Length >= 8 && number.Length <= 15;

            int length = ShortNumbers.Read(text, mark, out double value);

            Assert.Equal(isShort ? (number.Length, number.Number()) : (0, 0), (length, value));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData("-.")]
    [InlineData("+1")]
    [InlineData("1e3")]
    [InlineData("1.5E-3")]
    [InlineData("-07958.933")]
    public void Any_other_is_left_to_the_full_reader(string text) => Assert.Equal(0, ShortNumbers.Read(text + " 12345678", '.', out _));

    [Fact]
    public void Zero_keeps_its_sign()
    {
        Assert.Equal(8, ShortNumbers.Read("-0,00000", ',', out double value));
        Assert.True(value == 0 && double.IsNegative(value));
    }
}
