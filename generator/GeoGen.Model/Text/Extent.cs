namespace GeoGen.Model.Text;

/// <summary>A stretch of a text, in UTF-16 units.</summary>
public readonly record struct Extent(int Start, int Length);
