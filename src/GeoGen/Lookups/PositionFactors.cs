namespace GeoGen;

/// <summary>
/// The Coast Survey's factors for computing positions, as natural values and not logarithms. Below, R and N are the radii of
/// the meridian and the prime vertical, and κ is one second of arc in radians. C, D and F are negative in the south.
/// </summary>
/// <param name="A">A′ = 1/(Nκ): seconds of arc in a metre of the prime vertical.</param>
/// <param name="B">1/(Rκ): seconds of arc in a metre of the meridian.</param>
/// <param name="C">tan φ/(2RNκ), in seconds of arc per square metre. Infinite at a pole.</param>
/// <param name="D">(3/2) e² κ sin φ cos φ/(1 − e² sin²φ), per second of arc.</param>
/// <param name="E">(1 + 3 tan²φ)/(6N²), per square metre. Infinite at a pole.</param>
/// <param name="F">κ² sin φ cos²φ/12, per square second of arc.</param>
/// <param name="M">m = 1/(2RNκ), in seconds of arc per square metre. A triangle's spherical excess is m·ab·sin C.</param>
public readonly record struct PositionFactors(double A, double B, double C, double D, double E, double F, double M)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(PositionFactors), $"{A}, {B}, {C}, {D}, {E}, {F}, {M}");
}
