using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>The flattenings that a figure's digits leave open.</summary>
/// <param name="Rounded">Those that give the figure when they are rounded.</param>
/// <param name="RoundedOrCut">Those that give it when they are rounded or cut off.</param>
internal sealed record Digits(Digits.Range Rounded, Digits.Range RoundedOrCut)
{
    // Just short of a half, or 297 and 298 would meet at 297.5.
    private const double Half = 0.4999;

    // Figures that a program wrote to 17 digits still carry the rounding of b/a.
    public const double Noise = 5e-16;

    /// <summary><paramref name="axisPlace"/> is the worth of the axis's last digit, where its rounding shifts this figure too.</summary>
    public static Digits Of(Numeral figure, Func<double, double> toFlattening, double axisPlace)
    {
        Range Within(double below, double above)
        {
            double one = toFlattening(figure.Value - below), other = toFlattening(figure.Value + above);
            return new(Math.Min(one, other), Math.Max(one, other));
        }

        double doubt = Half * (figure.LastPlace + Math.Min(axisPlace, figure.LastPlace));
        return new(Within(doubt, doubt), Within(doubt, figure.LastPlace));
    }

    /// <summary>Both can be one flattening rounded, or one is the other cut off.</summary>
    public bool AgreeWith(Digits other) =>
        Rounded.Meets(other.Rounded) || RoundedOrCut.Holds(other.Rounded) || other.RoundedOrCut.Holds(Rounded);

    public readonly record struct Range(double Least, double Most)
    {
        public double Width => Most - Least;

        public bool Meets(Range other) => Least <= other.Most + Noise && other.Least <= Most + Noise;

        public bool Holds(Range other) => Least + Noise < other.Least && other.Most + Noise < Most;
    }
}
