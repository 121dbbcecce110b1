using System.Runtime.InteropServices;

namespace GeoGen.Cli.Features;

internal enum PartKind
{
    Line,

    /// <summary>A polygon's outer ring. Its holes follow it.</summary>
    Shell,
    Hole,
}

/// <summary>A run of a feature's points.</summary>
internal readonly record struct Part(PartKind Kind, int Start, int Count);

/// <summary>
/// One feature of a GeoJSON file, as lines and rings.
/// One instance serves a whole file, so that memory follows its largest feature.
/// </summary>
internal sealed class Feature
{
    public List<GeoPoint> Points { get; } = [];

    public List<Part> Parts { get; } = [];

    /// <summary>Its place in the file, counted from 1.</summary>
    public long Number { get; set; }

    public long Line { get; set; }

    public string Name { get; set; } = "";

    /// <summary>False where its geometry is null.</summary>
    public bool HasGeometry { get; set; }

    /// <summary>The first thing that is wrong with it.</summary>
    public string? Fault { get; set; }

    /// <summary>A coordinate is too large to be degrees.</summary>
    public bool IsProjected { get; set; }

    public ReadOnlySpan<GeoPoint> this[Part part] => CollectionsMarshal.AsSpan(Points).Slice(part.Start, part.Count);

    public void Clear()
    {
        Points.Clear();
        Parts.Clear();
        (HasGeometry, Fault, IsProjected) = (false, null, false);
    }
}
