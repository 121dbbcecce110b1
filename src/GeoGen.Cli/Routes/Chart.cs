using GeoGen.Dynamic;

namespace GeoGen.Cli.Routes;

/// <summary>
/// A Mercator chart that holds a route: longitude across and isometric latitude up, on one scale. It measures in pixels from its top left.
/// </summary>
internal sealed class Chart
{
    private const double MostWidth = 880;
    private const double LeastWidth = 620;
    private const double MostHeight = 560;
    private const double LeastHeight = 300;
    private const double Padding = 36;

    /// <summary>In degrees, enough for a few meridians a second apart. A shorter route is not enlarged any further.</summary>
    private const double LeastSpan = 0.002;

    private readonly DynamicEllipsoid _ellipsoid;
    private readonly double _start;
    private readonly double _halfTurn;
    private readonly double _top;
    private readonly double _scale;

    public Chart(Passage passage, IEnumerable<GeoPoint> track)
    {
        _ellipsoid = passage.Ellipsoid;
        (GeoPoint from, GeoPoint to) = Passage.OnChart(passage.From, passage.To);
        _start = from.Longitude;
        _halfTurn = passage.Rhumb.StartAzimuth < 0 ? -180 : 180;

        // A pole is infinitely far. The chart reaches three quarters of the way to it from the nearer end,
        // and at least to a fixed latitude.
        double nearestEnd = new[] { from, to }.Select(end => Math.Abs(end.Latitude))
            .Where(latitude => latitude < 90).DefaultIfEmpty().Max();
        double limit = Math.Max(passage.TouchesPole ? 85 : 89.9, 90 - (90 - nearestEnd) / 4);
        double[] heights = [.. track.Select(point => _ellipsoid.IsometricLatitude(Math.Clamp(point.Latitude, -limit, limit)))];
        double low = heights.Min(), high = heights.Max(), end = Unwrap(to.Longitude), across = Math.Max(Math.Abs(end - _start), LeastSpan);

        _scale = Math.Min((MostWidth - 2 * Padding) / across, (MostHeight - 2 * Padding) / (high - low));
        Width = Math.Round(Math.Max(across * _scale + 2 * Padding, LeastWidth));
        Height = Math.Round(Math.Max((high - low) * _scale + 2 * Padding, LeastHeight));
        West = (_start + end - Width / _scale) / 2;
        _top = (low + high + Height / _scale) / 2;
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>The longitude of the left edge. Longitudes on the chart run on past ±180.</summary>
    public double West { get; }

    public double East => West + Width / _scale;

    public double North => _ellipsoid.LatitudeFromIsometric(_top);

    public double South => _ellipsoid.LatitudeFromIsometric(_top - Height / _scale);

    public double X(double longitude) => (longitude - West) * _scale;

    public double Y(double latitude) => (_top - _ellipsoid.IsometricLatitude(latitude)) * _scale;

    /// <summary>Places a point of the route. A pole lands well outside the frame.</summary>
    public (double X, double Y) Place(GeoPoint point) => Place(new Land.Corner(Unwrap(point.Longitude), point.Latitude));

    /// <summary>Places a point whose longitude is already the chart's.</summary>
    public (double X, double Y) Place(Land.Corner at) => (X(at.Longitude), Math.Clamp(Y(at.Latitude), -10 * Height, 11 * Height));

    /// <summary>No point of a shortest route is more than half a turn from its start.</summary>
    private double Unwrap(double longitude)
    {
        double turn = Math.IEEERemainder(longitude - _start, 360);
        return _start + (Math.Abs(turn) > 180 - 1e-9 ? _halfTurn : turn);
    }
}
