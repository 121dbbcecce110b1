using System.Globalization;
using System.Text.Json;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Features;

/// <summary>Finds each feature's name: a property in any case, else its id, else its number.</summary>
/// <param name="chosenProperty">The property that the user asked for, in place of "name".</param>
internal sealed class FeatureNamer(string? chosenProperty)
{
    private const int KeysListed = 12;

    private readonly string _property = chosenProperty ?? "name";
    private readonly List<string> _firstKeys = [];
    private string? _exact, _inOtherCase, _id, _idProperty;
    private long _unnamedCount;
    private bool _hasSeenNoText;

    public void ReadId(ref JsonStream json) => _id = TakeText(ref json);

    public void ReadProperties(ref JsonStream json)
    {
        if (json.Token != JsonTokenType.StartObject)
        {
            json.Skip();
            return;
        }

        while (json.NextMember())
        {
            string key = json.TakeName();
            if (chosenProperty is not null && _firstKeys.Count < KeysListed && !_firstKeys.Contains(key))
            {
                _firstKeys.Add(key);
            }

            if (key == _property)
            {
                _exact = TakeName(ref json);
            }
            else if (key.Equals(_property, StringComparison.OrdinalIgnoreCase))
            {
                _inOtherCase = TakeName(ref json) ?? _inOtherCase;
            }
            else if (key.Equals("id", StringComparison.OrdinalIgnoreCase))
            {
                _idProperty = TakeText(ref json);
            }
            else
            {
                json.Skip();
            }
        }
    }

    public void Clear() => _exact = _inOtherCase = _id = _idProperty = null;

    /// <summary>The name of the feature just read.</summary>
    public string Name(long number)
    {
        _unnamedCount += (_exact ?? _inOtherCase) is null ? 1 : 0;
        return _exact ?? _inOtherCase ?? _id ?? _idProperty ?? number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>What to say at the end, where the user's property was not always there.</summary>
    public string? Note(long featureCount)
    {
        string lacking = _unnamedCount == featureCount ? "No feature has" : $"{_unnamedCount} of {featureCount} features lack";
        string what = _hasSeenNoText ? "a name in the property" : "the property";
        string detail = _hasSeenNoText ? " A name must be text or a number, and not an object, a list, null or empty."
            : _firstKeys.Count == 0 ? ""
            : $" The file has {string.Join(", ", _firstKeys.Select(Wording.Quote))}.";
        return chosenProperty is null || _unnamedCount == 0
            ? null
            : $"{lacking} {what} {Wording.Quote(_property)}, so the id or the number stands in.{detail}";
    }

    private static string? TakeText(ref JsonStream json) => json.TakeText() is { Length: > 0 } text ? text : null;

    private string? TakeName(ref JsonStream json)
    {
        string? name = TakeText(ref json);
        _hasSeenNoText |= name is null;
        return name;
    }
}
