namespace GeoGen.Printed;

/// <summary>Opens Zubritsky's tables.</summary>
public static class ZubritskyExtensions
{
    /// <summary>Zubritsky's tables and chain of triangles for this ellipsoid. The book's own is Krassowsky's.</summary>
    public static ZubritskyBook Zubritsky<T>(this T ellipsoid)
        where T : IZubritsky =>
        new(
            ellipsoid.ZubritskyTable1Q,
            ellipsoid.ZubritskyTable2Excess,
            ellipsoid.Flattening,
            ellipsoid.FactorATable,
            ellipsoid.FactorBTable);
}
