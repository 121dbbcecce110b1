using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;

namespace GeoGen.Generator.Tests.Pipeline;

public class DiagnosticsTests
{
    public static TheoryData<ProblemKind> Kinds => [.. Enum.GetValues<ProblemKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_compiler_and_the_model_agree_on_id_and_severity(ProblemKind kind)
    {
        DiagnosticDescriptor rule = Diagnostics.Of(kind);
        var problem = new Problem(kind, default, "");

        Assert.Equal((problem.Id, problem.IsWarning), (rule.Id, rule.DefaultSeverity == DiagnosticSeverity.Warning));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_help_link_leads_to_the_section_of_its_diagnostic(ProblemKind kind)
    {
        DiagnosticDescriptor rule = Diagnostics.Of(kind);
        string[] link = rule.HelpLinkUri.Split('#');

        Assert.Equal(rule.Id.ToLowerInvariant(), link[1]);
        Assert.Contains($"\n## {rule.Id}\n\n**{rule.Title}.**", File.ReadAllText(Repository.PathOf(link[0])));
    }
}
