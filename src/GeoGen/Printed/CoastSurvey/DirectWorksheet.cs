namespace GeoGen.Printed;

/// <summary>
/// The direct position computation, filled in. Its lines keep the book's conventions: longitude is positive west,
/// azimuth runs from south, and differences are seconds of arc. <see cref="Result"/> keeps the library's.
/// </summary>
public readonly record struct DirectWorksheet : IWorksheet
{
    private readonly Edition _edition;

    internal DirectWorksheet(in CoastSurveyBook book, SurveyOrder order, GeoPoint from, double azimuthFromSouth, double distance)
    {
        FormPlaces places = FormPlaces.Of(book.Edition, order);
        if (double.IsNaN(from.Latitude + from.Longitude + azimuthFromSouth + distance))
        {
            (from, azimuthFromSouth, distance) = (new(double.NaN, double.NaN), double.NaN, double.NaN);
        }

        _edition = book.Edition;
        Order = order;
        Start = FormStation.At(from, azimuthFromSouth);
        LogS = Logarithm.Of(distance, places.Main);
        Latitude = new(book, order, Start, LogS);
        double latitude = Desk.RoundSeconds(Start.Latitude + Latitude.Difference / Desk.SecondsPerDegree, FormPlaces.Position);
        if (Math.Abs(latitude) >= 90 || (double.IsNaN(latitude) && !double.IsNaN(distance)))
        {
            throw NoAnswer(distance);
        }

        Longitude = new(book, order, Start, LogS, latitude);
        if (!double.IsNaN(distance) && !(Math.Abs(Longitude.Difference) <= 90 * Desk.SecondsPerDegree))
        {
            throw NoAnswer(distance);
        }

        Azimuth = new(book, order, (Start.Latitude + latitude) / 2, Latitude.Difference, Longitude.LogDifference);
        End = new(latitude,
            Desk.Signed(Desk.RoundSeconds(Start.WestLongitude + Longitude.Difference / Desk.SecondsPerDegree, FormPlaces.Position)),
            Desk.RoundAzimuth(Start.AzimuthFromSouth + Azimuth.Difference / Desk.SecondsPerDegree + 180, places.Angle));
    }

    /// <summary>The new station and the forward azimuth there, in the library's conventions.</summary>
    public Arrival Result => new(End.Point, Desk.Signed(End.AzimuthFromSouth));

    /// <summary>The order, which chose the form.</summary>
    public SurveyOrder Order { get; }

    /// <summary>φ, λ and α, as given.</summary>
    public FormStation Start { get; }

    /// <summary>log s, with s in metres.</summary>
    public Logarithm LogS { get; }

    /// <summary>The lines that give Δφ.</summary>
    public LatitudeLines Latitude { get; }

    /// <summary>The lines that give Δλ.</summary>
    public LongitudeLines Longitude { get; }

    /// <summary>The lines that give Δα.</summary>
    public AzimuthLines Azimuth { get; }

    /// <summary>φ′ and λ′ to 0.001″, and α′, which points back to the start.</summary>
    public FormStation End { get; }

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines()
    {
        FormWriter form = new FormWriter()
            .Heading($"{_edition.Name}, Form {(Order == SurveyOrder.First ? "26: first" : "27: third")}-order position");
        Write(form);
        return form.Lines;
    }

    /// <summary>Returns the filled form as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    internal void Write(FormWriter form)
    {
        int places = FormPlaces.Of(_edition, Order).Angle;
        Start.WritePosition(form, "");
        Start.WriteAzimuth(form, "", places).Log("log s", LogS);
        Latitude.Write(form.Heading("Latitude"));
        Longitude.Write(form.Heading("Longitude"));
        Azimuth.Write(form.Heading("Azimuth"));
        End.WritePosition(form.Heading("New station"), "′");
        End.WriteAzimuth(form, "′", places);
    }

    private static ArgumentOutOfRangeException NoAnswer(double distance) =>
        new(nameof(distance), distance, "The form has no answer for a line so long or so near a pole. The exact geodesic has one.");
}
