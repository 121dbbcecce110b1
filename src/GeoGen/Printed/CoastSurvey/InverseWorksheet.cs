namespace GeoGen.Printed;

/// <summary>
/// The inverse position computation on Form 662, filled in. Its lines keep the book's conventions: longitude is positive
/// west, azimuth runs from south, and differences are seconds of arc. <see cref="Result"/> keeps the library's.
/// The arc-sine corrections are in units of the eighth decimal.
/// </summary>
public readonly record struct InverseWorksheet : IWorksheet
{
    private const int AnglePlaces = 2;

    private readonly Edition _edition;

    internal InverseWorksheet(in CoastSurveyBook book, GeoPoint from, GeoPoint to)
    {
        bool isMissing = double.IsNaN(from.Latitude + from.Longitude + to.Latitude + to.Longitude);
        if (isMissing)
        {
            from = to = new(double.NaN, double.NaN);
        }

        _edition = book.Edition;
        int places = _edition.Places;
        double meanLatitude = (from.Latitude + to.Latitude) / 2;
        LatitudeDifference = (to.Latitude - from.Latitude) * Desk.SecondsPerDegree;
        LongitudeDifference = Desk.Signed(Desk.Signed(from.Longitude) - Desk.Signed(to.Longitude)) * Desk.SecondsPerDegree;

        LogLatitudeDifference = Logarithm.Of(LatitudeDifference, places);
        LatitudeCorrection = book.ArcSineAnywhere(ArcSineColumn.InverseArc, LogLatitudeDifference);
        LogCosHalfLongitude = Logarithm.Of(Desk.Cos(LongitudeDifference / (2 * Desk.SecondsPerDegree)), places);
        CologB = book.LogB(meanLatitude).Reciprocal();

        LogLongitudeDifference = Logarithm.Of(LongitudeDifference, places);
        LongitudeCorrection = book.ArcSineAnywhere(ArcSineColumn.InverseArc, LogLongitudeDifference);
        LogCosMeanLatitude = Logarithm.Of(Desk.Cos(meanLatitude), places);
        CologA = book.LogA(meanLatitude).Reciprocal();

        // A computer goes from log tan θ straight to log sin θ and log cos θ, and not through the rounded angle.
        // Between coincident stations θ is north.
        (double x, double y) = (LogX.Number, LogY.Number);
        (double west, double south) = x == 0 && y == 0 ? (0, -1) : (x, y);
        double length = double.Hypot(west, south);
        MeanAzimuth = Desk.RoundAzimuth(Desk.Atan2(west, south), AnglePlaces);
        LogSinMeanAzimuth = Logarithm.Of(west / length, places);
        LogCosMeanAzimuth = Logarithm.Of(south / length, places);
        LogChord = Math.Abs(x) > Math.Abs(y) ? LogChordBySine : LogChordByCosine;
        LengthCorrection = book.ArcSineAnywhere(ArcSineColumn.InverseLength, LogChord);

        Azimuth = new(book, SurveyOrder.First, meanLatitude, LatitudeDifference, LogLongitudeDifference);
        if (!isMissing && !double.IsFinite(LengthCorrection + Azimuth.Difference))
        {
            throw new ArgumentOutOfRangeException(nameof(to), to, "The form has no answer for a line so long. The exact geodesic has one.");
        }

        Start = FormStation.At(from, Desk.RoundAzimuth(MeanAzimuth - HalfAzimuthDifference / Desk.SecondsPerDegree, AnglePlaces));
        End = FormStation.At(to, Desk.RoundAzimuth(Start.AzimuthFromSouth + Azimuth.Difference / Desk.SecondsPerDegree + 180, AnglePlaces));
    }

    /// <summary>The length to the millimetre, and both forward azimuths to 0.01″, in the library's conventions.</summary>
    public Course Result => new(LogS.NumberTo(3), Desk.Signed(Start.AzimuthFromSouth - 180), Desk.Signed(End.AzimuthFromSouth));

    /// <summary>φ and λ as given, and α as found.</summary>
    public FormStation Start { get; }

    /// <summary>φ′ and λ′ as given, and α′ as found, which points back to the start.</summary>
    public FormStation End { get; }

    /// <summary>Δφ = φ′ − φ, in seconds.</summary>
    public double LatitudeDifference { get; }

    /// <summary>Δλ = λ′ − λ, in seconds west, the short way round.</summary>
    public double LongitudeDifference { get; }

    /// <summary>log Δφ.</summary>
    public Logarithm LogLatitudeDifference { get; }

    /// <summary>The arc-sine correction for Δφ, which is subtracted.</summary>
    public double LatitudeCorrection { get; }

    /// <summary>log Δφ₁.</summary>
    public Logarithm LogCorrectedLatitude => LogLatitudeDifference.Corrected(-LatitudeCorrection);

    /// <summary>log cos ½Δλ.</summary>
    public Logarithm LogCosHalfLongitude { get; }

    /// <summary>colog B, at φm.</summary>
    public Logarithm CologB { get; }

    /// <summary>log Y, where Y = s₁ cos θ = −Δφ₁ cos ½Δλ/B.</summary>
    public Logarithm LogY => LogCorrectedLatitude.Times(LogCosHalfLongitude).Times(CologB).Negated();

    /// <summary>log Δλ.</summary>
    public Logarithm LogLongitudeDifference { get; }

    /// <summary>The arc-sine correction for Δλ, which is subtracted.</summary>
    public double LongitudeCorrection { get; }

    /// <summary>log Δλ₁.</summary>
    public Logarithm LogCorrectedLongitude => LogLongitudeDifference.Corrected(-LongitudeCorrection);

    /// <summary>log cos φm.</summary>
    public Logarithm LogCosMeanLatitude { get; }

    /// <summary>colog A′, at φm.</summary>
    public Logarithm CologA { get; }

    /// <summary>log X, where X = s₁ sin θ = Δλ₁ cos φm/A′.</summary>
    public Logarithm LogX => LogCorrectedLongitude.Times(LogCosMeanLatitude).Times(CologA);

    /// <summary>log tan θ = log X − log Y.</summary>
    public Logarithm LogTanMeanAzimuth => LogX.Times(LogY.Reciprocal());

    /// <summary>θ = α + ½Δα, in degrees from south, to 0.01″.</summary>
    public double MeanAzimuth { get; }

    /// <summary>log sin θ.</summary>
    public Logarithm LogSinMeanAzimuth { get; }

    /// <summary>log cos θ.</summary>
    public Logarithm LogCosMeanAzimuth { get; }

    /// <summary>log X − log sin θ. It is NaN along a meridian.</summary>
    public Logarithm LogChordBySine => LogX.Times(LogSinMeanAzimuth.Reciprocal());

    /// <summary>log Y − log cos θ. It is NaN along a parallel.</summary>
    public Logarithm LogChordByCosine => LogY.Times(LogCosMeanAzimuth.Reciprocal());

    /// <summary>log s₁: of the two values above, which check each other, the one from the larger of X and Y.</summary>
    public Logarithm LogChord { get; }

    /// <summary>The arc-sine correction for s₁, which is added.</summary>
    public double LengthCorrection { get; }

    /// <summary>log s, with s in metres.</summary>
    public Logarithm LogS => LogChord.Corrected(LengthCorrection);

    /// <summary>The lines that give φm and Δα.</summary>
    public AzimuthLines Azimuth { get; }

    /// <summary>½Δα, in seconds, to 0.01″.</summary>
    public double HalfAzimuthDifference => Desk.Round(Azimuth.Difference / 2, AnglePlaces);

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines()
    {
        FormWriter form = new FormWriter().Heading($"{_edition.Name}, Form 662: inverse position");
        Start.WritePosition(form, "");
        End.WritePosition(form, "′")
            .Term("Δφ", LatitudeDifference, FormPlaces.Position, "″").Term("Δλ", LongitudeDifference, FormPlaces.Position, "″")
            .Heading("Y = s₁ cos θ")
            .Log("log Δφ", LogLatitudeDifference).Number("c(Δφ)", LatitudeCorrection, 0).Log("log Δφ₁", LogCorrectedLatitude)
            .Log("log cos ½Δλ", LogCosHalfLongitude).Log("colog B", CologB).Log("log Y", LogY)
            .Heading("X = s₁ sin θ")
            .Log("log Δλ", LogLongitudeDifference).Number("c(Δλ)", LongitudeCorrection, 0).Log("log Δλ₁", LogCorrectedLongitude)
            .Log("log cos φm", LogCosMeanLatitude).Log("colog A′", CologA).Log("log X", LogX)
            .Heading("Length").Log("log tan θ", IfDefined(LogTanMeanAzimuth)).Angle("θ = α + ½Δα", MeanAzimuth, AnglePlaces)
            .Log("log sin θ", LogSinMeanAzimuth).Log("log cos θ", LogCosMeanAzimuth)
            .Log("log X − log sin θ", IfDefined(LogChordBySine)).Log("log Y − log cos θ", IfDefined(LogChordByCosine))
            .Log("log s₁", LogChord).Number("c(s₁)", LengthCorrection, 0).Log("log s", LogS).Number("s", Result.Distance, 3, " m");
        Azimuth.Write(form.Heading("Azimuths"));
        Start.WriteAzimuth(form.Angle("−½Δα", -HalfAzimuthDifference / Desk.SecondsPerDegree, AnglePlaces), "", AnglePlaces);
        return End.WriteAzimuth(form, "′", AnglePlaces).Lines;
    }

    /// <summary>Returns the filled form as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    private static Logarithm? IfDefined(Logarithm line) => double.IsNaN(line.Value) ? null : line;
}
