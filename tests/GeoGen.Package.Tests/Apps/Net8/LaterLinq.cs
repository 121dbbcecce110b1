namespace System.Linq;

/// <summary>What the tests use of later versions of .NET.</summary>
internal static class LaterLinq
{
    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) => items.Select((item, index) => (index, item));
}
