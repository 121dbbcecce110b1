namespace GeoGen.Printed;

/// <summary>The classes of Soviet triangulation, as Zubritsky gives them.</summary>
public enum TriangulationClass
{
    /// <summary>Class I: angles good to 0.7″, and sides of 25 km.</summary>
    First = 1,

    /// <summary>Class II: angles good to 2.5″, and sides of 10 km.</summary>
    Second = 2,

    /// <summary>Class III: angles good to 5″, and sides of 5 km.</summary>
    Third = 3,
}
