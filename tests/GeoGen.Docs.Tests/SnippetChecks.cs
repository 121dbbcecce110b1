using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoGen.Docs.Tests;

internal static class SnippetChecks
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

    // Whatever this project references, but for the tool and the model, which no user can.
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is not ("GeoGen.Cli" or "GeoGen.Model"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Compiles and runs the code, and lists where it is not what the page says.</summary>
    public static List<string> Faults(this Snippet snippet)
    {
        SyntaxNode root = CSharpSyntaxTree.ParseText($"#line {snippet.Line} \"{snippet.PageName}\"\n{snippet.Code}\n").GetRoot();
        ExpressionStatementSyntax[] claims =
            [.. root.DescendantNodes().OfType<ExpressionStatementSyntax>().Where(statement => Claim(statement) is not null)];
        var compilation = CSharpCompilation.Create(
            "Snippet",
            [ImplicitUsings, CSharpSyntaxTree.ParseText(root.ReplaceNodes(claims, (original, _) => Recorded(original)).ToFullString())],
            References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

        using var image = new MemoryStream();
        List<string> faults = compilation.Emit(image).Diagnostics
            .Where(found => found.Severity >= DiagnosticSeverity.Warning).Select(found => found.ToString()).ToList();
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

        if (snippet.Output is not null)
        {
            Compare(snippet.Line, snippet.Output, transcript.Text);
        }

        return faults;

        void Compare(int line, string claimed, string printed)
        {
            if (Page.Tidy(claimed) != Page.Tidy(printed))
            {
                faults.Add($"{snippet.PageName}({line}): the page says\n{claimed}\nbut the code prints\n{printed}");
            }
        }
    }

    private static string? Claim(ExpressionStatementSyntax statement) =>
        statement.Expression is InvocationExpressionSyntax call && call.Expression.ToString() == "Console.WriteLine"
            ? statement.GetTrailingTrivia().Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
                .Select(comment => comment.ToString()[2..].Trim()).FirstOrDefault()
            : null;

    private static StatementSyntax Recorded(ExpressionStatementSyntax statement)
    {
        string transcript = $"global::{typeof(Transcript).FullName}.{nameof(Transcript.Current)}";
        return SyntaxFactory.ParseStatement($"{{ {transcript}.Begin(); {statement} {transcript}.End({statement.SpanStart}); }}")
            .WithTriviaFrom(statement);
    }
}
