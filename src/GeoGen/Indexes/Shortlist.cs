using System.Runtime.CompilerServices;

namespace GeoGen.Indexes;

/// <summary>The best matches so far, kept in the caller's span as a heap with the worst on top.</summary>
internal ref struct Shortlist
{
    private readonly Span<GeoMatch> _heap;
    private readonly bool _countsAll;
    private int _length, _count;

    /// <summary>For as many of the nearest as fit.</summary>
    public Shortlist(Span<GeoMatch> room)
    {
        _heap = room;
        Reach = double.PositiveInfinity;
    }

    /// <summary>For all within a radius, which are counted whether they fit or not.</summary>
    public Shortlist(Span<GeoMatch> room, double radius)
    {
        _heap = room;
        (Reach, _countsAll) = (radius, true);
    }

    /// <summary>The distance beyond which a point is of no interest.</summary>
    public double Reach { get; private set; }

    /// <summary>Returns whether the match is kept, for the present.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Offer(int index, double distance) => distance <= Reach && Admit(new() { Trusted = (index, distance) });

    /// <summary>Counts points that are known not to make the list.</summary>
    public void PassOver(int count, double distance) => _count += distance <= Reach ? count : 0;

    /// <summary>Puts the matches in order, and returns the count that the caller asked for.</summary>
    public readonly int Finish()
    {
        for (int last = _length - 1; last > 0; last--)
        {
            GeoMatch moved = _heap[last];
            _heap[last] = _heap[0];
            ReplaceTop(_heap[..last], moved);
        }

        return _countsAll ? _count : _length;
    }

    private static void ReplaceTop(Span<GeoMatch> heap, GeoMatch match)
    {
        int hole = 0;
        while (hole < heap.Length / 2)
        {
            int child = 2 * hole + 1;
            child += child + 1 < heap.Length && heap[child].IsBefore(heap[child + 1]) ? 1 : 0;
            if (!match.IsBefore(heap[child]))
            {
                break;
            }

            heap[hole] = heap[child];
            hole = child;
        }

        heap[hole] = match;
    }

    private bool Admit(GeoMatch match)
    {
        _count++;
        if (_length < _heap.Length)
        {
            int hole = _length++;
            for (; hole > 0 && _heap[(hole - 1) / 2].IsBefore(match); hole = (hole - 1) / 2)
            {
                _heap[hole] = _heap[(hole - 1) / 2];
            }

            _heap[hole] = match;
        }
        else if (_length > 0 && match.IsBefore(_heap[0]))
        {
            ReplaceTop(_heap, match);
        }
        else
        {
            return false;
        }

        if (!_countsAll && _length == _heap.Length)
        {
            Reach = _heap[0].Distance;
        }

        return true;
    }
}
