using GeoGen.Model.Text;

namespace GeoGen.Model.Grids;

/// <summary>Finds numbers that make no projection, or one that doubles cannot compute within a millimetre.</summary>
public static class GridFaults
{
    // The apex of a cone whose parallels' mean is this latitude is 11,000 radii away. Coordinates are differences of such lengths.
    private const double FlattestCone = 0.005;

    // In metres. Doubles are 2 µm apart there.
    private const double FarthestOrigin = 1e10;

    /// <summary>The first fault, as a sentence, or null.</summary>
    public static string? Find(GridDefinition grid) =>
        InParameters(grid.Projection)
        ?? InMethod(grid.Projection)
        ?? Outside("The prime meridian", grid.PrimeMeridian, -360, 360, " degrees")
        ?? Outside("The grid's unit", grid.Unit.Metres, 1e-6, 1e6, " m")
        ?? InArea(grid.Area)
        ?? (grid.ToWgs84 is null ? null : InTransformation(grid.ToWgs84));

    private static string? InParameters(Projection projection) =>
        Latitude("The latitude of the origin", projection.Latitude)
        ?? Latitude("A standard parallel", projection.FirstParallel)
        ?? Latitude("A standard parallel", projection.SecondParallel)
        ?? Outside("The longitude of the origin", projection.Longitude, -360, 360, " degrees")
        ?? Outside("The azimuth of the initial line", projection.Azimuth, -360, 360, " degrees")
        ?? Outside("The angle from the rectified grid to the skew one", projection.SkewAngle, -360, 360, " degrees")
        ?? Outside("The scale factor", projection.Scale, 0.001, 1000, "")
        ?? Outside("The false easting", projection.Easting, -FarthestOrigin, FarthestOrigin, " m")
        ?? Outside("The false northing", projection.Northing, -FarthestOrigin, FarthestOrigin, " m");

    private static string? InMethod(Projection projection)
    {
        (double origin, double first, double second) = (projection.Latitude, projection.FirstParallel, projection.SecondParallel);
        return projection.Method switch
        {
            ProjectionMethod.LambertConicOneParallel => InLambertCone(origin, origin, origin),
            ProjectionMethod.LambertConicTwoParallels => InLambertCone(origin, first, second),
            ProjectionMethod.Albers => InCone(first, second),
            ProjectionMethod.MercatorA or ProjectionMethod.MercatorB or ProjectionMethod.WebMercator when origin != 0 =>
                $"Mercator's projection has its origin on the equator, but its latitude is {Wording.Number(origin)} here.",
            ProjectionMethod.MercatorB when IsPole(first) => "The standard parallel of Mercator's projection cannot be a pole.",
            ProjectionMethod.PolarStereographicA when Math.Abs(origin) != 90 =>
                $"The origin of a polar stereographic projection must have the latitude 90 or -90, but has {Wording.Number(origin)}.",
            ProjectionMethod.PolarStereographicB when first == 0 =>
                "The standard parallel of a polar stereographic projection cannot be the equator, since its sign chooses the pole.",
            ProjectionMethod.HotineA or ProjectionMethod.HotineB when IsPole(origin) =>
                "The centre of an oblique Mercator projection cannot be a pole, where an azimuth has no meaning.",
            _ => null,
        };
    }

    private static string? InLambertCone(double origin, double first, double second)
    {
        if (IsPole(first) || IsPole(second))
        {
            return "A standard parallel of Lambert's conic projection cannot be a pole. The polar stereographic projection serves there.";
        }

        bool isAtFarPole = IsPole(origin) && origin * (first + second) < 0;
        return InCone(first, second) ?? (isAtFarPole ? "The false origin is at the pole that this cone cannot map." : null);
    }

    private static string? InCone(double first, double second) => Math.Abs(first + second) / 2 < FlattestCone
        ? "The standard parallels make a cylinder, not a cone: "
            + $"their mean must be {Wording.Number(FlattestCone)} degrees or more from the equator."
        : null;

    private static string? InArea(GridArea area) =>
        Latitude("The area's southern edge", area.South)
        ?? Outside("The area's northern edge", area.North, area.South, 90, " degrees")
        ?? Outside("The area's western edge", area.West, -360, 360, " degrees")
        ?? Outside("The area's eastern edge", area.East, -360, 360, " degrees");

    // The method takes an angle for its sine. These limits are far beyond any datum's numbers, and catch those in a wrong unit or order.
    private static string? InTransformation(Helmert helmert) =>
        AnyOutside("A translation to WGS 84", helmert.Translation, 1e6, " m")
        ?? AnyOutside("A rotation to WGS 84", helmert.Rotation, 3600, " seconds of arc")
        ?? AnyOutside("A coordinate of the transformation's pivot", helmert.Pivot, 1e8, " m")
        ?? Outside("The difference of scale to WGS 84", helmert.ScaleDifference, -1e4, 1e4, " parts per million");

    private static bool IsPole(double latitude) => Math.Abs(latitude) > 90 - 1e-6;

    private static string? Latitude(string name, double value) => Outside(name, value, -90, 90, " degrees");

    private static string? AnyOutside(string name, (double X, double Y, double Z) values, double limit, string unit) =>
        new[] { values.X, values.Y, values.Z }
            .Select(value => Outside(name, value, -limit, limit, unit))
            .FirstOrDefault(fault => fault is not null);

    private static string? Outside(string name, double value, double least, double most, string unit) => value >= least && value <= most
        ? null
        : $"{name} must be from {Wording.Number(least)} to {Wording.Number(most)}{unit}, but is {Wording.Number(value)}.";
}
