namespace GeoGen.Printed;

public readonly ref partial struct CoastSurveyBook
{
    /// <summary>
    /// Works the direct computation, on Form 26 or Form 27. The arguments and the result keep the library's conventions;
    /// the worksheet's lines keep the book's.
    /// </summary>
    /// <param name="from">The known station.</param>
    /// <param name="azimuth">Degrees clockwise from north.</param>
    /// <param name="distance">Metres. A negative one runs backwards.</param>
    /// <param name="order">Chooses the form.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// An end is beyond the tables, or the line is so long or so near a pole that the form has no answer.
    /// </exception>
    public DirectWorksheet Direct(GeoPoint from, double azimuth, double distance, SurveyOrder order = SurveyOrder.First) =>
        new(this, order, from, Desk.Signed(Check.NotInfinite(azimuth)) + 180, Check.NotInfinite(distance));

    /// <summary>
    /// Works the inverse computation, on Form 662. The arguments and the result keep the library's conventions;
    /// the worksheet's lines keep the book's.
    /// </summary>
    /// <param name="from">The first station.</param>
    /// <param name="to">The second station.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The mean latitude is beyond the tables, or the line is so long that the form has no answer.
    /// </exception>
    public InverseWorksheet Inverse(GeoPoint from, GeoPoint to) => new(this, from, to);

    /// <summary>Finds a triangle's spherical excess, corrects its angles, and solves it by Legendre's theorem.</summary>
    /// <param name="angles">The observed angles.</param>
    /// <param name="baseLength">The side from station 2 to station 3, in metres.</param>
    /// <param name="meanLatitude">The mean latitude of the three stations, in degrees.</param>
    /// <param name="order">Chooses the places.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The angles or the base make no triangle, its excess is over a degree, or the latitude is beyond the table.
    /// </exception>
    public TriangleWorksheet SolveTriangle(
        TriangleAngles angles, double baseLength, double meanLatitude, SurveyOrder order = SurveyOrder.First) =>
        new(this, order, angles.Checked(nameof(angles)), Triangles.CheckSide(baseLength, nameof(baseLength)), meanLatitude);

    /// <summary>
    /// Fixes a new station 1 from the known stations 2 and 3, once from each, on the two halves of the form.
    /// The stations run clockwise, so the new one lies to the right of the way from 2 to 3.
    /// </summary>
    /// <param name="station2">The known station of the left half.</param>
    /// <param name="station3">The known station of the right half.</param>
    /// <param name="baseLine">The line from station 2 to station 3, from the old records or from an inverse computation.</param>
    /// <param name="angles">The observed angles.</param>
    /// <param name="order">Chooses the form.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The angles or the base make no triangle, or a station is beyond the tables.
    /// </exception>
    public StationWorksheet FixStation(
        GeoPoint station2, GeoPoint station3, Course baseLine, TriangleAngles angles, SurveyOrder order = SurveyOrder.First)
    {
        Triangles.CheckSide(baseLine.Distance, nameof(baseLine));
        Check.NotInfinite(baseLine.StartAzimuth, nameof(baseLine));
        Check.NotInfinite(baseLine.EndAzimuth, nameof(baseLine));
        return new(this, order, station2, station3, baseLine, angles.Checked(nameof(angles)));
    }
}
