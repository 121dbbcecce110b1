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

/// <summary>A need is <see cref="Shared"/> or the name of a program. In CI nothing skips, so a missing need fails.</summary>
public static class Prerequisites
{
    public const string Shared = "../shared";

    public static string? ReasonToSkip(string[] needs)
    {
        bool inCi = Environment.GetEnvironmentVariable("CI") == "true";
        string[] missing = [.. needs.Where(need => !IsPresent(need))];
        return inCi || missing.Length == 0 ? null : $"Needs {string.Join(" and ", missing)}.";
    }

    private static bool IsPresent(string need) => need == Shared
        ? Directory.Exists(Repository.SharedPath("reference"))
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, need)) || File.Exists(Path.Combine(folder, need + ".exe")));
}
