using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Lookups;

/// <summary>A function to tabulate from the equator to the pole.</summary>
/// <param name="Name">The lookup's name in the library.</param>
/// <param name="Description">What the values are, with their unit.</param>
/// <param name="Series">The function, of an angle that is 90 at the pole.</param>
/// <param name="ErrorScale">Turns an error in the value into metres on the ground, or into a relative error for a factor.</param>
public sealed record Column(string Name, string Description, FourierSeries Series, double ErrorScale)
{
    /// <summary>Where the argument is the meridian arc and not an angle, its value at the pole.</summary>
    public double? ArcAtPole { get; init; }

    /// <summary>A factor is not a length, so its error is relative and its step does not follow the file's.</summary>
    public bool IsFactor { get; init; }
}
