using System.Text;

namespace GeoGen.Model.Files;

/// <summary>The link between a file's name and its ellipsoid's name in C#.</summary>
public static class FileNames
{
    public const string Extension = ".ellipsoid.json";

    public static bool IsEllipsoidFile(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name without its folder. Both slashes count on every system, as they do in MSBuild.</summary>
    public static string WithoutFolder(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>Turns <c>clarke-1866.ellipsoid.json</c> into <c>Clarke1866</c>. Empty where the name has no letter or digit.</summary>
    public static string CSharpName(string path)
    {
        string file = WithoutFolder(path);
        return Identifier(IsEllipsoidFile(file) ? file.Substring(0, file.Length - Extension.Length) : Path.GetFileNameWithoutExtension(file));
    }

    /// <summary>Why a C# name cannot be an ellipsoid's, or null where it can.</summary>
    public static string? Objection(string name) => name switch
    {
        "" => "The file's name has no letter or digit to make a C# name of. Rename it, as in Wgs84.ellipsoid.json.",
        "Ellipsoids" => "The file's name gives Ellipsoids.Ellipsoids, and C# allows no member the name of its class. Rename the file.",
        "I" => "The file's name gives the type IEllipsoid, which is GeoGen's interface. Rename the file.",
        _ => null,
    };

    /// <summary>Turns any words into a C# name. It starts with a capital, so it is never a keyword.</summary>
    public static string Identifier(string words)
    {
        var name = new StringBuilder();
        bool startsPart = true;

        // macOS stores é as e and an accent. C# allows no surrogates in a name, and a lone one cannot be normalized.
        foreach (char c in string.Concat(words.Select(c => char.IsSurrogate(c) || c >= '\uFFFE' ? ' ' : c)).Normalize(NormalizationForm.FormC))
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
