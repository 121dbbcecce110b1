using CsCheck;

namespace GeoGen.Generator.Tests.Files;

/// <summary>Slips of the hand, applied to valid texts.</summary>
public static class Mutations
{
    private static readonly Gen<string> Scrap = Gen.OneOf(
        Gen.Char["0123456789"].Select(digit => digit.ToString()),
        Gen.Char["{}[]\",:.-+eE/*\\u \t\naf"].Select(c => c.ToString()),
        Gen.OneOf("", "", "null", "e9", "e-9", "e300", "\"b\": 1,", "\"tolerance\": 1e-3,", "\"f\": 1e-200,", "é", "\0", "/**/"));

    public static Gen<string> Of(Gen<string> valid) =>
        Gen.Select(
            valid, Gen.Select(Gen.Int[0, 1 << 20], Gen.OneOf(0, 0, 1, 1, 2, 9), Scrap).Array[1, 3],
            (text, edits) => edits.Aggregate(text, Apply));

    private static string Apply(string text, (int Place, int Removed, string Added) edit)
    {
        int at = edit.Place % (text.Length + 1);
        return text[..at] + edit.Added + text[Math.Min(text.Length, at + edit.Removed)..];
    }
}
