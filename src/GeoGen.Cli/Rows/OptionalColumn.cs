namespace GeoGen.Cli.Rows;

/// <summary>A column that is read if the file has it.</summary>
/// <param name="Choices">The fields that may stand for it, the best first, each with what to tell a user whose file has it.</param>
/// <param name="NoteIfAbsent">What to tell any other user.</param>
internal sealed record OptionalColumn((Field Field, string? Note)[] Choices, string NoteIfAbsent);
