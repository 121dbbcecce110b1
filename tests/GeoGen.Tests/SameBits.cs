using System.Runtime.InteropServices;

namespace GeoGen.Tests;

public static class SameBits
{
    /// <summary>Compares a batch with single calls. The batch gets room for one result more, which it must leave alone.</summary>
    public static void Assert<T>(IEnumerable<T> singles, Action<T[]> batch)
        where T : struct
    {
        T[] expected = [.. singles, default], actual = new T[expected.Length];
        batch(actual);
        Xunit.Assert.Equal(MemoryMarshal.Cast<T, long>(expected.AsSpan()), MemoryMarshal.Cast<T, long>(actual.AsSpan()));
    }
}
