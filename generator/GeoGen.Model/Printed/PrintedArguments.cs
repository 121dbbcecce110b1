using static System.FormattableString;

namespace GeoGen.Model.Printed;

/// <summary>What a table's arguments count, which also fixes how they are written.</summary>
public enum ArgumentUnit
{
    /// <summary>No angle: a plain number, or the number of a named row.</summary>
    Number = 0,

    /// <summary>Written <c>D</c>.</summary>
    Degrees = 1,

    /// <summary>Written <c>D MM</c>.</summary>
    Minutes = 60,

    /// <summary>Written <c>D MM SS</c>.</summary>
    Seconds = 3600,
}

/// <summary>The arguments down the side of a table.</summary>
/// <param name="Name">What they are, as a heading: "latitude".</param>
/// <param name="Unit">What they count.</param>
/// <param name="Values">Whole numbers of that unit, rising, one for each row.</param>
public sealed record PrintedArguments(string Name, ArgumentUnit Unit, IReadOnlyList<int> Values)
{
    private IReadOnlyList<string>? Labels { get; init; }

    /// <summary>From <paramref name="first"/> by each run's step, up to and including its last argument.</summary>
    public static PrintedArguments Stepped(string name, ArgumentUnit unit, int first, params (int Step, int Last)[] runs)
    {
        List<int> values = [first];
        foreach ((int step, int last) in runs)
        {
            for (int value = values[values.Count - 1] + step; value <= last; value += step)
            {
                values.Add(value);
            }
        }

        return new(name, unit, values);
    }

    /// <summary>Rows that bear names. Their arguments count from 0.</summary>
    public static PrintedArguments Named(string name, IReadOnlyList<string> labels) =>
        new(name, ArgumentUnit.Number, [.. Enumerable.Range(0, labels.Count)]) { Labels = labels };

    /// <summary>A row's argument in degrees, or null if it is no angle.</summary>
    public double? Degrees(int row) => Unit == ArgumentUnit.Number ? null : (double)Values[row] / (int)Unit;

    /// <summary>A row's argument as CSV spells it.</summary>
    public string Text(int row) => Labels?[row] ?? Unit switch
    {
        ArgumentUnit.Minutes => DegreesMinutes(Values[row]),
        ArgumentUnit.Seconds => Invariant($"{DegreesMinutes(Values[row] / 60)} {Values[row] % 60:00}"),
        _ => Invariant($"{Values[row]}"),
    };

    internal static string DegreesMinutes(int minutes) => Invariant($"{minutes / 60} {minutes % 60:00}");
}
