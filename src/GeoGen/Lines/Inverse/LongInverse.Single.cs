using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;
using GeoGen.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lines;

// The single calls. Each has a method of its own, so that an app which wants only distances carries no code for azimuths.
internal static partial class LongInverse<V>
{
    [MethodImpl(NoInlining)]
    public static double Distance(in GeodesicSeries series, double latitude1, double lambda, double latitude2)
    {
        FindOmega(series, latitude1, lambda, latitude2, withAzimuths: false, out InverseState<V> line);
        if (V.Bits(line.Trial.NeedsDistance) != 0)
        {
            SolveNearAntipode(series, line, out Row<V> row);
            return row.A.First;
        }

        double distance = line.Trial.Distance.First;
        return double.IsNaN(distance) ? double.NaN : distance;
    }

    [MethodImpl(NoInlining)]
    public static Course Inverse(in GeodesicSeries series, double latitude1, double lambda, double latitude2)
    {
        FindOmega(series, latitude1, lambda, latitude2, withAzimuths: true, out InverseState<V> line);
        return V.Bits(line.Trial.Unsolved) != 0 ? CourseNearAntipode(series, line)
            : double.IsNaN(line.Trial.Distance.First) ? new(double.NaN, double.NaN, double.NaN)
            : SolvedCourse(line);
    }

    [MethodImpl(AggressiveInlining)]
    private static void FindOmega(
        in GeodesicSeries series, double latitude1, double lambda, double latitude2, bool withAzimuths, out InverseState<V> line)
    {
        Unsafe.SkipInit(out InverseState<V> start);
        start.Ends.Lambda = lambda;
        FindBetas(series, latitude1, latitude2, ref start.Ends);
        InverseSteps<V>.Relate(ref start.Ends);

        // Only the copy is passed on, so the guess works in registers. The ends are related and copied first, to free theirs.
        Unsafe.SkipInit(out line);
        line.Ends = start.Ends;
        Pace.InPlace<Guess, SeriesPointer, InverseState<V>>(new(series), ref start);
        line.Trial.HalfOmega = start.Trial.HalfOmega;
        line.Trial.Antipodal = start.Trial.Antipodal;
        line.Trial.NeedsDistance = start.Trial.NeedsDistance;
        int passes = 0;
        do
        {
            Pace.BackToBack<Pass, SeriesPointer, InverseState<V>>(new(series), ref line);
        }
        while (++passes < MostPasses && TakeStep(ref line.Trial, withAzimuths));
    }

    [MethodImpl(AggressiveInlining)]
    private static void FindBetas(in GeodesicSeries series, V latitude1, V latitude2, ref Ends<V> ends)
    {
        if (typeof(V) == typeof(Lanes128))
        {
            AuxiliarySphere.ParametricLatitude(series, Twins.Pack(latitude1, latitude2), out Angle<V> both);
            Twins.Unpack(both.Sin, out ends.Beta1.Sin, out ends.Beta2.Sin);
            Twins.Unpack(both.Cos, out ends.Beta1.Cos, out ends.Beta2.Cos);
            return;
        }

        AuxiliarySphere.ParametricLatitude(series, latitude1, out ends.Beta1);
        AuxiliarySphere.ParametricLatitude(series, latitude2, out ends.Beta2);
    }

    [MethodImpl(AggressiveInlining)]
    private static void SolveNearAntipode(in GeodesicSeries series, in InverseState<V> line, out Row<V> row)
    {
        Unsafe.SkipInit(out row);
        AntipodalSolver<V>.Load(line.Ends, ref row);
        AntipodalSolver<V>.Solve(series, new(ref row));
        KeepDistance(line.Trial, ref row);
    }

    [MethodImpl(NoInlining)]
    private static Course SolvedCourse(in InverseState<V> line)
    {
        InverseSteps<V>.FindHeadings(line.Ends, line.Trial, out Angle<V> start, out Angle<V> end);
        return CourseOf(line.Trial.Distance, start, end);
    }

    [MethodImpl(NoInlining)]
    private static Course CourseNearAntipode(in GeodesicSeries series, in InverseState<V> line)
    {
        SolveNearAntipode(series, line, out Row<V> row);
        return CourseOf(row.A, new(row.B, row.C), new(row.D, row.E));
    }

    [MethodImpl(AggressiveInlining)]
    private static Course CourseOf(V distance, in Angle<V> start, in Angle<V> end)
    {
        Twins.Atan2(isSingle: true, start.Sin, start.Cos, end.Sin, end.Cos, out V startAzimuth, out V endAzimuth);
        return SingleCall.Result<V, Course>(distance, startAzimuth, endAzimuth);
    }
}
