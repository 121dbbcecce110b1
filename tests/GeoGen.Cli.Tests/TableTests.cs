using System.Text.RegularExpressions;
using static GeoGen.Cli.Tests.Geogen;

namespace GeoGen.Cli.Tests;

public class TableTests
{
    [FactNeeding(Prerequisites.Shared)]
    public void Every_cell_of_every_book_is_in_the_CSV_under_its_own_argument_and_column()
    {
        string[] files = Directory.GetFiles(Repository.SharedPath("printed"), "*.csv");
        Assert.Equal(12, files.Length);
        foreach (string file in files)
        {
            string table = Run("table", Path.GetFileNameWithoutExtension(file), "--format", "csv").Succeeded();
            string[][] rows = [.. table.Lines().Select(line => line.Split(','))];
            Dictionary<string, string[]> byArgument = rows.ToDictionary(row => row[0]);
            foreach (string[] cell in File.ReadLines(file).Skip(1).Select(line => line.Split(',')))
            {
                string ours = byArgument[cell[0]][Array.IndexOf(rows[0], cell[1])];

                // A few of Zubritsky's cells were printed with a place too few or too many, and count in their own last place.
                double unit = Math.Max(Unit(ours), Unit(cell[2])), off = cell[3].Number() * Unit(cell[2]);
                Assert.True(
                    Math.Abs(Value(cell[2]) - off - Value(ours)) <= 0.501 * unit,
                    $"{file}: {string.Join(',', cell)} against {ours}");
            }
        }

        static double Unit(string cell) => Math.Pow(10, cell.Contains('.') ? cell.IndexOf('.') + 1 - cell.Length : 0);

        // La Porte's cells are degrees and minutes.
        static double Value(string cell) => cell.Numbers().Aggregate((degrees, minutes) => 60 * degrees + minutes);
    }

    [Fact]
    public void CSV_spells_a_books_rows_as_the_book_does_and_leaves_a_cell_without_a_value_empty() => Assert.Equal(
        ["argument,logA,logB,logC,logD,logE,logF,arc", "0 00,8.50971420,8.51264368,,,5.61243,,0.000"],
        Run("table", "sp200-table7-factors", "--to", "0", "--format", "csv").Succeeded().Lines());

    [Fact]
    public void A_books_page_shows_differences_in_units_of_the_last_place()
    {
        string page = Run("table", "sp200-table7-factors", "--from", "39:48N", "--to", "39:49").Succeeded();

        Assert.Contains("International 1924", page);
        Assert.Matches(@"39° 48′ .* 1\.325240 +255 ", page);
        Assert.Matches(@"39° 49′ .* 1\.325495 ", page);
    }

    [Fact]
    public void Each_page_holds_a_degree_and_repeats_the_next_pages_first_row()
    {
        string pages = Run("table", "sp8-table5-factors", "--from", "40", "--to", "42").Succeeded();

        Assert.Equal(2, Regex.Count(pages, "latitude +logA"));
        Assert.Equal(122, Regex.Count(pages, "° ..′"));
        Assert.Equal(2, Regex.Count(pages, "41° 00′"));
    }

    [Fact]
    public void A_lookups_page_shows_first_and_second_differences()
    {
        using var folder = new ScratchFolder();
        string sphere = folder.Write("sphere.json", "{ \"radius\": 1000 }");

        // 1000 cos φ is 1000, 500 and 500 at 0° and ±60°.
        string page = Run("table", "parallel-radius", "-e", sphere, "--from", "-60", "--to", "60", "--step", "60").Succeeded();

        Assert.Matches(@"-60° 00′ +500\.0000 +5000000 +-10000000\n +0° 00′ +1000\.0000 +-5000000\n +60° 00′ +500\.0000\n$", page);
    }

    [Fact]
    public void Every_listed_table_prints_as_a_page_that_fits_a_wide_terminal()
    {
        string[] names = [.. Run("table").Succeeded().Lines().Select(line => line.Split(' ')[0])];

        Assert.Contains("laporte-tables", names);
        Assert.All(names, name => Assert.InRange(Run("table", name).Succeeded().Lines().Max(line => line.Length), 20, 132));
    }
}
