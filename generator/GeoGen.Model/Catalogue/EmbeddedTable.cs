namespace GeoGen.Model.Catalogue;

/// <summary>Reads the tables that refresh.py writes.</summary>
internal static class EmbeddedTable
{
    public const string Blank = "-";

    public static IEnumerable<string[]> Rows(string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedTable).Assembly.GetManifestResourceStream(name));
        while (reader.ReadLine() is { } line)
        {
            if (line[0] != '#')
            {
                yield return line.Split('\t');
            }
        }
    }

    public static string[] List(string cell) => cell == Blank ? [] : cell.Split('|');
}
