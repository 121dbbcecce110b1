using System.Runtime.CompilerServices;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;
using GeoGen.Model;
using GeoGen.Printed;

namespace GeoGen.Cli.Geodesics;

/// <summary>Finds the line between two positions.</summary>
/// <param name="ellipsoid">On which the lines run.</param>
/// <param name="method">How to solve them.</param>
/// <param name="report">Serves a book's method.</param>
/// <param name="distanceComesLast">As in GeodSolve's lines, and unlike a file's columns.</param>
internal sealed class InverseCalculation(DynamicEllipsoid ellipsoid, Method method, BookReport report, bool distanceComesLast)
    : Calculation("distance", "azimuth1", "azimuth2")
{
    private readonly GeoPoint[] _from = new GeoPoint[MostRows], _to = new GeoPoint[MostRows];
    private readonly Course[] _courses = new Course[MostRows];

    public static Layout Inputs { get; } = new(Fields.Lat1, Fields.Lon1, Fields.Lat2, Fields.Lon2) { PassesNaN = true };

    public override void Prepare(ReadOnlySpan<RowValues> rows)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            (_from[index], _to[index]) = (rows[index].FirstPoint, rows[index].SecondPoint);
        }

        // One line alone is answered sooner than a batch is compiled.
        if (method.IsExact && rows.Length == 1)
        {
            _courses[0] = ellipsoid.Inverse(_from[0], _to[0]);
        }
        else if (method.IsExact)
        {
            ellipsoid.Inverse(_from.AsSpan(0, rows.Length), _to.AsSpan(0, rows.Length), _courses);
        }
        else if (method.Book == Books.None)
        {
            for (int index = 0; index < rows.Length; index++)
            {
                _courses[index] = ellipsoid.RhumbInverse(_from[index], _to[index]);
            }
        }
    }

    public override void Answer(int index, in RowValues row, RowSink sink)
    {
        if (method.Book == Books.None)
        {
            Write(_courses[index], sink);
        }
        else
        {
            AnswerByBook(_from[index], _to[index], sink);
        }
    }

    public override void Conclude(Terminal terminal) => report.Conclude(terminal);

    // Inlined, a form would be cleared on the stack for every row.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AnswerByBook(GeoPoint from, GeoPoint to, RowSink sink)
    {
        (IWorksheet form, Course course) = FillIn(from, to);
        GeoPoint reached = ellipsoid.Direct(from, course.StartAzimuth, course.Distance).Point;
        report.Record(ellipsoid.Distance(reached, to), course.Distance - ellipsoid.Distance(from, to));
        if (method.PrintsForm)
        {
            report.WriteForm(form, sink);
        }
        else
        {
            Write(course, sink);
        }
    }

    private (IWorksheet Form, Course Result) FillIn(GeoPoint from, GeoPoint to)
    {
        if (method.Book == Books.Piechocki)
        {
            var series = ellipsoid.Piechocki().Inverse(from, to, method.Terms);
            return (series, series.Result);
        }

        var survey = method.CoastSurvey(ellipsoid).Inverse(from, to);
        return (survey, survey.Result);
    }

    private void Write(in Course course, RowSink sink)
    {
        if (!distanceComesLast)
        {
            sink.Number(Quantity.Length, course.Distance);
        }

        sink.Number(Quantity.Azimuth, course.StartAzimuth);
        sink.Number(Quantity.Azimuth, course.EndAzimuth);
        if (distanceComesLast)
        {
            sink.Number(Quantity.Length, course.Distance);
        }
    }
}
