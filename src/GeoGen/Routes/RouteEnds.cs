using GeoGen.Lanes;

namespace GeoGen;

/// <summary>The two ends of a route, checked, and how they lie to each other.</summary>
internal readonly record struct RouteEnds
{
    // In degrees, 0.1 µm on Earth. As doubles, 10.1° and −169.9° are not quite 180° apart.
    private const double Rounding = 1e-12;

    public RouteEnds(GeoPoint from, GeoPoint to)
    {
        From = from.Normalized();
        To = to.Normalized();
        double turn = Degrees.Turn(From.Longitude, To.Longitude);
        IsMissing = double.IsNaN(turn + from.Latitude + to.Latitude);
        LongitudeDifference = IsMissing ? double.NaN
            : from.IsPole() || to.IsPole() || Math.Abs(turn) < Rounding ? 0
            : Math.Abs(turn) > 180 - Rounding ? 180
            : turn;

        if (LongitudeDifference == 0 && Math.Abs(from.Latitude - to.Latitude) < Rounding)
        {
            throw new ArgumentException($"The ends of the route coincide, at ({from}), so it has no direction.", nameof(to));
        }

        if ((CrossesPole || (from.IsPole() && to.IsPole() && !IsMissing)) && Math.Abs(from.Latitude + to.Latitude) < Rounding)
        {
            throw new ArgumentException(
                $"The ends of the route, ({from}) and ({to}), are antipodal, so no one way is the shortest. "
                + "Plan it in two parts, through a point of your choice.",
                nameof(to));
        }
    }

    public GeoPoint From { get; }

    public GeoPoint To { get; }

    public bool IsMissing { get; }

    /// <summary>East is positive. It is exactly 0 along a meridian, which includes an end at a pole, and exactly 180 over a pole.</summary>
    public double LongitudeDifference { get; }

    public bool CrossesPole => LongitudeDifference == 180;

    /// <summary>The pole that the route crosses, on the meridian by which it arrives.</summary>
    public GeoPoint Pole => new(Math.CopySign(90, From.Latitude + To.Latitude), From.Longitude);
}
