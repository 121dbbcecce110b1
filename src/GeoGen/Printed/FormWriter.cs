using System.Globalization;

namespace GeoGen.Printed;

/// <summary>Writes a worksheet's lines. Only printing a form comes here, so it may allocate.</summary>
internal sealed class FormWriter
{
    private readonly List<WorksheetLine> _lines = [];

    public IReadOnlyList<WorksheetLine> Lines => _lines;

    /// <summary>Lays lines out in two columns.</summary>
    public static string ToText(IReadOnlyList<WorksheetLine> lines)
    {
        // A lambda that captures nothing is cached by a static constructor, and the runtime has none.
        int labels = 0, entries = 0;
        foreach (WorksheetLine line in lines)
        {
            labels = Math.Max(labels, line.Text.Length == 0 ? 0 : line.Label.Length);
            entries = Math.Max(entries, line.Text.Length);
        }

        return string.Join(
            '\n',
            lines.Select(line => line.Text.Length == 0 ? line.Label : $"{line.Label.PadRight(labels)}  {line.Text.PadLeft(entries)}"));
    }

    public static string Fixed(double value, int places) => double.IsInfinity(value)
        ? (value < 0 ? "-∞" : "∞")
        : Desk.Round(value, places).ToString("F" + places.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public FormWriter Text(string label, string text)
    {
        _lines.Add(new(label, text));
        return this;
    }

    public FormWriter Heading(string label) => Text(label, "");

    public FormWriter Number(string label, double value, int places, string unit = "") => Text(label, Fixed(value, places) + unit);

    /// <summary>Writes nothing for a line that this form lacks.</summary>
    public FormWriter Log(string label, Logarithm? logarithm) => logarithm is { } present ? Text(label, present.ToString()) : this;

    /// <summary>A term of a sum, which shows its plus sign too.</summary>
    public FormWriter Term(string label, double value, int places, string unit = "") =>
        Text(label, (Desk.Round(value, places) > 0 ? "+" : "") + Fixed(value, places) + unit);

    /// <summary>Degrees, minutes and seconds, to some places of a second.</summary>
    public FormWriter Angle(string label, double degrees, int places) => Text(label, Sexagesimal(degrees, places, withSeconds: true));

    /// <summary>Degrees and minutes, to some places of a minute.</summary>
    public FormWriter AngleInMinutes(string label, double degrees, int places) =>
        Text(label, Sexagesimal(degrees, places, withSeconds: false));

    private static string Sexagesimal(double degrees, int places, bool withSeconds)
    {
        if (!double.IsFinite(degrees * Desk.SecondsPerDegree))
        {
            return Fixed(degrees, 0);
        }

        double smallest = Desk.Round(Math.Abs(degrees) * (withSeconds ? 3600 : 60), places), larger = Math.Floor(smallest / 60);
        string sign = degrees < 0 && smallest > 0 ? "-" : "";
        string last = Fixed(smallest - 60 * larger, places).PadLeft(places == 0 ? 2 : places + 3, '0');
        return withSeconds
            ? string.Create(CultureInfo.InvariantCulture, $"{sign}{Math.Floor(larger / 60)}° {larger % 60:00}′ {last}″")
            : string.Create(CultureInfo.InvariantCulture, $"{sign}{larger}° {last}′");
    }
}
