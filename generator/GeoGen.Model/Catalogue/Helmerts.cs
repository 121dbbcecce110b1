using GeoGen.Model.Grids;

namespace GeoGen.Model.Catalogue;

/// <summary>Makes the transformations that the catalogue and the files give as lists of numbers.</summary>
internal static class Helmerts
{
    /// <summary>That of a grid on WGS 84 itself.</summary>
    public static Helmert None { get; } = new("None: the datum is WGS 84", 0) { IsIdentity = true };

    /// <summary>Takes the shift, the rotation, the scale and the pivot, in that order. Those left off the end are 0.</summary>
    public static Helmert Of(string name, double accuracy, double[] figures)
    {
        // Adding 0 drops the sign of a zero, which would tell equal definitions apart in their bits.
        double At(int index) => figures.ElementAtOrDefault(index) + 0.0;

        return new(name, accuracy)
        {
            Translation = (At(0), At(1), At(2)),
            Rotation = (At(3), At(4), At(5)),
            ScaleDifference = At(6),
            Pivot = (At(7), At(8), At(9)),
        };
    }
}
