using GeoGen.Model.Json;

namespace GeoGen.Model.Files;

/// <summary>Follows a file's nested definitions down to the ellipsoid, and gathers the name and the settings on the way.</summary>
internal sealed class DefinitionReader(string defaultName, bool encodingIsGuess, List<Problem> problems)
{
    private readonly Dictionary<string, JsonMember> _settings = [];
    private string? _name;

    /// <summary>Adds all that it finds wrong to the problems. The result stands only if none of them is an error.</summary>
    public EllipsoidDefinition? Read(JsonValue root)
    {
        if (root.Kind != JsonKind.Members)
        {
            throw new ProblemException(ProblemKind.WrongValue, root.Extent, $"The file holds {Wording.Describe(root)}. Write one object, such as {EllipsoidFile.Example}.");
        }

        EllipsoidDefinition? shape = Attempt(() => Descend(new Section(root)));
        if (_settings.TryGetValue(Key.Tolerance, out JsonMember? one) && _settings.TryGetValue(Key.StepMinutes, out JsonMember? other))
        {
            problems.AddRange(Section.Contradiction(one, other, "The step decides the error, so keep only one of them.").Problems);
        }

        double? tolerance = shape is null ? null : Setting(Key.Tolerance, member => SettingsReader.Tolerance(member, shape.SemiMajorAxis));
        int? steps = Setting(Key.StepMinutes, SettingsReader.StepsPerQuadrant);
        Books printed = Setting(Key.Printed, SettingsReader.Printed) ?? Books.None;
        return shape is null ? null : shape with { Name = _name ?? shape.Name, Tolerance = tolerance, StepsPerQuadrant = steps, Printed = printed };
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
            return ShapeReader.FromFigures(section, defaultName, problems);
        }

        if (section.Among([.. Key.Figures, Key.Radius]).FirstOrDefault() is { } figure)
        {
            throw Section.Contradiction(inner, figure, "Either name the ellipsoid or give its figures.");
        }

        return inner.Value.Kind == JsonKind.Members ? Descend(new Section(inner.Value)) : ShapeReader.FromCatalogue(inner);
    }

    private JsonMember? Open(Section section)
    {
        section.CheckKeys(Key.All, ProjJson.EllipsoidNotes);
        string? name = section[Key.Name] is { } member ? Attempt(() => Name(member)) : null;
        _name ??= name;
        return section[Key.Ellipsoid];
    }

    private string Name(JsonMember member)
    {
        string name = Values.Text(member);
        if (name.Any(c => c == '\uFFFD' || (encodingIsGuess && c > '~')))
        {
            problems.Add(new(ProblemKind.NotUnicode, member.Value.Extent, $"The file is not saved as Unicode, so {Wording.Quote(name)} may be misread. Save it as UTF-8."));
        }

        return name;
    }

    private void Gather(string key, JsonMember? member)
    {
        if (member is null)
        {
            return;
        }

        if (_settings.TryGetValue(key, out JsonMember? outer))
        {
            problems.Add(Section.Repetition(outer, member));
        }

        _settings[key] = member;
    }

    private T? Setting<T>(string key, Func<JsonMember, T> read)
        where T : struct => _settings.TryGetValue(key, out JsonMember? member) ? Attempt<T?>(() => read(member)) : null;

    // One fault does not hide the next, so a user can mend them all in one go.
    private T? Attempt<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ProblemException stop)
        {
            problems.AddRange(stop.Problems);
            return default;
        }
    }
}
