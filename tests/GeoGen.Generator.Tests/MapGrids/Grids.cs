using System.Text.Json.Nodes;
using GeoGen.Model.Files;
using GeoGen.Model.Grids;

namespace GeoGen.Generator.Tests.MapGrids;

/// <summary>Map grid files for tests.</summary>
internal static class Grids
{
    public static GridDefinition Read(string json) => MapGridFile.Read(json, "Default").Clean();

    public static GridDefinition Of(int code) => MapGridFile.FromCode($"EPSG:{code}").Clean();

    /// <summary>What projinfo wrote. ProjJsonTests has the command for each.</summary>
    public static string Sample(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/GeoGen.Generator.Tests/MapGrids/ProjJson/{name}.json"));

    /// <summary>Sets the value at a path such as <c>conversion/parameters/2/value</c>, or with null removes it.</summary>
    public static string With(this string json, string path, string? value)
    {
        JsonNode root = JsonNode.Parse(json)!;
        string[] steps = path.Split('/');
        JsonNode parent = steps[..^1].Aggregate(root, (node, step) => (int.TryParse(step, out int index) ? node[index] : node[step])!);
        if (parent is JsonArray list)
        {
            int index = int.Parse(steps[^1], System.Globalization.CultureInfo.InvariantCulture);
            list.RemoveRange(index, index < list.Count ? 1 : 0);
            if (value is not null)
            {
                list.Insert(index, JsonNode.Parse(value));
            }
        }
        else if (value is null)
        {
            Assert.True(parent.AsObject().Remove(steps[^1]));
        }
        else
        {
            parent[steps[^1]] = JsonNode.Parse(value);
        }

        return root.ToJsonString(new() { WriteIndented = true });
    }

    /// <summary>The path of every value in the text.</summary>
    public static IEnumerable<string> Paths(string json) => Paths(JsonNode.Parse(json));

    /// <summary>The catalogue has EPSG's short name for an area, and PROJJSON its description.</summary>
    public static GridDefinition WithoutAreaName(this GridDefinition grid) => grid with { Area = grid.Area with { Name = null } };

    private static IEnumerable<string> Paths(JsonNode? node)
    {
        IEnumerable<(string Step, JsonNode? Value)> children = node switch
        {
            JsonObject members => members.Select(member => (member.Key, member.Value)),
            JsonArray items => items.Select((item, index) => ($"{index}", item)),
            _ => [],
        };
        return children.SelectMany(child => Paths(child.Value).Select(rest => $"{child.Step}/{rest}").Prepend(child.Step));
    }
}
