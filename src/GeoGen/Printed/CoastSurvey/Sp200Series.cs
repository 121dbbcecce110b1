namespace GeoGen.Printed;

/// <summary>The series of Special Publication 200, in the geodetic latitude φ.</summary>
public enum Sp200Series
{
    /// <summary>φ − ψ = c₁ sin 2φ + c₂ sin 4φ + c₃ sin 6φ, in seconds, for the geocentric latitude.</summary>
    ToGeocentric,

    /// <summary>φ − ψ = c₁ sin 2ψ + c₂ sin 4ψ + c₃ sin 6ψ, in seconds.</summary>
    FromGeocentric,

    /// <summary>φ − θ = c₁ sin 2φ + c₂ sin 4φ + c₃ sin 6φ, in seconds, for the parametric latitude.</summary>
    ToParametric,

    /// <summary>φ − θ = c₁ sin 2θ + c₂ sin 4θ + c₃ sin 6θ, in seconds.</summary>
    FromParametric,

    /// <summary>
    /// φ − χ = c₁ sin 2φ + c₂ sin 4φ + c₃ sin 6φ, in seconds, for the conformal latitude, which the book calls isometric.
    /// </summary>
    ToConformal,

    /// <summary>φ − χ = c₁ sin 2χ + c₂ sin 4χ + c₃ sin 6χ, in seconds.</summary>
    FromConformal,

    /// <summary>φ − β = c₁ sin 2φ + c₂ sin 4φ + c₃ sin 6φ, in seconds, for the authalic latitude.</summary>
    ToAuthalic,

    /// <summary>φ − β = c₁ sin 2β + c₂ sin 4β + c₃ sin 6β, in seconds.</summary>
    FromAuthalic,

    /// <summary>φ − ω = c₁ sin 2φ + c₂ sin 4φ + c₃ sin 6φ, in seconds, for the rectifying latitude.</summary>
    ToRectifying,

    /// <summary>φ − ω = c₁ sin 2ω + c₂ sin 4ω + c₃ sin 6ω, in seconds.</summary>
    FromRectifying,

    /// <summary>log N = constant + c₁ cos 2φ + c₂ cos 4φ + c₃ cos 6φ, with N in metres.</summary>
    PrimeVerticalRadius,

    /// <summary>log R = constant + c₁ cos 2φ + c₂ cos 4φ + c₃ cos 6φ, with R in metres.</summary>
    MeridianRadius,

    /// <summary>log Rα = log N + c₁ u + c₂ u² + c₃ u³, with u = cos²φ cos²α.</summary>
    RadiusInAzimuth,

    /// <summary>log ρ = constant + c₁ cos 2φ + c₂ cos 4φ + c₃ cos 6φ, with ρ in metres from the centre.</summary>
    GeocentricRadius,
}
