namespace GeoGen.Cli.Rows;

/// <summary>Completes a row's values from its text. Returns what is wrong with the text, or null.</summary>
/// <param name="text">The cells of the text fields, with a space between them.</param>
/// <param name="values">Holds the numbers of the other fields, in their order.</param>
internal delegate string? TextStep(ReadOnlySpan<char> text, Span<double> values);

/// <summary>One set of columns from which a command can work.</summary>
internal sealed record Layout(params Field[] Fields)
{
    /// <summary>Needed where a field is text.</summary>
    public TextStep? ReadText { get; init; }

    /// <summary>It is taken where a file has it, but help and messages name the usual one.</summary>
    public bool IsVariant { get; init; }

    /// <summary>What to tell a user whose file has these columns.</summary>
    public string? Note { get; init; }

    /// <summary>A cell of NaN is a number that gives nan, as in GeodSolve, and not a missing value.</summary>
    public bool PassesNaN { get; init; }

    public OptionalColumn? Optional { get; init; }

    public string Names => string.Join(", ", Fields.Select(each => each.Name));

    /// <summary>The names as --columns takes them.</summary>
    public string Placeholders => string.Join(',', Fields.Select(each => each.Name.ToUpperInvariant()));

    /// <summary>With a field in place of the optional column.</summary>
    public Layout Including(Field field) => this with { Fields = [.. Fields, field], Optional = null };

    public static Layout UsualOf(Layout[] layouts) => layouts.First(layout => !layout.IsVariant);
}
