namespace GeoGen.Model;

/// <summary>The books whose tables an ellipsoid file can ask for.</summary>
[Flags]
public enum Books
{
    None = 0,
    Sp200 = 1,
    Sp8 = 2,
    Piechocki = 4,
    Zubritsky = 8,
    LaPorte = 16,
}
