using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace GeoGen.Generator.Pipeline;

/// <summary>What the project asks of the generated code. With any problem, nothing is generated.</summary>
internal sealed record ProjectSettings(string Namespace, bool IsPublic, ValueList<Problem> Problems)
{
    private const string DefaultNamespace = "GeoGen";

    public static ProjectSettings Read(AnalyzerConfigOptions options, ParseOptions language)
    {
        List<Problem> problems = [];
        void Refuse(ProblemKind kind, string message) => problems.Add(new(kind, default, message));

        string written = Property(options, "GeoGenNamespace") ?? DefaultNamespace;
        string[] parts = [.. written.Split('.').Select(part => part.StartsWith("@", StringComparison.Ordinal) ? part.Substring(1) : part)];
        if (!parts.All(SyntaxFacts.IsValidIdentifier))
        {
            const string Advice = "Write names joined by dots, such as MyCompany.Maps.";
            Refuse(ProblemKind.WrongProperty, $"GeoGenNamespace is {Wording.Quote(written)}, which is no C# namespace. {Advice}");
        }

        string space = string.Join(".", parts.Select(part => SyntaxFacts.GetKeywordKind(part) == SyntaxKind.None ? part : "@" + part));
        string accessibility = Property(options, "GeoGenAccessibility") ?? "internal";
        bool isPublic = accessibility.Equals("public", StringComparison.OrdinalIgnoreCase);
        if (!isPublic && !accessibility.Equals("internal", StringComparison.OrdinalIgnoreCase))
        {
            Refuse(ProblemKind.WrongProperty, $"GeoGenAccessibility is {Wording.Quote(accessibility)}. Write internal or public.");
        }

        if (isPublic && space is DefaultNamespace or "GeoGen.Printed" or "GeoGen.CompilerServices")
        {
            Refuse(
                ProblemKind.WrongProperty,
                $"GeoGenAccessibility is public, so {space}.Ellipsoids would collide with that of other projects. "
                    + "Set GeoGenNamespace to a namespace of your own.");
        }

        if (language is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp12 and var version })
        {
            Refuse(
                ProblemKind.OldLanguage,
                $"The tables need C# 12 or later, and this project uses C# {version.ToDisplayString()}. "
                    + "Remove LangVersion from the project file, or raise it.");
        }

        return new(space, isPublic, new(problems));
    }

    private static string? Property(AnalyzerConfigOptions options, string name) =>
        options.TryGetValue("build_property." + name, out string? value) && !string.IsNullOrWhiteSpace(value) ? value.Trim() : null;
}
