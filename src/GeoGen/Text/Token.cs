namespace GeoGen.Text;

internal enum Symbol : byte
{
    Number,

    // The three marks stand in the order of their places in an angle.
    Degrees,
    Minutes,
    Seconds,
    Colon,
    Dash,
    Separator,

    /// <summary>A comma with a digit on each side, which its writer may have meant as a decimal mark.</summary>
    TightComma,
    North,
    South,
    East,
    West,
}

/// <summary>One number, mark or letter of a written angle.</summary>
/// <param name="Symbol">What it is.</param>
/// <param name="Magnitude">A number's value, without its sign.</param>
/// <param name="Sign">−1 or 1 where a sign is written, else 0.</param>
/// <param name="IsWhole">The number is nothing but digits.</param>
/// <param name="WholeDigits">How many digits stand before the point, leading zeros included. With an exponent it is 0.</param>
/// <param name="StartsWithZero">The first digit is 0.</param>
internal readonly record struct Token(
    Symbol Symbol, double Magnitude = 0, int Sign = 0, bool IsWhole = false, int WholeDigits = 0, bool StartsWithZero = false)
{
    public double Value => Sign < 0 ? -Magnitude : Magnitude;

    /// <summary>It has more digits than degrees need.</summary>
    public bool IsWide => WholeDigits > 3;

    public bool IsNumber => Symbol == Symbol.Number;

    public bool IsMark => Symbol is Symbol.Degrees or Symbol.Minutes or Symbol.Seconds;

    public bool IsJoint => Symbol is Symbol.Colon or Symbol.Dash;

    public bool IsSeparator => Symbol is Symbol.Separator or Symbol.TightComma;

    public bool IsHemisphere => Symbol >= Symbol.North;
}
