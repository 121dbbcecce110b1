using GeoGen.Model.Text;

namespace GeoGen.Model.Json;

public enum JsonKind
{
    Null,
    Boolean,
    Number,
    Text,
    List,
    Members,
}

/// <summary>A key with its value. <paramref name="Extent"/> is the key's.</summary>
public sealed record JsonMember(string Key, Extent Extent, JsonValue Value);

/// <summary>A JSON value that knows where it stands.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Extent">Where it stands; for a list or an object, only its opening bracket.</param>
/// <param name="Text">A string without its escapes, or a number or literal as it is written.</param>
public sealed record JsonValue(JsonKind Kind, Extent Extent, string Text)
{
    public IReadOnlyList<JsonValue> Items { get; init; } = [];

    /// <summary>An object's members in their order, repeated keys included.</summary>
    public IReadOnlyList<JsonMember> Members { get; init; } = [];

    /// <summary>How a message speaks of it.</summary>
    public string Description => Kind switch
    {
        JsonKind.List => "a list",
        JsonKind.Members => "an object",
        JsonKind.Text => Wording.Quote(Text),
        _ => Wording.Quote(Text).Trim('\''),
    };
}
