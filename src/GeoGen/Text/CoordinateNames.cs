namespace GeoGen.Text;

/// <summary>What people call the two angles, as labels in a text and as members in JSON.</summary>
internal static class CoordinateNames
{
    /// <summary>Returns <see cref="AngleKind.Plain"/> for any other word.</summary>
    public static AngleKind KindOf(ReadOnlySpan<char> word) =>
        word.Is("lat") || word.Is("latitude") ? AngleKind.Latitude
        : word.Is("lon") || word.Is("lng") || word.Is("long") || word.Is("longitude") ? AngleKind.Longitude
        : AngleKind.Plain;

    /// <summary>Compares words in either case.</summary>
    public static bool Is(this ReadOnlySpan<char> word, string name) => word.Equals(name, StringComparison.OrdinalIgnoreCase);
}
