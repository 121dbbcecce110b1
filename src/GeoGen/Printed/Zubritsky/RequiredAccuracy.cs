namespace GeoGen.Printed;

/// <summary>
/// What a class of triangulation demands of l, Θ and D, each in its worst direction. See <see cref="Zubritsky.Accuracy"/>.
/// </summary>
public readonly record struct RequiredAccuracy
{
    /// <summary>The class's mean square error of an angle, in seconds of arc.</summary>
    public double AngleError { get; internal init; }

    /// <summary>The most that the corrections may err by, in seconds of arc.</summary>
    public double CorrectionLimit { get; internal init; }

    /// <summary>
    /// e: the share of that limit for each element, in seconds of arc. It is the limit over √6, cut to 0.01″ as in the book.
    /// </summary>
    public double Share { get; internal init; }

    /// <summary>The decimals of a second to which the class rounds a correction.</summary>
    public int CorrectionDecimals { get; internal init; }

    /// <summary>The l for which the tolerances hold, in metres.</summary>
    public double Length { get; internal init; }

    /// <summary>The D for which the tolerances hold, in metres.</summary>
    public double Distance { get; internal init; }

    /// <summary>dl = e D/ρ: the error allowed in l, in metres.</summary>
    public double LengthTolerance => Share * Distance / Desk.SecondsPerRadian;

    /// <summary>dΘ = dl/l: the error allowed in Θ, in degrees. It is infinite when l is 0.</summary>
    public double AngleTolerance => double.RadiansToDegrees(LengthTolerance / Length);

    /// <summary>dD = D dl/l: the error allowed in D, in metres. It is infinite when l is 0.</summary>
    public double DistanceTolerance => Distance * LengthTolerance / Length;

    /// <summary>The change of M + Θ that costs half the share, in degrees. The book chose the step of Table I by it.</summary>
    /// <param name="angle">M + Θ, in degrees. At 90° the result is infinite.</param>
    public double TableStep(double angle) => AngleTolerance / 2 / Math.Abs(Desk.Cos(Check.NotInfinite(angle)));

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(RequiredAccuracy),
        $"{AngleError}, {CorrectionLimit}, {Share}, {CorrectionDecimals}, {Length}, " +
        $"{Distance}, {LengthTolerance}, {AngleTolerance}, {DistanceTolerance}");
}
