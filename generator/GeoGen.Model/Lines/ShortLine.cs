using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Lines;

/// <summary>A geodesic of a few degrees, known to 20 digits, on an ellipsoid whose semi-major axis is 1.</summary>
/// <param name="Start">Its first end.</param>
/// <param name="End">Its second end.</param>
/// <param name="SinLambda">The sine of the difference of longitude.</param>
/// <param name="CosLambda">Its cosine.</param>
/// <param name="Length">In semi-major axes.</param>
public sealed record ShortLine(ShortLine.Tip Start, ShortLine.Tip End, DoubleDouble SinLambda, DoubleDouble CosLambda, DoubleDouble Length)
{
    /// <summary>Lines of one length on Bessel's sphere, with their middles at each latitude and on each azimuth there.</summary>
    public static IEnumerable<ShortLine> Fan(
        Shape shape, double arcInDegrees, (DoubleDouble Sin, DoubleDouble Cos)[] latitudes, (DoubleDouble Sin, DoubleDouble Cos)[] azimuths)
    {
        var arc = new Arc(arcInDegrees);
        return latitudes.SelectMany(
            beta => azimuths.Select(alpha => Through(shape, arc, beta.Sin, beta.Cos * alpha.Cos, beta.Cos * alpha.Sin)));
    }

    /// <summary>The runtime's AuxiliarySphere.cs has the notation, and the two integrals.</summary>
    private static ShortLine Through(Shape shape, Arc arc, DoubleDouble sinBeta, DoubleDouble north, DoubleDouble sinAlpha0)
    {
        DoubleDouble length = 0, lag = 0;
        foreach ((DoubleDouble sin, DoubleDouble cos, DoubleDouble weight) in arc.Nodes)
        {
            DoubleDouble rate = Rate(shape, sinBeta * cos + north * sin);
            length += weight * rate;
            lag += weight * shape.EccentricitySquared / (1 + rate);
        }

        (DoubleDouble sinHalf, DoubleDouble cosHalf) = arc.Half;
        DoubleDouble sinBeta1 = sinBeta * cosHalf - north * sinHalf, north1 = north * cosHalf + sinBeta * sinHalf;
        DoubleDouble sinBeta2 = sinBeta * cosHalf + north * sinHalf, north2 = north * cosHalf - sinBeta * sinHalf;
        DoubleDouble cosBeta1 = (1 - sinBeta1.Squared()).Sqrt(), cosBeta2 = (1 - sinBeta2.Squared()).Sqrt();
        DoubleDouble sinOmega = sinAlpha0 * 2 * sinHalf * cosHalf / (cosBeta1 * cosBeta2);
        DoubleDouble cosOmega =
            (north1 * north2 + sinAlpha0.Squared() * sinBeta1 * sinBeta2) / ((1 - sinAlpha0.Squared()) * cosBeta1 * cosBeta2);
        (DoubleDouble sinLag, DoubleDouble cosLag) = SinCosDegrees(sinAlpha0 * lag / Degree);
        return new(
            TipAt(sinBeta1, cosBeta1, north1),
            TipAt(sinBeta2, cosBeta2, north2),
            sinOmega * cosLag - cosOmega * sinLag,
            cosOmega * cosLag + sinOmega * sinLag,
            length);

        Tip TipAt(DoubleDouble sin, DoubleDouble cos, DoubleDouble northward)
        {
            DoubleDouble rate = Rate(shape, sin);
            return new(sin / rate, shape.AxisRatio * cos / rate, sinAlpha0 / cos, northward / cos);
        }
    }

    private static DoubleDouble Rate(Shape shape, DoubleDouble sinBeta) => (1 - shape.EccentricitySquared * (1 - sinBeta.Squared())).Sqrt();

    /// <summary>An end of a line: its latitude, and the line's forward azimuth there.</summary>
    public readonly record struct Tip(DoubleDouble SinLatitude, DoubleDouble CosLatitude, DoubleDouble SinAzimuth, DoubleDouble CosAzimuth);

    /// <summary>Half an arc, and the four nodes of Gauss's quadrature on it, as angles from its middle.</summary>
    private sealed class Arc(double degrees)
    {
        public (DoubleDouble Sin, DoubleDouble Cos) Half { get; } = SinCosDegrees(degrees / 2);

        public (DoubleDouble Sin, DoubleDouble Cos, DoubleDouble Weight)[] Nodes { get; } =
            [Node(degrees, -1, 1), Node(degrees, -1, -1), Node(degrees, 1, -1), Node(degrees, 1, 1)];

        private static (DoubleDouble Sin, DoubleDouble Cos, DoubleDouble Weight) Node(double degrees, int side, int outward)
        {
            DoubleDouble root30 = ((DoubleDouble)30).Sqrt(), place = ((15 + 2 * outward * root30) / 35).Sqrt();
            (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(place * side * degrees / 2);
            return (sin, cos, (18 - outward * root30) / 72 * degrees * Degree);
        }
    }
}
