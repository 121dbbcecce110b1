using System.Runtime.CompilerServices;
using System.Text;
using GeoGen.Model.Arithmetic;

namespace GeoGen.Generator.Emit;

/// <summary>Builds indented C# with the same line ends on every system.</summary>
/// <param name="cancellation">Checked at each line, since most rows of a table are worked out as they are written.</param>
internal sealed class SourceWriter(CancellationToken cancellation)
{
    private readonly StringBuilder _text = new();
    private int _depth;

    /// <summary>The FNV-1a hash of the lines so far.</summary>
    public ulong Fingerprint { get; private set; } = 0xCBF29CE484222325;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Line(string line = "")
    {
        cancellation.ThrowIfCancellationRequested();
        if (line.Length > 0)
        {
            _text.Append(' ', 4 * _depth).Append(line);
        }

        _text.Append('\n');
        ulong hash = Fingerprint;
        foreach (char c in line)
        {
            hash = unchecked((hash ^ c) * 0x100000001B3);
        }

        Fingerprint = hash;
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
