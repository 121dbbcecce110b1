using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoGen.Generator.Tests;

/// <summary>A part of the model is one of its folders, or a file that stands beside them.</summary>
public class LayerTests
{
    [Fact]
    public void The_parts_of_the_model_depend_one_way()
    {
        string root = Repository.PathOf("generator/GeoGen.Model");
        (string Path, string Code)[] sources =
        [
            .. Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
                .Select(path => (Path: Path.GetRelativePath(root, path), Code: File.ReadAllText(path)))
                .Where(source => PartOf(source.Path) is not ("obj" or "bin")),
        ];

        Assert.Contains(("Files", "Json"), Uses(sources));
        Assert.Empty(Circles(Uses(sources)));
    }

    [Fact]
    public void A_circle_is_found_however_its_types_are_named()
    {
        (string, string)[] sources =
        [
            ("Top.cs", "using M.Left; namespace M; class Top { A? a; }"),
            ("Left/A.cs", "namespace M.Left; class A { object b = new Right.B(); }"),
            ("Right/B.cs", "namespace M.Right; class B { Top? top; Leaf? leaf; }"),
            ("Leaf.cs", "namespace M; class Leaf { int Top => 0; }"),
        ];

        Assert.Equal(["Left uses Right", "Right uses Top.cs", "Top.cs uses Left"], Circles(Uses(sources)));
    }

    private static string PartOf(string path) => path.Split('/', '\\')[0];

    private static HashSet<(string User, string Used)> Uses((string Path, string Code)[] sources)
    {
        var language = new CSharpParseOptions(LanguageVersion.Latest);
        SyntaxTree[] trees = [.. sources.Select(source => CSharpSyntaxTree.ParseText(source.Code, language, source.Path))];
        var model = CSharpCompilation.Create("Model", trees);
        ILookup<string, ISymbol> types = model.GetSymbolsWithName(_ => true, SymbolFilter.Type).ToLookup(type => type.Name);
        return
        [
            .. from tree in trees
               let meaning = model.GetSemanticModel(tree)
               from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               where types.Contains(name.Identifier.Text)
               let left = (name.Parent as QualifiedNameSyntax)?.Right == name
                   || (name.Parent as MemberAccessExpressionSyntax)?.Name == name
               let whole = left ? name.Parent! : name
               let type = meaning.GetSpeculativeSymbolInfo(name.SpanStart, whole, SpeculativeBindingOption.BindAsTypeOrNamespace).Symbol
               where type is INamedTypeSymbol { Locations: [{ IsInSource: true }, ..] }
               let use = (User: PartOf(tree.FilePath), Used: PartOf(type.Locations[0].SourceTree!.FilePath))
               where use.User != use.Used
               select use,
        ];
    }

    /// <summary>What is left when every use that no other leads to, or that leads to no other, has been taken away.</summary>
    private static string[] Circles(HashSet<(string User, string Used)> uses)
    {
        bool IsLoose((string User, string Used) use) =>
            !uses.Any(next => next.User == use.Used) || !uses.Any(last => last.Used == use.User);

        while (uses.Any(IsLoose))
        {
            uses.ExceptWith([.. uses.Where(IsLoose)]);
        }

        return [.. uses.Select(use => $"{use.User} uses {use.Used}").Order(StringComparer.Ordinal)];
    }
}
