using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>Gathers scale, skew, false origin, unit and axes into one affine map from a kernel's plane to the grid.</summary>
internal static class GridFrame
{
    public static GridConstant[] Constants(GridDefinition grid, Shape shape, Plane plane)
    {
        Projection projection = grid.Projection;
        DoubleDouble metres = plane.Unit * projection.Scale;
        DoubleDouble east = (DoubleDouble)(grid.CountsWest ? -1 : 1) / grid.Unit.Metres;
        DoubleDouble north = (DoubleDouble)(grid.CountsSouth ? -1 : 1) / grid.Unit.Metres;
        (DoubleDouble sin, DoubleDouble cos) = SinCosDegrees(plane.Skew);
        DoubleDouble eastByX = east * metres * cos, eastByY = east * metres * sin * plane.Hemisphere;
        DoubleDouble northByX = -north * metres * sin, northByY = north * metres * cos * plane.Hemisphere;
        DoubleDouble determinant = eastByX * northByY - eastByY * northByX;

        // The false origin of a south-orientated grid is a westing and a southing.
        int sense = projection.Method == ProjectionMethod.TransverseMercatorSouthOrientated ? -1 : 1;
        DoubleDouble easting = east * (sense * projection.Easting) - eastByY * plane.Origin;
        DoubleDouble northing = north * (sense * projection.Northing) - northByY * plane.Origin;

        DoubleDouble meridian = (DoubleDouble)projection.Longitude + grid.PrimeMeridian;
        return
        [
            GridConstant.Of("The central meridian, from Greenwich.", meridian - 360 * Math.Round(meridian.High / 360)),
            GridConstant.Of(
                "The sign that latitudes take in the projection's plane, and the reach of its x and y.", plane.Hemisphere, plane.Reach),
            GridConstant.Of("The grid's coordinates at the plane's origin.", easting, northing),
            GridConstant.Of("The easting in a unit of x and of y, then the northing.", eastByX, eastByY, northByX, northByY),
            GridConstant.Of(
                "The inverse of that matrix.",
                northByY / determinant,
                -eastByY / determinant,
                -northByX / determinant,
                eastByX / determinant),
            GridConstant.Of(
                "For the scale: the plane's unit in semi-major axes, its skew in degrees, and e².",
                metres / shape.SemiMajorAxis,
                plane.Skew,
                shape.EccentricitySquared),
        ];
    }
}
