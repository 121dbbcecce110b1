namespace GeoGen.Printed;

public readonly partial record struct GreatCircle
{
    /// <summary>Whether the inclination is over 70°, so that the marks go on parallels and not on meridians.</summary>
    public bool IsSteep => Math.Abs(Inclination) > 70 + RoundValues.Margin;

    /// <summary>The number of points that <see cref="Marks"/> writes, both ends included.</summary>
    /// <param name="every">The spacing of the marks, in degrees. The article's is 5.</param>
    /// <exception cref="ArgumentOutOfRangeException">The spacing is under 0.000001°, or is not a finite number.</exception>
    public int MarkCount(double every)
    {
        RoundValues.CheckStep(every);
        return IsSteep
            ? 2 + ParallelsClimbed(every).Count + (PassesVertex ? 1 : 0) + ParallelsDescended(every).Count
            : 2 + Meridians(every).Count;
    }

    /// <summary>
    /// Writes A, the marks in the order of travel, and B. The marks lie on the meridians at round distances from the node (along
    /// the equator, from A). On a steep track they lie on round parallels, and at the vertex if the track passes it.
    /// </summary>
    /// <param name="every">The spacing of the marks, in degrees. The article's is 5.</param>
    /// <param name="marks">Room for <see cref="MarkCount"/> points.</param>
    /// <returns>The number of points written.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The spacing is under 0.000001°, or is not a finite number.</exception>
    /// <exception cref="ArgumentException"><paramref name="marks"/> is too short. Nothing is written.</exception>
    public int Marks(double every, Span<GeoPoint> marks)
    {
        marks = Check.Room(marks, MarkCount(every));
        marks[0] = From;
        if (IsSteep)
        {
            MarkParallels(every, marks[1..^1]);
        }
        else
        {
            MarkMeridians(every, marks[1..^1]);
        }

        marks[^1] = To;
        return marks.Length;
    }

    // These three count in the direction of travel, so that one rule serves all four ways of passing the node.
    private RoundValues Meridians(double every) => new(_east * Gamma, _east * Gamma + Math.Abs(_ends.LongitudeDifference), every);

    private RoundValues ParallelsClimbed(double every) =>
        ClimbsToVertex ? new(_north * From.Latitude, FallsFromVertex ? Math.Abs(Inclination) : _north * To.Latitude, every) : default;

    private RoundValues ParallelsDescended(double every) =>
        FallsFromVertex ? new(-Math.Abs(Inclination), -_north * To.Latitude, every) : default;

    private void MarkMeridians(double every, Span<GeoPoint> marks)
    {
        RoundValues meridians = Meridians(every);
        for (int i = 0; i < marks.Length; i++)
        {
            double fromNode = _east * meridians[i];
            marks[i] = PointAt(fromNode, LatitudeAt(fromNode));
        }
    }

    private void MarkParallels(double every, Span<GeoPoint> marks)
    {
        RoundValues climbed = ParallelsClimbed(every), descended = ParallelsDescended(every);
        for (int i = 0; i < climbed.Count; i++)
        {
            double latitude = _north * climbed[i] + 0.0;
            marks[i] = PointAt(LongitudeFromNodeAt(latitude), latitude);
        }

        if (PassesVertex)
        {
            marks[climbed.Count] = Vertex.GetValueOrDefault();
        }

        Span<GeoPoint> beyondVertex = marks[^descended.Count..];
        for (int i = 0; i < descended.Count; i++)
        {
            double latitude = -_north * descended[i] + 0.0;
            beyondVertex[i] = PointAt(180 - LongitudeFromNodeAt(latitude), latitude);
        }
    }
}
