namespace GeoGen.Printed;

/// <summary>A triangle from two sides and the angle between them. A negative angle makes the others negative too.</summary>
internal readonly struct PlaneTriangle(double first, double second, double angle)
{
    private readonly double along = first - second * Compass.Cos(angle);
    private readonly double across = second * Compass.Sin(angle);

    // The law of cosines would lose half its digits in these thin triangles.
    public double ThirdSide => double.Hypot(along, across);

    /// <summary>The angle between the first side and the third, in degrees.</summary>
    public double AngleOppositeSecond => Compass.Atan2(across, along);
}
