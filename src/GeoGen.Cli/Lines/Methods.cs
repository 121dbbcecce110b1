using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Printed;

namespace GeoGen.Cli.Lines;

/// <summary>Fills in a book's form for one line.</summary>
internal delegate IWorksheet Form(ReadOnlySpan<double> inputs);

/// <summary>One way to solve a line. Only a book's has a form.</summary>
internal sealed record Method(Solver Solve, Form? Form = null)
{
    /// <summary>Takes many lines at once. Only a method that refuses no line has this.</summary>
    public Solver? SolveMany { get; init; }
}

/// <summary>The method that the user chose, with its settings.</summary>
internal sealed record MethodChoice(string Name, SurveyOrder Order, PiechockiTerms Terms)
{
    public Books Book => Enum.TryParse(Name, ignoreCase: true, out Books book) ? book : Books.None;
}

/// <summary>Binds each method's name to the library's call. The values are in the order of <see cref="LineProblem"/>.</summary>
internal static class Methods
{
    public static Method Inverse(DynamicEllipsoid ellipsoid, MethodChoice choice) => choice.Name switch
    {
        "rhumb" => new((line, results) => Store(ellipsoid.RhumbInverse(From(line), To(line)), results)),
        "piechocki" => new(
            (line, results) => Store(ellipsoid.Piechocki().Inverse(From(line), To(line), choice.Terms).Result, results),
            line => ellipsoid.Piechocki().Inverse(From(line), To(line), choice.Terms)),
        "sp200" or "sp8" => new(
            (line, results) => Store(Book(ellipsoid, choice).Inverse(From(line), To(line)).Result, results),
            line => Book(ellipsoid, choice).Inverse(From(line), To(line))),
        _ => new((line, results) => Store(ellipsoid.Inverse(From(line), To(line)), results)) { SolveMany = new ExactBatches(ellipsoid).Inverse },
    };

    public static Method Direct(DynamicEllipsoid ellipsoid, MethodChoice choice) => choice.Name switch
    {
        "rhumb" => new((line, results) => Store(RhumbArrival(ellipsoid, line), results)),
        "sp200" or "sp8" => new(
            (line, results) => Store(Book(ellipsoid, choice).Direct(From(line), line[2], line[3], choice.Order).Result, results),
            line => Book(ellipsoid, choice).Direct(From(line), line[2], line[3], choice.Order)),
        _ => new((line, results) => Store(ellipsoid.Direct(From(line), line[2], line[3]), results)) { SolveMany = new ExactBatches(ellipsoid).Direct },
    };

    public static GeoPoint From(ReadOnlySpan<double> line) => new(line[0], line[1]);

    public static GeoPoint To(ReadOnlySpan<double> line) => new(line[2], line[3]);

    public static void Store(Course course, Span<double> results) => (results[0], results[1], results[2]) = course;

    public static void Store(Arrival arrival, Span<double> results) => ((results[0], results[1]), results[2]) = arrival;

    private static CoastSurveyBook Book(DynamicEllipsoid ellipsoid, MethodChoice choice) => choice.Name == "sp8" ? ellipsoid.Sp8() : ellipsoid.Sp200();

    /// <summary>The library answers NaN past the pole, which in a file would look like missing data.</summary>
    private static Arrival RhumbArrival(DynamicEllipsoid ellipsoid, ReadOnlySpan<double> line)
    {
        Arrival arrival = ellipsoid.RhumbDirect(From(line), line[2], line[3]);
        return double.IsNaN(arrival.Point.Latitude) && !line.Contains(double.NaN)
            ? throw new ArgumentException("The rhumb line ends at the pole, short of that distance.")
            : arrival;
    }
}
