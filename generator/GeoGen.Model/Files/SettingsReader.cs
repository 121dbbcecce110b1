using GeoGen.Model.Json;
using GeoGen.Model.Printed;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>Reads the keys that say which tables to make, and how finely.</summary>
internal static class SettingsReader
{
    private const int MinutesPerQuadrant = 90 * 60;
    private const int LongestStep = 300;

    // Lets a limit, or a step such as 3⅓, be written in decimals.
    private const double Leeway = 1e-9;

    public static double Tolerance(JsonMember member, double axis)
    {
        double tolerance = Values.Number(member).Value, least = EllipsoidDefinition.MinRelativeTolerance * axis;
        if (tolerance < least * (1 - Leeway))
        {
            throw new ProblemException(
                ProblemKind.ToleranceOutOfRange,
                member.Value.Extent,
                $"A tolerance of {Wording.Number(tolerance)} m cannot be met. "
                    + $"Write at least {Wording.Number(least)}, which is 1e-13 of the semi-major axis.");
        }

        return tolerance;
    }

    public static int StepsPerQuadrant(JsonMember member)
    {
        double minutes = Values.Number(member).Value, steps = MinutesPerQuadrant / minutes;
        if (minutes is not (>= 1 and <= LongestStep))
        {
            string message = $"A step of {Wording.Number(minutes)} minutes is out of range. Write one from 1 to 300.";
            throw new ProblemException(ProblemKind.StepOutOfRange, member.Value.Extent, message);
        }

        if (Math.Abs(steps - Math.Round(steps)) > Leeway * steps)
        {
            int[] whole = [.. Enumerable.Range(1, LongestStep).Where(step => MinutesPerQuadrant % step == 0)];
            throw new ProblemException(
                ProblemKind.StepOutOfRange,
                member.Value.Extent,
                $"A step of {Wording.Number(minutes)} minutes does not divide 90 degrees. "
                    + $"Write one that does, such as {whole.Last(step => step < minutes)} or {whole.First(step => step > minutes)}.");
        }

        return (int)Math.Round(steps);
    }

    public static Books Printed(JsonMember member)
    {
        IReadOnlyList<JsonValue> titles = member.Value.Kind == JsonKind.List ? member.Value.Items : [member.Value];
        return titles.Aggregate(Books.None, (books, title) => books | Book(member with { Value = title }));
    }

    private static Books Book(JsonMember member)
    {
        JsonValue title = member.Value;
        if (title.Kind != JsonKind.Text)
        {
            throw Values.Wrong(member, "a list of books, such as [\"sp200\", \"sp8\"]");
        }

        string[] titles = [.. PrintedBook.All.Select(book => book.Name)];
        int index = Array.IndexOf(titles, Spelling.Fold(title.Text));
        return index >= 0 ? PrintedBook.All[index].Key : throw new ProblemException(
            ProblemKind.UnknownBook,
            title.Extent,
            $"There is no book {Wording.Quote(title.Text)}. Write {Wording.OneOf(titles)}, each as an item of the list.");
    }
}
