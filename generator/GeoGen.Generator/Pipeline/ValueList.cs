namespace GeoGen.Generator.Pipeline;

/// <summary>A list that equals another with the same items, as the compiler's cache needs.</summary>
internal sealed record ValueList<T>(IReadOnlyList<T> Items)
{
    public bool Equals(ValueList<T>? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Count;
}
