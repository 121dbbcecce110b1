using GeoGen.CompilerServices;

namespace GeoGen.Printed;

/// <summary>
/// The Coast and Geodetic Survey's tables and forms for one ellipsoid, from <c>e.Sp200()</c> or <c>e.Sp8()</c>,
/// which cost next to nothing. Tables are read linearly and rounded to the book's places; beyond its range a table
/// throws <see cref="ArgumentOutOfRangeException"/>. Latitudes are degrees north, and NaN gives NaN.
/// </summary>
public readonly ref partial struct CoastSurveyBook
{
    // Within a degree of the equator the logarithms of C, D and F bend too sharply to interpolate.
    private const double EquatorialBand = 1;

    private readonly double _flattening;
    private readonly LookupTable _naturalA, _naturalB;
    private readonly PrintedCells _factors, _factorF, _excess, _arcSine, _secant, _conversion;

    internal CoastSurveyBook(Edition edition, double flattening, LookupTable naturalA, LookupTable naturalB,
        PrintedCells factors, PrintedCells factorF, PrintedCells excess, PrintedCells arcSine, PrintedCells secant, PrintedCells conversion)
    {
        Edition = edition;
        _flattening = flattening;
        _naturalA = naturalA;
        _naturalB = naturalB;
        _factors = factors;
        _factorF = factorF;
        _excess = excess;
        _arcSine = arcSine;
        _secant = secant;
        _conversion = conversion;
    }

    private enum Column { A, B, C, D, E, F, Arc }

    internal Edition Edition { get; }

    /// <summary>log A′, where A′ = 1/(N arc 1″) is the seconds in a metre of the prime vertical.</summary>
    public Logarithm LogA(double latitude) => new(Read(_factors, (int)Column.A, latitude), Edition.Places);

    /// <summary>log B, where B = 1/(R arc 1″) is the seconds in a metre of the meridian.</summary>
    public Logarithm LogB(double latitude) => new(Read(_factors, (int)Column.B, latitude), Edition.Places);

    /// <summary>
    /// log C, where C = tan φ/(2RN arc 1″). It is of a negative number in the south, and by formula within 1° of the equator.
    /// </summary>
    public Logarithm LogC(double latitude) => Math.Abs(latitude) < EquatorialBand
        ? Logarithm.Of(ByFormula(latitude).C, OnFirstPage(Edition.PlacesOfC))
        : new(Read(_factors, (int)Column.C, latitude), Edition.PlacesOfC, latitude < 0);

    /// <summary>
    /// log D, where D = (3/2) e² sin φ cos φ arc 1″/(1 − e² sin²φ). It is of a negative number in the south, by formula
    /// within 1° of the equator, and −∞ on a sphere.
    /// </summary>
    public Logarithm LogD(double latitude) => Math.Abs(latitude) < EquatorialBand
        ? Logarithm.Of(ByFormula(latitude).D, OnFirstPage(Edition.PlacesOfD))
        : _flattening == 0
        ? Logarithm.Of(0 * Read(_factors, (int)Column.A, latitude), Edition.PlacesOfD) // The column is empty, but has its range.
        : new(Read(_factors, (int)Column.D, latitude), Edition.PlacesOfD, latitude < 0);

    /// <summary>log E, where E = (1 + 3 tan²φ)/(6N²).</summary>
    public Logarithm LogE(double latitude) => new(Read(_factors, (int)Column.E, latitude), Edition.PlacesOfD);

    /// <summary>
    /// log F, where F = sin φ cos²φ (arc 1″)²/12. It is of a negative number in the south, and by formula within 1° of the equator.
    /// </summary>
    public Logarithm LogF(double latitude) => Math.Abs(latitude) < EquatorialBand
        ? Logarithm.Of(ByFormula(latitude).F, Edition.PlacesOfF)
        : new(Read(_factorF, Edition.IsSp8 ? 0 : (int)Column.F, latitude), Edition.PlacesOfF, latitude < 0);

    /// <summary>log m, where m = 1/(2RN arc 1″) turns twice a triangle's area in square metres into its excess in seconds.</summary>
    public Logarithm LogM(double latitude) => new(Read(_excess, 0, latitude), Edition.PlacesOfC);

    /// <summary>log sec ½Δφ.</summary>
    /// <param name="seconds">Δφ in seconds of arc, of either sign: up to 2° in SP200, and from 1′ to 100′ in SP8.</param>
    public Logarithm LogSecantOfHalf(double seconds)
    {
        TablePlace place = _secant.Find(Math.Abs(seconds), Edition.SecantRowsPerSecond, "The table of log sec", "seconds", nameof(seconds));
        return new(_secant.Linear(place, 0), Edition.Places);
    }

    /// <summary>Reads the table of conversions.</summary>
    /// <param name="conversion">The column.</param>
    /// <param name="multiple">The number of units to convert, from 1 to 9.</param>
    public double Conversion(SurveyConversion conversion, int multiple) => ReadConversion(conversion, multiple, 0);

    internal Logarithm LogConversion(SurveyConversion conversion, int multiple) =>
        new(ReadConversion(conversion, multiple, 4), Edition.Places);

    internal bool Covers(double latitude) => _factors.Covers(Math.Abs(latitude) * 60);

    internal double MeridianArc(double latitude) => Desk.Round(Math.CopySign(Read(_factors, (int)Column.Arc, latitude), latitude), 3);

    /// <summary>log sec ½Δφ for a form, which goes on by the formula past the table.</summary>
    internal Logarithm LogSecantAnywhere(double seconds) => _secant.Covers(Math.Abs(seconds) * Edition.SecantRowsPerSecond)
        ? LogSecantOfHalf(seconds)
        : Logarithm.Of(1 / Desk.Cos(seconds / (2 * Desk.SecondsPerDegree)), Edition.Places);

    private PositionFactors ByFormula(double latitude) => FactorLookups.Factors(_naturalA, _naturalB, _flattening, latitude);

    private int OnFirstPage(int places) => Edition.IsSp8 ? places - 1 : places;

    private double ReadConversion(SurveyConversion conversion, int multiple, int firstColumn) =>
        conversion is >= SurveyConversion.MetresToFeet and <= SurveyConversion.MilesToKilometres
            ? _conversion[_conversion.Find(multiple, 1, "The table of conversions", "").Row, firstColumn + (int)conversion]
            : throw new ArgumentOutOfRangeException(nameof(conversion), conversion, "The book has no such conversion.");

    private double Read(PrintedCells table, int column, double latitude)
    {
        double value = table.Linear(Find(table, latitude), column);
        if (double.IsNaN(value) && !double.IsNaN(latitude))
        {
            throw new ArgumentOutOfRangeException(
                nameof(latitude),
                latitude,
                "The columns of C, D, E and F run from 0° to 89° 59′ of latitude, north or south. They have no logarithm at a pole.");
        }

        return value;
    }

    private TablePlace Find(PrintedCells table, double latitude)
    {
        if (!table.Covers(Math.Abs(latitude) * 60) && !double.IsNaN(latitude))
        {
            PrintedCells.ThrowBeyond(
                latitude, 0, table.LastArgument / 60, Edition.Name, "degrees of latitude, north or south", nameof(latitude));
        }

        return table.Find(Math.Abs(latitude), 60, "", "");
    }
}
