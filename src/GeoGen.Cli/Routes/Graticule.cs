namespace GeoGen.Cli.Routes;

/// <summary>Chooses and labels a chart's meridians and parallels.</summary>
internal static class Graticule
{
    private const int SecondsPerDegree = 3600;

    // In seconds. Each divides the one before it, so the parallels can close up where the chart stretches.
    private static ReadOnlySpan<int> Steps => [90 * 3600, 30 * 3600, 10 * 3600, 5 * 3600, 3600, 1800, 600, 300, 60, 30, 10, 5, 1];

    public static IEnumerable<(double At, string Label)> Meridians(Chart chart) =>
        Lines(chart.West, chart.East, chart.X, leastGap: chart.East - chart.West > 10 ? 46 : 84)
            .Select(longitude => (chart.X(longitude), Label(Math.IEEERemainder(longitude, 360), AngleKind.Longitude)));

    public static IEnumerable<(double At, string Label)> Parallels(Chart chart) =>
        Lines(chart.South, chart.North, chart.Y, leastGap: 36).Select(latitude => (chart.Y(latitude), Label(latitude, AngleKind.Latitude)));

    private static List<double> Lines(double low, double high, Func<double, double> place, double leastGap)
    {
        List<double> lines = [];
        for (int quadrant = (int)Math.Floor(low / 90); quadrant <= high / 90; quadrant++)
        {
            Divide(quadrant * Steps[0], 0);
        }

        return lines;

        void Divide(int start, int level)
        {
            double first = (double)start / SecondsPerDegree, last = (double)(start + Steps[level]) / SecondsPerDegree;
            if (last <= low || first > high || (first >= 90 && double.IsInfinity(place(90))))
            {
                return;
            }

            // A step is narrowest at one end or the other of what it divides.
            double step = level + 1 < Steps.Length ? (double)Steps[level + 1] / SecondsPerDegree : 0;
            if (step > 0 && Math.Min(Math.Abs(place(first + step) - place(first)), Math.Abs(place(last) - place(last - step))) >= leastGap)
            {
                for (int part = start; part < start + Steps[level]; part += Steps[level + 1])
                {
                    Divide(part, level + 1);
                }
            }
            else if (first >= low && double.IsFinite(place(first)))
            {
                lines.Add(first);
            }
        }
    }

    /// <summary>As short as it can be: 0°, 180°, 40°N, 40°30′N.</summary>
    private static string Label(double degrees, AngleKind kind)
    {
        string text = Math.Abs(degrees) is 0 or 180
            ? AngleText.Format(Math.Abs(degrees), decimals: 0)
            : AngleText.Format(degrees, kind, decimals: 0);
        return text.Replace(" 00′ 00″", "").Replace(" 00″", "").Replace(" ", "");
    }
}
