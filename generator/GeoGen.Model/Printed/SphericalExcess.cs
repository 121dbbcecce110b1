using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Printed;

internal static class SphericalExcess
{
    /// <summary>
    /// 1/(2RN arc 1″): a triangle's excess in seconds for each square metre of twice its area.
    /// It is the Coast Survey's m, and a millionth of Zubritsky's f.
    /// </summary>
    public static DoubleDouble Factor(Shape shape, DoubleDouble latitude) =>
        1 / (2 * shape.GaussianRadius(latitude).Squared() * Elementary.ArcSecond);
}
