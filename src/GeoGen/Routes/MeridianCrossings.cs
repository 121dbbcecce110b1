namespace GeoGen;

/// <summary>The round meridians that a route crosses, in the order of travel. Both hemispheres count them from Greenwich.</summary>
internal readonly struct MeridianCrossings
{
    private readonly RoundValues _beforeAntimeridian;
    private readonly RoundValues _afterAntimeridian;

    public MeridianCrossings(in RouteEnds ends, double every)
    {
        RoundValues.CheckStep(every);
        East = ends.LongitudeDifference < 0 ? -1 : 1;

        // A westward route is the mirror image of an eastward one.
        double start = East * ends.From.Longitude;
        double end = ends.CrossesPole ? start : start + Math.Abs(ends.LongitudeDifference);

        // The antimeridian itself, if it is round, belongs to the first part.
        _beforeAntimeridian = new RoundValues(start, Math.Min(end, 180 + 2 * RoundValues.Margin), every);
        _afterAntimeridian = new RoundValues(-180, end - 360, every);
    }

    /// <summary>1 for an eastward route and −1 for a westward one.</summary>
    public int East { get; }

    public int Count => _beforeAntimeridian.Count + _afterAntimeridian.Count;

    // Adding zero makes Greenwich 0 and not −0.
    public double this[int index] => index < _beforeAntimeridian.Count
        ? East * Math.Min(_beforeAntimeridian[index], 180) + 0.0
        : East * _afterAntimeridian[index - _beforeAntimeridian.Count] + 0.0;
}
