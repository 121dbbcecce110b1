using GeoGen.Model.Json;

namespace GeoGen.Model.Files;

/// <summary>Follows a file's nested definitions down to the ellipsoid, and gathers the name and the settings on the way.</summary>
internal sealed class DefinitionReader(string defaultName, Findings findings)
{
    private readonly Dictionary<string, JsonMember> _settings = [];
    private string? _name;

    /// <summary>Adds all that it finds wrong to the problems. The result stands only if none of them is an error.</summary>
    public EllipsoidDefinition? Read(JsonValue root)
    {
        EllipsoidDefinition? shape = findings.Attempt(() => Descend(new Section(root, Key.Vocabulary)));
        if (_settings.TryGetValue(Key.Tolerance, out JsonMember? one) && _settings.TryGetValue(Key.StepMinutes, out JsonMember? other))
        {
            const string Advice = "The step decides the error, so keep only one of them.";
            findings.Problems.AddRange(Section.Contradiction(one, other, Advice).Problems);
        }

        double? tolerance = shape is null ? null : Setting(Key.Tolerance, member => SettingsReader.Tolerance(member, shape.SemiMajorAxis));
        int? steps = Setting(Key.StepMinutes, SettingsReader.StepsPerQuadrant);
        Books printed = Setting(Key.Printed, SettingsReader.Printed) ?? Books.None;
        return shape is null
            ? null
            : shape with { Name = _name ?? shape.Name, Tolerance = tolerance, StepsPerQuadrant = steps, Printed = printed };
    }

    private EllipsoidDefinition Descend(Section section)
    {
        JsonMember? inner = ProjJson.IsSystem(section) ? ProjJson.EllipsoidOf(section) : Open(section);
        foreach (string key in Key.Settings)
        {
            Gather(key, section[key]);
        }

        if (inner is null)
        {
            return ShapeReader.FromFigures(section, defaultName, findings.Problems);
        }

        if (section.Among([.. Key.Figures, Key.Radius]).FirstOrDefault() is { } figure)
        {
            throw Section.Contradiction(inner, figure, "Either name the ellipsoid or give its figures.");
        }

        return inner.Value.Kind == JsonKind.Members ? Descend(section.Within(inner.Value)) : ShapeReader.FromCatalogue(inner);
    }

    private JsonMember? Open(Section section)
    {
        section.CheckKeys(Key.All, ProjJson.EllipsoidNotes);
        string? name = findings.Name(section[Key.Name]);
        _name ??= name;
        return section[Key.Ellipsoid];
    }

    private void Gather(string key, JsonMember? member)
    {
        if (member is null)
        {
            return;
        }

        if (_settings.TryGetValue(key, out JsonMember? outer))
        {
            findings.Problems.Add(Section.Repetition(outer, member));
        }

        _settings[key] = member;
    }

    private T? Setting<T>(string key, Func<JsonMember, T> read)
        where T : struct => _settings.TryGetValue(key, out JsonMember? member) ? findings.Attempt<T?>(() => read(member)) : null;
}
