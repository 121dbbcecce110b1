namespace GeoGen.Printed;

/// <summary>
/// Piechocki's form for the inverse problem, filled in. Its angles are degrees to 0.001″, with azimuths from north.
/// The two series are worked in rounded figures. The spherical triangle is carried in full and shown to the paper's
/// eight places, or ten under 200 km: an arc found from its rounded cosine would be out by decimetres.
/// </summary>
public readonly record struct PiechockiWorksheet : IWorksheet
{
    private const int AnglePlaces = 3;

    private readonly double _axisRatio, _sin1, _cos1, _sin2, _cos2, _sinLongitude, _cosLongitude, _arcSeconds;

    internal PiechockiWorksheet(in PiechockiBook book, GeoPoint from, GeoPoint to, PiechockiTerms terms)
    {
        (Start, End, Terms, SemiMajorAxis, _axisRatio) = (from, to, terms, book.SemiMajorAxis, book.AxisRatio);
        (_sin1, _cos1) = Reduced(from.Latitude);
        (_sin2, _cos2) = Reduced(to.Latitude);
        double xSquared = Math.Pow(double.DegreesToRadians(LatitudeDifference), 2);
        double ySquared = Math.Pow(double.DegreesToRadians(LongitudeDifference), 2);
        Ks = new(book, isOfLength: true, terms, MeanLatitude, xSquared, ySquared);
        KL = new(book, isOfLength: false, terms, MeanLatitude, xSquared, ySquared);
        (_sinLongitude, _cosLongitude) = double.SinCosPi(KL.Sum * LongitudeDifference / 180);

        // Unlike the paper's cosine and cotangents, these hold in every quadrant, along a meridian and at a pole.
        double east = _cos2 * _sinLongitude, north = _cos1 * _sin2 - _sin1 * _cos2 * _cosLongitude;
        _arcSeconds = Desk.Atan2(double.Hypot(east, north), _sin1 * _sin2 + _cos1 * _cos2 * _cosLongitude) * Desk.SecondsPerDegree;
        Azimuth12 = Desk.RoundAzimuth(Desk.Atan2(east, north), AnglePlaces);
        Azimuth21 = Desk.RoundAzimuth(Desk.Atan2(_cos1 * _sinLongitude, _cos1 * _sin2 * _cosLongitude - _sin1 * _cos2) + 180, AnglePlaces);
        Distance = Desk.Round(_arcSeconds / Ks.Sum * SemiMajorAxis / Desk.SecondsPerRadian, 3);
    }

    /// <summary>The length and both forward azimuths, in the library's conventions.</summary>
    public Course Result => new(Distance, Desk.Signed(Azimuth12), Desk.Signed(Azimuth21 - 180));

    /// <summary>How much of each series was taken.</summary>
    public PiechockiTerms Terms { get; }

    /// <summary>B1 and L1, as given.</summary>
    public GeoPoint Start { get; }

    /// <summary>B2 and L2, as given.</summary>
    public GeoPoint End { get; }

    /// <summary>B = (B1 + B2)/2.</summary>
    public double MeanLatitude => (Start.Latitude + End.Latitude) / 2;

    /// <summary>ΔB = B2 − B1.</summary>
    public double LatitudeDifference => End.Latitude - Start.Latitude;

    /// <summary>ΔL = L2 − L1, the short way round.</summary>
    public double LongitudeDifference => Desk.Signed(Desk.Signed(End.Longitude) - Desk.Signed(Start.Longitude));

    /// <summary>√(1 − e²).</summary>
    public double AxisRatio => Natural(_axisRatio);

    /// <summary>The reduced latitude of end 1.</summary>
    public ReducedLatitudeLines U1 => Lines(_sin1, _cos1);

    /// <summary>The reduced latitude of end 2.</summary>
    public ReducedLatitudeLines U2 => Lines(_sin2, _cos2);

    /// <summary>sin u1 sin u2.</summary>
    public double SinProduct => Natural(_sin1 * _sin2);

    /// <summary>cos u1 cos u2.</summary>
    public double CosProduct => Natural(_cos1 * _cos2);

    /// <summary>The series for Ks = aσ/s.</summary>
    public PiechockiSeries Ks { get; }

    /// <summary>The series for KL = Δλ/ΔL.</summary>
    public PiechockiSeries KL { get; }

    /// <summary>Δλ = KL · ΔL, the difference of longitude on the sphere.</summary>
    public double SphereLongitude => Desk.RoundSeconds(KL.Sum * LongitudeDifference, AnglePlaces);

    /// <summary>sin Δλ.</summary>
    public double SinSphereLongitude => Natural(_sinLongitude);

    /// <summary>cos Δλ.</summary>
    public double CosSphereLongitude => Natural(_cosLongitude);

    /// <summary>cos σ.</summary>
    public double CosArc => Natural(Desk.Cos(_arcSeconds / Desk.SecondsPerDegree));

    /// <summary>σ, the arc on the sphere.</summary>
    public double Arc => Desk.Round(_arcSeconds, AnglePlaces) / Desk.SecondsPerDegree;

    /// <summary>a, in metres.</summary>
    public double SemiMajorAxis { get; }

    /// <summary>a/ρ″: the metres in a second of the equator.</summary>
    public double MetresPerArcSecond => Desk.Round(SemiMajorAxis / Desk.SecondsPerRadian, PiechockiBook.Places);

    /// <summary>σ″/Ks, in seconds.</summary>
    public double ReducedArc => Desk.Round(_arcSeconds / Ks.Sum, 5);

    /// <summary>s, in metres, to the millimetre.</summary>
    public double Distance { get; }

    /// <summary>cot α12 = (cos u1 tan u2 − sin u1 cos Δλ)/sin Δλ.</summary>
    public CotangentLines Cotangent12 => Cotangent(_cos1 * _sin2 / _cos2, _sin1 * _cosLongitude);

    /// <summary>cot α21 = (sin u2 cos Δλ − cos u2 tan u1)/sin Δλ.</summary>
    public CotangentLines Cotangent21 => Cotangent(_sin2 * _cosLongitude, _cos2 * _sin1 / _cos1);

    /// <summary>α12, from 0 to 360.</summary>
    public double Azimuth12 { get; }

    /// <summary>α21, which points back from end 2 to end 1, from 0 to 360.</summary>
    public double Azimuth21 { get; }

    private int Places => Distance < 200_000 ? 10 : PiechockiBook.Places;

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines()
    {
        FormWriter form = new FormWriter()
            .Heading($"Piechocki: the Jordan-Hubeny inverse problem with {(Terms == PiechockiTerms.Ten ? "ten" : "three")} terms")
            .Angle("B1", Start.Latitude, AnglePlaces).Angle("B2", End.Latitude, AnglePlaces).Angle("B", MeanLatitude, AnglePlaces);
        WriteTwice(form, "ΔB", LatitudeDifference).Angle("L1", Start.Longitude, AnglePlaces).Angle("L2", End.Longitude, AnglePlaces);
        WriteTwice(form, "ΔL", LongitudeDifference).Heading("Reduced latitudes").Number("√(1 − e²)", AxisRatio, Places);
        U1.Write(form, "1", Places);
        U2.Write(form, "2", Places).Number("sin u1 sin u2", SinProduct, Places).Number("cos u1 cos u2", CosProduct, Places);
        Ks.Write(form.Heading("Series for the length"), "s");
        KL.Write(form.Heading("Series for the longitude"), "L");
        WriteTwice(form.Heading("Length"), "Δλ", SphereLongitude)
            .Number("cos Δλ", CosSphereLongitude, Places).Number("cos σ", CosArc, Places);
        WriteTwice(form, "σ", Arc).Number("a", SemiMajorAxis, 3, " m").Number("a/ρ″", MetresPerArcSecond, PiechockiBook.Places)
            .Number("σ″/Ks", ReducedArc, 5).Number("s", Distance, 3, " m").Heading("Azimuths").Number("sin Δλ", SinSphereLongitude, Places);
        Cotangent12.Write(form, "cos u1 tan u2", "sin u1 cos Δλ", "α12", Places).Angle("α12", Azimuth12, AnglePlaces);
        return Cotangent21.Write(form, "sin u2 cos Δλ", "cos u2 tan u1", "α21", Places).Angle("α21", Azimuth21, AnglePlaces).Lines;
    }

    /// <summary>Returns the filled form as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    private static FormWriter WriteTwice(FormWriter form, string label, double degrees) =>
        form.Angle(label, degrees, AnglePlaces).Number(label + "″", degrees * Desk.SecondsPerDegree, AnglePlaces, "″");

    private (double Sin, double Cos) Reduced(double latitude)
    {
        double sin = _axisRatio * Desk.Sin(latitude), cos = Math.Abs(Desk.Cos(latitude)), length = double.Hypot(sin, cos);
        return (sin / length, cos / length);
    }

    private double Natural(double value) => Desk.Round(value, Places);

    private ReducedLatitudeLines Lines(double sin, double cos) =>
        new(
            Natural(sin / cos / _axisRatio),
            Natural(sin / cos),
            Desk.RoundSeconds(Desk.Atan2(sin, cos), AnglePlaces),
            Natural(sin),
            Natural(cos));

    private CotangentLines Cotangent(double first, double second) =>
        new(Natural(first), Natural(second), Natural(first - second), Natural((first - second) / _sinLongitude));
}
