namespace GeoGen.Printed;

/// <summary>Opens La Porte's tables.</summary>
public static class LaPorteExtensions
{
    /// <summary>La Porte's Tables I to III, as generated with this ellipsoid.</summary>
    public static LaPorteBook LaPorte<T>(this T ellipsoid)
        where T : ILaPorte => new(ellipsoid.LaporteTables);
}
