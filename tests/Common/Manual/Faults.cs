namespace GeoGen.Testing;

internal static class Faults
{
    /// <summary>Unlike <c>Assert.Empty</c>, shows every fault in full.</summary>
    public static void AssertNone(IEnumerable<string> faults)
    {
        string[] all = [.. faults];
        Assert.True(all.Length == 0, string.Join('\n', all));
    }
}
