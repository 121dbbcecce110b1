using GeoGen.Lanes;

namespace GeoGen.Lines;

/// <summary>One vector of inverse problems, as it passes from stage to stage. See AuxiliarySphere.cs for the notation.</summary>
internal struct InverseState<V>
    where V : unmanaged, ILanes<V>
{
    public V SinBeta1, CosBeta1, SinBeta2, CosBeta2;

    /// <summary>Degrees, with its sign.</summary>
    public V Lambda;

    /// <summary>|ω|/2 in degrees, its sine and cosine, and Newton's next change to |ω| in radians.</summary>
    public V HalfOmega, SinHalfOmega, CosHalfOmega, Step;

    /// <summary>The parts of sin²(σ/2) and cos²(σ/2) that do not depend on ω.</summary>
    public V NearPart, FarPart;

    public V Sigma, SinSigma, CscSigma, SinAlpha0, Norths, Change, NextChange;

    public V Distance, StartAzimuth, EndAzimuth;

    /// <summary>Masks: the lanes too close to the antipode for Newton's method, those with no distance yet, and those that lack any result asked for.</summary>
    public V Antipodal, NeedsDistance, Unsolved;
}
