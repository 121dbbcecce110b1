namespace GeoGen.Testing;

/// <summary>A block of C# in the manual: a program of its own, as in a new console project.</summary>
/// <param name="PageName">The page that holds it.</param>
/// <param name="Line">The page's line at which the code starts, from 1.</param>
/// <param name="Code">Top-level statements. A comment after <c>Console.WriteLine(...);</c> is what that statement must print.</param>
/// <param name="Output">All that it must print, if a text block follows it.</param>
internal sealed record Snippet(string PageName, int Line, string Code, string? Output);
