namespace GeoGen.Printed;

/// <summary>
/// The angles of a triangle in degrees, as the Coast Survey numbers them: 1 is the new station, and 2 and 3 follow clockwise.
/// </summary>
/// <param name="At1">The angle at the new station, opposite the base.</param>
/// <param name="At2">The angle at station 2.</param>
/// <param name="At3">The angle at station 3.</param>
public readonly record struct TriangleAngles(double At1, double At2, double At3)
{
    internal double Sum => At1 + At2 + At3;

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(TriangleAngles), $"{At1}, {At2}, {At3}");

    internal TriangleAngles Checked(string name)
    {
        Triangles.CheckSum(Triangles.CheckAngle(At1, name) + Triangles.CheckAngle(At2, name) + Triangles.CheckAngle(At3, name), name);

        // Correcting the angles takes a third of the misclosure from each, and may round off a tenth of a second more.
        return Triangles.PlaneAngle(Math.Min(At1, Math.Min(At2, At3)), Sum) * Desk.SecondsPerDegree < 1
            ? throw new ArgumentOutOfRangeException(
                name, this, "The triangle is too thin: an angle is under a second once the three sum to 180 degrees.")
            : this;
    }

    /// <summary>
    /// Moves each angle by a third of what it takes to reach a sum, to some places of a second.
    /// What rounding leaves over goes to the largest angle, which is the nearest to 90° and has the steadiest sine.
    /// </summary>
    internal TriangleAngles SummingTo(double sum, int places)
    {
        double share = Desk.RoundSeconds((sum - Sum) / 3, places);
        double first = Desk.RoundSeconds(At1 + share, places);
        double second = Desk.RoundSeconds(At2 + share, places);
        double third = Desk.RoundSeconds(At3 + share, places);
        double odd = sum - (first + second + third);
        return At1 > At2 && At1 > At3 ? new(Desk.RoundSeconds(first + odd, places), second, third)
            : At2 > At3 ? new(first, Desk.RoundSeconds(second + odd, places), third)
            : new(first, second, Desk.RoundSeconds(third + odd, places));
    }

    internal FormWriter Write(FormWriter form, string kind, int places) =>
        form.Angle($"{kind} angle 1", At1, places).Angle($"{kind} angle 2", At2, places).Angle($"{kind} angle 3", At3, places);
}
