using static GeoGen.Printed.Tests.Stations.Minutes;

namespace GeoGen.Printed.Tests.GreatCircles;

public class DakarNatalTests
{
    private static readonly GeoPoint Natal = new(-Dm(5, 40), -Dm(35, 20));
    private static readonly GeoPoint Dakar = new(Dm(14, 40), -Dm(17, 28));
    private static readonly GreatCircle Track = LaPorte.GreatCircle(Natal, Dakar);

    [Fact]
    public void The_worksheet_has_the_printed_lines_down_to_the_inclination() => Assert.Equal(
        [
            "17° 52′", "1\u0304.41784", "1.00338", "0.51314", "0.93436",
            "-8.60", "-3.10", "-11.70", "-4° 53′", "-30° 27′", "49° 22′", "49° 21′",
        ],
        Track.ToWorksheet().GetLines().Skip(4).Take(12).Select(line => line.Text));

    [Fact]
    public void The_node_and_inclination_are_the_computed_ones()
    {
        AssertAngle(-Dm(4, 53.13), Track.Gamma);
        AssertAngle(-Dm(30, 26.87), Track.Node!.Value.Longitude);
        AssertAngle(Dm(49, 21.67), Track.Inclination);
        AssertAngle(Dm(49, 21.67), Track.Vertex!.Value.Latitude);
        AssertAngle(Dm(59, 33.13), Track.Vertex!.Value.Longitude);
        Assert.False(Track.PassesVertex);
    }

    [Fact]
    public void The_arcs_are_the_computed_ones_and_not_the_articles_27_degrees()
    {
        AssertAngle(-Dm(7, 28.60), Track.ArcToStart);
        AssertAngle(Dm(19, 29.48), Track.ArcToEnd);
        AssertAngle(Dm(26, 58.08), Track.Arc);
        Assert.Equal(1618.1, Track.Miles, 0.05);
    }

    [Theory]
    [InlineData(5, 5, 47.97)]
    [InlineData(10, 11, 26.39)]
    [InlineData(15, 16, 47.04)]
    [InlineData(20, 21, 43.85)]
    [InlineData(25, 26, 13.21)]
    public void The_marks_are_the_computed_ones_where_the_article_reads_to_ten_minutes_and_misreads_the_fourth(
        int fromNode, int degrees, double minutes)
    {
        // The article reads its marks with ω rounded to 49°22′.
        GreatCircle rounded = LaPorte.GreatCircle(new(0, 0), new(Dm(49, 22), 90));
        AssertAngle(Dm(degrees, minutes), rounded.LatitudeAt(fromNode));
        AssertAngle(Dm(degrees, minutes), Ellipsoids.Krassowsky1940.LaPorte().Latitude(Dm(49, 22), fromNode), minutes: 0.6);
    }

    [Fact]
    public void The_legs_through_the_marks_have_the_computed_courses_and_miles()
    {
        var marks = new GeoPoint[Track.MarkCount(5)];
        Assert.Equal(5, Track.Marks(5, marks));
        Assert.Equal(
            [-Dm(35, 20), -Dm(30, 27), -Dm(25, 27), -Dm(20, 27), -Dm(17, 28)],
            marks.Select(mark => mark.Longitude),
            (x, y) => Math.Abs(x - y) < 0.5 / 60);

        var legs = new Loxodrome[4];
        Assert.Equal(1618.09, LaPorte.Legs(marks, legs), 0.005);
        Assert.Equal([448.60, 459.05, 449.88, 260.55], legs.Select(leg => Math.Round(leg.Miles, 2)));
        Assert.All(
            legs.Zip([Dm(40, 43.2), Dm(40, 43.4), Dm(41, 13.6), Dm(41, 57.9)]), pair => AssertAngle(pair.Second, pair.First.Course, 0.05));
    }

    [Fact]
    public void One_rhumb_line_is_six_hundredths_of_a_mile_longer_than_the_great_circle()
    {
        Loxodrome direct = LaPorte.Loxodrome(Natal, Dakar);
        AssertAngle(Dm(41, 4.0), direct.Course, 0.05);
        Assert.Equal(1618.14, direct.Miles, 0.005);
        AssertAngle(Dm(221, 4.0), LaPorte.Loxodrome(Dakar, Natal).Course, 0.05);
    }
}
