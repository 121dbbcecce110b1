using System.Globalization;
using GeoGen.Model.Json;

namespace GeoGen.Model.Files;

/// <summary>What reading a file gave: a definition unless one of the problems is an error.</summary>
public sealed record Reading(EllipsoidDefinition? Definition, IReadOnlyList<Problem> Problems);

/// <summary>Reads ellipsoid files.</summary>
public static class EllipsoidFile
{
    public static Reading Read(string text, string defaultName)
    {
        try
        {
            JsonValue root = JsonReader.Read(text);
            JsonValue? Find(params string[] keys) => root.Members.FirstOrDefault(member => keys.Contains(member.Key, StringComparer.OrdinalIgnoreCase))?.Value;
            double? Number(params string[] keys) => Find(keys) is { } value ? double.Parse(value.Text, CultureInfo.InvariantCulture) : null;
            ProblemException Missing(string key) => new(ProblemKind.MissingKey, root.Extent, $"Add \"{key}\".");

            double axis = Number("semiMajorAxis", "a", "radius") ?? throw Missing("semiMajorAxis");
            double flattening = Number("inverseFlattening", "rf") is double inverse ? (inverse == 0 ? 0 : 1 / inverse)
                : Number("flattening", "f") ?? (axis - Number("semiMinorAxis", "b", "radius")) / axis ?? throw Missing("inverseFlattening");
            var definition = new EllipsoidDefinition(Find("name")?.Text ?? defaultName, axis, flattening)
            {
                Tolerance = Number("tolerance"),
                StepsPerQuadrant = Number("stepMinutes") is double step ? (int)Math.Round(5400 / step) : null,
                Printed = (Find("printed")?.Items ?? []).Aggregate(Books.None, (all, book) => all | (Books)Enum.Parse(typeof(Books), book.Text, ignoreCase: true)),
            };
            return new(definition, []);
        }
        catch (ProblemException stop)
        {
            return new(null, [stop.Problem]);
        }
    }
}
