using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class LineTests
{
    // What GeodSolve -i prints for 1 2 3 4.
    private const string Answer = "45.14416881 45.21398561 313705.445\n";

    [Theory]
    [InlineData("1,2 3,4")]
    [InlineData("1 2 3 4")]
    [InlineData("\"1, 2\" \"3°N 4°E\"")]
    [InlineData("2E 1N 3:00 4:00:00")]
    [InlineData("1° 00′ N 2° 00′ E 3° 00′ N 4° 00′ E")]
    [InlineData("\"1 00 00\" \"2 00\" \"3 0 0\" 4")]
    [InlineData("1,-358 3,4 --method EXACT -e epsg:7030")]
    public void Positions_may_be_quoted_joined_or_apart(string arguments) =>
        Assert.Equal(Answer, Run(Words("inverse " + arguments)).Succeeded());

    [Theory]
    [InlineData("inverse -1,-2 -3,-4", "-134.85583119 -134.78601439 313705.445")]
    [InlineData("inverse -p0 -1 -2 -3 -.4e1", "-134.85583 -134.78601 313705")]
    [InlineData("inverse 1,2 3,4 --dms", "45°08′39.0077″ 45°12′50.3482″ 313705.445")]
    [InlineData("direct -0:00,0 -90 -111319.490793", "0.00000000 1.00000000 -90.00000000")]
    [InlineData("inverse 0,0 0,-1 --method rhumb -p 6", "-90.00000000000 -90.00000000000 111319.490793")]
    public void A_negative_number_is_not_taken_for_an_option(string commandLine, string answer) =>
        Assert.Equal(answer + "\n", Run(Words(commandLine)).Succeeded());

    [Theory]
    [InlineData("1 2 3 4")]
    [InlineData("  1\t2   3 4  \r\n")]
    [InlineData("1,2,3,4\r")]
    [InlineData("1, 2; 3, 4\n")]
    [InlineData("\uFEFF2E 1N 3d00'00\"N 4E\n")]
    [InlineData("1° 00′ 00″ N, 2° 00′ 00″ E  3° 00′ 00″ N, 4° 00′ 00″ E\n")]
    public void Lines_are_read_as_people_type_them(string line) => Assert.Equal(Answer, Feed(line, "inverse").Succeeded());

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Characters_and_line_ends_may_be_split_between_reads(string encoding)
    {
        byte[] bytes = Encoding.GetEncoding(encoding).GetBytes("1°00′ 2° 3° 4°\r\n1 2 3 4\r\n");

        Assert.Equal(Answer + Answer, Feed(new TrickleStream(bytes, 1), "inverse").Succeeded());
    }

    [Theory]
    [InlineData("inverse")]
    [InlineData("direct")]
    public void Lines_solved_together_get_the_answers_of_lines_solved_alone(string command)
    {
        // A comment makes a line go alone.
        static string Line(int number) => number % 700 == 600 ? "x" : Invariant($"{number % 90} {number} {-(number % 89)} {number * 7}");
        string[] lines = [.. Enumerable.Range(0, 1500).Select(Line)];

        string together = Feed(string.Join('\n', lines), command, "-p", "10").Output;
        string alone = Feed(string.Join("#\n", lines) + "#", command, "-p", "10").Output;

        Assert.Equal(lines.Length, together.Lines().Length);
        Assert.Equal(alone.Replace(" #", ""), together);
    }

    [Fact]
    public void Blank_lines_comments_and_missing_data_keep_their_places() =>
        Assert.Equal(
            $"# Title\n\n{Answer.TrimEnd()} # Leg 1\nnan nan nan\n",
            Feed("# Title\n\n1 2 3 4 # Leg 1\nNaN 2 3 4\n", "inverse").Succeeded());

    [Theory]
    [InlineData("1 2 x 4", "line 2, column 3 (lat2): 'x' is not a latitude")]
    [InlineData("100 2 3 4", "line 2, column 1 (lat1): '100' is not a latitude from -90 to 90. Are latitude and longitude swapped?")]
    [InlineData("1 1e999 3 4", "line 2, column 2 (lon1): '1e999' is too large")]
    [InlineData("1 2 -3N 4E", "line 2, column 3 (lat2): '-3N' is not a latitude. The sign conflicts")]
    [InlineData("1,,3,4", "line 2, column 2 (lon1): The value is missing")]
    [InlineData("1 2 3", "line 2, column 4 (lon2): There must be four values")]
    [InlineData("1 2 3 4 5", "but there are 5")]
    [InlineData("1,5 2,5 3,5 4,5", "The decimal mark is a point")]
    [InlineData("1 2 3 \u001b[2J", "\\u001B")]
    public void A_bad_line_is_reported_keeps_its_place_and_does_not_stop_the_rest(string line, string message)
    {
        ProgramResult result = Feed($"1 2 3 4\n{line}\n1 2 3 4\n", "inverse");

        Assert.Contains(message, result.Failed());
        Assert.Equal(Answer + result.Error.Replace("geogen:", "ERROR:") + Answer, result.Output);
    }

    [Theory]
    [InlineData("direct", "40N10 5 0 0")]
    [InlineData("direct", "39N-0:30 10 0 0")]
    [InlineData("direct", "+4000+01000 5 0 0")]
    [InlineData("inverse", "0 0 40N10 5")]
    [InlineData("inverse", "10E40 5 0 0")]
    public void A_position_is_not_cut_inside_a_word(string command, string line) =>
        Assert.Matches($"column . \\(lat.\\): '[^ ]+' is not a latitude", Feed(line, command).Failed());

    // The answers are GeodSolve's.
    [Theory]
    [InlineData("0 0 30W 1000", "0.00783207 -0.00449158 -30.00000031")]
    [InlineData("0 0 W30 1000", "0.00783207 -0.00449158 -30.00000031")]
    [InlineData("0 0 30E 1000", "0.00783207 0.00449158 30.00000031")]
    [InlineData("73:46:44W 40:38:23 0 0", "40.63972222 -73.77888889 0.00000000")]
    [InlineData("-73:46:44 40:38:23N 0 0", "40.63972222 -73.77888889 0.00000000")]
    [InlineData("40:38:23 73:46:44W 0 0", "40.63972222 -73.77888889 0.00000000")]
    public void One_letter_is_read_as_GeodSolve_reads_it(string line, string answer)
    {
        string[] words = line.Split(' ');

        Assert.Equal(answer + "\n", Feed(line, "direct").Quiet());
        Assert.Equal(answer + "\n", Run(["direct", .. words]).Quiet());
        Assert.Equal(answer + "\n", Run(["direct", $"{words[0]} {words[1]}", .. words[2..]]).Quiet());
    }

    [Theory]
    [InlineData("sp200")]
    [InlineData("sp8")]
    [InlineData("piechocki")]
    public void A_books_method_says_how_far_it_is_from_exact_on_a_line_beyond_its_reach(string method)
    {
        string[] line = ["inverse", "51.47,-0.45", "40.6,-73.7", "-e", "WGS84"];

        ProgramResult result = Run([.. line, "--method", method]);

        double error = result.Output.Numbers()[2] - Run(line).Quiet().Numbers()[2];
        Match note = Regex.Match(result.Note(), @"is an approximation\. This line is (\S+) m too (short|long)");
        Assert.Equal(error, note.Groups[1].Value.Number() * (note.Groups[2].Value == "short" ? -1 : 1), tolerance: 0.002);
        Run("inverse", "51.47,-0.45", "51.5,-0.4", "--method", method).Quiet();
    }

    [Theory]
    [InlineData("inverse", "51 0 40 -73\n51 0 51.01 0\n51 0 45 -60\n")]
    [InlineData("direct", "51 0 -70 5e6\n51 0 -70 1000\n51 0 -70 4e6\n")]
    public void Many_such_lines_get_one_note(string command, string lines) =>
        Assert.Contains("Of 3 lines, 2 missed by over 1 m.", Feed(lines, command, "--method", "sp200").Note());

    [Fact]
    public void A_rhumb_line_past_the_pole_is_an_error_and_not_missing_data() =>
        Assert.Contains("line 1: The rhumb line ends at the pole", Feed("0 0 45 1e8\n", "direct", "--method", "rhumb").Failed());

    [Theory]
    [InlineData("inverse", "1 2 3 4\n", "line 2")]
    [InlineData("inverse --csv -", "", "line 1")]
    [InlineData("inverse --csv -", "lat1,lon1,lat2,lon2\n1,2,3,4\n", "line 3")]
    public void A_line_over_a_megabyte_is_refused_without_reading_on(string commandLine, string before, string where)
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(before + new string('7', 4 << 20)));

        Assert.Matches($"{where}: The line is longer than 1 MB", Feed(input, Words(commandLine)).Failed());
        Assert.InRange(input.Position, 1 << 20, (1 << 20) + (1 << 18));
    }

    [TheoryNeeding("GeodSolve")]
    [InlineData("inverse", 3)]
    [InlineData("inverse", 6)]
    [InlineData("direct", 3)]
    [InlineData("direct", 6)]
    public void The_printed_digits_are_those_of_GeodSolve(string command, int precision)
    {
        const int Count = 3000;
        var random = new Random(7);
        double Spread(double limit) => (2 * random.NextDouble() - 1) * limit;
        string input = string.Concat(Enumerable.Range(0, Count).Select(_ => command == "inverse"
            ? Invariant($"{Spread(90):F9} {Spread(180):F9} {Spread(90):F9} {Spread(180):F9}\n")
            : Invariant($"{Spread(90):F9} {Spread(180):F9} {Spread(180):F9} {Spread(2e7):F4}\n")));
        string digits = precision.ToString(CultureInfo.InvariantCulture);

        string[] ours = Feed(input, command, "-p", digits).Succeeded().Split(' ', '\n');
        string[] theirs =
            Programs.Run("GeodSolve", command == "inverse" ? ["-i", "-p", digits] : ["-p", digits], input).Succeeded().Split(' ', '\n');

        // Two solvers that are each within 15 nm may fall on either side of a rounding tie.
        Assert.Equal(3 * Count + 1, ours.Length);
        (string Ours, string Theirs)[] different = [.. ours.Zip(theirs).Where(pair => pair.First != pair.Second)];
        Assert.InRange(different.Length, 0, 3 * Count * 30e-9 * Math.Pow(10, precision));
        Assert.All(
            different,
            pair => Assert.Equal(1, Math.Abs(pair.Ours.Replace(".", "").Number() - pair.Theirs.Replace(".", "").Number())));
    }
}
