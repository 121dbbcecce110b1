using GeoGen.Model.Arithmetic;
using static GeoGen.Model.Arithmetic.Elementary;

namespace GeoGen.Model.Printed.CoastSurvey;

/// <summary>Table VI of SP200. The runtime's <c>Sp200Constant</c> numbers its rows.</summary>
internal static class Sp200Constants
{
    public static PrintedTable Table(Shape shape)
    {
        DoubleDouble a = shape.SemiMajorAxis, b = shape.SemiMinorAxis, e2 = shape.EccentricitySquared, mile = SurveyUnits.Mile;
        DoubleDouble area = 2 * Pi * b.Squared() * shape.ZoneArea(90), volume = 4 * Pi * a.Squared() * b / 3;
        Row[] rows =
        [
            .. Length("semi-major axis", a),
            .. Length("semi-minor axis", b),
            .. Length("rectifying radius", 2 * shape.MeridianQuadrant / Pi),
            .. Length("mean radius", (2 * a + b) / 3),
            .. Length("radius of equal area", (area / (4 * Pi)).Sqrt()),
            .. Length("radius of equal volume", a * Exp(Ln(shape.AxisRatio) / 3)),
            .. Length("meridian quadrant", shape.MeridianQuadrant),
            .. Length("equatorial quadrant", Pi * a / 2, metrePlaces: 1),
            new("area in square km", area / 1e6, 0),
            new("area in square miles", area / mile.Squared(), 1),
            new("volume in cubic km (value in millions)", volume / 1e9, 2, Unit: 1e6),
            new("volume in cubic miles (value in millions)", volume / (mile * mile.Squared()), 3, Unit: 1e6),
            new("flattening", shape.Flattening, 12),
            new("eccentricity squared", e2, 12),
            new("second eccentricity squared", shape.SecondEccentricitySquared, 12),
            new("constant of A′", shape.FactorA(0)),
            new("constant of B", shape.FactorB(0)),
            new("constant of C", SphericalExcess.Factor(shape, 0)),
            new("constant of D", 1.5 * e2 * ArcSecond),
            new("constant of E", 1 / (6 * a.Squared())),
            new("constant of F", ArcSecond.Squared() / 12),
            new("third eccentricity squared", Sp200Series.ThirdEccentricitySquared(shape), 12),
            new("third flattening", Sp200Series.ThirdFlattening(shape), 12),
        ];

        return new("sp200-table6-constants", "Table VI: the dimensions of the ellipsoid, and derived constants",
            PrintedArguments.Named("quantity", [.. rows.Select(row => row.Name)]),
            [
                new("value", row => rows[row].Places ?? 0,
                    row => rows[row].Places is null ? (DoubleDouble?)null : rows[row].Value / rows[row].Unit),
                PrintedColumn.LogarithmOf("log", _ => 10, row => rows[row].Value),
            ]);
    }

    private static Row[] Length(string name, DoubleDouble metres, int metrePlaces = 3) =>
        [new(name + " in metres", metres, metrePlaces), new(name + " in miles", metres / SurveyUnits.Mile, 6)];

    /// <summary>Without places, the book gives only the logarithm.</summary>
    private sealed record Row(string Name, DoubleDouble Value, int? Places = null, double Unit = 1);
}
