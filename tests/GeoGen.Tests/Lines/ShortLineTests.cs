using System.Runtime.CompilerServices;
using CsCheck;
using GeoGen.Lanes;
using GeoGen.Lines;
using Xunit.Abstractions;
using static GeoGen.Tests.Lines.LineErrors;

namespace GeoGen.Tests.Lines;

/// <summary>The switches between the series for short lines and the long methods, which share no formula for the result.</summary>
public class ShortLineTests(ITestOutputHelper output)
{
    private static readonly Gen<(GeoPoint From, double Azimuth)> Departures =
        Gen.Select(Pairs.Point, Gen.OneOf(Seeded.Between(-180, 180), Gen.Int[-4, 4].Select(eighths => 45.0 * eighths)));

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void The_generated_series_fills_the_layout_that_reads_it(string body) =>
        Assert.Equal(Unsafe.SizeOf<ShortLineTerms>(), sizeof(double) * Bodies.Named(body).GeodesicSeries.ShortLines.Length);

    [Fact]
    public void On_Earth_every_line_of_115_kilometres_is_short() => Assert.All(Seeded.Draw(Departures, 3000), line =>
        Assert.True(IsShort(Ellipsoids.Wgs84, line.From, Ellipsoids.Wgs84.Direct(line.From, line.Azimuth, 115e3).Point)));

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void At_the_last_short_line_the_inverse_agrees_with_the_long_method(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Limit(e, 6), Seeded.Draw(Departures, 600), line =>
        {
            GeoPoint EndAt(double distance) => e.Direct(line.From, line.Azimuth, distance).Point;
            GeoPoint from = line.From, to = EndAt(Last(e, distance => IsShort(e, from, EndAt(distance))));
            double lambda = Degrees.WrappedSum<Lanes64>(to.Longitude, -from.Longitude).First;
            Course byLong = LongInverse<Lanes64>.Inverse(e.GeodesicSeries, from.Latitude, lambda, to.Latitude);

            Assert.InRange(byLong.Distance, e.SemiMajorAxis / 4000, e.SemiMajorAxis / 20);
            return OfInverse(e, new(from, to, byLong.StartAzimuth, byLong.EndAzimuth, byLong.Distance, byLong.Distance));
        });
    }

    [Theory]
    [MemberData(nameof(Bodies.All), MemberType = typeof(Bodies))]
    public void At_the_last_short_line_the_direct_agrees_with_the_long_method(string body)
    {
        IEllipsoid e = Bodies.Named(body);
        output.AssertWithin(Limit(e, 10), Seeded.Draw(Departures, 3000).Where(line => Math.Abs(line.From.Latitude) < 90), line =>
        {
            (GeoPoint from, double azimuth) = line;
            double distance = Last(e, length => Lanes64.Bits(ShortDirect<Lanes64>.IsInRange(e.GeodesicSeries, from.Latitude, length)) != 0);
            Arrival byLong = LongDirect<Lanes64>.Solve(e.GeodesicSeries, from.Latitude, from.Longitude, azimuth, distance);
            return OfDirect(e, new(from, byLong.Point, azimuth, byLong.Azimuth, distance, distance));
        });
    }

    [Theory]
    [InlineData(90, 10, 89.5, 13, 177, 180)]
    [InlineData(89.5, 13, 90, 10, 0, -3)]
    [InlineData(-90, 10, -89.5, 13, 3, 0)]
    [InlineData(89.8, 0, 89.7, 180, 0, 180)]
    [InlineData(0, 179.5, 0, -179.5, 90, 90)]
    [InlineData(41, 7, 40, 7, 180, 180)]
    public void Along_a_meridian_or_the_equator_a_short_line_keeps_its_exact_azimuths(
        double latitude1, double longitude1, double latitude2, double longitude2, double start, double end)
    {
        Course course = Ellipsoids.Wgs84.Inverse(new(latitude1, longitude1), new(latitude2, longitude2));

        Assert.Equal(start, course.StartAzimuth, start % 90 == 0 ? 0 : 1e-12);
        Assert.Equal(end, course.EndAzimuth, end % 90 == 0 ? 0 : 1e-12);
    }

    private static bool IsShort(IEllipsoid e, GeoPoint from, GeoPoint to)
    {
        Row<Lanes64> row = default;
        row.Set(from.Latitude, from.Longitude, to.Latitude, to.Longitude);
        return Lanes64.Bits(InverseRows<Lanes64>.Prepare(e.GeodesicSeries, ref row)) != 0;
    }

    /// <summary>The greatest distance that is short, by bisection.</summary>
    private static double Last(IEllipsoid e, Func<double, bool> isShort)
    {
        double low = 0, high = e.SemiMajorAxis / 10;
        for (int step = 0; step < 24; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = isShort(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }
}
