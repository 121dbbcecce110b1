namespace GeoGen;

/// <summary>The multiples of a step that lie strictly between two angles, in rising order. The default has none.</summary>
internal readonly struct RoundValues
{
    /// <summary>
    /// In degrees, 0.1 mm on Earth. A multiple this near an end counts as that end, so that rounding leaves no sliver of a leg.
    /// </summary>
    public const double Margin = 1e-9;

    /// <summary>In degrees, 0.1 m on Earth. It keeps every count within an int.</summary>
    private const double LeastStep = 1e-6;

    private readonly double _step;
    private readonly double _firstMultiple;

    public RoundValues(double low, double high, double step)
    {
        _step = step;
        _firstMultiple = Math.Floor((low + Margin) / step) + 1;
        double count = Math.Ceiling((high - Margin) / step) - _firstMultiple;
        Count = count > 0 ? (int)count : 0;
    }

    public int Count { get; }

    // Three steps of 0.1 are to give 0.3.
    public double this[int index] => Math.Round((_firstMultiple + index) * _step, 12);

    public static double CheckStep(double every) => every >= LeastStep && double.IsFinite(every)
        ? every
        : throw new ArgumentOutOfRangeException(nameof(every), every, "The spacing must be a finite number of degrees, at least 0.000001.");
}
