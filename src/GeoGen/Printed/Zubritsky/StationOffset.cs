using GeoGen.Lanes;

namespace GeoGen.Printed;

/// <summary>
/// Where a station's mark lies from the instrument (the centering elements l and Θ) or from the sighted top of the signal
/// (the reduction elements l₁ and Θ₁). The default is no offset. NaN stands for missing data.
/// </summary>
/// <param name="Length">l: the horizontal distance to the mark, in metres.</param>
/// <param name="Angle">Θ: the angle at the instrument or signal, in degrees clockwise from the mark to the origin of directions.</param>
/// <exception cref="ArgumentOutOfRangeException">The length is negative, or a value is infinite.</exception>
public readonly record struct StationOffset(double Length, double Angle)
{
    /// <summary>l: the horizontal distance to the mark, in metres.</summary>
    public double Length { get; init => field = Measured.Offset(value, nameof(Length)); } = Measured.Offset(Length);

    /// <summary>Θ: degrees clockwise from the mark to the origin of directions. Every method returns it from 0 to 360.</summary>
    public double Angle { get; init => field = Check.NotInfinite(value, nameof(Angle)); } = Check.NotInfinite(Angle);

    /// <summary>The direct method: a taped length and two readings of a circle that is numbered clockwise.</summary>
    /// <param name="length">l, in metres.</param>
    /// <param name="markReading">The reading towards the mark, in degrees.</param>
    /// <param name="originReading">The reading towards the origin of directions, in degrees.</param>
    public static StationOffset FromReadings(double length, double markReading, double originReading) =>
        new(length, Desk.Unsigned(Degrees.Turn(Check.NotInfinite(markReading), Check.NotInfinite(originReading))));

    /// <summary>The mean of two determinations. That of 359° and 1° is 0°.</summary>
    public static StationOffset Mean(StationOffset first, StationOffset second) =>
        new((first.Length + second.Length) / 2, Desk.Unsigned(Desk.Signed(first.Angle) + Degrees.Turn(first.Angle, second.Angle) / 2));

    /// <summary>Turns an offset whose Θ was measured to some other station into one whose Θ runs to the origin of directions.</summary>
    /// <param name="direction">The direction of that station, in degrees clockwise from the origin.</param>
    public StationOffset ReferredToOrigin(double direction) =>
        new(Length, Desk.Unsigned(Degrees.Turn(Check.NotInfinite(direction), Angle)));

    /// <summary>How far apart this determination and another put the mark, in metres. The book finds every offset twice.</summary>
    public double DistanceTo(StationOffset other) => new PlaneTriangle(Length, other.Length, Degrees.Turn(other.Angle, Angle)).ThirdSide;

    /// <summary>h = l sin(M + Θ): the mark's distance from a line of sight, in metres, positive when the mark is to its left.</summary>
    /// <param name="direction">M: degrees clockwise from the origin.</param>
    public double Perpendicular(double direction) => Length * Desk.Sin(AngleTo(direction));

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(StationOffset), $"{Length}, {Angle}");

    /// <summary>M + Θ, from 0 to 360.</summary>
    internal double AngleTo(double direction) => Desk.Unsigned(Measured.Angle(direction) + Desk.Signed(Angle));
}
