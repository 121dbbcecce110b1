using System.Runtime.CompilerServices;

namespace GeoGen.Lines;

/// <summary>
/// Under the JIT, compiling a wide kernel takes as long as some thousands of single calls in their first, unoptimized form.
/// So a process solves its first few batched lines singly, which gives the same bits, and one that has few never pays for more.
/// </summary>
internal static class ColdStart
{
    private const int MostLines = 1000;

    // A race between threads loses a count, and no more.
    private static int s_lines;

    /// <summary>Whether a batch of so many lines is still better solved singly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Admits(int lines)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || s_lines >= MostLines)
        {
            return false;
        }

        s_lines += Math.Min(lines, MostLines);
        return s_lines < MostLines;
    }
}
