using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Grids;

/// <summary>A Helmert transformation as two affine maps of Earth-centred coordinates: from WGS 84, and to it.</summary>
internal static class DatumShift
{
    private const double Wgs84Axis = 6378137, Wgs84Flattening = 1 / 298.257223563;

    // GRS 80's flattening is within this of WGS 84's, and moves no point by more than 0.1 mm. PROJ takes the two for one as well.
    private const double SameFlattening = 2e-11;

    public static GridConstant[] Constants(Helmert helmert, Shape shape)
    {
        bool isZero = helmert is { Translation: (0, 0, 0), Rotation: (0, 0, 0), ScaleDifference: 0 };
        bool isOnWgs84 = shape.SemiMajorAxis == Wgs84Axis && Math.Abs(shape.Flattening.High - Wgs84Flattening) < SameFlattening;
        if (helmert.IsIdentity || (isZero && isOnWgs84))
        {
            return [];
        }

        DoubleDouble[] wgs84 = [Wgs84Axis, Wgs84Flattening * (2 - (DoubleDouble)Wgs84Flattening)];
        DoubleDouble[] own = [shape.SemiMajorAxis, shape.EccentricitySquared];
        return
        [
            GridConstant.Of("From WGS 84: a and e² before and after.", [.. wgs84, .. own]),
            .. Rows(helmert, isAsGiven: helmert.IsReversed),
            GridConstant.Of("To WGS 84: the same.", [.. own, .. wgs84]),
            .. Rows(helmert, isAsGiven: !helmert.IsReversed),
        ];
    }

    /// <summary>
    /// As given, X′ = P + T + s·R·(X − P), where R is linear in the angles. The way back has the transpose of R, as in PROJ,
    /// which is its inverse but for the squares of the angles.
    /// </summary>
    private static IEnumerable<GridConstant> Rows(Helmert helmert, bool isAsGiven)
    {
        DoubleDouble scale = 1 + (DoubleDouble)helmert.ScaleDifference / 1e6, factor = isAsGiven ? scale : 1 / scale;
        DoubleDouble[] pivot = Vector(helmert.Pivot), moved = [.. pivot.Zip(Vector(helmert.Translation), (p, t) => p + t)];
        (DoubleDouble[] before, DoubleDouble[] after) = isAsGiven ? (pivot, moved) : (moved, pivot);

        DoubleDouble[] turn = [.. Vector(helmert.Rotation).Select(angle => angle * ArcSecond * (isAsGiven ? factor : -factor))];
        DoubleDouble[][] matrix = [[factor, -turn[2], turn[1]], [turn[2], factor, -turn[0]], [-turn[1], turn[0], factor]];
        return matrix.Select((row, axis) => GridConstant.Of(
            $"{"XYZ"[axis]}′ in a metre of X, Y and Z, and at the centre.",
            [.. row, after[axis] - row[0] * before[0] - row[1] * before[1] - row[2] * before[2]]));
    }

    private static DoubleDouble[] Vector((double X, double Y, double Z) parts) => [parts.X, parts.Y, parts.Z];
}
