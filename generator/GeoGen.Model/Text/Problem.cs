namespace GeoGen.Model.Text;

/// <summary>What can be wrong with a file or its project. The numbers are those of the diagnostics, and never change.</summary>
public enum ProblemKind
{
    BrokenJson = 1,
    UnreadableFile = 2,
    MissingKey = 3,
    RepeatedKey = 4,
    UnknownKey = 5,
    ContradictoryKeys = 6,
    WrongValue = 7,
    DecimalComma = 8,
    FlatteningInverted = 9,
    ShapeOutOfRange = 10,
    AxisOutOfRange = 11,
    ToleranceOutOfRange = 12,
    StepOutOfRange = 13,
    UnknownEllipsoid = 14,
    UnknownBook = 15,
    AxisInKilometres = 16,
    NameTakenTwice = 17,
    UnusableFileName = 18,
    WrongProperty = 19,
    OldLanguage = 20,
    GenerationFailed = 21,
    NotUnicode = 22,
    UnknownSystem = 23,
    NotProjected = 24,
    OtherNotation = 25,
    UnsupportedProjection = 26,
    ImpossibleProjection = 27,
    UnusableTransformation = 28,
}

/// <summary>One thing wrong with a file, with the way to mend it in its message.</summary>
public sealed record Problem(ProblemKind Kind, Extent Extent, string Message)
{
    /// <summary>Counted from 1.</summary>
    public int Line { get; init; } = 1;

    /// <summary>Counted from 1, in UTF-16 units.</summary>
    public int Column { get; init; } = 1;

    /// <summary>The diagnostic's id, such as GEO001.</summary>
    public string Id => FormattableString.Invariant($"GEO{(int)Kind:000}");

    /// <summary>A file with only warnings still gives a definition.</summary>
    public bool IsWarning => Kind is ProblemKind.AxisInKilometres or ProblemKind.NotUnicode;
}

/// <summary>Ends the reading of a file, or of one of its values. It never leaves the model.</summary>
public sealed class ProblemException(IReadOnlyList<Problem> problems) : Exception(problems[0].Message)
{
    public ProblemException(ProblemKind kind, Extent extent, string message)
        : this([new Problem(kind, extent, message)])
    {
    }

    public IReadOnlyList<Problem> Problems { get; } = problems;
}
