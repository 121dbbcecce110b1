using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>The other words for the keys of one kind of file. Both functions take a word in lower case, and give a key or null.</summary>
/// <param name="Alias">The key that a word stands for.</param>
/// <param name="Hint">The key to suggest for a refused word, where a likeness of letters would suggest the wrong key or none.</param>
internal sealed record Vocabulary(Func<string, string?> Alias, Func<string, string?> Hint)
{
    public static Vocabulary Plain { get; } = new(_ => null, _ => null);

    /// <summary>Makes all the spellings of one key equal.</summary>
    public string Fold(string key)
    {
        string folded = key.Replace("_", "").Replace("-", "").ToLowerInvariant();
        return Alias(folded)?.ToLowerInvariant() ?? folded;
    }

    /// <summary>The one of the known keys that was probably meant, if any.</summary>
    public string? Meant(string typed, string[] known) =>
        Hint(Spelling.Fold(typed)) is { } key && known.Contains(key) ? key : Spelling.Meant(typed, known);
}
