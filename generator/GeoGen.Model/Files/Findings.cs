using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>Gathers the problems of one file. One fault does not hide the next, so a user can mend them all in one go.</summary>
internal sealed class Findings(bool encodingIsGuess)
{
    public List<Problem> Problems { get; } = [];

    /// <summary>The default where the reading stops at a problem.</summary>
    public T? Attempt<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ProblemException stop)
        {
            Problems.AddRange(stop.Problems.Select(WithDoubt));
            return default;
        }
    }

    /// <summary>Reads a name, which is the only text that a wrong guess at the encoding could spoil.</summary>
    public string? Name(JsonMember? member)
    {
        if (member is null || Attempt(() => Values.Text(member)) is not { } name)
        {
            return null;
        }

        if (name.Any(c => c == '\uFFFD' || (encodingIsGuess && c > '~')))
        {
            string message = $"The file is not saved as Unicode, so {Wording.Quote(name)} may be misread. Save it as UTF-8.";
            Problems.Add(new(ProblemKind.NotUnicode, member.Value.Extent, message));
        }

        return name;
    }

    // In Shift JIS, the second byte of a letter can be that of a backslash.
    private Problem WithDoubt(Problem problem) => encodingIsGuess && problem.Kind == ProblemKind.BrokenJson
        ? problem with { Message = problem.Message + " The file is not saved as Unicode, which may be the cause; save it as UTF-8." }
        : problem;
}
