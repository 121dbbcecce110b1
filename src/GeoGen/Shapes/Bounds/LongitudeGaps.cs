using GeoGen.Lanes;

namespace GeoGen.Shapes;

/// <summary>The meridians strictly between two longitudes, going eastward. With equal ends it has all but that one.</summary>
internal readonly record struct Gap(double West, double East)
{
    /// <summary>In degrees.</summary>
    public double Width => West < East ? East - West : East - West + 360;
}

/// <summary>
/// The longitudes that a shape has not reached so far. Their limits are longitudes that were given, to the last bit, so the order
/// of the edges makes no difference. Only corners on a pole can leave more than one gap.
/// </summary>
internal ref struct LongitudeGaps
{
    /// <summary>Beyond so many gaps the narrowest is given up, which leaves a box that is safe but may not be the tightest.</summary>
    public const int Room = 66;

    // Until they are joined, the two parts of a gap across the antimeridian each have an infinite end.
    private readonly Span<Gap> _gaps;
    private int _count;

    public LongitudeGaps(Span<Gap> room)
    {
        _gaps = room;
        _gaps[_count++] = new(double.NegativeInfinity, double.PositiveInfinity);
    }

    public readonly bool IsUntouched => _count == 1 && _gaps[0] is (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>How often a turn of about so many degrees, between two canonical longitudes, crosses the antimeridian eastward.</summary>
    public static int Crossings(double from, double to, double turn) => (int)Math.Round((from + turn - to) * (1.0 / 360));

    /// <summary>Takes out what lies between two longitudes, by a turn of about so many degrees eastward.</summary>
    public void Cover(double from, double to, double turn)
    {
        (from, to) = (Degrees.Canonical(from), Degrees.Canonical(to));
        (double least, double most) = from < to ? (from, to) : (to, from);
        if (Crossings(from, to, turn) == 0)
        {
            Remove(least, most);
        }
        else
        {
            Remove(most, double.PositiveInfinity);
            Remove(double.NegativeInfinity, least);
        }
    }

    /// <summary>Takes out a meridian, and so many degrees to each side of it.</summary>
    public void CoverAbout(double longitude, double margin)
    {
        double meridian = Degrees.Canonical(longitude);
        Cover(meridian - margin, meridian + margin, 2 * margin);
    }

    /// <summary>Joins the parts at the antimeridian and returns the gaps, in no order. Call it last, when something is covered.</summary>
    public readonly ReadOnlySpan<Gap> Finish()
    {
        int first = -1, last = -1;
        for (int i = 0; i < _count; i++)
        {
            first = double.IsInfinity(_gaps[i].West) ? i : first;
            last = double.IsInfinity(_gaps[i].East) ? i : last;
        }

        if (first < 0)
        {
            return _gaps[.._count];
        }

        _gaps[first] = _gaps[first] with { West = _gaps[last].West };
        _gaps[last] = _gaps[_count - 1];
        return _gaps[..(_count - 1)];
    }

    private void Remove(double west, double east)
    {
        for (int i = _count - 1; i >= 0; i--)
        {
            Gap gap = _gaps[i];
            if (west < gap.East && gap.West < east)
            {
                _gaps[i] = _gaps[--_count];
                Keep(gap with { East = west });
                Keep(gap with { West = east });
            }
        }

        if (_count == _gaps.Length)
        {
            DropNarrowest();
        }
    }

    private void Keep(Gap gap)
    {
        if (gap.West < gap.East)
        {
            _gaps[_count++] = gap;
        }
    }

    private void DropNarrowest()
    {
        int narrowest = 0;
        for (int i = 1; i < _count; i++)
        {
            narrowest = _gaps[i].Width < _gaps[narrowest].Width ? i : narrowest;
        }

        _gaps[narrowest] = _gaps[--_count];
    }
}
