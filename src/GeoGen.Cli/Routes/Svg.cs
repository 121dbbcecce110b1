using System.Xml.Linq;
using GeoGen.Cli.Streams;
using static System.FormattableString;

namespace GeoGen.Cli.Routes;

/// <summary>Draws La Porte's picture: the geodesic, its rhumb legs and the single rhumb line on a Mercator chart.</summary>
internal static class Svg
{
    private const double Left = 84, Top = 62, Right = 44, LegendLine = 22, Bottom = 40 + 3 * LegendLine;

    /// <summary>With more legs than this, their waypoints would hide the line.</summary>
    private const int MostDots = 90;

    private const string Ink = "#1f2933", Faint = "#52606d", LegColour = "#b3261e", SeaColour = "#f1f7fc", LandColour = "#e3d9bd";

    private static readonly XNamespace Schema = "http://www.w3.org/2000/svg";

    private static readonly (string, object)[] Lettering = [("font-family", "sans-serif"), ("font-size", 12), ("fill", Ink)];

    public static void Write(TextWriter output, Passage passage)
    {
        (GeoPoint From, GeoPoint To)[] geodesic = [.. passage.GeodesicSteps()];
        var chart = new Chart(passage, geodesic.Select(step => step.To).Append(passage.From));
        Stroke[] strokes = Strokes(passage, chart, geodesic);
        bool showsLand = Land.Suits(passage.Ellipsoid, chart);
        string caption = $"Mercator chart on {passage.Ellipsoid.Name}" + (showsLand ? ", with land from Natural Earth" : "");

        double width = Left + chart.Width + Right, height = Top + chart.Height + Bottom;
        Xml.Write(output, Element(
            "svg",
            [("width", width), ("height", height), ("viewBox", Invariant($"0 0 {width} {height}")), .. Lettering],
            Element("title", [], Xml.Text(passage.Name)),
            Element("rect", [("width", width), ("height", height), ("fill", "white")]),
            Element("text", [("x", Left), ("y", 28), ("font-size", TitleSize(passage.Name, chart.Width))], Xml.Text(passage.Name)),
            Element("text", [("x", Left), ("y", 48), ("fill", Faint)], Xml.Text(caption)),
            Element("g", [("transform", Invariant($"translate({Left} {Top})"))],
                Element("clipPath", [("id", "frame")], Frame(chart)),
                Frame(chart, ("fill", SeaColour)),
                showsLand ? Coasts(chart) : null,
                Grid(chart),
                Track(passage, chart, strokes),
                strokes.Select((stroke, line) => Legend(stroke, chart.Height + 46 + line * LegendLine)))));
    }

    /// <summary>A long name shrinks to fit. A letter is about 0.6 as wide as its size.</summary>
    private static double TitleSize(string name, double room) => Math.Min(17, room / (0.6 * name.Length));

    private static Stroke[] Strokes(Passage passage, Chart chart, (GeoPoint, GeoPoint)[] geodesic)
    {
        double shortest = passage.Totals.Geodesic.Distance;
        string legs = passage.Legs.Length == 1 ? "One rhumb leg" : $"{passage.Legs.Length} rhumb legs";
        string heading = Passage.Heading(passage.Rhumb.StartAzimuth);
        return
        [
            new("geodesic", $"Geodesic: {Length(passage, shortest)}", Path(chart, geodesic), [("stroke", "#7db8e8"), ("stroke-width", 5)]),
            new(
                "legs",
                $"{legs}: {Length(passage, passage.Totals.AddedDistance)} longer",
                Path(chart, passage.Legs.Select(leg => (leg.From, leg.To))),
                [("stroke", LegColour), ("stroke-width", 1.5)]),
            new(
                "rhumb",
                $"The single rhumb line, on {heading}: {Length(passage, passage.Rhumb.Distance - shortest)} longer",
                Path(chart, [(passage.From, passage.To)]),
                [("stroke", Faint), ("stroke-width", 1.5), ("stroke-dasharray", "7 5")]),
        ];
    }

    private static string Length(Passage passage, double metres) =>
        passage.ChosenUnit is null && metres >= 10_000 ? $"{Decimals.Format(metres / 1000, 1)} km" : passage.Length(metres, places: 1);

    private static string Path(Chart chart, IEnumerable<(GeoPoint From, GeoPoint To)> steps)
    {
        List<string> commands = [];
        string pen = "";
        foreach ((GeoPoint from, GeoPoint to) in steps.Select(step => Passage.OnChart(step.From, step.To)))
        {
            if (Pixels(chart.Place(from)) != pen)
            {
                commands.Add("M" + Pixels(chart.Place(from)));
            }

            pen = Pixels(chart.Place(to));
            commands.Add("L" + pen);
        }

        return string.Concat(commands);
    }

    /// <summary>An edge in the land's own colour hides the seam where the outline is cut at the antimeridian.</summary>
    private static XElement Coasts(Chart chart) =>
        Element("g", [("id", "land"), ("clip-path", "url(#frame)"), ("fill", LandColour), ("stroke", LandColour), ("stroke-width", 0.5)],
            Land.On(chart).Select(ring => Element(
                "polygon",
                [("points", string.Join(' ', ring.Corners.Select(corner => Pixels(chart.Place(corner)))))],
                ring.IsWater ? new XAttribute("fill", SeaColour) : null)));

    private static string Pixels((double X, double Y) at) => $"{Decimals.Format(at.X, 1)} {Decimals.Format(at.Y, 1)}";

    private static XElement Grid(Chart chart)
    {
        (double At, string Label)[] meridians = [.. Graticule.Meridians(chart)], parallels = [.. Graticule.Parallels(chart)];
        return Element("g", [("id", "graticule"), ("fill", Faint)],
            Element("g", [("stroke", "#c3ced9")],
                meridians.Select(line => Element("line", [("x1", line.At), ("y1", 0), ("x2", line.At), ("y2", chart.Height)])),
                parallels.Select(line => Element("line", [("x1", 0), ("y1", line.At), ("x2", chart.Width), ("y2", line.At)]))),
            Frame(chart, ("fill", "none"), ("stroke", Faint)),
            Element("g", [("text-anchor", "middle")],
                meridians.Select(line => Element("text", [("x", line.At), ("y", chart.Height + 17)], line.Label))),
            Element("g", [("text-anchor", "end")], parallels.Select(line => Element("text", [("x", -7), ("y", line.At + 4)], line.Label))));
    }

    private static XElement Frame(Chart chart, params (string, object)[] style) =>
        Element("rect", [("width", chart.Width), ("height", chart.Height), .. style]);

    private static XElement Track(Passage passage, Chart chart, Stroke[] strokes) =>
        Element("g", [("clip-path", "url(#frame)"), ("fill", "none"), ("stroke-linejoin", "round")],
            strokes.Select(stroke => Element("path", [("id", stroke.Id), .. stroke.Style, ("d", stroke.Path)])),
            passage.Legs.Length > MostDots ? null : passage.Legs.Skip(1).Select(leg => Dot(chart.Place(leg.From), 3, LegColour)),
            Dot(chart.Place(passage.From), 5, "white"),
            Dot(chart.Place(passage.To), 5, Ink));

    private static XElement Dot((double X, double Y) at, double radius, string fill) =>
        Element("circle", [("cx", at.X), ("cy", at.Y), ("r", radius), ("fill", fill), ("stroke", fill == LegColour ? "white" : Ink)]);

    private static XElement[] Legend(Stroke stroke, double y) =>
    [
        Element("line", [("x1", 0), ("y1", y - 4), ("x2", 31), ("y2", y - 4), .. stroke.Style]),
        Element("text", [("x", 41), ("y", y), ("font-size", 13)], stroke.Legend),
    ];

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object?[] content) =>
        new(
            Schema + name,
            attributes.Select(each => new XAttribute(each.Name, each.Value is double number ? Math.Round(number, 1) : each.Value)),
            content);

    private sealed record Stroke(string Id, string Legend, string Path, (string, object)[] Style);
}
