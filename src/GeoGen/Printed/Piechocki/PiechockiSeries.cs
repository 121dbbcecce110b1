using System.Runtime.CompilerServices;

namespace GeoGen.Printed;

/// <summary>
/// One of the two series of Piechocki's form, filled in to eight places. With x and y the differences of latitude and
/// longitude in radians, K = F0 + F1 x² + F2 y² + F3 x⁴ + F4 x²y² + F5 y⁴ + F6 x⁶ + F7 x⁴y² + F8 x²y⁴ + F9 y⁶.
/// </summary>
public readonly struct PiechockiSeries : IEquatable<PiechockiSeries>
{
    private readonly Nine _coefficients;
    private readonly double _xSquared, _ySquared;
    private readonly int _lastIndex;

    internal PiechockiSeries(
        in PiechockiBook book, bool isOfLength, PiechockiTerms terms, double latitude, double xSquared, double ySquared)
    {
        (_xSquared, _ySquared, _lastIndex) = (xSquared, ySquared, terms == PiechockiTerms.Ten ? 9 : 2);
        double sum = F0 = book.F0(latitude);
        for (int index = 1; index <= _lastIndex; index++)
        {
            _coefficients[index - 1] = isOfLength ? book.Fs(index, latitude) : book.FL(index, latitude);
            sum += Term(index);
        }

        Sum = Desk.Round(sum, PiechockiBook.Places);
    }

    /// <summary>F0, at the mean latitude.</summary>
    public double F0 { get; }

    /// <summary>K: the sum of F0 and the rounded terms.</summary>
    public double Sum { get; }

    /// <summary>Whether two series hold the same lines.</summary>
    public static bool operator ==(PiechockiSeries left, PiechockiSeries right) => left.Equals(right);

    /// <summary>Whether two series differ in a line.</summary>
    public static bool operator !=(PiechockiSeries left, PiechockiSeries right) => !left.Equals(right);

    /// <summary>A coefficient as read from the table, or 0 for one that the form with three terms leaves out.</summary>
    /// <param name="index">From 1 to 9.</param>
    public double Coefficient(int index) => _coefficients[PiechockiBook.CheckIndex(index) - 1];

    /// <summary>The powers of x and y that a coefficient multiplies.</summary>
    /// <param name="index">From 1 to 9.</param>
    public double Power(int index) => Desk.Round(UnroundedPower(index), PiechockiBook.Places);

    /// <summary>A coefficient times its powers.</summary>
    /// <param name="index">From 1 to 9.</param>
    public double Term(int index) => Desk.Round(Coefficient(index) * Power(index), PiechockiBook.Places);

    /// <inheritdoc/>
    public bool Equals(PiechockiSeries other) =>
        (F0, _xSquared, _ySquared, _lastIndex).Equals((other.F0, other._xSquared, other._ySquared, other._lastIndex))
        && ((ReadOnlySpan<double>)_coefficients).SequenceEqual(other._coefficients);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is PiechockiSeries other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(F0, Sum);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(PiechockiSeries), $"{F0}, {Sum}");

    internal void Write(FormWriter form, string letter)
    {
        ReadOnlySpan<string> powers = ["x²", "y²", "x⁴", "x²y²", "y⁴", "x⁶", "x⁴y²", "x²y⁴", "y⁶"];
        form.Number("F0", F0, PiechockiBook.Places);
        for (int index = 1; index <= _lastIndex; index++)
        {
            string name = $"F{letter}{(char)('0' + index)}";
            form.Number(name, Coefficient(index), PiechockiBook.Places).Number(powers[index - 1], Power(index), PiechockiBook.Places)
                .Term($"{name} {powers[index - 1]}", Term(index), PiechockiBook.Places);
        }

        form.Number("K" + letter, Sum, PiechockiBook.Places);
    }

    private double UnroundedPower(int index) => PiechockiBook.CheckIndex(index) switch
    {
        1 => _xSquared,
        2 => _ySquared,
        3 or 4 => _xSquared * UnroundedPower(index - 2),
        5 => _ySquared * _ySquared,
        6 or 7 or 8 => _xSquared * UnroundedPower(index - 3),
        _ => _ySquared * UnroundedPower(5),
    };

    [InlineArray(9)]
    private struct Nine
    {
        private double _first;
    }
}
