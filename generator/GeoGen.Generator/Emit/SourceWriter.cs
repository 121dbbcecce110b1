using System.Text;

namespace GeoGen.Generator.Emit;

/// <summary>Builds indented C# with the same line ends on every system.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;

    public void Line(string line = "")
    {
        if (line.Length > 0)
        {
            _text.Append(' ', 4 * _depth).Append(line);
        }

        _text.Append('\n');
    }

    /// <summary>Makes room in one piece. Megabytes of small pieces would be copied by each collection.</summary>
    public void Expect(int characters) => _text.EnsureCapacity(_text.Length + characters);

    /// <summary>Writes a line that opens a block, and indents what follows.</summary>
    public void Open(string line = "{")
    {
        Line(line);
        _depth++;
    }

    public void Close(string line = "}")
    {
        _depth--;
        Line(line);
    }

    /// <summary>Writes a span over constant data, which costs nothing at start-up and is trimmed when unused.</summary>
    public void Data(string elementType, string name, IEnumerable<string> rows)
    {
        Line($"private static global::System.ReadOnlySpan<{elementType}> {name} =>");
        Open("[");
        foreach (string row in rows)
        {
            Line(row);
        }

        Close("];");
    }

    public override string ToString() => _text.ToString();
}
