using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Coordinates;

/// <summary>
/// Fits the polynomials P and Q of the runtime's <c>CentralStrip</c>, which has the notation, to Krüger's series on a Chebyshev grid.
/// A body too flat for them has no strip, and Krüger's series serves it all.
/// </summary>
/// <param name="reach">The largest λ or u, in degrees.</param>
internal sealed class CentralStripFit(double reach)
{
    private const double NoStrip = -1;

    // The runtime takes this many powers of the squared sine, and any count of those of λ² or u².
    private const int Along = 7, MostAcross = 7;

    // In degrees of the grid. This is a nanometre on Earth.
    private const double Tolerance = 1e-14;

    // With one more node each way than the terms need, the fit shows what it drops.
    private static readonly ChebyshevNodes Latitudes = new(Along + 1), Offsets = new(MostAcross + 1);

    /// <param name="shape">The ellipsoid.</param>
    /// <param name="rectifying">The rectifying latitude as a function of the conformal one.</param>
    public double[] Forward(Shape shape, FourierSeries rectifying) => Fit(latitude =>
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(latitude);
        (DoubleDouble sinConformal, DoubleDouble cosConformal) = SinCosDegrees(shape.ConformalLatitude(latitude));
        return longitude =>
        {
            (DoubleDouble sinLongitude, DoubleDouble cosLongitude) = SinCosDegrees(longitude);
            DoubleDouble tanh = cosConformal * sinLongitude;
            (DoubleDouble north, DoubleDouble east) =
                AtComplex(rectifying, Atan2Degrees(sinConformal, cosConformal * cosLongitude), tanh * AtanhRatio(tanh) / Degree);
            return (east / (longitude * cos), (north - latitude) / (sin * cos));
        };
    });

    /// <param name="conformal">The conformal latitude as a function of the rectifying one.</param>
    /// <param name="latitude">The latitude as a function of the conformal one.</param>
    public double[] Inverse(FourierSeries conformal, FourierSeries latitude) => Fit(north =>
    {
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(north);
        return u =>
        {
            (DoubleDouble sphereNorth, DoubleDouble sphereEast) = AtComplex(conformal, north, u * cos);
            (DoubleDouble z, DoubleDouble x) = SinCosDegrees(sphereNorth);
            DoubleDouble y = Sinh(sphereEast * Degree);
            return (Atan2Degrees(y, x) / u, (latitude.At(Atan2Degrees(z, (x * x + y * y).Sqrt())) - north) / (sin * cos));
        };
    });

    /// <param name="parallel">For one angle along the meridian, P and Q at any λ or u.</param>
    private double[] Fit(Func<DoubleDouble, Func<DoubleDouble, (DoubleDouble, DoubleDouble)>> parallel)
    {
        (DoubleDouble P, DoubleDouble Q)[][] samples =
            [.. Latitudes.Angles.Select(parallel).Select(at => Offsets.Sines.Select(share => at(share * reach)).ToArray())];
        DoubleDouble[][] p = Interpolate((i, j) => samples[i][j].P), q = Interpolate((i, j) => samples[i][j].Q);
        for (int across = 1; across <= MostAcross; across++)
        {
            if (Dropped(p, across) * reach + Dropped(q, across) / 2 < Tolerance)
            {
                return Table(reach, Rows(p, across).Zip(Rows(q, across), Enumerable.Concat).Reverse().SelectMany(row => row));
            }
        }

        return Table(NoStrip, new double[2 * Along]);
    }

    private static double[] Table(double reach, IEnumerable<double> rows) => [reach, 2 + rows.Count(), .. rows];

    /// <summary>The terms of a double Chebyshev series, first by their degree across the strip.</summary>
    private static DoubleDouble[][] Interpolate(Func<int, int, DoubleDouble> sample)
    {
        DoubleDouble[][] parallels = [.. Enumerable.Range(0, Along + 1).Select(i => Offsets.Interpolate(j => sample(i, j)))];
        return [.. Enumerable.Range(0, MostAcross + 1).Select(j => Latitudes.Interpolate(i => parallels[i][j]))];
    }

    private static double Dropped(DoubleDouble[][] terms, int across) =>
        terms.SelectMany((row, j) => row.Skip(j < across ? Along : 0)).Sum(term => Math.Abs(term.High));

    /// <summary>The series is cut short where what is dropped is smallest, and only then turned into powers.</summary>
    private double[][] Rows(DoubleDouble[][] terms, int across)
    {
        DoubleDouble[][] inSine = [.. terms.Select(row => row.InPowersOfSquaredSine(Along))];
        DoubleDouble[][] columns =
            [.. Enumerable.Range(0, Along).Select(i => Array.ConvertAll(inSine, row => row[i]).InPowersOfSquaredSine(across))];
        var rows = new double[across][];
        double scale = 1;
        for (int j = 0; j < across; j++, scale *= reach * reach)
        {
            rows[j] = Array.ConvertAll(columns, column => column[j].High / scale);
        }

        return rows;
    }

    /// <summary>A rising series with the slope 1, at x + iy, where sin 2k(x + iy) = sin 2kx·cosh 2ky + i·cos 2kx·sinh 2ky.</summary>
    private static (DoubleDouble Real, DoubleDouble Imaginary) AtComplex(FourierSeries series, DoubleDouble x, DoubleDouble y)
    {
        (DoubleDouble sinStep, DoubleDouble cosStep) = SinCosDegrees(2 * x);
        DoubleDouble growthStep = Exp(2 * y * Degree), sin = 0, cos = 1, growth = 1;
        for (int k = 1; k < series.Terms.Count; k++)
        {
            (sin, cos, growth) = (sin * cosStep + cos * sinStep, cos * cosStep - sin * sinStep, growth * growthStep);
            DoubleDouble half = series.Terms[k] / 2, decay = 1 / growth;
            (x, y) = (x + half * sin * (growth + decay), y + half * cos * (growth - decay));
        }

        return (x, y);
    }
}
