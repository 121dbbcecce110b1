using GeoGen.Text;

namespace GeoGen.Coordinates;

/// <summary>Why a text cannot be read, if it cannot. The message is built only to be thrown, so a failed Try allocates nothing.</summary>
/// <param name="reason">A sentence or two, with {0} where the culprit goes.</param>
/// <param name="culprit">The part of the text that is at fault.</param>
internal readonly ref struct Refusal(string reason, ReadOnlySpan<char> culprit = default)
{
    private const int LongestCulprit = 24;

    private readonly ReadOnlySpan<char> _culprit = culprit;

    public bool Exists => reason is not null;

    public void ThrowIfAny(ReadOnlySpan<char> text, string what)
    {
        if (Exists)
        {
            string culprit = _culprit.Length > LongestCulprit ? $"{_culprit[..LongestCulprit]}..." : _culprit.ToString();
            throw Faults.Exception(text, what, reason.Replace("{0}", culprit, StringComparison.Ordinal));
        }
    }
}
