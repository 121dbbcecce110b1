using GeoGen.Lanes;

namespace GeoGen.Lines;

/// <summary>One vector of direct problems, as it passes from stage to stage. See AuxiliarySphere.cs for the notation.</summary>
internal struct DirectState<V>
    where V : unmanaged, ILanes<V>
{
    /// <summary>The start on the way in, and the end on the way out.</summary>
    public V Latitude, Longitude, Azimuth;

    /// <summary>NaN where any input is.</summary>
    public V Distance;

    public V SinBeta1, SinAlpha1, CosAlpha1, SinAlpha0, North1, U;

    /// <summary>σ in degrees, its sine and cosine, and Newton's next change to it in radians.</summary>
    public V Arc, SinSigma, CosSigma, Step;

    /// <summary>The lag after that change.</summary>
    public V Lag;

    public V SinBeta2, North2;
}
