using System.Globalization;
using System.Reflection;

// The console belongs to the whole process.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace GeoGen.Docs.Tests;

/// <summary>What a snippet printed, as a whole and statement by statement.</summary>
internal sealed class Transcript : IDisposable
{
    private readonly StringWriter console = new(CultureInfo.InvariantCulture);
    private readonly List<(int Statement, string Text)> printed = [];
    private int start;

    /// <summary>The transcript of the snippet that is running, which calls <see cref="Begin"/> and <see cref="End"/>.</summary>
    public static Transcript Current { get; private set; } = new();

    public string Text => console.ToString();

    public static Transcript Of(MethodInfo main)
    {
        (TextWriter output, CultureInfo culture) = (Console.Out, CultureInfo.CurrentCulture);
        Current = new Transcript();
        Console.SetOut(Current.console);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            object[] arguments = main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()];
            main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            return Current;
        }
        finally
        {
            Console.SetOut(output);
            CultureInfo.CurrentCulture = culture;
        }
    }

    public IEnumerable<string> PrintedBy(int statement) =>
        printed.Where(entry => entry.Statement == statement).Select(entry => entry.Text);

    public void Begin() => start = Text.Length;

    public void End(int statement) => printed.Add((statement, Text[start..]));

    public void Dispose() => console.Dispose();
}
