using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Lines;

/// <summary>An arc on Bessel's auxiliary sphere, between two distinct points. The runtime's AuxiliarySphere.cs has the notation.</summary>
public sealed class GreatArc
{
    private readonly DoubleDouble _sinBeta1, _sinBeta2;

    public GreatArc((DoubleDouble Sin, DoubleDouble Cos) beta1, (DoubleDouble Sin, DoubleDouble Cos) beta2, DoubleDouble omega)
    {
        (DoubleDouble sinOmega, DoubleDouble cosOmega) = SinCosDegrees(omega);
        DoubleDouble east = beta2.Cos * sinOmega, north = beta1.Cos * beta2.Sin - beta1.Sin * beta2.Cos * cosOmega;
        DoubleDouble sinSigma = (east.Squared() + north.Squared()).Sqrt();
        DoubleDouble cosSigma = beta1.Sin * beta2.Sin + beta1.Cos * beta2.Cos * cosOmega;
        (_sinBeta1, _sinBeta2) = (beta1.Sin, beta2.Sin);
        Omega = omega;
        Sigma = Atan2Degrees(sinSigma, cosSigma) * Degree;
        SinAlpha0 = beta1.Cos * east / sinSigma;
        North1 = beta1.Cos * north / sinSigma;
        North2 = North1 * cosSigma - beta1.Sin * sinSigma;
    }

    /// <summary>In degrees.</summary>
    public DoubleDouble Omega { get; }

    /// <summary>In radians.</summary>
    public DoubleDouble Sigma { get; }

    public DoubleDouble SinAlpha0 { get; }

    public DoubleDouble North1 { get; }

    public DoubleDouble North2 { get; }

    /// <summary>α₂ − α₁ in degrees, for an arc that is not a meridian.</summary>
    public DoubleDouble ChangeOfAzimuth => Atan2Degrees(SinAlpha0 * (North1 - North2), North1 * North2 + SinAlpha0.Squared());

    /// <summary>∫ p(t) dσ, for a polynomial p with its lowest power first.</summary>
    public DoubleDouble Integral(IReadOnlyList<DoubleDouble> polynomial) => Moments(polynomial, Sigma, sines: 0);

    /// <summary>∫ p(t)·sin β dσ.</summary>
    public DoubleDouble IntegralWithSine(IReadOnlyList<DoubleDouble> polynomial) => Moments(polynomial, North1 - North2, sines: 1);

    /// <summary>With Iₘ = ∫ sinᵐβ dσ, m·Iₘ is (m − 1)·u·Iₘ₋₂ less the change in sinᵐ⁻¹β·north between the ends.</summary>
    private DoubleDouble Moments(IReadOnlyList<DoubleDouble> polynomial, DoubleDouble moment, int sines)
    {
        DoubleDouble u = 1 - SinAlpha0.Squared(), t1 = _sinBeta1.Squared(), t2 = _sinBeta2.Squared();
        DoubleDouble end1 = North1 * (sines == 0 ? _sinBeta1 : t1), end2 = North2 * (sines == 0 ? _sinBeta2 : t2);
        DoubleDouble sum = polynomial[0] * moment;
        for (int n = 1; n < polynomial.Count; n++, end1 *= t1, end2 *= t2)
        {
            int m = 2 * n + sines;
            moment = ((m - 1) * u * moment - (end2 - end1)) / m;
            sum += polynomial[n] * moment;
        }

        return sum;
    }
}
