using GeoGen.Model.Json;
using GeoGen.Model.Text;

namespace GeoGen.Model.Files;

/// <summary>One JSON object of a file, whose keys match without regard to case, <c>_</c> and <c>-</c>.</summary>
internal sealed class Section(JsonValue value, Vocabulary vocabulary)
{
    // More would only bury the first, and each costs a search for what was meant.
    private const int MostProblems = 10;

    private readonly ILookup<string, JsonMember> _members = value.Members.ToLookup(member => vocabulary.Fold(member.Key));

    public Extent Extent => value.Extent;

    public JsonMember? this[string key] => _members[vocabulary.Fold(key)].FirstOrDefault();

    /// <summary>An object within this one, whose keys are spelt by the same rules.</summary>
    public Section Within(JsonValue inner) => new(inner, vocabulary);

    /// <summary>The object that a member must hold, with no key in it repeated.</summary>
    public Section Open(JsonMember member, string wanted = "its PROJJSON in braces")
    {
        if (member.Value.Kind != JsonKind.Members)
        {
            throw Values.Wrong(member, wanted);
        }

        Section inner = Within(member.Value);
        Refuse(inner.Repetitions());
        return inner;
    }

    public JsonMember Required(string key, string advice = "Add it, or write the PROJJSON again with projinfo.") =>
        this[key] ?? throw new ProblemException(ProblemKind.MissingKey, Extent, $"This object lacks \"{key}\". {advice}");

    /// <summary>The members that have one of these keys, in the order of the keys.</summary>
    public IEnumerable<JsonMember> Among(IEnumerable<string> keys) => keys.Select(key => this[key]).OfType<JsonMember>();

    /// <summary>Blames the later of two keys that exclude each other.</summary>
    public static ProblemException Contradiction(JsonMember one, JsonMember other, string advice)
    {
        (JsonMember first, JsonMember second) = one.Extent.Start < other.Extent.Start ? (one, other) : (other, one);
        string message = $"{Wording.Quote(second.Key)} contradicts {Wording.Quote(first.Key)}. {advice}";
        return new(ProblemKind.ContradictoryKeys, second.Extent, message);
    }

    public static ProblemException Misplaced(JsonMember member) => new(
        ProblemKind.UnknownKey, member.Extent, $"{Wording.Quote(member.Key)} is not a key here. Move it to the top level of the file.");

    public static Problem Repetition(JsonMember first, JsonMember again)
    {
        string otherwise = first.Key == again.Key ? "" : $", once as {Wording.Quote(first.Key)}";
        return new(ProblemKind.RepeatedKey, again.Extent, $"{Wording.Quote(again.Key)} is given twice{otherwise}. Remove one of them.");
    }

    /// <summary>Refuses repeated keys, and keys that are neither <paramref name="known"/> nor <paramref name="ignored"/>.</summary>
    public void CheckKeys(string[] known, IEnumerable<string> ignored)
    {
        HashSet<string> allowed = [.. known.Concat(ignored).Select(vocabulary.Fold)];
        Refuse(Repetitions().Concat(_members.Where(same => !allowed.Contains(same.Key)).Select(same => Unknown(same.First(), known))));
    }

    private static void Refuse(IEnumerable<Problem> problems)
    {
        if (problems.Take(MostProblems).ToArray() is { Length: > 0 } found)
        {
            throw new ProblemException(found);
        }
    }

    private Problem Unknown(JsonMember member, string[] known) => new(
        ProblemKind.UnknownKey,
        member.Extent,
        $"{Wording.Quote(member.Key)} is not a key here. "
            + (vocabulary.Meant(member.Key, known) is { } meant
                ? $"Did you mean \"{meant}\"?"
                : $"Remove it, or use {Wording.OneOf(known)}."));

    private IEnumerable<Problem> Repetitions() =>
        _members.SelectMany(same => same.Skip(1).Select(again => Repetition(same.First(), again)));
}
