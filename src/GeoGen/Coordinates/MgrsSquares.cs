using GeoGen.Text;
using static GeoGen.Coordinates.MgrsLetters;

namespace GeoGen.Coordinates;

/// <summary>Finds the square that an MGRS reference names.</summary>
internal static class MgrsSquares
{
    // Near enough to pick among rows that repeat every 2,000 km.
    private const double RowsPerDegree = 1.11;

    // UTM overlaps UPS, to 80°30′ S and 84°30′ N. In whole rows from the equator, the first and the last band end here.
    private const int SouthernmostRow = -90, NorthernmostRow = 94;

    private const int RowsToEquator = (int)(Zones.FalseNorthingInSouth / Square);
    private const int FirstEasternColumn = (int)(Zones.FalseEasting / Square);

    /// <param name="series">The ellipsoid's <c>FromUtmSeries</c>.</param>
    /// <param name="text">The reference. Blanks alone are missing data.</param>
    /// <param name="centre">The centre of the square, or the default.</param>
    public static Refusal Find(scoped ReadOnlySpan<double> series, ReadOnlySpan<char> text, out GeoPoint centre)
    {
        centre = default;
        var cursor = new Cursor(text);
        cursor.TakeBlanks();
        if (cursor.AtEnd)
        {
            centre = new(double.NaN, double.NaN);
            return default;
        }

        if (MgrsReference.Read(cursor, out MgrsReference reference) is { Exists: true } refusal)
        {
            return refusal;
        }

        return reference.Zone == Zones.Polar ? FindAtPole(series, reference, ref centre) : FindInZone(series, reference, ref centre);
    }

    private static Refusal FindAtPole(scoped ReadOnlySpan<double> series, MgrsReference reference, scoped ref GeoPoint centre)
    {
        bool isNorth = reference.Band >= 'N';
        int half = PolarBands(isNorth).IndexOf(reference.Band, StringComparison.Ordinal), reach = PolarReach(isNorth);
        if (half < 0)
        {
            return new("{0} needs a zone number before it. Only the polar bands A, B, Y and Z have none.", reference.Name);
        }

        int column = PolarColumns(isNorth, half == 1, out int first).IndexOf(reference.Column);
        int row = Alphabet.AsSpan(0, 2 * reach).IndexOf(reference.Row);
        if (column < 0 || row < 0)
        {
            return new("The square {0} does not exist: its letters are not among those of that half of the polar cap.", reference.Name);
        }

        double easting = (first + column) * Square + reference.East, northing = (Pole - reach + row) * Square + reference.North;
        centre = FromUtmKernel.Run(series, new UtmPoint(Zones.Polar, isNorth, easting, northing));
        return default;
    }

    private static Refusal FindInZone(scoped ReadOnlySpan<double> series, MgrsReference reference, scoped ref GeoPoint centre)
    {
        int zone = reference.Zone, band = Bands.IndexOf(reference.Band, StringComparison.Ordinal);
        int column = Columns(zone).IndexOf(reference.Column) + 1, letter = Alphabet.AsSpan(0, RowCycle).IndexOf(reference.Row);
        string? reason = (band, zone, column, letter) switch
        {
            ( < 0, _, _, _) => "The square {0} does not exist: the polar bands A, B, Y and Z take no zone number.",
            (LastBand, 32 or 34 or 36, _, _) => "The square {0} does not exist: about Svalbard, band X has no zones 32, 34 and 36.",
            (_, _, 0, _) => "The square {0} does not exist: that zone has no column with its first letter.",
            (_, _, _, < 0) => "The square {0} does not exist: the letters of rows end at V.",
            _ => null,
        };
        if (reason is not null)
        {
            return new(reason, reference.Name);
        }

        // Of all the rows with this letter, the one nearest to the middle of the band.
        double middle = (SouthOf(band) + (band == LastBand ? 6 : 4)) * RowsPerDegree;
        int row = letter - RowShift(zone);
        row += RowCycle * (int)Math.Round((middle - (row + 0.5)) / RowCycle);

        bool isNorth = band >= FirstNorthernBand;
        double northing = (isNorth ? row : row + RowsToEquator) * Square + reference.North;
        GeoPoint point = FromUtmKernel.Run(series, new UtmPoint(zone, isNorth, column * Square + reference.East, northing));
        bool inBand = Band(point.Latitude, isNorth: true) == band || Touches(series, band, column, row);
        if (!inBand || row is < SouthernmostRow or > NorthernmostRow)
        {
            return new("The square {0} does not exist: no row with its last letter lies in that band of latitude.", reference.Name);
        }

        centre = point;
        return default;
    }

    /// <summary>Whether any part of a 100 km square lies in a band. One that straddles a border may go by either band's letter.</summary>
    private static bool Touches(ReadOnlySpan<double> series, int band, int column, int row)
    {
        // The south mirrors the north and the west the east. There, latitude rises with the row and falls with the column.
        bool isNorth = band >= FirstNorthernBand;
        int lower = isNorth ? row : -1 - row, inner = Math.Max(column, 2 * FirstEasternColumn - 1 - column);
        int nearBorder = isNorth ? SouthOf(band) : -SouthOf(band + 1), farBorder = band is 0 or LastBand ? 90 : nearBorder + 8;
        return lower >= 0 && LatitudeAt(series, inner, lower + 1) > nearBorder && LatitudeAt(series, inner + 1, lower) < farBorder;
    }

    private static double LatitudeAt(ReadOnlySpan<double> series, int column, int row) =>
        FromUtmKernel.Run(series, new UtmPoint(1, true, column * Square, row * Square)).Latitude;
}
