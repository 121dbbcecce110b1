using System.Runtime.InteropServices;

namespace GeoGen.Testing;

/// <summary>A fact that needs something from outside the checkout: see <see cref="Prerequisites"/>.</summary>
public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Prerequisites.ReasonToSkip(needs);
}

/// <summary>A theory that needs something from outside the checkout: see <see cref="Prerequisites"/>.</summary>
public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] needs) => Skip = Prerequisites.ReasonToSkip(needs);
}

/// <summary>
/// A need is a program (<c>GeoConvert</c>), a file (<c>/usr/share/zoneinfo/zone.tab</c>), a native library (<c>libproj.so.25</c>),
/// an outside test set (<c>../shared/outside/geotrans-mgrs.txt</c>), or <see cref="History"/>.
/// </summary>
public static class Prerequisites
{
    // .ci/run knows these two by their text, and lets a test skip for no other reason.
    public const string Shared = "../shared";
    public const string History = "the releases in git's history";

    public static string? ReasonToSkip(string[] needs)
    {
        string[] missing = [.. needs.Where(need => !IsMet(need))];
        return missing.Length == 0 ? null : $"Needs {string.Join(" and ", missing)}.";
    }

    public static bool IsInstalled(string need)
    {
        if (need.StartsWith('/'))
        {
            return Path.Exists(need);
        }

        if (need.Contains(".so", StringComparison.Ordinal))
        {
            return NativeLibrary.TryLoad(need, out _);
        }

        return (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, need)) || File.Exists(Path.Combine(folder, need + ".exe")));
    }

    private static bool IsMet(string need) => need switch
    {
        History => Release.AreInHistory,

        // The folder comes whole or not at all, so a test whose file it lacks runs and fails.
        _ when need.StartsWith(Shared, StringComparison.Ordinal) => Directory.Exists(Repository.SharedPath("reference")),

        // CI installs Debian's packages, so there too a test that lacks one runs and fails.
        _ => Environment.GetEnvironmentVariable("CI") == "true" || IsInstalled(need),
    };
}
