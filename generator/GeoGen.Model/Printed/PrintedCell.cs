using System.Globalization;
using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Printed;

/// <summary>A correctly rounded number.</summary>
/// <param name="Units">A whole number of units of the last place.</param>
/// <param name="Places">The decimal places, at most 22.</param>
public readonly record struct PrintedCell(double Units, int Places)
{
    /// <summary>The double that <see cref="ToString()"/> parses to.</summary>
    public double Value => Units / Scale(Places);

    /// <summary>Rounds to the nearest, and a tie away from zero.</summary>
    public static PrintedCell Round(DoubleDouble value, int places)
    {
        double units = (value.Abs() * Scale(places) + 0.5).Floor().High;
        return new(value < 0 && units != 0 ? -units : units, places);
    }

    /// <summary>The plain decimal, with every place written out.</summary>
    public override string ToString()
    {
        string digits = Math.Abs(Units).ToString("F0", CultureInfo.InvariantCulture).PadLeft(Places + 1, '0');
        return (Units < 0 ? "-" : "") + (Places == 0 ? digits : digits.Insert(digits.Length - Places, "."));
    }

    public string ToString(Notation notation)
    {
        double ten = 10 * Scale(Places);
        return notation switch
        {
            Notation.Logarithm when Units < 0 => (this with { Units = Units + ten * Math.Ceiling(-Units / ten) }).ToString(),
            Notation.DegreesMinutes => (Units < 0 ? "-" : "") + PrintedArguments.DegreesMinutes((int)Math.Abs(Units)),
            _ => ToString(),
        };
    }

    // Math.Pow is not exact on every system.
    private static double Scale(int places) => places == 0 ? 1 : 10 * Scale(places - 1);
}
