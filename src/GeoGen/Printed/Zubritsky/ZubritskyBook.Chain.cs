namespace GeoGen.Printed;

public readonly ref partial struct ZubritskyBook
{
    /// <summary>
    /// f = ρ/(2MN): the spherical excess, in seconds of arc, for each square kilometre of 2P. Table II holds its multiples.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The latitude is beyond a pole.</exception>
    public double ExcessFactor(double latitude) => 1e6 * FactorLookups.Factors(_naturalA, _naturalB, _flattening, latitude).M;

    /// <summary>
    /// The preliminary solution of a chain of triangles, which gives the sides D that the corrections need. Each triangle starts
    /// from the last side of the one before. The excess comes from Table II, and from its formula at latitudes beyond it.
    /// </summary>
    /// <param name="knownSide">The side that starts the chain, in metres.</param>
    /// <param name="triangles">The triangles, in order.</param>
    /// <param name="results">Room for one result for each triangle.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The side is not positive, or a triangle has an impossible latitude or angle, misses 180° by over a degree,
    /// or has an excess of over a degree. Nothing is written.
    /// </exception>
    /// <exception cref="ArgumentException">The results are too short, or overlap the triangles.</exception>
    public void Chain(double knownSide, ReadOnlySpan<ChainTriangle> triangles, Span<ChainTriangleWorksheet> results)
    {
        Triangles.CheckSide(knownSide, nameof(knownSide));
        results = Check.Room(results, triangles.Length);
        Check.Apart(triangles, results);
        CheckTriangles(knownSide, triangles);
        for (int i = 0; i < triangles.Length; i++)
        {
            var sheet = new ChainTriangleWorksheet { Triangle = triangles[i], KnownSide = knownSide };
            double latitude = triangles[i].Latitude, doubleArea = Desk.Round(sheet.DoubleArea, 0);
            double excess = _excess.Covers(Math.Abs(latitude)) ? Excess(latitude, doubleArea) : ExcessFactor(latitude) * doubleArea;
            results[i] = sheet with { Excess = Desk.Round(excess, 2) };
            knownSide = sheet.NextSide;
        }
    }

    private void CheckTriangles(double knownSide, ReadOnlySpan<ChainTriangle> triangles)
    {
        const string Name = nameof(triangles);
        for (int i = 0; i < triangles.Length; i++)
        {
            (double first, double second, double third, double latitude) = triangles[i];
            try
            {
                Check.Latitude(latitude, Name);
                Triangles.CheckSum(
                    Triangles.CheckAngle(first, Name) + Triangles.CheckAngle(second, Name) + Triangles.CheckAngle(third, Name), Name);
                var sheet = new ChainTriangleWorksheet { Triangle = triangles[i], KnownSide = knownSide };
                Triangles.CheckExcess(ExcessFactor(latitude) * sheet.DoubleArea, knownSide, nameof(knownSide));
                knownSide = sheet.NextSide;
            }
            catch (ArgumentOutOfRangeException error)
            {
                // In a long chain, the rule alone would not say where to look.
                throw new ArgumentOutOfRangeException(
                    FormattableString.Invariant($"The triangle at index {i} is impossible. {error.Message}"), error);
            }
        }
    }
}
