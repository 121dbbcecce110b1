using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Lines;

/// <summary>Solves lines of up to a few degrees far beyond a double's digits, as the samples to which a series is fitted.</summary>
public sealed class ExactLines(Shape shape)
{
    // Degrees of longitude. The secant method gets there in three to five steps.
    private const double Tolerance = 1e-21;
    private const int MostSteps = 16;

    private readonly DoubleDouble[] _lag = LineSeries.LagIntegrand(shape).InPowersOfSquaredSineAbove(1e-20);

    /// <summary>The sine and cosine of a latitude's parametric latitude.</summary>
    public (DoubleDouble Sin, DoubleDouble Cos) Beta(DoubleDouble latitude)
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(latitude);
        DoubleDouble stretch = 1 / (1 - shape.EccentricitySquared * sin.Squared()).Sqrt();
        return (shape.AxisRatio * sin * stretch, cos * stretch);
    }

    /// <summary>The arc on the auxiliary sphere of the geodesic that gains <paramref name="lambda"/> degrees of longitude.</summary>
    public GreatArc Solve((DoubleDouble Sin, DoubleDouble Cos) beta1, (DoubleDouble Sin, DoubleDouble Cos) beta2, DoubleDouble lambda)
    {
        // Along any line dλ/dω = √(1 − e² cos²β).
        DoubleDouble slope = (1 - shape.EccentricitySquared * beta1.Cos * beta2.Cos).Sqrt();
        GreatArc arc = new(beta1, beta2, lambda / slope);
        DoubleDouble miss = lambda - Lambda(arc);
        for (int step = 0; step < MostSteps && miss.Abs() > Tolerance; step++)
        {
            DoubleDouble change = miss / slope, before = miss;
            arc = new(beta1, beta2, arc.Omega + change);
            miss = lambda - Lambda(arc);
            slope = (before - miss) / change;
        }

        return arc;
    }

    private DoubleDouble Lambda(GreatArc arc) => arc.Omega - arc.SinAlpha0 * arc.Integral(_lag) / Degree;
}
