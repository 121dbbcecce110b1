namespace GeoGen.Printed;

/// <summary>A triangle from two sides and the angle between them. A negative angle makes the others negative too.</summary>
internal readonly struct PlaneTriangle(double first, double second, double angle)
{
    private readonly double _along = first - second * Desk.Cos(angle);
    private readonly double _across = second * Desk.Sin(angle);

    // The law of cosines would lose half its digits in these thin triangles.
    public double ThirdSide => double.Hypot(_along, _across);

    /// <summary>The angle between the first side and the third, in degrees.</summary>
    public double AngleOppositeSecond => Desk.Atan2(_across, _along);
}
