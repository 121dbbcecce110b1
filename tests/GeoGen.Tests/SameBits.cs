using System.Runtime.InteropServices;

namespace GeoGen.Tests;

public static class SameBits
{
    /// <summary>Compares a batch with single calls. The batch gets room for a vector of results more, which it must leave alone.</summary>
    public static void Assert<T>(IEnumerable<T> singles, Action<T[]> batch)
        where T : struct
    {
        T[] results = [.. singles], expected = new T[results.Length + 8];
        MemoryMarshal.Cast<T, double>(expected.AsSpan()).Fill(-12345);
        T[] actual = [.. expected];
        results.CopyTo(expected, 0);

        batch(actual);

        Xunit.Assert.Equal(MemoryMarshal.Cast<T, long>(expected.AsSpan()), MemoryMarshal.Cast<T, long>(actual.AsSpan()));
    }
}
