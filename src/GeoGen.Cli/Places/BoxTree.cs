using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GeoGen.Cli.Places;

/// <summary>
/// Finds which of many boxes may hold a point.
/// A node of the tree has the boxes round its children, and tests them at once.
/// </summary>
internal sealed class BoxTree
{
    /// <summary>In degrees. It is more than a box's own error, so that a point on a border reaches the fences on both sides.</summary>
    private const double Margin = 1e-7;

    private const int MostChildren = 8;

    /// <summary>The root comes last.</summary>
    private readonly List<Node> _nodes = [];

    public BoxTree(IEnumerable<GeoBox> boxes) => Build([.. boxes.SelectMany(Leaves)]);

    /// <summary>Replaces the list's items by the indices of the boxes that hold the point or miss it by a metre or two, in order.</summary>
    public void Find(GeoPoint point, List<int> found)
    {
        // Rounding to single precision keeps the order of numbers, so it never moves a point out of its box.
        found.Clear();
        Search(_nodes.Count - 1, (float)point.Latitude, (float)(point.Longitude - 360 * Math.Round(point.Longitude / 360)), found);
        found.Sort();
    }

    /// <summary>A box across the antimeridian becomes two, and one that touches a pole has every longitude there.</summary>
    private static IEnumerable<Box> Leaves(GeoBox box, int index)
    {
        double south = box.South - Margin, north = box.North + Margin;
        double west = box.West - Margin, east = box.East + Margin + (box.West > box.East ? 360 : 0);
        if (south <= -90 || north >= 90 || east - west >= 360)
        {
            return [new(south, -180, north, 180, IsLeaf: true, index)];
        }

        double[] turns = [-360, 0, 360];
        return turns.Select(turn => new Box(south, Math.Max(west + turn, -180), north, Math.Min(east + turn, 180), IsLeaf: true, index))
            .Where(part => part.West <= part.East);
    }

    /// <summary>Parts boxes into at most so many groups of neighbours.</summary>
    private static IEnumerable<Box[]> Groups(Box[] boxes, int count)
    {
        if (count == 1)
        {
            return [boxes];
        }

        if (boxes.Length <= count)
        {
            return boxes.Chunk(1);
        }

        // The cut is across the direction in which the boxes' middles spread most, which one long box does not sway.
        double[] across = Array.ConvertAll(boxes, box => box.West + box.East), up = Array.ConvertAll(boxes, box => box.South + box.North);
        Array.Sort(across.Max() - across.Min() >= up.Max() - up.Min() ? across : up, boxes);
        return Groups(boxes[..(boxes.Length / 2)], count / 2).Concat(Groups(boxes[(boxes.Length / 2)..], count / 2));
    }

    /// <summary>Adds a node over these leaves, and returns the box round it.</summary>
    private Box Build(Box[] leaves)
    {
        Box[] children = [.. Groups(leaves, MostChildren).Select(group => group is [Box leaf] ? leaf : Build(group))];
        Vector256<float> Edges(Func<Box, double> edge) => Vector256.Create(
            [.. Enumerable.Range(0, MostChildren).Select(child => child < children.Length ? (float)edge(children[child]) : float.NaN)]);

        _nodes.Add(new(Edges(box => box.South), Edges(box => box.West), Edges(box => box.North), Edges(box => box.East), children));
        return children.Aggregate(
            new Box(South: 90, West: 180, North: -90, East: -180, IsLeaf: false, _nodes.Count - 1),
            (all, child) => all.With(child));
    }

    private void Search(int index, float latitude, float longitude, List<int> found)
    {
        ref readonly Node node = ref CollectionsMarshal.AsSpan(_nodes)[index];
        Vector256<float> up = Vector256.Create(latitude), across = Vector256.Create(longitude);
        Vector256<float> holds = Vector256.GreaterThanOrEqual(up, node.South) & Vector256.LessThanOrEqual(up, node.North)
            & Vector256.GreaterThanOrEqual(across, node.West) & Vector256.LessThanOrEqual(across, node.East);
        for (uint hits = holds.ExtractMostSignificantBits(); hits != 0; hits &= hits - 1)
        {
            Box child = node.Children[BitOperations.TrailingZeroCount(hits)];
            if (child.IsLeaf)
            {
                found.Add(child.Index);
            }
            else
            {
                Search(child.Index, latitude, longitude, found);
            }
        }
    }

    /// <summary>A leaf has the index of one of the boxes given, and any other that of a node.</summary>
    private sealed record Box(double South, double West, double North, double East, bool IsLeaf, int Index)
    {
        public Box With(Box other) => this with
        {
            South = Math.Min(South, other.South),
            West = Math.Min(West, other.West),
            North = Math.Max(North, other.North),
            East = Math.Max(East, other.East),
        };
    }

    private readonly record struct Node(
        Vector256<float> South, Vector256<float> West, Vector256<float> North, Vector256<float> East, Box[] Children);
}
