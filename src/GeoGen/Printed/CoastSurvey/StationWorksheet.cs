namespace GeoGen.Printed;

/// <summary>
/// The two-sided form that fixes a new station from a triangle, filled in. Its lines keep the book's conventions:
/// longitude is positive west, and azimuth runs from south. <see cref="Result"/> keeps the library's.
/// </summary>
public readonly record struct StationWorksheet : IWorksheet
{
    // Each half may be out by a unit in the last place.
    private const double UnitsAllowed = 2.5;

    internal StationWorksheet(
        in CoastSurveyBook book, SurveyOrder order, GeoPoint station2, GeoPoint station3, Course baseLine, TriangleAngles angles)
    {
        BaseAzimuthAt2 = Desk.Unsigned(Desk.Signed(baseLine.StartAzimuth) + 180);
        BaseAzimuthAt3 = Desk.Unsigned(baseLine.EndAzimuth);

        // The first term of Δφ places the new station well enough for m.
        double side = TriangleWorksheet.PreliminarySide12(angles, baseLine.Distance);
        double firstTerm = side * Desk.Cos(BaseAzimuthAt2 + angles.At2) * book.LogB(station2.Latitude).Number / Desk.SecondsPerDegree;
        Triangle = new(book, order, angles, baseLine.Distance, (2 * station2.Latitude - firstTerm + station3.Latitude) / 3);
        From2 = new(book, order, station2, BaseAzimuthAt2 + Triangle.Spherical.At2, Triangle.LogSide12.Number);
        From3 = new(book, order, station3, BaseAzimuthAt3 - Triangle.Spherical.At3, Triangle.LogSide13.Number);
    }

    /// <summary>The new station: the mean of the two halves, to 0.001″.</summary>
    public GeoPoint Result => new(
        Desk.RoundSeconds((From2.End.Latitude + From3.End.Latitude) / 2, FormPlaces.Position),
        Desk.Signed(-Desk.RoundSeconds(From2.End.WestLongitude + LongitudeMisclosure / (2 * Desk.SecondsPerDegree), FormPlaces.Position)));

    /// <summary>The triangle, which gives the sides and the spherical angles.</summary>
    public TriangleWorksheet Triangle { get; }

    /// <summary>α₂₃, in degrees from south. The left half adds the spherical angle 2 to it.</summary>
    public double BaseAzimuthAt2 { get; }

    /// <summary>α₃₂, in degrees from south. The right half subtracts the spherical angle 3 from it.</summary>
    public double BaseAzimuthAt3 { get; }

    /// <summary>The left half, from station 2.</summary>
    public DirectWorksheet From2 { get; }

    /// <summary>The right half, from station 3.</summary>
    public DirectWorksheet From3 { get; }

    /// <summary>φ′ of the right half less that of the left, in seconds.</summary>
    public double LatitudeMisclosure => Seconds(From3.End.Latitude - From2.End.Latitude, FormPlaces.Position);

    /// <summary>λ′ of the right half less that of the left, in seconds west.</summary>
    public double LongitudeMisclosure => Seconds(From3.End.WestLongitude - From2.End.WestLongitude, FormPlaces.Position);

    /// <summary>α₁₃ less α₁₂ and the spherical angle 1, in seconds.</summary>
    public double AzimuthMisclosure =>
        Seconds(From3.End.AzimuthFromSouth - From2.End.AzimuthFromSouth - Triangle.Spherical.At1, Triangle.Places);

    /// <summary>
    /// Whether all three misclosures are within two units of their last place. If not, the base does not fit its stations,
    /// or the sides are too long for the form.
    /// </summary>
    public bool Closes =>
        Math.Max(Math.Abs(LatitudeMisclosure), Math.Abs(LongitudeMisclosure)) * double.Exp10(FormPlaces.Position) < UnitsAllowed
        && Math.Abs(AzimuthMisclosure) * double.Exp10(Triangle.Places) < UnitsAllowed;

    /// <inheritdoc/>
    public IReadOnlyList<WorksheetLine> GetLines()
    {
        int places = Triangle.Places;
        FormWriter form = Triangle.Write(new FormWriter());
        From2.Write(form.Heading("Left half: from station 2")
            .Angle("α₂₃", BaseAzimuthAt2, places).Angle("+ angle 2", Triangle.Spherical.At2, places));
        From3.Write(form.Heading("Right half: from station 3")
            .Angle("α₃₂", BaseAzimuthAt3, places).Angle("− angle 3", Triangle.Spherical.At3, places));
        return form.Heading("Checks").Term("φ′, right less left", LatitudeMisclosure, FormPlaces.Position, "″")
            .Term("λ′, right less left", LongitudeMisclosure, FormPlaces.Position, "″")
            .Term("α₁₃ − α₁₂ − angle 1", AzimuthMisclosure, places, "″").Lines;
    }

    /// <summary>Returns the filled form as text.</summary>
    public override string ToString() => FormWriter.ToText(GetLines());

    private static double Seconds(double degrees, int places) => Desk.Round(Desk.Signed(degrees) * Desk.SecondsPerDegree, places);
}
