namespace GeoGen.Lines;

/// <summary>
/// The checks that batches of geodesics and of rhumb lines share. Each returns the part of the results that will be written.
/// </summary>
internal static class LineChecks
{
    public static Span<TResult> RoomForPairs<TResult>(ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<TResult> results)
        where TResult : struct
    {
        Check.SameLength(to.Length, from.Length, nameof(to));
        return Check.RoomFor(to, Check.RoomFor(from, results));
    }

    public static Span<Arrival> RoomForLegs(
        ReadOnlySpan<GeoPoint> from, ReadOnlySpan<double> azimuths, ReadOnlySpan<double> distances, Span<Arrival> results)
    {
        Check.SameLength(azimuths.Length, from.Length, nameof(azimuths));
        Check.SameLength(distances.Length, from.Length, nameof(distances));
        results = Check.RoomFor(from, results);
        Check.Apart(azimuths, results);
        Check.Apart(distances, results);
        Check.NoneInfinite(azimuths);
        Check.NoneInfinite(distances);
        return results;
    }

    public static Span<double> RoomForColumns(
        ReadOnlySpan<double> latitudes1,
        ReadOnlySpan<double> longitudes1,
        ReadOnlySpan<double> latitudes2,
        ReadOnlySpan<double> longitudes2,
        Span<double> results)
    {
        Check.SameLength(longitudes1.Length, latitudes1.Length, nameof(longitudes1));
        Check.SameLength(latitudes2.Length, latitudes1.Length, nameof(latitudes2));
        Check.SameLength(longitudes2.Length, latitudes1.Length, nameof(longitudes2));
        results = Check.RoomFor(latitudes1, results);
        Check.Apart(longitudes1, results);
        Check.Apart(latitudes2, results);
        Check.Apart(longitudes2, results);
        Check.AllWithin(latitudes1, 90, Check.LatitudeRule);
        Check.AllWithin(latitudes2, 90, Check.LatitudeRule);
        Check.NoneInfinite(longitudes1);
        Check.NoneInfinite(longitudes2);
        return results;
    }

    public static Span<double> RoomForMatrix(ReadOnlySpan<GeoPoint> from, ReadOnlySpan<GeoPoint> to, Span<double> results)
    {
        long cells = (long)from.Length * to.Length;
        if (cells > results.Length)
        {
            throw new ArgumentException(
                $"The span must have room for {from.Length} × {to.Length} = {cells} results, but has room for {results.Length}.",
                nameof(results));
        }

        results = results[..(int)cells];
        Check.Apart(from, results);
        Check.Apart(to, results);
        return results;
    }
}
