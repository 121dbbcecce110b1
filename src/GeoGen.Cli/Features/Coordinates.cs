using System.Text.Json;
using GeoGen.Model.Text;
using static System.FormattableString;

namespace GeoGen.Cli.Features;

/// <summary>
/// Reads a geometry's coordinates into a feature. Its type may come after them, so each list of positions is first taken for a ring,
/// and <see cref="Settle"/> then fits the parts to the type.
/// </summary>
internal struct Coordinates(Feature feature)
{
    /// <summary>In degrees. Other programs round a latitude this far past a pole.</summary>
    private const double PoleTolerance = 1e-9;

    /// <summary>A ring across the antimeridian may run on past 180°, but not by a whole turn.</summary>
    private const double GreatestDegrees = 540;

    private int _firstPart = -1;

    /// <summary>How many lists enclose each position, or null before the first.</summary>
    private int? _depth;

    public readonly bool AreRead => _firstPart >= 0;

    public void Read(ref JsonStream json)
    {
        if (AreRead)
        {
            feature.Fault ??= "A geometry has \"coordinates\" twice.";
        }

        _firstPart = feature.Parts.Count;
        ReadList(ref json, depth: 0, isFirst: true);
    }

    public readonly void Settle(string type)
    {
        string kind = type.ToUpperInvariant();
        int? depth = kind switch
        {
            "POINT" => 0,
            "MULTIPOINT" or "LINESTRING" => 1,
            "MULTILINESTRING" or "POLYGON" => 2,
            "MULTIPOLYGON" => 3,
            _ => null,
        };
        if (depth is null || !AreRead || (_depth ?? depth) != depth)
        {
            feature.Fault ??= depth is null ? $"{Wording.Quote(type)} is not a type of GeoJSON geometry."
                : !AreRead ? $"The {type} has no \"coordinates\"."
                : $"The coordinates of a {type} must be nested {depth + 1} deep, but these are nested {_depth + 1} deep.";
        }
        else if (kind is "POINT" or "MULTIPOINT")
        {
            feature.Parts.RemoveRange(_firstPart, feature.Parts.Count - _firstPart);
        }
        else if (kind is "LINESTRING" or "MULTILINESTRING")
        {
            for (int index = _firstPart; index < feature.Parts.Count; index++)
            {
                feature.Parts[index] = feature.Parts[index] with { Kind = PartKind.Line };
            }
        }
    }

    /// <summary>Returns whether the list was one position.</summary>
    private bool ReadList(ref JsonStream json, int depth, bool isFirst)
    {
        if (json.Token != JsonTokenType.StartArray)
        {
            Refuse(ref json);
            return false;
        }

        if (!json.NextItem())
        {
            feature.Fault ??= depth == _depth ? "A position is empty." : null;
            return false;
        }

        if (json.Token != JsonTokenType.StartArray)
        {
            feature.Fault ??= (_depth ??= depth) == depth ? null : "The positions are not all nested equally deep.";
            ReadPosition(ref json);
            return true;
        }

        (int start, int firstPart) = (feature.Points.Count, feature.Parts.Count);
        bool holdsPositions = false;
        do
        {
            holdsPositions |= ReadList(ref json, depth + 1, isFirst: feature.Parts.Count == firstPart);
        }
        while (json.NextItem());

        if (holdsPositions)
        {
            feature.Parts.Add(new(isFirst ? PartKind.Shell : PartKind.Hole, start, feature.Points.Count - start));
        }

        return false;
    }

    /// <summary>Starts at its first item. What follows the latitude, such as a height, is passed over.</summary>
    private readonly void ReadPosition(ref JsonStream json)
    {
        Span<double> angles = stackalloc double[2];
        int count = 0;
        do
        {
            if (count >= angles.Length)
            {
                json.Skip();
            }
            else if (json.Token == JsonTokenType.Number)
            {
                angles[count] = json.Number();
            }
            else
            {
                Refuse(ref json);
            }

            count++;
        }
        while (json.NextItem());

        feature.Fault ??= count < 2 ? "A position needs a longitude and a latitude." : Add(longitude: angles[0], latitude: angles[1]);
    }

    private readonly string? Add(double longitude, double latitude)
    {
        if (Math.Abs(longitude) > GreatestDegrees || Math.Abs(latitude) > GreatestDegrees)
        {
            feature.IsProjected = true;
            return Invariant($"The position [{longitude}, {latitude}] seems to be in projected coordinates. {ReferenceSystem.Advice}");
        }

        if (Math.Abs(latitude) > 90 + PoleTolerance)
        {
            return Invariant($"The latitude of [{longitude}, {latitude}] is not from -90 to 90. ") +
                "GeoJSON has the longitude first. Are they swapped, or are these projected coordinates?";
        }

        feature.Points.Add(new(Math.Clamp(latitude, -90, 90), longitude));
        return null;
    }

    private readonly void Refuse(ref JsonStream json)
    {
        string found = json.Token switch
        {
            JsonTokenType.String => "the text " + Wording.Quote(json.TakeText()!),
            JsonTokenType.Null => "null",
            JsonTokenType.StartArray => "a list in place of a number",
            JsonTokenType.StartObject => "an object",
            _ => json.TakeText() + " in place of a list",
        };
        feature.Fault ??= $"Coordinates must be lists of numbers, but these hold {found}.";
        json.Skip();
    }
}
