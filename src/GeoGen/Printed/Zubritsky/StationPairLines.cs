namespace GeoGen.Printed;

/// <summary>The solution from two ground stations in a <see cref="ThreeStationsWorksheet"/>.</summary>
public readonly record struct StationPairLines
{
    /// <summary>Σ: half the sum of the two R, in degrees.</summary>
    public double DirectionHalfSum { get; internal init; }

    /// <summary>Δ: half their difference, in degrees.</summary>
    public double DirectionHalfDifference { get; internal init; }

    /// <summary>σ: half the sum of the two r, in metres.</summary>
    public double PerpendicularHalfSum { get; internal init; }

    /// <summary>δ: half their difference, in metres.</summary>
    public double PerpendicularHalfDifference { get; internal init; }

    /// <summary>Σ + θ, in degrees from 0 to 360.</summary>
    public double HalfSumPlusTheta { get; internal init; }

    /// <summary>
    /// l and Θ. Θ runs clockwise from the mark to the distant station, as the book's formulas give it; its prose has the reverse.
    /// </summary>
    public StationOffset Offset { get; internal init; }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(StationPairLines),
        $"{DirectionHalfSum}, {DirectionHalfDifference}, {PerpendicularHalfSum}, {PerpendicularHalfDifference}, " +
        $"{HalfSumPlusTheta}, {Offset}");
}
