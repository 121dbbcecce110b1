using static GeoGen.Printed.Desk;

namespace GeoGen.Printed;

/// <summary>
/// A great-circle track from A to B on La Porte's sphere, from <see cref="LaPorte.GreatCircle"/>. Nothing is rounded.
/// Angles are degrees, north and east positive. The node C is the crossing of the equator that is nearer to A.
/// </summary>
public readonly partial record struct GreatCircle
{
    private readonly RouteEnds _ends;

    // Each is 1 or −1: the way that a ship on this circle heads as it passes the node.
    private readonly int _east;
    private readonly int _north;

    // The arc from the node to A in the direction of travel, from −90 to 90. The vertex ahead is at 90.
    private readonly double _startArc;

    internal GreatCircle(RouteEnds ends)
    {
        _ends = ends;
        double g = _ends.LongitudeDifference, latitudeDifference = _ends.To.Latitude - _ends.From.Latitude;
        double sinA = Sin(_ends.From.Latitude), cosA = Cos(_ends.From.Latitude), cosB = Cos(_ends.To.Latitude);

        // The first course, times the sine of the arc. The article's cot γ is northing/(easting sin L₁).
        double versine = 2 * Sin(g / 2) * Sin(g / 2);
        double easting = cosB * Math.Abs(Sin(g)), northing = Sin(latitudeDifference) + sinA * cosB * versine;
        Arc = Atan2(double.Hypot(easting, northing), Cos(latitudeDifference) - cosA * cosB * versine);

        _east = g < 0 ? -1 : 1;
        _north = (northing == 0 ? _east * sinA : northing) < 0 ? -1 : 1;
        if (easting == 0)
        {
            // A meridian heads neither east nor west; this choice gives it an inclination of +90°.
            _east = _north;
        }

        _startArc = Atan2(_north * sinA * double.Hypot(easting, northing), cosA * Math.Abs(northing));
        Gamma = _east * Atan2(_north * sinA * easting, Math.Abs(northing)) + 0.0;
        Inclination = _east * _north * Atan2(double.Hypot(northing, easting * sinA), easting * cosA) + 0.0;
    }

    /// <summary>A, with its longitude from −180 to 180.</summary>
    public GeoPoint From => _ends.From;

    /// <summary>B, likewise.</summary>
    public GeoPoint To => _ends.To;

    /// <summary>γ: the longitude of A, counted eastward from the node, from −90 to 90. It is 0 along the equator or a meridian.</summary>
    public double Gamma { get; }

    /// <summary>
    /// ω: the inclination to the equator, from −90 to 90. It is negative if the circle, followed eastward, crosses the node southward.
    /// </summary>
    public double Inclination { get; }

    /// <summary>The node C, at the longitude of A less γ; or null for the equator, which has none.</summary>
    public GeoPoint? Node => Inclination == 0 ? null : PointAt(0, _ends.IsMissing ? double.NaN : 0);

    /// <summary>The circle's point of highest latitude, north or south, that is nearer to the track; or null for the equator.</summary>
    public GeoPoint? Vertex
    {
        get
        {
            int side = _startArc + Arc / 2 < 0 ? -_east : _east;
            return Inclination == 0 ? null : PointAt(IsMeridian ? 0 : 90 * side, side * Inclination);
        }
    }

    /// <summary>Whether the vertex lies between A and B.</summary>
    public bool PassesVertex => ClimbsToVertex && FallsFromVertex && Inclination != 0;

    /// <summary>CA: the arc from the node to A, positive to the east (on a meridian, to the north).</summary>
    public double ArcToStart => _east * _startArc + 0.0;

    /// <summary>CB: the arc from the node to B, likewise. It passes 90° beyond the vertex.</summary>
    public double ArcToEnd => _east * (_startArc + Arc) + 0.0;

    /// <summary>AB: the length of the track, in degrees of arc.</summary>
    public double Arc { get; }

    /// <summary>The length of the track, in nautical miles.</summary>
    public double Miles => 60 * Arc;

    private bool IsMeridian => _ends.LongitudeDifference == 0 || _ends.CrossesPole;

    private bool ClimbsToVertex => _startArc < 90 - RoundValues.Margin;

    private bool FallsFromVertex => _startArc + Arc > 90 + RoundValues.Margin;

    /// <summary>The article's computation of this track, line by line and with its rounding.</summary>
    public GreatCircleWorksheet ToWorksheet() => new(this, _ends.LongitudeDifference);

    /// <summary>The latitude L where the circle crosses a meridian: tan L = sin M tan ω, the formula of Tables I and II.</summary>
    /// <param name="fromNode">M: the meridian, in degrees east of the node. It may lie beyond the track's ends.</param>
    /// <exception cref="InvalidOperationException">The circle is a meridian, and crosses no other.</exception>
    public double LatitudeAt(double fromNode) => IsMeridian
        ? throw new InvalidOperationException("The track runs along a meridian, so it has no one latitude at a given longitude.")
        : Atan2(Sin(Check.NotInfinite(fromNode)) * Sin(Inclination), Cos(Inclination)) + 0.0;

    /// <summary>
    /// M, in degrees east of the node from −90 to 90, where the circle crosses a parallel: sin M = tan L cot ω, the formula of Table III.
    /// The other crossing is at 180° − M.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The parallel lies beyond the vertex.</exception>
    /// <exception cref="InvalidOperationException">The circle is the equator, and crosses no parallel.</exception>
    public double LongitudeFromNodeAt(double latitude)
    {
        if (Inclination == 0)
        {
            throw new InvalidOperationException("The track runs along the equator, so it has no one longitude at a given latitude.");
        }

        double top = Math.Abs(Inclination);
        Check.Within(
            Check.Latitude(latitude),
            top + RoundValues.Margin,
            "The circle does not reach this parallel: its highest latitude is its inclination.",
            nameof(latitude));

        // As an arctangent, which keeps its digits next to the vertex.
        double cosine = Math.Sqrt(Math.Max(0, Sin(top - latitude) * Sin(top + latitude)));
        return _east * _north * Atan2(Sin(latitude) * Cos(top), cosine) + 0.0;
    }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(GreatCircle),
        $"{From}, {To}, {Gamma}, {Inclination}, {Node}, {Vertex}, {PassesVertex}, " +
        $"{IsSteep}, {ArcToStart}, {ArcToEnd}, {Arc}, {Miles}");

    private GeoPoint PointAt(double fromNode, double latitude)
    {
        // A pole's own longitude says nothing of the track.
        double startLongitude = From.IsPole() ? To.Longitude : From.Longitude;
        return new GeoPoint(latitude, Signed(startLongitude - Gamma + fromNode));
    }
}
