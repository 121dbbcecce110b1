using GeoGen.Model.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace GeoGen.Generator;

/// <summary>Every diagnostic. Each has its <see cref="ProblemKind"/>, and a section in docs/diagnostics.md.</summary>
public static class Diagnostics
{
    private const string Category = "GeoGen";

    // The model words the messages, since the command line prints them too.
    private const string Message = "{0}";

    // Relative to the root of the repository and of the package, since the project has no public address.
    private const string Help = "docs/diagnostics.md#";

    private static readonly DiagnosticDescriptor BrokenJson =
        new("GEO001", "Broken JSON", Message, Category, Error, true, helpLinkUri: Help + "geo001");

    private static readonly DiagnosticDescriptor UnreadableFile =
        new("GEO002", "The file is too large, too deep or unreadable", Message, Category, Error, true, helpLinkUri: Help + "geo002");

    private static readonly DiagnosticDescriptor MissingKey =
        new("GEO003", "A key is missing", Message, Category, Error, true, helpLinkUri: Help + "geo003");

    private static readonly DiagnosticDescriptor RepeatedKey =
        new("GEO004", "A key is repeated", Message, Category, Error, true, helpLinkUri: Help + "geo004");

    private static readonly DiagnosticDescriptor UnknownKey =
        new("GEO005", "A key is unknown", Message, Category, Error, true, helpLinkUri: Help + "geo005");

    private static readonly DiagnosticDescriptor ContradictoryKeys =
        new("GEO006", "Two keys contradict each other", Message, Category, Error, true, helpLinkUri: Help + "geo006");

    private static readonly DiagnosticDescriptor WrongValue =
        new("GEO007", "A value is of the wrong kind", Message, Category, Error, true, helpLinkUri: Help + "geo007");

    private static readonly DiagnosticDescriptor DecimalComma =
        new("GEO008", "A number has a comma in it", Message, Category, Error, true, helpLinkUri: Help + "geo008");

    private static readonly DiagnosticDescriptor FlatteningInverted =
        new("GEO009", "The flattening and its inverse are mixed up", Message, Category, Error, true, helpLinkUri: Help + "geo009");

    private static readonly DiagnosticDescriptor ShapeOutOfRange =
        new("GEO010", "The body is prolate or too flat", Message, Category, Error, true, helpLinkUri: Help + "geo010");

    private static readonly DiagnosticDescriptor AxisOutOfRange =
        new("GEO011", "The axis is out of range", Message, Category, Error, true, helpLinkUri: Help + "geo011");

    private static readonly DiagnosticDescriptor ToleranceOutOfRange =
        new("GEO012", "The tolerance is out of range", Message, Category, Error, true, helpLinkUri: Help + "geo012");

    private static readonly DiagnosticDescriptor StepOutOfRange =
        new("GEO013", "The step is out of range", Message, Category, Error, true, helpLinkUri: Help + "geo013");

    private static readonly DiagnosticDescriptor UnknownEllipsoid =
        new("GEO014", "The catalogue has no such ellipsoid", Message, Category, Error, true, helpLinkUri: Help + "geo014");

    private static readonly DiagnosticDescriptor UnknownBook =
        new("GEO015", "There is no such book", Message, Category, Error, true, helpLinkUri: Help + "geo015");

    private static readonly DiagnosticDescriptor AxisInKilometres =
        new("GEO016", "The axis seems to be in kilometres", Message, Category, Warning, true, helpLinkUri: Help + "geo016");

    private static readonly DiagnosticDescriptor NameTakenTwice =
        new("GEO017", "Two files give one C# name", Message, Category, Error, true, helpLinkUri: Help + "geo017");

    private static readonly DiagnosticDescriptor UnusableFileName =
        new("GEO018", "The file's name gives no usable C# name", Message, Category, Error, true, helpLinkUri: Help + "geo018");

    private static readonly DiagnosticDescriptor WrongProperty =
        new("GEO019", "An MSBuild property has a wrong value", Message, Category, Error, true, helpLinkUri: Help + "geo019");

    private static readonly DiagnosticDescriptor OldLanguage =
        new("GEO020", "The language version is too old", Message, Category, Error, true, helpLinkUri: Help + "geo020");

    private static readonly DiagnosticDescriptor GenerationFailed =
        new("GEO021", "The tables could not be made", Message, Category, Error, true, helpLinkUri: Help + "geo021");

    private static readonly DiagnosticDescriptor NotUnicode =
        new("GEO022", "The name may be misread", Message, Category, Warning, true, helpLinkUri: Help + "geo022");

    private static readonly DiagnosticDescriptor UnknownSystem =
        new("GEO023", "The catalogue has no such projected system", Message, Category, Error, true, helpLinkUri: Help + "geo023");

    private static readonly DiagnosticDescriptor NotProjected =
        new("GEO024", "The system is not a projected one", Message, Category, Error, true, helpLinkUri: Help + "geo024");

    private static readonly DiagnosticDescriptor OtherNotation =
        new("GEO025", "The system is given as WKT or a PROJ string", Message, Category, Error, true, helpLinkUri: Help + "geo025");

    private static readonly DiagnosticDescriptor UnsupportedProjection =
        new("GEO026", "GeoGen does not have the projection", Message, Category, Error, true, helpLinkUri: Help + "geo026");

    private static readonly DiagnosticDescriptor ImpossibleProjection =
        new("GEO027", "The figures make no grid", Message, Category, Error, true, helpLinkUri: Help + "geo027");

    private static readonly DiagnosticDescriptor UnusableTransformation =
        new("GEO028", "The transformation to WGS 84 cannot be used", Message, Category, Error, true, helpLinkUri: Help + "geo028");

    public static DiagnosticDescriptor Of(ProblemKind kind) => kind switch
    {
        ProblemKind.BrokenJson => BrokenJson,
        ProblemKind.UnreadableFile => UnreadableFile,
        ProblemKind.MissingKey => MissingKey,
        ProblemKind.RepeatedKey => RepeatedKey,
        ProblemKind.UnknownKey => UnknownKey,
        ProblemKind.ContradictoryKeys => ContradictoryKeys,
        ProblemKind.WrongValue => WrongValue,
        ProblemKind.DecimalComma => DecimalComma,
        ProblemKind.FlatteningInverted => FlatteningInverted,
        ProblemKind.ShapeOutOfRange => ShapeOutOfRange,
        ProblemKind.AxisOutOfRange => AxisOutOfRange,
        ProblemKind.ToleranceOutOfRange => ToleranceOutOfRange,
        ProblemKind.StepOutOfRange => StepOutOfRange,
        ProblemKind.UnknownEllipsoid => UnknownEllipsoid,
        ProblemKind.UnknownBook => UnknownBook,
        ProblemKind.AxisInKilometres => AxisInKilometres,
        ProblemKind.NameTakenTwice => NameTakenTwice,
        ProblemKind.UnusableFileName => UnusableFileName,
        ProblemKind.WrongProperty => WrongProperty,
        ProblemKind.OldLanguage => OldLanguage,
        ProblemKind.GenerationFailed => GenerationFailed,
        ProblemKind.NotUnicode => NotUnicode,
        ProblemKind.UnknownSystem => UnknownSystem,
        ProblemKind.NotProjected => NotProjected,
        ProblemKind.OtherNotation => OtherNotation,
        ProblemKind.UnsupportedProjection => UnsupportedProjection,
        ProblemKind.ImpossibleProjection => ImpossibleProjection,
        ProblemKind.UnusableTransformation => UnusableTransformation,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    /// <summary>Reports problems in the file at <paramref name="path"/>, or with no path, in the project.</summary>
    internal static void Report(this SourceProductionContext output, IEnumerable<Problem> problems, string? path)
    {
        foreach (Problem problem in problems)
        {
            output.ReportDiagnostic(Diagnostic.Create(Of(problem.Kind), Locate(problem, path), problem.Message));
        }
    }

    private static Location Locate(Problem problem, string? path)
    {
        // What a problem points at never runs over the end of a line.
        var start = new LinePosition(problem.Line - 1, problem.Column - 1);
        var end = new LinePosition(start.Line, start.Character + problem.Extent.Length);
        return path is null ? Location.None : Location.Create(path, new(problem.Extent.Start, problem.Extent.Length), new(start, end));
    }
}
