using System.Text;

namespace GeoGen.Model.Files;

/// <summary>Makes C# names of the names of files.</summary>
public static class FileNames
{
    /// <summary>The name without its folder. Both slashes count on every system, as they do in MSBuild.</summary>
    public static string WithoutFolder(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>Turns any words into a C# name. It starts with a capital, so it is never a keyword.</summary>
    public static string Identifier(string words)
    {
        var name = new StringBuilder();
        bool startsPart = true;

        // macOS stores é as e and an accent. C# allows no surrogates in a name, and a lone one cannot be normalized.
        string sound = string.Concat(words.Select(c => char.IsSurrogate(c) || c >= '\uFFFE' ? ' ' : c));
        foreach (char c in sound.Normalize(NormalizationForm.FormC))
        {
            bool belongs = char.IsLetterOrDigit(c);
            if (belongs)
            {
                name.Append(startsPart ? char.ToUpperInvariant(c) : c);
            }

            startsPart = !belongs;
        }

        return name.Length > 0 && char.IsDigit(name[0]) ? "_" + name : name.ToString();
    }
}
