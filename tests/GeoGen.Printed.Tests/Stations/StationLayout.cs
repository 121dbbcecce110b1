using System.Numerics;

namespace GeoGen.Printed.Tests.Stations;

/// <summary>
/// A mark, an instrument and a far station, placed at random, from whose coordinates the observations are derived.
/// A point is north + i·east, so that its phase is a bearing.
/// </summary>
internal sealed class StationLayout
{
    private readonly Random _random;

    public StationLayout(int seed)
    {
        _random = new Random(seed);
        Instrument = Around(Complex.Zero, 0, 100);
        Mark = Instrument + Step(Math.Pow(10, Between(-3, 0.7)), Between(0, 360));
        Origin = Around(Instrument, 300, 30_000);
    }

    public Complex Instrument { get; }

    public Complex Mark { get; }

    public Complex Origin { get; }

    public StationOffset Offset => new((Mark - Instrument).Magnitude, Clockwise(Instrument, Mark, Origin));

    public static double Clockwise(Complex at, Complex from, Complex to) =>
        (double.RadiansToDegrees(((to - at) / (from - at)).Phase) + 360) % 360;

    public Complex Around(Complex centre, double nearest, double farthest) => centre + Step(Between(nearest, farthest), Between(0, 360));

    public BaselineObservations Baseline()
    {
        double bearing = Between(0, 360);
        Complex a = Ground(bearing + Between(15, 50)), b = Ground(bearing - Between(15, 50));
        return new(
            (b - a).Magnitude, Clockwise(a, Mark, b), Clockwise(b, a, Mark),
            Clockwise(a, Instrument, b), Clockwise(b, a, Instrument), Clockwise(Instrument, b, Origin));
    }

    public QuadrilateralObservations Quadrilateral()
    {
        double bearing = Between(0, 360);
        Complex c = Ground(bearing - Between(25, 60)), d = Ground(bearing), a = Ground(bearing + Between(25, 60));
        return new(
            (c - d).Magnitude, (a - d).Magnitude, Clockwise(d, a, c),
            Clockwise(a, Instrument, d), Clockwise(a, Mark, d), Clockwise(c, d, Instrument), Clockwise(c, d, Mark),
            Clockwise(Instrument, c, a), Clockwise(Instrument, Origin, c));
    }

    public ThreeStationsWorksheet SolveThreeStations(TapedTo tapedTo)
    {
        Complex taped = tapedTo == TapedTo.Mark ? Mark : Instrument;
        double bearing = Between(0, 360), turn = _random.Next(2) == 0 ? 120 : -120;
        return Zubritsky.ThreeStations(Observe(0), Observe(1), Observe(2), (Origin - taped).Magnitude, tapedTo);

        GroundStation Observe(int index)
        {
            Complex station = Ground(bearing + index * turn + Between(-15, 15));
            return new((taped - station).Magnitude, Clockwise(station, Origin, Instrument), Clockwise(station, Origin, Mark));
        }
    }

    /// <summary>Lays the offset off from the instrument, and asserts that it ends within 1 µm of the mark.</summary>
    public void AssertFindsTheMark(StationOffset found)
    {
        Complex mark = Instrument + Step(found.Length, double.RadiansToDegrees((Origin - Instrument).Phase) - found.Angle);
        Assert.InRange((mark - Mark).Magnitude, 0, 1e-6);
        Assert.InRange(found.Angle, 0, 360);
    }

    private static Complex Step(double length, double bearing) => Complex.FromPolarCoordinates(length, double.DegreesToRadians(bearing));

    private Complex Ground(double bearing) => Instrument + Step(Between(30, 90), bearing);

    private double Between(double low, double high) => low + (high - low) * _random.NextDouble();
}
