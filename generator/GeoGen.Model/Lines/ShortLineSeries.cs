using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Lines;

/// <summary>
/// The series about the mean latitude for the inverse problem of short lines, fitted to exact ones. Its form is fixed, so a flatter
/// body gets a smaller range. The runtime's ShortInverse.cs has the formulas and the names, and ShortLineTerms.cs the order of the terms.
/// </summary>
public static class ShortLineSeries
{
    // Degrees. It takes in every line of 115 km on Earth, and most of 200 km.
    private const double WidestRange = 2;

    // As a share of the semi-major axis: 1 nm on Earth.
    private const double Tolerance = 1.6e-16;

    // Each triple stands for the terms hⁱ·rʲ·(1, m, m², …), of which there are so many.
    private static readonly (int H, int R, int Count)[] DistanceTerms =
        [(2, 0, 3), (1, 1, 3), (0, 2, 3), (3, 0, 3), (2, 1, 2), (1, 2, 1), (4, 0, 1), (3, 1, 1)];

    private static readonly (int H, int R, int Count)[] OddTerms = [(1, 0, 3), (0, 1, 2), (2, 0, 2), (1, 1, 2)];

    private static readonly (int H, int R, int Count)[] EvenTerms =
        [(1, 0, 3), (0, 1, 3), (2, 0, 3), (1, 1, 2), (0, 2, 1), (3, 0, 2), (2, 1, 1), (1, 2, 1)];

    // The fit's nodes crowd towards the ends of each variable's range, as Chebyshev's do.
    private static readonly double[] ArcShares = [0.3, 0.55, 0.78, 0.93, 1];
    private static readonly double[] Latitudes = [0, 18, 34, 48, 62, 75, 87];
    private static readonly double[] Azimuths = [4, 22, 42, 64, 87];

    public static Series Inverse { get; } = new(
        "ShortLine",
        "For short lines: the square of their range in degrees, and the terms of the squared distance and of the azimuths.",
        Fit,
        CellsPerRow: 4);

    private static double[] Fit(Shape shape)
    {
        for (double range = WidestRange; ; range /= 2)
        {
            Sample[] samples = Samples(shape, range);
            LinearFit distance = LinearFit.Solve([.. samples.Select(sample => sample.DistanceEquation())]);
            LinearFit azimuths = LinearFit.Solve([.. samples.SelectMany(sample => sample.AzimuthEquations())]);
            if (Math.Max(distance.LargestMiss, azimuths.LargestMiss) <= Tolerance)
            {
                DoubleDouble scale = 4 * shape.SemiMajorAxis.Squared();
                (DoubleDouble level, DoubleDouble slope) = FirstOrder(shape);
                DoubleDouble[] square = [1, level, slope, .. distance.Unknowns];
                return [range * range, .. square.Select(term => (scale * term).High), .. azimuths.Unknowns];
            }
        }
    }

    /// <summary>The factor of r, as a straight line in m. It is exact, so that the shortest lines keep all their digits.</summary>
    private static (DoubleDouble Level, DoubleDouble Slope) FirstOrder(Shape shape)
    {
        DoubleDouble e2 = shape.EccentricitySquared;
        return (-e2 * (2 - e2), -e2.Squared() * (1 - e2));
    }

    private static Sample[] Samples(Shape shape, double range)
    {
        // The range bounds the angle between the ends' normals. The arc on Bessel's sphere can be a little longer.
        double longest = 1.001 * range / shape.AxisRatio.High;
        (DoubleDouble, DoubleDouble)[] latitudes = [.. Latitudes.Select(angle => Elementary.SinCosDegrees(angle))];
        (DoubleDouble, DoubleDouble)[] azimuths = [.. Azimuths.Select(angle => Elementary.SinCosDegrees(angle))];
        IEnumerable<ShortLine> lines = ArcShares.SelectMany(share => ShortLine.Fan(shape, share * longest, latitudes, azimuths));
        return [.. lines.Select(line => new Sample(shape, line))];
    }

    /// <summary>
    /// One exact line in the series' variables. Each of its equations misses by a length on the ground, in semi-major axes.
    /// </summary>
    private sealed class Sample
    {
        private readonly Shape _shape;
        private readonly ShortLine _line;
        private readonly DoubleDouble _middle, _halfRise, _w, _h, _r, _m;

        public Sample(Shape shape, ShortLine line)
        {
            (_shape, _line) = (shape, line);
            (ShortLine.Tip start, ShortLine.Tip end) = (line.Start, line.End);
            _middle = (start.SinLatitude + end.SinLatitude) * 0.5;
            _halfRise = (end.SinLatitude - start.SinLatitude) * 0.5;
            _w = 1 / (1 - shape.EccentricitySquared * _middle.Squared());
            _h = (1 - start.SinLatitude * end.SinLatitude - start.CosLatitude * end.CosLatitude * line.CosLambda) * 0.5;
            _r = _halfRise.Squared() * _w;
            _m = _middle.Squared() * _w;
        }

        public double[] DistanceEquation()
        {
            (DoubleDouble level, DoubleDouble slope) = FirstOrder(_shape);
            DoubleDouble rest = _line.Length.Squared() / (4 * _w) - _h - _r * (level + slope * _m);
            double weight = (2 * _w / _line.Length).High;
            return [.. Monomials(DistanceTerms, weight), rest.High * weight];
        }

        /// <summary>The second is that of the line in reverse, whose rise has the other sign.</summary>
        public double[][] AzimuthEquations() =>
        [
            AzimuthEquation(_line.Start, _line.End, _halfRise),
            AzimuthEquation(_line.End with { CosAzimuth = -_line.End.CosAzimuth }, _line.Start, -_halfRise),
        ];

        /// <summary>Says that the series' direction has no part across the true one.</summary>
        private double[] AzimuthEquation(ShortLine.Tip here, ShortLine.Tip there, DoubleDouble halfRise)
        {
            DoubleDouble east = there.CosLatitude * _line.SinLambda;
            DoubleDouble north = here.CosLatitude * there.SinLatitude - here.SinLatitude * there.CosLatitude * _line.CosLambda;
            DoubleDouble lever = here.CosLatitude * here.SinAzimuth * _w;
            DoubleDouble across = east * here.CosAzimuth - north * here.SinAzimuth + 2 * _shape.EccentricitySquared * halfRise * lever;
            return [.. Monomials(OddTerms, (halfRise * lever).High), .. Monomials(EvenTerms, (_middle * lever).High), across.High];
        }

        private List<double> Monomials((int H, int R, int Count)[] terms, double factor)
        {
            List<double> monomials = [];
            foreach ((int h, int r, int count) in terms)
            {
                for (int m = 0; m < count; m++)
                {
                    monomials.Add(factor * Power(_h.High, h) * Power(_r.High, r) * Power(_m.High, m));
                }
            }

            return monomials;
        }

        private static double Power(double x, int power) => power == 0 ? 1 : x * Power(x, power - 1);
    }
}
