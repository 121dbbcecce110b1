using System.Text.RegularExpressions;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Csv;

/// <summary>The heading of a latitude or a longitude, and how its minutes, seconds and hemisphere would be headed.</summary>
internal sealed partial class AngleHeading
{
    public static readonly string[] MinuteWords = ["minutes", "minute", "mins", "min", "decimalminutes", "decmin"];
    public static readonly string[] SecondWords = ["seconds", "second", "secs", "sec", "decimalseconds", "decsec"];
    public static readonly string[] HemisphereWords =
        ["ref", "reference", "dir", "direction", "hem", "hemi", "hemisphere", "h", "ns", "ew", "we", "indicator", "cardinal"];

    private readonly string _key, _stem;

    public AngleHeading(string name)
    {
        _key = Key(name);
        _stem = DegreeWord().Replace(_key, "");
    }

    public bool SaysDegrees => _stem != _key;

    /// <summary>The letters and digits, with one spelling for each angle.</summary>
    public static string Key(string name) => Spelling.Fold(Headings.WithoutDirection(name.ToLowerInvariant()))
        .Replace("latitude", "lat").Replace("longitude", "lon").Replace("long", "lon").Replace("lng", "lon");

    /// <summary>A "min" is a bound beside a "max", and also where it leads, as in min_lat.</summary>
    public int? FindMinutes(string[] keys)
    {
        int? found = Find(keys, SaysDegrees ? [.. MinuteWords, "m", "mm"] : MinuteWords);
        bool isBound = found is int column && Adds(keys[column], "min")
            && (Find(keys, ["max"]) is not null || (keys[column] == "min" + _stem && !_key.StartsWith("deg", StringComparison.Ordinal)));
        return isBound ? null : found;
    }

    public int? FindSeconds(string[] keys) => Find(keys, SaysDegrees ? [.. SecondWords, "s", "ss"] : SecondWords);

    /// <summary>The heading adds a word, as lat_ref does, or has one in the angle's place, as start_ns does.</summary>
    public bool MayHaveHemisphereIn(string key) =>
        HemisphereWords.Any(word => Adds(key, word)) || (_stem.Length > 3 && key == _stem.Replace("lat", "ns").Replace("lon", "ew"));

    [GeneratedRegex("(?<=lat|lon|[0-9])(degrees?|degs?|dd?)(?=[0-9]*$)|^(degrees?|deg)(?=lat|lon)|(degrees|deg)$")]
    private static partial Regex DegreeWord();

    private int? Find(string[] keys, string[] words) =>
        Array.FindIndex(keys, key => words.Any(word => Adds(key, word))) is >= 0 and int column ? column : null;

    private bool Adds(string key, string word) =>
        _stem.Length > 0 && key.Length == _stem.Length + word.Length
        && Enumerable.Range(0, _stem.Length + 1).Any(place => key == _stem.Insert(place, word));
}
