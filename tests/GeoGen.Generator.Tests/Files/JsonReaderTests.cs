using System.Globalization;
using System.Text.Json;
using CsCheck;
using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Generator.Tests.Files;

public class JsonReaderTests
{
    internal static readonly JsonDocumentOptions AsEditorsSave =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private static readonly Gen<string> Space = Gen.OneOf("", "", " ", "\t", "\r\n", "/* , */", "// ]\n");

    private static readonly Gen<string> Text = Gen
        .OneOf("a", " ", "é", "地", "//", "/*", @"\""", @"\\", @"\/", @"\b\f", @"\n\r\t", @"\u00e9", @"\u2028", "1,5")
        .Array[0, 5].Select(parts => $"\"{string.Concat(parts)}\"");

    private static readonly Gen<string> Number = Gen.Select(
        Gen.Long, Gen.OneOf("", ".0", ".25", ".000000000000000000001"), Gen.OneOf("", "e5", "E-07", "e+200"),
        (whole, decimals, exponent) => whole.ToString(CultureInfo.InvariantCulture) + decimals + exponent);

    [Fact]
    public void Generated_documents_read_as_System_Text_Json_reads_them() => Value(depth: 4).Each(2000, json =>
    {
        using var expected = JsonDocument.Parse(json, AsEditorsSave);
        AssertSame(expected.RootElement, JsonReader.Read(json), json);
    });

    [Fact]
    public void Damaged_documents_are_refused_exactly_when_System_Text_Json_refuses_them()
    {
        int refused = 0;
        Mutations.Of(Value(depth: 2)).Each(5000, json =>
        {
            bool expected = Record.Exception(() => JsonDocument.Parse(json, AsEditorsSave).Dispose()) is null;
            Exception? refusal = Record.Exception(() => JsonReader.Read(json));
            Assert.True(refusal is null or ProblemException);
            Assert.Equal(expected, refusal is null);
            refused += expected ? 0 : 1;
        });
        Assert.InRange(refused, 1000, 4500);
    }

    [Fact]
    public void Numbers_round_as_the_runtime_rounds_them() =>
        Gen.Select(
            Gen.Char["0123456789"].Array[1, 30], Gen.Int[-250, 250],
            (digits, exponent) => FormattableString.Invariant($"{digits[0]}.{new string(digits[1..])}e{exponent}"))
            .Each(5000, text => Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Numeral.Parse(text)!.Value.Value));

    [Theory]
    [InlineData("9007199254740993", 9007199254740992)]
    [InlineData("9007199254740995", 9007199254740996)]
    [InlineData("9007199254740993.0000000000000000001", 9007199254740994)]
    [InlineData("9007199254740991.5", 9007199254740992)]
    public void A_number_halfway_between_two_doubles_goes_to_the_even_one(string text, double expected) =>
        Assert.Equal(expected, Numeral.Parse(text)!.Value.Value);

    private static Gen<string> Value(int depth)
    {
        Gen<string> value = Gen.OneOf(Text, Number, Gen.OneOf("true", "false", "null"));
        if (depth > 0)
        {
            Gen<string> inner = Value(depth - 1);
            Gen<string> member = Gen.Select(Space, Text, inner, (space, key, item) => $"{space}{key}:{item}");
            value = Gen.OneOf(value, Bracketed('[', inner, ']'), Bracketed('{', member, '}'));
        }

        return Gen.Select(Space, value, Space, (before, text, after) => before + text + after);
    }

    private static Gen<string> Bracketed(char opening, Gen<string> item, char closing) =>
        Gen.Select(
            item.Array[0, 4], Gen.Bool,
            (items, trails) => opening + string.Join(',', items) + (trails && items.Length > 0 ? "," : "") + closing);

    private static void AssertSame(JsonElement expected, JsonValue actual, string json)
    {
        string written = json.Substring(actual.Extent.Start, actual.Extent.Length);
        switch (expected.ValueKind)
        {
            case JsonValueKind.Object:
                Assert.Equal((JsonKind.Members, "{"), (actual.Kind, written));
                Assert.Equal(expected.EnumerateObject().Select(member => member.Name), actual.Members.Select(member => member.Key));
                Assert.All(expected.EnumerateObject().Zip(actual.Members), pair => AssertSame(pair.First.Value, pair.Second.Value, json));
                break;
            case JsonValueKind.Array:
                Assert.Equal((JsonKind.List, "[", expected.GetArrayLength()), (actual.Kind, written, actual.Items.Count));
                Assert.All(expected.EnumerateArray().Zip(actual.Items), pair => AssertSame(pair.First, pair.Second, json));
                break;
            case JsonValueKind.String:
                Assert.Equal((JsonKind.Text, expected.GetRawText(), expected.GetString()), (actual.Kind, written, actual.Text));
                break;
            default:
                JsonKind kind = expected.ValueKind switch
                {
                    JsonValueKind.Number => JsonKind.Number,
                    JsonValueKind.Null => JsonKind.Null,
                    _ => JsonKind.Boolean,
                };
                Assert.Equal((kind, expected.GetRawText(), expected.GetRawText()), (actual.Kind, written, actual.Text));
                break;
        }
    }
}
