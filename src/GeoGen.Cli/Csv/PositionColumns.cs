using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

/// <summary>
/// Two columns whose headings differ only in that one says latitude and the other longitude, as pickup_lat and pickup_lon do.
/// </summary>
/// <param name="Latitude">Its column, counted from 0.</param>
/// <param name="Longitude">Likewise.</param>
/// <param name="IsStart">The headings say that a line starts here.</param>
/// <param name="IsEnd">They say that it ends here.</param>
internal sealed partial record PositionColumns(int Latitude, int Longitude, bool IsStart, bool IsEnd)
{
    private static readonly string[] StartWords =
        [.. Fields.StartWords, "pickup", "pick", "pu", "src", "orig", "o", "begin", "dep", "departure", "first", "old", "prev", "previous"];

    private static readonly string[] EndWords =
        [.. Fields.EndWords, "dropoff", "drop", "do", "dst", "d", "finish", "arr", "arrival", "delivery", "second", "last", "new", "next"];

    /// <summary>With one of these, a pair holds something about a position, or a part of one, and not its degrees.</summary>
    private static readonly string[] OtherWords =
    [
        "err", "error", "acc", "accuracy", "sd", "std", "sigma", "delta", "diff", "offset", "ref", "dir", "hem", "hemisphere",
        "min", "minutes", "sec", "seconds", "rad", "radians", "e",
    ];

    /// <summary>All the pairs in a header, in the order of their first columns.</summary>
    public static List<PositionColumns> In(string[] names)
    {
        ILookup<string?, int> longitudes =
            Enumerable.Range(0, names.Length).ToLookup(column => Label(names[column], Fields.LongitudeWords));
        List<PositionColumns> pairs = [];
        for (int column = 0; column < names.Length; column++)
        {
            if (Label(names[column], Fields.LatitudeWords) is not string label)
            {
                continue;
            }

            string[] words = [label, .. Word().Matches(names[column]).Select(word => word.Value.ToLowerInvariant())];
            bool isStart = words.Intersect(StartWords).Any(), isEnd = words.Intersect(EndWords).Any();
            if (!words.Intersect(OtherWords).Any())
            {
                pairs.AddRange(
                    longitudes[label].Take(2).Select(other => new PositionColumns(column, other, isStart && !isEnd, isEnd && !isStart)));
            }
        }

        return [.. pairs.OrderBy(pair => Math.Min(pair.Latitude, pair.Longitude))];
    }

    /// <summary>The pairs that could be the one position of a row.</summary>
    public static List<PositionColumns> One(List<PositionColumns> pairs, bool mustBeStart)
    {
        List<PositionColumns> starts = pairs.FindAll(pair => pair.IsStart);
        return !mustBeStart ? pairs : starts.Count > 0 ? starts : pairs.FindAll(pair => !pair.IsEnd);
    }

    /// <summary>
    /// The pairs that could be the start of a line, and its end.
    /// Of two that the words do not tell apart, the first is the start.
    /// </summary>
    public static (List<PositionColumns> Starts, List<PositionColumns> Ends, bool IsGuess) Two(List<PositionColumns> pairs)
    {
        if (pairs is [var first, var second] && first.Latitude != second.Latitude && first.Longitude != second.Longitude)
        {
            int forwards = (first.IsStart ? 1 : 0) + (second.IsEnd ? 1 : 0) - (first.IsEnd ? 1 : 0) - (second.IsStart ? 1 : 0);
            return forwards < 0 ? ([second], [first], false) : ([first], [second], forwards == 0);
        }

        List<PositionColumns> starts = One(pairs, mustBeStart: true), ends = pairs.FindAll(pair => pair.IsEnd);
        return (starts, ends.Count > 0 ? ends : starts.Count > 1 ? starts : [.. pairs.Except(starts)], false);
    }

    /// <summary>What is left of a heading without its word for the angle, or null where it has none.</summary>
    private static string? Label(string name, string[] angleWords)
    {
        string key = Headings.Fold(name, LengthUnit.Metre);

        // The word is sought at the ends first, since "platform_lat" and "along_lon" hold one inside too.
        if (Array.Find(angleWords, word => key.EndsWith(word, StringComparison.Ordinal)) is string last)
        {
            return key[..^last.Length];
        }

        string? found =
            Array.Find(angleWords, word => key.StartsWith(word, StringComparison.Ordinal)) ?? Array.Find(angleWords, key.Contains);
        return found is null ? null : key.Remove(key.IndexOf(found, StringComparison.Ordinal), found.Length);
    }

    /// <summary>A word of a heading, also where only capitals part them.</summary>
    [GeneratedRegex("[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+")]
    private static partial Regex Word();
}
