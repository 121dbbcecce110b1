using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using GeoGen.Model;

namespace GeoGen.Cli.Geodesics;

/// <summary>Follows a line from a position.</summary>
internal sealed class DirectCalculation(DynamicEllipsoid ellipsoid, Method method, BookReport report)
    : Calculation("lat2", "lon2", "azimuth2")
{
    private readonly GeoPoint[] _from = new GeoPoint[MostRows];
    private readonly double[] _azimuths = new double[MostRows], _distances = new double[MostRows];
    private readonly Arrival[] _arrivals = new Arrival[MostRows];

    public static Layout Inputs(LengthUnit unit) =>
        new(Fields.Lat1, Fields.Lon1, Fields.Azimuth, Fields.Distance(unit)) { PassesNaN = true };

    public override void Prepare(ReadOnlySpan<RowValues> rows)
    {
        int count = rows.Length;
        for (int index = 0; index < count; index++)
        {
            (_from[index], _azimuths[index], _distances[index]) = (rows[index].FirstPoint, rows[index][2], rows[index][3]);
        }

        // One line alone is answered sooner than a batch is compiled.
        if (method.IsExact && count == 1)
        {
            _arrivals[0] = ellipsoid.Direct(_from[0], _azimuths[0], _distances[0]);
        }
        else if (method.IsExact)
        {
            ellipsoid.Direct(_from.AsSpan(0, count), _azimuths.AsSpan(0, count), _distances.AsSpan(0, count), _arrivals);
        }
    }

    public override void Answer(int index, in RowValues row, RowSink sink)
    {
        if (method.Book == Books.None)
        {
            Write(method.IsExact ? _arrivals[index] : FollowRhumbLine(row), sink);
        }
        else
        {
            AnswerByBook(_from[index], _azimuths[index], _distances[index], sink);
        }
    }

    public override void Conclude(Terminal terminal) => report.Conclude(terminal);

    private static void Write(Arrival arrival, RowSink sink)
    {
        sink.Point(arrival.Point);
        sink.Number(Quantity.Azimuth, arrival.Azimuth);
    }

    /// <summary>The library answers NaN past the pole, which in a file would look like missing data.</summary>
    private Arrival FollowRhumbLine(in RowValues row)
    {
        Arrival arrival = ellipsoid.RhumbDirect(row.FirstPoint, row[2], row[3]);
        if (double.IsNaN(arrival.Point.Latitude) && !row.HasNaN)
        {
            throw new ArgumentException("The rhumb line ends at the pole, short of that distance.");
        }

        return arrival;
    }

    private void AnswerByBook(GeoPoint from, double azimuth, double distance, RowSink sink)
    {
        var form = method.CoastSurvey(ellipsoid).Direct(from, azimuth, distance, method.Order);
        report.Record(ellipsoid.Distance(form.Result.Point, ellipsoid.Direct(from, azimuth, distance).Point));
        if (method.PrintsForm)
        {
            report.WriteForm(form, sink);
        }
        else
        {
            Write(form.Result, sink);
        }
    }
}
