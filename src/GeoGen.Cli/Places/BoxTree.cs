namespace GeoGen.Cli.Places;

/// <summary>Finds which of many boxes hold a point. Each node of the tree has the box round its two halves.</summary>
internal sealed class BoxTree
{
    /// <summary>In degrees. It is more than a box's own error, so that a point on a border reaches the fences on both sides.</summary>
    private const double Margin = 1e-7;

    /// <summary>Each node comes before its descendants.</summary>
    private readonly List<Node> _nodes = [];

    public BoxTree(IEnumerable<GeoBox> boxes)
    {
        Node[] leaves = [.. boxes.SelectMany(Leaves)];
        if (leaves.Length > 0)
        {
            Build(leaves);
        }
    }

    /// <summary>Replaces the list's items by the indices of the boxes that hold the point, in order.</summary>
    public void Find(GeoPoint point, List<int> found)
    {
        found.Clear();
        double latitude = point.Latitude, longitude = point.Longitude - 360 * Math.Round(point.Longitude / 360);
        ReadOnlySpan<Node> nodes = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_nodes);
        for (int at = 0; at < nodes.Length;)
        {
            ref readonly Node node = ref nodes[at];
            bool holds = (latitude >= node.South) & (latitude <= node.North) & (longitude >= node.West) & (longitude <= node.East);
            if (holds && node.Size == 1)
            {
                found.Add(node.Index);
            }

            at += holds ? 1 : node.Size;
        }

        found.Sort();
    }

    /// <summary>A box across the antimeridian becomes two, and one that touches a pole has every longitude there.</summary>
    private static IEnumerable<Node> Leaves(GeoBox box, int index)
    {
        double south = box.South - Margin, north = box.North + Margin;
        double west = box.West - Margin, east = box.East + Margin + (box.West > box.East ? 360 : 0);
        if (south <= -90 || north >= 90 || east - west >= 360)
        {
            return [new(south, -180, north, 180, Size: 1, index)];
        }

        double[] turns = [-360, 0, 360];
        return turns.Select(turn => new Node(south, Math.Max(west + turn, -180), north, Math.Min(east + turn, 180), Size: 1, index))
            .Where(part => part.West <= part.East);
    }

    private void Build(Span<Node> leaves)
    {
        Node all = leaves[0] with { Size = 2 * leaves.Length - 1 };
        foreach (Node leaf in leaves)
        {
            (all.South, all.North) = (Math.Min(all.South, leaf.South), Math.Max(all.North, leaf.North));
            (all.West, all.East) = (Math.Min(all.West, leaf.West), Math.Max(all.East, leaf.East));
        }

        _nodes.Add(all);
        if (leaves.Length > 1)
        {
            // The direction is that in which the boxes' middles spread most, which one long box does not sway.
            leaves.Sort(Spread(leaves, Across) >= Spread(leaves, Up) ? (a, b) => Across(a).CompareTo(Across(b)) : (a, b) => Up(a).CompareTo(Up(b)));
            Build(leaves[..(leaves.Length / 2)]);
            Build(leaves[(leaves.Length / 2)..]);
        }
    }

    private static double Across(Node node) => node.West + node.East;

    private static double Up(Node node) => node.South + node.North;

    private static double Spread(ReadOnlySpan<Node> leaves, Func<Node, double> middle)
    {
        double least = double.MaxValue, greatest = double.MinValue;
        foreach (Node leaf in leaves)
        {
            (least, greatest) = (Math.Min(least, middle(leaf)), Math.Max(greatest, middle(leaf)));
        }

        return greatest - least;
    }

    /// <summary>Its size counts itself and its descendants. Only a leaf's index means anything.</summary>
    private record struct Node(double South, double West, double North, double East, int Size, int Index);
}
