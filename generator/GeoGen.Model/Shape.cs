using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model;

/// <summary>The closed forms of one ellipsoid. Angles are degrees and lengths metres.</summary>
public sealed class Shape
{
    public Shape(double semiMajorAxis, double flattening)
    {
        SemiMajorAxis = semiMajorAxis;
        Flattening = flattening;
        AxisRatio = 1 - Flattening;
        EccentricitySquared = Flattening * (2 - Flattening);
        MeridianArc = FourierSeries.Fit(MeridianRadius, Symmetry.Even).Integral();
    }

    public DoubleDouble SemiMajorAxis { get; }

    public DoubleDouble Flattening { get; }

    /// <summary>b/a.</summary>
    public DoubleDouble AxisRatio { get; }

    public DoubleDouble EccentricitySquared { get; }

    public DoubleDouble SemiMinorAxis => SemiMajorAxis * AxisRatio;

    public DoubleDouble SecondEccentricitySquared => EccentricitySquared / AxisRatio.Squared();

    /// <summary>The distance from the equator along a meridian.</summary>
    public FourierSeries MeridianArc { get; }

    /// <summary>The distance from the equator to a pole.</summary>
    public DoubleDouble MeridianQuadrant => MeridianArc.Slope * 90;

    public DoubleDouble PrimeVerticalRadius(DoubleDouble latitude) => SemiMajorAxis / W(latitude).Sqrt();

    public DoubleDouble MeridianRadius(DoubleDouble latitude)
    {
        DoubleDouble w = W(latitude);
        return SemiMajorAxis * AxisRatio.Squared() / (w * w.Sqrt());
    }

    public DoubleDouble GaussianRadius(DoubleDouble latitude) => SemiMinorAxis / W(latitude);

    public DoubleDouble ParallelRadius(DoubleDouble latitude) => PrimeVerticalRadius(latitude) * SinCosDegrees(latitude).Cos;

    public DoubleDouble GeocentricRadius(DoubleDouble latitude)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(latitude);
        return PrimeVerticalRadius(latitude) * (cos.Squared() + (AxisRatio.Squared() * sin).Squared()).Sqrt();
    }

    public DoubleDouble GeocentricLatitude(DoubleDouble latitude) => WithTangentScaled(latitude, AxisRatio.Squared());

    public DoubleDouble ParametricLatitude(DoubleDouble latitude) => WithTangentScaled(latitude, AxisRatio);

    public DoubleDouble RectifyingLatitude(DoubleDouble latitude) => MeridianArc.At(latitude) / MeridianArc.Slope;

    public DoubleDouble ConformalLatitude(DoubleDouble latitude)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(latitude);
        DoubleDouble growth = Exp(IsometricShortfall(latitude) * Degree);
        return Atan2Degrees((1 + sin) / growth - (1 - sin) * growth, 2 * cos);
    }

    public DoubleDouble AuthalicLatitude(DoubleDouble latitude)
    {
        DoubleDouble zone = ZoneArea(latitude), hemisphere = ZoneArea(90);
        return Atan2Degrees(zone, ((hemisphere - zone) * (hemisphere + zone)).Sqrt());
    }

    /// <summary>The sphere's isometric latitude less this ellipsoid's: e·atanh(e sin φ), which is smooth at the pole.</summary>
    public DoubleDouble IsometricShortfall(DoubleDouble latitude) => EccentricitySquared * EccentricAtanh(latitude) / Degree;

    /// <summary>The area between the equator and a parallel, in units of πb².</summary>
    public DoubleDouble ZoneArea(DoubleDouble latitude) => SinCosDegrees(latitude).Sin / W(latitude) + EccentricAtanh(latitude);

    /// <summary>The Coast Survey's A′: seconds of arc in a metre of the prime vertical.</summary>
    public DoubleDouble FactorA(DoubleDouble latitude) => 1 / (PrimeVerticalRadius(latitude) * ArcSecond);

    /// <summary>The Coast Survey's B: seconds of arc in a metre of the meridian.</summary>
    public DoubleDouble FactorB(DoubleDouble latitude) => 1 / (MeridianRadius(latitude) * ArcSecond);

    /// <summary>1 − e² sin²φ.</summary>
    public DoubleDouble W(DoubleDouble latitude) => 1 - EccentricitySquared * SinCosDegrees(latitude).Sin.Squared();

    private static DoubleDouble WithTangentScaled(DoubleDouble latitude, DoubleDouble scale)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(latitude);
        return Atan2Degrees(scale * sin, cos);
    }

    /// <summary>atanh(e sin φ)/e.</summary>
    private DoubleDouble EccentricAtanh(DoubleDouble latitude)
    {
        DoubleDouble sin = SinCosDegrees(latitude).Sin;
        return sin * AtanhRatio(EccentricitySquared.Sqrt() * sin);
    }
}
