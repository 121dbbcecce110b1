namespace GeoGen.Lines;

// What the steps of the direct problem hand to each other. See AuxiliarySphere.cs for the notation.

/// <summary>All that does not depend on σ.</summary>
internal struct Departure<V>
{
    public Angle<V> Alpha1;
    public V SinBeta1, SinAlpha0, North1, U;
}

/// <summary>A point on the line: sin β, and north.</summary>
internal struct Place<V>
{
    public V SinBeta, North;
}

/// <summary>One vector of direct problems.</summary>
internal struct DirectState<V>
{
    /// <summary>The start on the way in, and the end on the way out.</summary>
    public V Latitude, Longitude, Azimuth;

    /// <summary>NaN where any input is.</summary>
    public V Distance;

    public Departure<V> Departure;

    /// <summary>The trial σ in degrees, and what it leaves to go: to first order, in radians.</summary>
    public V Arc, Rest;

    /// <summary>Where the trial σ leads.</summary>
    public Place<V> Place;

    /// <summary>The end of the line, and the lag up to it.</summary>
    public Place<V> End;
    public V Lag;
}
