namespace GeoGen.Printed;

/// <summary>The lines of <see cref="Zubritsky.ThreeStations"/>, not rounded. Lengths are metres and angles degrees.</summary>
public readonly record struct ThreeStationsWorksheet : IWorksheet
{
    /// <summary>The lines of station 1.</summary>
    public GroundStationLines First { get; internal init; }

    /// <summary>The lines of station 2.</summary>
    public GroundStationLines Second { get; internal init; }

    /// <summary>The lines of station 3.</summary>
    public GroundStationLines Third { get; internal init; }

    /// <summary>The solution from stations 1 and 2.</summary>
    public StationPairLines FirstPair { get; internal init; }

    /// <summary>The solution from stations 1 and 3.</summary>
    public StationPairLines SecondPair { get; internal init; }

    /// <summary>The book's check: how far apart the two pairs put the mark.</summary>
    public double Discrepancy => FirstPair.Offset.DistanceTo(SecondPair.Offset);

    /// <summary>The result: the mean of the two pairs. The origin of directions is the distant station.</summary>
    public StationOffset Offset => StationOffset.Mean(FirstPair.Offset, SecondPair.Offset);

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines() => new FormWriter()
        .Heading("Station 1").Station(First)
        .Heading("Station 2").Station(Second)
        .Heading("Station 3").Station(Third)
        .Heading("Stations 1 and 2").Pair(FirstPair)
        .Heading("Stations 1 and 3").Pair(SecondPair)
        .Heading("Mean").Elements(Offset)
        .Lines;

    /// <summary>Returns the lines as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());
}
