using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>The longitudes that a moving point has passed through. Its limits are longitudes that it was given, to the last bit.</summary>
internal struct LongitudeSweep
{
    private Unrolled _here, _west, _east;

    public bool HasStarted { get; private set; }

    public readonly double Longitude => _here.Longitude;

    /// <summary>The western and eastern limits, as a box has them.</summary>
    public readonly (double West, double East) Limits
    {
        get
        {
            if (!_east.IsWestOf(_west with { Turns = _west.Turns + 1 }))
            {
                return (-180, 180);
            }

            double east = _east.Canonical == -180 ? 180 : _east.Canonical;
            return _west.IsWestOf(_east) ? (_west.Canonical, east) : (_west.Longitude, _west.Longitude);
        }
    }

    /// <summary>In degrees.</summary>
    public readonly double Width => Math.Min(360, 360.0 * (_east.Turns - _west.Turns) + (_east.Canonical - _west.Canonical));

    public void Start(double longitude)
    {
        _here = _west = _east = new Unrolled(0, Degrees.Normalize(longitude));
        HasStarted = true;
    }

    /// <summary>Goes to a longitude, by a turn of about so many degrees eastward.</summary>
    public void Move(double longitude, double turn)
    {
        Unrolled next = new(0, Degrees.Normalize(longitude));
        _here = next with { Turns = _here.Turns + (int)Math.Round((_here.Canonical + turn - next.Canonical) * (1.0 / 360)) };
        _west = _here.IsWestOf(_west) ? _here : _west;
        _east = _east.IsWestOf(_here) ? _here : _east;
    }

    /// <summary>Passes through every longitude.</summary>
    public void GoRound() => Move(Longitude, 360);

    /// <summary>A longitude from −180 to 180, and how often the antimeridian was crossed eastward to get there.</summary>
    private readonly record struct Unrolled(int Turns, double Longitude)
    {
        public double Canonical => Longitude == 180 ? -180 : Longitude;

        public bool IsWestOf(Unrolled other) => Turns == other.Turns ? Canonical < other.Canonical : Turns < other.Turns;
    }
}
