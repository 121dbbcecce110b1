namespace GeoGen.Printed;

/// <summary>A book's computing form, filled in. Its <c>ToString</c> gives the lines as text in two columns.</summary>
public interface IWorksheet
{
    /// <summary>Writes out every line, in the form's order, with the book's places and conventions. This allocates.</summary>
    IReadOnlyList<WorksheetLine> GetLines();
}

/// <summary>One line of a form, the same under every culture.</summary>
/// <param name="Label">What the line holds, such as <c>log cos α</c>.</param>
/// <param name="Text">The entry as the book would write it. It is empty in a heading.</param>
public readonly record struct WorksheetLine(string Label, string Text);
