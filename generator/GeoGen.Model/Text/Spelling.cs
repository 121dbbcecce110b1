namespace GeoGen.Model.Text;

/// <summary>Compares names as people type them.</summary>
public static class Spelling
{
    private const int LongestCompared = 64;
    private const int ShortestPart = 3;

    // A table, since the tool runs without the system's Unicode data.
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüý";
    private const string Plain = "aaaaaaceeeeiiiinoooooouuuuy";

    /// <summary>Keeps the letters and digits, in lower case.</summary>
    public static string Fold(string text) => string.Concat(text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>Folds the text and drops its accents, so that Krüger finds Kruger.</summary>
    public static string Bare(string text) =>
        string.Concat(Fold(text).Select(c => Accented.IndexOf(c) is >= 0 and var at ? Plain[at] : c));

    /// <summary>The words of a search, each made <see cref="Bare"/>.</summary>
    public static string[] BareWords(string text) => [.. text.Split().Select(Bare).Where(word => word.Length > 0).Distinct()];

    /// <summary>The slips that turn one name into the other. Where one is a part of the other, it is less than one slip.</summary>
    public static double Distance(string typed, string known)
    {
        string x = Fold(typed.Length > LongestCompared ? typed.Substring(0, LongestCompared) : typed), y = Fold(known);
        (string shorter, string longer) = x.Length < y.Length ? (x, y) : (y, x);
        return shorter.Length >= ShortestPart && longer.Contains(shorter) ? 1 - (double)shorter.Length / longer.Length : Slips(x, y);
    }

    /// <summary>The known name that was probably meant, if any.</summary>
    public static string? Meant(string typed, IEnumerable<string> known) =>
        known.Where(name => Distance(typed, name) <= name.Length / 3).OrderBy(name => Distance(typed, name)).FirstOrDefault();

    // Damerau's distance: a slip adds, drops or changes a letter, or swaps two neighbours.
    private static int Slips(string x, string y)
    {
        int[,] slips = new int[x.Length + 1, y.Length + 1];
        for (int i = 0; i <= x.Length; i++)
        {
            for (int j = 0; j <= y.Length; j++)
            {
                slips[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1, slips[i - 1, j - 1] + (x[i - 1] == y[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && x[i - 1] == y[j - 2] && x[i - 2] == y[j - 1])
                {
                    slips[i, j] = Math.Min(slips[i, j], slips[i - 2, j - 2] + 1);
                }
            }
        }

        return slips[x.Length, y.Length];
    }
}
