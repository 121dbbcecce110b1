using System.Globalization;

namespace GeoGen.Cli.Routes;

/// <summary>The Earth's land, from Natural Earth's outline at 1:110 million. Its edges are straight in longitude and latitude.</summary>
internal static class Land
{
    private const double StepsPerDegree = 100;

    /// <summary>Every ellipsoid and sphere of the Earth is within 1 % of this radius, and no other planet or moon is.</summary>
    private const double EarthRadius = 6_371_000;

    /// <summary>In degrees of latitude. The coast errs by tens of kilometres, so on a closer chart a harbour could lie inland.</summary>
    private const double LeastHeight = 0.5;

    public static bool Suits(IEllipsoid body, Chart chart) =>
        Math.Abs(body.SemiMajorAxis / EarthRadius - 1) < 0.01 && chart.North - chart.South >= LeastHeight;

    /// <summary>The parts that lie on the chart, in its longitudes. Each inland sea follows the land around it.</summary>
    public static IEnumerable<Ring> On(Chart chart)
    {
        Ring[] world = [.. Read()];
        for (double turn = Math.Round(chart.West / 360) * 360; turn - 180 < chart.East; turn += 360)
        {
            foreach (Ring ring in world)
            {
                List<Corner> part = [.. ring.Corners.Select(corner => corner with { Longitude = corner.Longitude + turn })];
                part = Clip(part, corner => corner.Longitude - chart.West);
                part = Clip(part, corner => chart.East - corner.Longitude);
                part = Clip(part, corner => corner.Latitude - chart.South);
                part = Clip(part, corner => chart.North - corner.Latitude);
                if (part.Count > 2)
                {
                    yield return ring with { Corners = part };
                }
            }
        }
    }

    /// <summary>Keeps what lies on one side of a line, where the depth is not negative. The method is Sutherland and Hodgman's.</summary>
    private static List<Corner> Clip(List<Corner> ring, Func<Corner, double> depth)
    {
        List<Corner> kept = [];
        Corner from = ring.LastOrDefault();
        foreach (Corner to in ring)
        {
            if ((depth(from) < 0) != (depth(to) < 0))
            {
                double share = depth(from) / (depth(from) - depth(to));
                kept.Add(new(double.Lerp(from.Longitude, to.Longitude, share), double.Lerp(from.Latitude, to.Latitude, share)));
            }

            if (depth(to) >= 0)
            {
                kept.Add(to);
            }

            from = to;
        }

        return kept;
    }

    /// <summary>The head of the file describes its form.</summary>
    private static IEnumerable<Ring> Read()
    {
        using var reader = new StreamReader(typeof(Land).Assembly.GetManifestResourceStream("land.txt")!);
        while (reader.ReadLine() is string line)
        {
            if (line.Split(' ') is [not "#" and var kind, .. var steps])
            {
                List<Corner> corners = [];
                int east = 0, north = 0;
                for (int at = 0; at < steps.Length; at += 2)
                {
                    east += int.Parse(steps[at], CultureInfo.InvariantCulture);
                    north += int.Parse(steps[at + 1], CultureInfo.InvariantCulture);
                    corners.Add(new(east / StepsPerDegree, north / StepsPerDegree));
                }

                yield return new Ring(IsWater: kind == "water", corners);
            }
        }
    }

    internal sealed record Ring(bool IsWater, List<Corner> Corners);

    internal readonly record struct Corner(double Longitude, double Latitude);
}
