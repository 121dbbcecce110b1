namespace GeoGen.Printed;

/// <summary>One triangle of a chain, with its angles in degrees and in Zubritsky's order. They need not be corrected or adjusted.</summary>
/// <param name="OppositeKnownSide">The angle opposite the side that is known.</param>
/// <param name="Intermediate">The angle between the known side and the next.</param>
/// <param name="OppositeNextSide">The angle opposite the side that carries the chain on.</param>
/// <param name="Latitude">The mean latitude of the vertices, for the spherical excess.</param>
public readonly record struct ChainTriangle(double OppositeKnownSide, double Intermediate, double OppositeNextSide, double Latitude)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() =>
        RecordText.Of(nameof(ChainTriangle), $"{OppositeKnownSide}, {Intermediate}, {OppositeNextSide}, {Latitude}");
}
