using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;
using static GeoGen.Model.Printed.PrintedArguments;
using static GeoGen.Model.Printed.PrintedColumn;

namespace GeoGen.Model.Printed.CoastSurvey;

/// <summary>Special Publications 200 and 8, which tabulate the same formulas with other steps and places.</summary>
internal static class CoastSurveyTables
{
    private const int Pole = 90 * 60;
    private const int Sp8Limit = 72 * 60;

    public static IReadOnlyList<PrintedTable> Sp200(Shape shape)
    {
        var factors = new Factors(shape);
        return
        [
            new("sp200-table1-logm", "Table I: log m, for the spherical excess", Latitudes(10, Pole), [Log("logm", 6, factors.M)]),
            new("sp200-arc-sine", "Tables II and III: the arc-sine corrections, in units of the eighth decimal",
                Stepped("correction", ArgumentUnit.Number, 1,
                    (1, 20), (2, 100), (5, 300), (10, 500), (20, 1000), (50, 3000), (100, 15000)),
                ArcSine.Columns(shape, correction => correction < 4000 ? 4 : 5)),
            new("sp200-table4-logsec", "Table IV: log sec ½Δφ",
                Stepped("difference of latitude", ArgumentUnit.Seconds, 0, (10, 7200)), [LogSecant(ArgumentUnit.Seconds, 8)]),
            new("sp200-table5-conversion", "Table V: metres, US survey feet and miles", SurveyUnits.Multiples,
                [
                    .. SurveyUnits.Columns(8, 8),
                    .. SurveyUnits.Columns(8, 8).Select(column => LogarithmOf("log_" + column.Name, column.Places, column.Formula)),
                ]),
            Sp200Constants.Table(shape),
            new("sp200-table7-factors", "Table VII: the logarithms of the factors A′ to F, and the meridian arc in metres",
                Latitudes(1, Pole),
            [
                Log("logA", 8, factors.A), Log("logB", 8, factors.B), Log("logC", 6, factors.C),
                Log("logD", 5, factors.D), Log("logE", 5, factors.E), Log("logF", 4, Factors.F),
                new("arc", 3, minutes => shape.MeridianArc.At(Factors.Degrees(minutes))),
            ]),
            Sp200Series.Table(shape),
        ];
    }

    public static IReadOnlyList<PrintedTable> Sp8(Shape shape)
    {
        var factors = new Factors(shape);
        return
        [
            new("sp8-table1-logm", "Table I: log m, for the spherical excess", Latitudes(30, Sp8Limit), [Log("logm", 5, factors.M)]),
            new("sp8-arc-sine", "Table II and the back of Form 662: the arc-sine corrections, in units of the eighth decimal",
                Stepped("correction", ArgumentUnit.Number, 1,
                    (1, 10), (2, 30), (5, 70), (10, 200), (20, 700), (50, 2900), (100, 7000), (200, 8800)),
                ArcSine.Columns(shape, _ => 4)),
            new("sp8-table3-logsec", "Table III: log sec ½Δφ",
                Stepped("difference of latitude", ArgumentUnit.Minutes, 1, (1, 100)), [LogSecant(ArgumentUnit.Minutes, 7)]),
            new("sp8-table4-conversion", "Table IV: metres, US survey feet and miles", SurveyUnits.Multiples, SurveyUnits.Columns(6, 7)),
            new("sp8-table5-factors", "Table V: the logarithms of the factors A′ to E", Latitudes(1, Sp8Limit),
            [
                Log("logA", 7, factors.A), Log("logB", 7, factors.B),
                LogarithmOf("logC", FewerOnFirstPage(5), factors.C), LogarithmOf("logD", FewerOnFirstPage(4), factors.D),
                Log("logE", 4, factors.E),
            ]),
            new("sp8-table5-logf", "Table V: the logarithm of the factor F", Latitudes(20, Sp8Limit), [Log("logF", 3, Factors.F)]),
        ];
    }

    private static PrintedArguments Latitudes(int step, int last) => Stepped("latitude", ArgumentUnit.Minutes, 0, (step, last));

    private static PrintedColumn Log(string name, int places, Func<int, DoubleDouble?> number) => LogarithmOf(name, _ => places, number);

    private static Func<int, int> FewerOnFirstPage(int places) => minutes => minutes < 60 ? places - 1 : places;

    private static PrintedColumn LogSecant(ArgumentUnit unit, int places) =>
        Log("logsec", places, difference => 1 / SinCosDegrees((DoubleDouble)difference / (2 * (int)unit)).Cos);
}
