namespace GeoGen.Printed;

/// <summary>A rhumb line on La Porte's sphere, in a navigator's units.</summary>
/// <param name="Course">Degrees clockwise from north, from 0 to 360.</param>
/// <param name="Miles">The length in nautical miles, which are minutes of arc.</param>
public readonly record struct Loxodrome(double Course, double Miles)
{
    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(Loxodrome), $"{Course}, {Miles}");
}
