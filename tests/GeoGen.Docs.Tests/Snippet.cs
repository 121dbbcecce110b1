using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoGen.Docs.Tests;

/// <summary>A block of C# in the manual: a program of its own, as in a new console project.</summary>
/// <param name="PageName">The page that holds it.</param>
/// <param name="Line">The page's line at which the code starts, from 1.</param>
/// <param name="Code">Top-level statements. A comment after <c>Console.WriteLine(...);</c> is what that statement must print.</param>
/// <param name="Output">All that it must print, if a text block follows it.</param>
internal sealed record Snippet(string PageName, int Line, string Code, string? Output)
{
    private static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText("""
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Concat([typeof(GeoPoint).Assembly.Location, typeof(Snippet).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Compiles and runs the code, and lists where it is not what the page says.</summary>
    public List<string> Faults()
    {
        SyntaxNode root = CSharpSyntaxTree.ParseText($"#line {Line} \"{PageName}\"\n{Code}\n").GetRoot();
        ExpressionStatementSyntax[] claims = [.. root.DescendantNodes().OfType<ExpressionStatementSyntax>().Where(statement => Claim(statement) is not null)];
        var compilation = CSharpCompilation.Create(
            "Snippet",
            [ImplicitUsings, CSharpSyntaxTree.ParseText(root.ReplaceNodes(claims, (original, _) => Recorded(original)).ToFullString())],
            References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

        using var image = new MemoryStream();
        List<string> faults = [.. compilation.Emit(image).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning).Select(found => found.ToString())];
        if (faults.Count > 0)
        {
            return faults;
        }

        using Transcript transcript = Transcript.Of(Assembly.Load(image.ToArray()).EntryPoint!);
        foreach (ExpressionStatementSyntax claim in claims)
        {
            int line = claim.GetLocation().GetMappedLineSpan().StartLinePosition.Line + 1;
            foreach (string printed in transcript.PrintedBy(claim.SpanStart).DefaultIfEmpty("(never reached)"))
            {
                Compare(line, Claim(claim)!, printed);
            }
        }

        if (Output is not null)
        {
            Compare(Line, Output, transcript.Text);
        }

        return faults;

        void Compare(int line, string claimed, string printed)
        {
            if (Tidy(claimed) != Tidy(printed))
            {
                faults.Add($"{PageName}({line}): the page says\n{claimed}\nbut the code prints\n{printed}");
            }
        }
    }

    // Editors strip the spaces at the ends of a page's lines.
    private static string Tidy(string text) => string.Join('\n', text.TrimEnd().Split('\n').Select(line => line.TrimEnd()));

    private static string? Claim(ExpressionStatementSyntax statement) =>
        statement.Expression is InvocationExpressionSyntax call && call.Expression.ToString() == "Console.WriteLine"
            ? statement.GetTrailingTrivia().Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)).Select(comment => comment.ToString()[2..].Trim()).FirstOrDefault()
            : null;

    private static StatementSyntax Recorded(ExpressionStatementSyntax statement)
    {
        string transcript = $"global::{typeof(Transcript).FullName}.{nameof(Transcript.Current)}";
        return SyntaxFactory.ParseStatement($"{{ {transcript}.Begin(); {statement} {transcript}.End({statement.SpanStart}); }}").WithTriviaFrom(statement);
    }
}
