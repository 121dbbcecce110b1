namespace GeoGen.Shapes;

/// <summary>A point as it is seen from one place on a line.</summary>
/// <param name="Along">The place's distance from the line's start.</param>
/// <param name="Place">The place.</param>
/// <param name="Distance">From there to the point.</param>
/// <param name="Ahead">
/// The point's coordinate in the line's direction, were the body a unit sphere: sin(distance)·cos(bearing from the line).
/// It is 0 at the foot of a perpendicular, and positive where the line is still coming closer to the point.
/// </param>
/// <param name="Up">Its coordinate along the place's vertical, likewise: cos(distance).</param>
/// <param name="IsToTheLeft">The point's side of the line.</param>
internal readonly record struct Sighting(double Along, GeoPoint Place, double Distance, double Ahead, double Up, bool IsToTheLeft)
{
    public bool IsClosing => Ahead > Blur.OfLine;

    public bool IsReceding => Ahead < -Blur.OfLine;
}
