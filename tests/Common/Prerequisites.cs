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
/// or an outside test set (<c>../shared/outside/geotrans-mgrs.txt</c>).
/// </summary>
public static class Prerequisites
{
    public const string Shared = "../shared";

    /// <summary>CI installs Debian's packages, so there a test that lacks one runs and fails.</summary>
    public static string? ReasonToSkip(string[] needs)
    {
        bool inCi = Environment.GetEnvironmentVariable("CI") == "true";
        string[] missing = [.. needs.Where(need => IsShared(need) ? !HasShared : !inCi && !IsInstalled(need))];
        return missing.Length == 0 ? null : $"Needs {string.Join(" and ", missing)}.";
    }

    // The folder comes whole or not at all, so a file that it lacks is a failure.
    private static bool HasShared => Directory.Exists(Repository.SharedPath("reference"));

    private static bool IsShared(string need) => need.StartsWith(Shared, StringComparison.Ordinal);

    private static bool IsInstalled(string need)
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
}
