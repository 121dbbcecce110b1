using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

/// <summary>
/// The inverse problem next to the antipode, where ω no longer picks out one line. It solves for α₁ within a bracket, from a
/// start on the astroid, after Karney, "Algorithms for geodesics" (2013). See AuxiliarySphere.cs for the notation.
/// </summary>
internal static class AntipodalSolver
{
    // Far below a nanometre on any body. It moves a point off the pole, or onto the equator, before its square can underflow.
    private const double Tiny = 1e-25;

    // The share of the semi-major axis by which the line may pass beside its target.
    private const double Tolerance = 2.5e-16;

    // Bisection alone gets from a half turn down to Tiny, and through the 53 bits beyond, in fewer steps.
    private const int MostSteps = 160;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static Course Solve(in GeodesicSeries series, Direction beta1, Direction beta2, double lambda)
    {
        // By symmetry, go east from the end that is further from the equator, and put that end in the south.
        lambda = Degrees.Normalize(lambda);
        double sinGap = Math.Abs(beta2.Sin) - Math.Abs(beta1.Sin), cosGap = beta2.Cos - beta1.Cos;
        bool swap = sinGap == cosGap ? sinGap > 0 : sinGap > cosGap;
        (beta1, beta2) = swap ? (beta2, beta1) : (beta1, beta2);
        double eastward = lambda < 0 ? -1 : 1, northward = beta1.Sin < 0 ? 1 : -1;
        (double distance, Direction alpha1, Direction alpha2) = SolveEastward(series, Tidy(beta1, northward), Tidy(beta2, northward), Math.Abs(lambda));
        (alpha1, alpha2, northward) = swap ? (alpha2, alpha1, -northward) : (alpha1, alpha2, northward);
        return new Course(distance, Degrees.Atan2(eastward * alpha1.Sin, northward * alpha1.Cos), Degrees.Atan2(eastward * alpha2.Sin, northward * alpha2.Cos));
    }

    private static Direction Tidy(Direction beta, double northward) => new(Math.Abs(beta.Sin) < Tiny ? 0 : northward * beta.Sin, Math.Max(beta.Cos, Tiny));

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static (double Distance, Direction Alpha1, Direction Alpha2) SolveEastward(in GeodesicSeries series, Direction beta1, Direction beta2, double lambda)
    {
        if (beta1.Sin == 0 && 180 - lambda >= 180 * series.Flattening && lambda < 180)
        {
            return (series.SemiMajorAxis * Degrees.ToRadians * lambda, (1, 0), (1, 0));
        }

        // cos²β₂ − cos²β₁, from whichever pair holds more of its digits.
        double widening = Math.Max(0, beta1.Cos < -beta1.Sin
            ? (beta2.Cos - beta1.Cos) * (beta2.Cos + beta1.Cos)
            : (beta1.Sin - beta2.Sin) * (beta1.Sin + beta2.Sin));
        Direction target = Degrees.SinCos(lambda);
        Direction alpha1 = FirstAzimuth(series, beta1, beta2, (180 - lambda) * Degrees.ToRadians), low = (Tiny, 1), high = (Tiny, -1);
        for (int step = 0; ; step++)
        {
            // The sines and cosines of σ and ω are each scaled alike, which no arctangent minds.
            double sinAlpha0 = beta1.Cos * alpha1.Sin, north1 = beta1.Cos * alpha1.Cos, north2 = Math.Sqrt(north1 * north1 + widening);
            double u = north1 * north1 + beta1.Sin * beta1.Sin, norths = north1 * north2, sines = beta1.Sin * beta2.Sin;
            double sinSigma = Math.Max(0, beta2.Sin * north1 - beta1.Sin * north2), cosSigma = norths + sines;
            double sinOmega = sinAlpha0 * sinSigma, cosOmega = norths + sinAlpha0 * sinAlpha0 * sines;
            Lanes128 angles = Degrees.Atan2(
                Lanes128.Of(sinSigma, cosOmega * target.Sin - sinOmega * target.Cos),
                Lanes128.Of(-cosSigma, cosOmega * target.Cos + sinOmega * target.Sin)) * Degrees.ToRadians;
            double sigma = Math.PI - angles.First;
            AuxiliarySphere.IntegrateBetween<Lanes128>(series, sigma, u, beta1.Sin, north1, beta2.Sin, north2, out Lanes128 distance, out Lanes128 lag);
            double miss = angles.Second + sinAlpha0 * lag.First;

            (low, high) = miss > 0 ? (alpha1, high) : (low, alpha1);
            double reducedLength = AuxiliarySphere.ReducedLength<Lanes128>(series, sinSigma / u, sigma, lag, sinAlpha0 * sinAlpha0, norths).First;
            double turn = miss * north2 / reducedLength;
            Direction next = Direction.Along(alpha1.Sin + turn * alpha1.Cos, alpha1.Cos - turn * alpha1.Sin);
            bool isClose = Math.Abs(miss) * (north2 + 1e-4) <= Tolerance;
            if (!isClose && !IsBetween(low, next, high))
            {
                next = Direction.Along(low.Sin + high.Sin, low.Cos + high.Cos);
            }

            if (isClose || step == MostSteps || !IsBetween(low, next, high))
            {
                return (distance.First + series.SemiMajorAxis * sinAlpha0 * miss, alpha1, (sinAlpha0, north2));
            }

            alpha1 = next;
        }
    }

    private static bool IsBetween(Direction low, Direction middle, Direction high) => low.IsBefore(middle) && middle.IsBefore(high);

    /// <summary>
    /// Next to the antipode the lines from the start are nearly straight, and their envelope is an astroid. A target x to the west
    /// and y to the south lies a distance ρ short of the antipode's parallel, where x²/(size + ρ)² + y²/ρ² = 1.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static Direction FirstAzimuth(in GeodesicSeries series, Direction beta1, Direction beta2, double shortOfHalfTurn)
    {
        AuxiliarySphere.Integrate<Lanes128>(series, Math.PI, beta1.Sin * beta1.Sin, 0, 0, 0, 0, out _, out Lanes128 lag);
        double size = lag.First * beta1.Cos * beta1.Cos;
        double x = shortOfHalfTurn * beta1.Cos, y = Math.Max(0, -(beta1.Sin * beta2.Cos + beta1.Cos * beta2.Sin));
        double rho = Math.Max(y, x - size);
        if (rho == 0 || x == 0)
        {
            double sin = x == 0 ? 0 : x / size;
            return (sin, -Math.Max(Tiny, Math.Sqrt(1 - sin * sin)));
        }

        // Newton's method on the reciprocal of the left side's root, which is concave, so it closes in from below.
        double change;
        do
        {
            double east = x / (size + rho), south = y / rho, square = east * east + south * south;
            change = square * (Math.Sqrt(square) - 1) / (east * east / (size + rho) + south * south / rho);
            rho += change;
        }
        while (change > 0.01 * rho);

        (double sinHalf, double cosHalf) = Degrees.SinCos(shortOfHalfTurn * rho / (size + rho) * (Degrees.FromRadians / 2));
        return Direction.Along(2 * beta2.Cos * sinHalf * cosHalf, -y - 2 * beta1.Sin * beta2.Cos * sinHalf * sinHalf);
    }
}
