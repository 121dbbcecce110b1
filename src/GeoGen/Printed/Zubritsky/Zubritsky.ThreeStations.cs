using static GeoGen.Printed.Desk;

namespace GeoGen.Printed;

public static partial class Zubritsky
{
    /// <summary>Finds l and Θ from three ground stations about 120° apart, with a distant station as the origin of directions.</summary>
    /// <param name="first">Station 1, which is in both pairs.</param>
    /// <param name="second">Station 2.</param>
    /// <param name="third">Station 3.</param>
    /// <param name="distance">D: metres to the distant station from the point that was taped to.</param>
    /// <param name="tapedTo">That point.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A length is not positive, the distant station is no farther than a ground station, or a value is infinite.
    /// </exception>
    /// <exception cref="ArgumentException">The two stations of a pair are in line with the point that they should fix.</exception>
    public static ThreeStationsWorksheet ThreeStations(
        GroundStation first, GroundStation second, GroundStation third, double distance, TapedTo tapedTo = TapedTo.Instrument)
    {
        if (tapedTo is not (TapedTo.Instrument or TapedTo.Mark))
        {
            throw new ArgumentOutOfRangeException(nameof(tapedTo), tapedTo, "The distances run to the instrument or to the mark.");
        }

        GroundStationLines one = Reduce(first, distance, tapedTo, nameof(first));
        GroundStationLines two = Reduce(second, distance, tapedTo, nameof(second));
        GroundStationLines three = Reduce(third, distance, tapedTo, nameof(third));
        return new ThreeStationsWorksheet
        {
            First = one,
            Second = two,
            Third = three,
            FirstPair = SolvePair(one, two, distance, tapedTo, nameof(second)),
            SecondPair = SolvePair(one, three, distance, tapedTo, nameof(third)),
        };
    }

    private static GroundStationLines Reduce(GroundStation station, double distance, TapedTo tapedTo, string name)
    {
        double toInstrument = Measured.Angle(station.AngleToInstrument, name), toMark = Measured.Angle(station.AngleToMark, name);
        if (Measured.Positive(distance) <= Measured.Positive(station.Distance, name))
        {
            throw new ArgumentOutOfRangeException(
                nameof(distance), distance, "The distant station must be farther than the ground stations. Are all in metres?");
        }

        // The book takes the sine for the angle.
        (double taped, double sighted) = tapedTo == TapedTo.Instrument ? (toInstrument, toMark) : (toMark, toInstrument);
        double parallax = 180 * double.AsinPi(station.Distance * Sin(taped) / distance);
        return new GroundStationLines
        {
            Observations = station,
            Parallax = parallax,
            Direction = Unsigned(sighted + parallax),
            Perpendicular = station.Distance * Sin(toInstrument - toMark),
        };
    }

    private static StationPairLines SolvePair(
        GroundStationLines first, GroundStationLines other, double distance, TapedTo tapedTo, string name)
    {
        if (Measured.IsStraight(first.Direction - other.Direction))
        {
            string target = tapedTo == TapedTo.Instrument ? "mark" : "instrument";
            throw new ArgumentException(
                $"The first and {name} stations are in line with the {target}, so their sights do not fix it.", name);
        }

        double halfSum = (first.Direction + other.Direction) / 2, halfDifference = (first.Direction - other.Direction) / 2;
        double sigma = (first.Perpendicular + other.Perpendicular) / 2, delta = (first.Perpendicular - other.Perpendicular) / 2;
        double across = sigma / Cos(halfDifference), along = delta / Sin(halfDifference);
        double length = double.Hypot(across, along), halfSumPlusTheta = Unsigned(Atan2(across, along));
        double theta = halfSumPlusTheta - halfSum;
        if (tapedTo == TapedTo.Mark)
        {
            // So far θ runs to the distant station as the mark sees it, but Θ is an angle at the instrument.
            theta -= new PlaneTriangle(distance, length, 180 - theta).AngleOppositeSecond;
        }

        return new StationPairLines
        {
            DirectionHalfSum = halfSum,
            DirectionHalfDifference = halfDifference,
            PerpendicularHalfSum = sigma,
            PerpendicularHalfDifference = delta,
            HalfSumPlusTheta = halfSumPlusTheta,
            Offset = new(length, Unsigned(theta)),
        };
    }
}
