using System.Text.Json;
using GeoGen.Cli.Streams;
using GeoGen.Model.Text;

namespace GeoGen.Cli.Features;

/// <summary>
/// GeoJSON as a source of rows: collections, features and bare geometries, in a list or one after another. Members may come in any order,
/// so an object is known by those that it has, and a collection's features are handed over while it is still open.
/// </summary>
internal sealed class FeatureFile
{
    private readonly Terminal _terminal;
    private readonly string _label;
    private readonly FeatureNamer _namer;
    private readonly Action<Feature> _take;
    private readonly Feature _feature = new();
    private bool _hasSeenDegrees, _hasNotedWholeTurn;

    private FeatureFile(Terminal terminal, FeatureSettings settings, Action<Feature> take) =>
        (_terminal, _label, _namer, _take) = (terminal, settings.Label, new(settings.NameProperty), take);

    /// <summary>Hands over each feature, which is valid only during the call. One that then has a fault is reported.</summary>
    public static void ForEach(Terminal terminal, FeatureSettings settings, Action<Feature> take)
    {
        using TextSource source = TextSource.Open(terminal, settings.Path, settings.Encoding);
        try
        {
            ProgressBar.Show(terminal, source, reportProgress => new FeatureFile(terminal, settings, feature =>
            {
                take(feature);
                reportProgress();
            }).ReadAll(source));
        }
        catch (UserException mistake)
        {
            throw new UserException(settings.Label + mistake.Message);
        }
    }

    private void ReadAll(TextSource source)
    {
        var json = new JsonStream(source);
        FileStart.Read(ref json);
        long firstLine = json.Line;
        ReadFeatures(ref json);
        bool hasFeatureOnEachLine = json.Line == firstLine && _feature.Number == 1;
        while (ReadNextText(ref json, hasFeatureOnEachLine))
        {
        }

        if (_namer.Note(_feature.Number) is string note)
        {
            _terminal.Note(_label + note);
        }
    }

    /// <summary>Returns false at the file's end. Where each feature has its own line, a broken one need not stop the rest.</summary>
    private bool ReadNextText(ref JsonStream json, bool hasFeatureOnEachLine)
    {
        long? firstLine = null;
        try
        {
            if (json.Read())
            {
                firstLine = json.Line;
                ReadFeatures(ref json);
            }

            return firstLine is not null;
        }
        catch (BrokenJsonException broken) when (hasFeatureOnEachLine)
        {
            long nextLine = json.Resume(broken, firstLine);
            if (firstLine is null)
            {
                _terminal.Fail(_label + broken.Message);
                return true;
            }

            (_feature.Name, _feature.Fault) = (_namer.Name(++_feature.Number), broken.Message);
            _take(_feature);
            string lost = nextLine > firstLine + 1 ? $" Lines {firstLine} to {nextLine - 1} are taken for one bad feature." : "";
            _terminal.Fail(_label + broken.Message + lost);
            return true;
        }
    }

    private void ReadFeatures(ref JsonStream json)
    {
        if (json.Token != JsonTokenType.StartArray)
        {
            ReadFeature(ref json);
            return;
        }

        while (json.NextItem())
        {
            ReadFeature(ref json);
        }
    }

    private void ReadFeature(ref JsonStream json)
    {
        _feature.Clear();
        _namer.Clear();
        _feature.Line = json.Line;
        if (json.Token != JsonTokenType.StartObject)
        {
            _feature.Fault = "A feature must be an object.";
            json.Skip();
        }
        else if (!ReadObject(ref json, isOutermost: true))
        {
            return;
        }

        _feature.Name = _namer.Name(++_feature.Number);

        // Some projected coordinates are small enough to pass for degrees, so a file that starts with larger ones is not read on.
        if (_feature.IsProjected && !_hasSeenDegrees)
        {
            throw new UserException(About(_feature.Fault));
        }

        _hasSeenDegrees |= _feature.Points.Count > 0;
        if (!_hasNotedWholeTurn && _feature.Fault is null && WholeTurns.AreIn(_feature))
        {
            _hasNotedWholeTurn = true;
            _terminal.Note(_label + About(WholeTurns.Explanation));
        }

        _take(_feature);
        if (_feature.Fault is not null)
        {
            _terminal.Fail(_label + About(_feature.Fault));
        }
    }

    /// <summary>
    /// Reads a feature or a geometry into the current feature.
    /// Returns false for a collection of features, which is done with.
    /// </summary>
    private bool ReadObject(ref JsonStream json, bool isOutermost)
    {
        var coordinates = new Coordinates(_feature);
        string? type = null;
        bool isFeature = false, hasGeometries = false, hasFeatures = false;
        while (json.NextMember())
        {
            switch (json.TakeName())
            {
                case "type":
                    type = json.TakeText();
                    break;
                case "crs" or "spatialReference":
                    ReferenceSystem.Check(ref json);
                    break;
                case "features" when isOutermost && json.Token == JsonTokenType.StartArray:
                    hasFeatures = true;
                    ReadFeatures(ref json);
                    break;
                case "id" when isOutermost:
                    _namer.ReadId(ref json);
                    break;
                case "properties" when isOutermost:
                    _namer.ReadProperties(ref json);
                    break;
                case "geometry" when isOutermost:
                    isFeature = true;
                    ReadGeometry(ref json);
                    break;
                case "geometries" when json.Token == JsonTokenType.StartArray:
                    hasGeometries = true;
                    while (json.NextItem())
                    {
                        ReadGeometry(ref json);
                    }

                    break;
                case "coordinates" when !isFeature && !Is(type, "Feature") && !Is(type, "FeatureCollection"):
                    coordinates.Read(ref json);
                    break;
                default:
                    json.Skip();
                    break;
            }
        }

        if (!hasFeatures && !isFeature)
        {
            Settle(type, coordinates, hasGeometries);
        }

        return !hasFeatures;
    }

    private void ReadGeometry(ref JsonStream json)
    {
        if (json.Token == JsonTokenType.StartObject)
        {
            ReadObject(ref json, isOutermost: false);
        }
        else if (json.Token != JsonTokenType.Null)
        {
            _feature.Fault ??= "A geometry must be an object.";
            json.Skip();
        }
    }

    /// <summary>Checks an object that has neither features nor a geometry, and so must itself be a geometry.</summary>
    private void Settle(string? type, Coordinates coordinates, bool hasGeometries)
    {
        _feature.HasGeometry = true;
        string? fault = type?.ToUpperInvariant() switch
        {
            null => "The object has no \"type\", so it is not GeoJSON.",
            "FEATURE" => "The feature has no \"geometry\".",
            "FEATURECOLLECTION" => "The collection has no list of \"features\".",
            "TOPOLOGY" => "This is TopoJSON. Convert it to GeoJSON.",
            "GEOMETRYCOLLECTION" when !hasGeometries || coordinates.AreRead =>
                "A collection needs \"geometries\", and no coordinates of its own.",
            _ => null,
        };
        _feature.Fault ??= fault;
        if (fault is null && !Is(type, "GeometryCollection"))
        {
            coordinates.Settle(type!);
        }
    }

    private static bool Is(string? type, string name) => name.Equals(type, StringComparison.OrdinalIgnoreCase);

    private string About(string? remark)
    {
        string name = _feature.Name == $"{_feature.Number}" ? "" : $" ({Wording.Quote(_feature.Name)})";
        return $"line {_feature.Line}, feature {_feature.Number}{name}: {remark}";
    }
}
