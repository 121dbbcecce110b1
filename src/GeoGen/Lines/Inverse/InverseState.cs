namespace GeoGen.Lines;

// What the steps of the inverse problem hand to each other. See AuxiliarySphere.cs for the notation.

/// <summary>All that does not depend on ω.</summary>
internal struct Ends<V>
{
    public Angle<V> Beta1, Beta2;

    /// <summary>Degrees, with its sign.</summary>
    public V Lambda;

    /// <summary>cos β₁ cos β₂, (sin β₁ + sin β₂)², and the values of sin²(σ/2) at ω = 0 and of cos²(σ/2) at ω = 180°.</summary>
    public V Cosines, SinSumSquared, LeastNear, LeastFar;
}

/// <summary>The triangle of the pole and the ends, before any root is taken.</summary>
internal struct Chord<V>
{
    /// <summary>sin²(σ/2) and cos²(σ/2). As sums of squares they keep their digits on short lines and near the antipode.</summary>
    public V Near, Far;

    /// <summary>cos β₁ cos β₂ times ½ sin ω, and times cos ω.</summary>
    public V HalfEast, Across;
}

/// <summary>The same triangle, solved.</summary>
internal struct Triangle<V>
{
    public V Sigma, SinAlpha0;

    /// <summary>north₁ · north₂, and the T₁ and T₂ of <see cref="AuxiliarySphere.Integrate"/>.</summary>
    public V Norths, Change, NextChange;
}

/// <summary>The solution so far.</summary>
internal struct Trial<V>
{
    /// <summary>|ω|/2 in degrees, and Newton's next change to |ω| in radians.</summary>
    public V HalfOmega, Step;

    /// <summary>|ω|/2 as the last pass had it.</summary>
    public Angle<V> Half;

    public V Distance;

    /// <summary>
    /// Masks: the lanes too close to the antipode for Newton's method, those with no distance yet, and those with no final ω.
    /// </summary>
    public V Antipodal, NeedsDistance, Unsolved;
}

/// <summary>One vector of inverse problems.</summary>
internal struct InverseState<V>
{
    public Ends<V> Ends;
    public Trial<V> Trial;
}
