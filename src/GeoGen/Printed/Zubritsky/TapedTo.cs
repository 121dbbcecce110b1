namespace GeoGen.Printed;

/// <summary>The point to which the distances of <see cref="Zubritsky.ThreeStations"/> run.</summary>
public enum TapedTo
{
    /// <summary>The instrument, as in the book's example.</summary>
    Instrument,

    /// <summary>The mark.</summary>
    Mark,
}
