using System.Globalization;
using GeoGen.Model.Text;

namespace GeoGen.Model.Catalogue;

/// <summary>One of the tables that refresh.py writes. It is not read until a row is asked for.</summary>
internal sealed class EmbeddedTable(string name)
{
    public const string Blank = "-";

    // Only a row that is wanted is cut into cells.
    private readonly Lazy<Dictionary<int, string>> _linesByCode =
        new(() => Lines(name).ToDictionary(line => Whole(line.Substring(0, line.IndexOf('\t')))));

    /// <summary>The row whose first cell is this code, if any.</summary>
    public string[]? Find(int code) => _linesByCode.Value.TryGetValue(code, out string? line) ? line.Split('\t') : null;

    /// <summary>The row to which a cell of another table refers.</summary>
    public string[] this[string code] => _linesByCode.Value[Whole(code)].Split('\t');

    public IEnumerable<string[]> Rows => Lines(name).Select(line => line.Split('\t'));

    public static string[] List(string cell) => cell == Blank ? [] : cell.Split('|');

    public static int Whole(string cell) => int.Parse(cell, NumberStyles.None, CultureInfo.InvariantCulture);

    public static double Number(string cell) => cell == Blank ? double.NaN : Numeral.Parse(cell)!.Value.Value;

    public static double[] Numbers(string cell) => [.. List(cell).Select(Number)];

    /// <summary>Whether a list of codes and ranges, such as <c>4001|4277-4279</c>, holds this code.</summary>
    public static bool Holds(string cell, int code) =>
        List(cell).Select(range => range.Split('-')).Any(ends => Whole(ends[0]) <= code && code <= Whole(ends[ends.Length - 1]));

    private static IEnumerable<string> Lines(string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedTable).Assembly.GetManifestResourceStream(name));
        while (reader.ReadLine() is { } line)
        {
            if (line[0] != '#')
            {
                yield return line;
            }
        }
    }
}
