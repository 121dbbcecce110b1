using System.Text.RegularExpressions;
using GeoGen.Cli.Rows;

namespace GeoGen.Cli.Csv;

/// <summary>
/// Finds the columns that hold the minutes, the seconds and the hemisphere of a file's positions.
/// A heading such as lat_ref or lat_min may mean something else, so the first rows must bear it out.
/// </summary>
internal sealed partial class AnglePartFinder
{
    private const int RowsSampled = 200;

    private readonly CsvHeader _header;
    private readonly string[] _keys;
    private readonly string[][] _sample;
    private readonly List<string> _notes = [];

    private AnglePartFinder(string preview, CsvHeader header)
    {
        _header = header;
        _keys = Array.ConvertAll(header.Names, AngleHeading.Key);
        IEnumerable<CsvRow> rows = CsvRows.Read(preview, header.Delimiter).Where(row => row.Line > header.Line);
        _sample = [.. rows.Take(RowsSampled).Select(row => row.ToArray())];
    }

    private IEnumerable<int> Columns => Enumerable.Range(0, _keys.Length);

    /// <summary>Only the angles that have more than one column are returned.</summary>
    public static (AngleParts[] Angles, List<string> Notes) Find(string preview, CsvHeader header)
    {
        Field[] fields = header.Layout.Fields;
        int[] latitudes = [.. Enumerable.Range(0, fields.Length).Where(index => fields[index].Quantity == Quantity.Latitude)];
        if (latitudes.Length == 0 || header.Names.Length == header.Columns.Length)
        {
            return ([], []);
        }

        var finder = new AnglePartFinder(preview, header);
        AngleParts[] angles = [.. latitudes.SelectMany(finder.PositionAt)];
        finder.NoteStrayHemispheres(angles);
        return ([.. angles.Where(angle => (angle.Minutes ?? angle.Hemisphere) is not null)], finder._notes);
    }

    /// <summary>A heading that names no angle, such as N/S, with the number that a program gives to a repeated one.</summary>
    [GeneratedRegex("^(?:(?<east>e(?:or)?w|we|eastwest)|n(?:or)?s|northsouth|hem|hemi|hemisphere)(?:indicator)?[0-9]*$")]
    private static partial Regex BareHemisphere();

    private AngleParts[] PositionAt(int index)
    {
        AngleParts[] pair =
        [
            WithMinutes(new(index, IsLatitude: true, _header.Columns[index])),
            WithMinutes(new(index + 1, IsLatitude: false, _header.Columns[index + 1])),
        ];

        // A bare "min" or "dir" after the position may be a duration or a course, but not if each angle has one.
        if (pair.All(angle => angle.Minutes is null && IsHeaded(angle.Degrees + 1, AngleHeading.MinuteWords)))
        {
            pair = Array.ConvertAll(pair, angle => angle with
            {
                Minutes = angle.Degrees + 1,
                Seconds = IsHeaded(angle.Degrees + 2, AngleHeading.SecondWords) ? angle.Degrees + 2 : null,
            });
        }

        bool lettersFollow = pair.All(IsFollowedByLetters);
        return Array.ConvertAll(pair, angle => angle with
        {
            Hemisphere = NamedHemisphere(angle) ?? (lettersFollow ? angle.LastNumber + 1 : BareHemisphereOf(angle)),
        });
    }

    private AngleParts WithMinutes(AngleParts angle)
    {
        RefuseMinutesAsDegrees(angle);
        var heading = new AngleHeading(Name(angle.Degrees));
        if (heading.FindMinutes(_keys) is not int minutes || _header.Columns.Contains(minutes))
        {
            return angle;
        }

        // Decimal degrees often stand beside their own degrees and minutes.
        string[] degrees = [.. Cells(angle.Degrees)];
        bool isDecimal = 2 * degrees.Count(HasFraction) > degrees.Length;
        if ((isDecimal || !heading.SaysDegrees) && DegreesOf(minutes).Any(other => other != angle.Degrees))
        {
            return angle;
        }

        if (isDecimal && !heading.SaysDegrees)
        {
            _notes.Add($"{Name(angle.Degrees)} has decimals of its own, so {Name(minutes)} is not added to it as minutes.");
            return angle;
        }

        if (!heading.SaysDegrees)
        {
            _notes.Add($"{Name(minutes)} is taken as the minutes of {Name(angle.Degrees)}. Rename it if it means something else.");
        }

        return angle with { Minutes = minutes, Seconds = heading.FindSeconds(_keys) };
    }

    /// <summary>The search for headings takes the m of lat_m for metres, and drops it.</summary>
    private void RefuseMinutesAsDegrees(AngleParts angle)
    {
        bool isUsersChoice = _header.Layout.Fields[angle.Index].Aliases.Count == 0;
        if (!isUsersChoice && DegreesOf(angle.Degrees).ToArray() is [int degrees, ..])
        {
            throw new UserException(
                $"line {_header.Line}: {Name(angle.Degrees)} seems to hold the minutes of {Name(degrees)}. " +
                "Name the columns of the degrees with --columns, and their minutes are added.");
        }
    }

    /// <summary>The columns that say degrees, and whose minutes are in this one.</summary>
    private IEnumerable<int> DegreesOf(int minutes) =>
        Columns.Where(column => new AngleHeading(Name(column)) is { SaysDegrees: true } heading
            && heading.FindMinutes([_keys[minutes]]) is not null && heading.FindMinutes(_keys) == minutes);

    private int? NamedHemisphere(AngleParts angle)
    {
        var heading = new AngleHeading(Name(angle.Degrees));
        return Columns.Where(column => heading.MayHaveHemisphereIn(_keys[column]) && !_header.Columns.Contains(column))
            .Where(column => !Cells(column).Any() || Cells(column).Any(cell => IsSide(cell, angle)))
            .Cast<int?>().FirstOrDefault();
    }

    /// <summary>With one such column for each angle of the file, they go in order. Otherwise it must follow its angle.</summary>
    private int? BareHemisphereOf(AngleParts angle)
    {
        int[] bare = [.. BareHemispheres(angle)];
        if (bare.Length == 0)
        {
            return null;
        }

        Field[] fields = _header.Layout.Fields;
        IEnumerable<int> chosen = _header.Columns.Where((_, index) => fields[index].Quantity == fields[angle.Index].Quantity);
        IEnumerable<int> paired = PositionColumns.In(_header.Names).Select(pair => angle.IsLatitude ? pair.Latitude : pair.Longitude);
        int[] angles = [.. chosen.Union(paired).Order()];
        return bare.Length == angles.Length ? bare[Array.IndexOf(angles, angle.Degrees)]
            : bare.Contains(angle.LastNumber + 1) ? angle.LastNumber + 1
            : null;
    }

    private IEnumerable<int> BareHemispheres(AngleParts angle) =>
        Columns.Where(column => BareHemisphere().Match(_keys[column]) is { Success: true } heading
            && (Cells(column).Any() ? Cells(column).Any(cell => IsSide(cell, angle)) : heading.Groups["east"].Success != angle.IsLatitude));

    /// <summary>A logger's first rows are empty until it has a fix, and then the heading alone must tell.</summary>
    private bool IsFollowedByLetters(AngleParts angle) => Cells(angle.LastNumber + 1).ToArray() is [_, ..] cells
        ? cells.All(cell => IsSide(cell, angle))
        : IsHeaded(angle.LastNumber + 1, AngleHeading.HemisphereWords);

    private void NoteStrayHemispheres(AngleParts[] angles)
    {
        foreach (int column in angles.Where(angle => angle.Hemisphere is null).SelectMany(BareHemispheres).Distinct())
        {
            if (angles.All(angle => angle.Hemisphere != column))
            {
                _notes.Add($"It is unclear which angle {Name(column)} belongs to, so it is not applied. Put it straight after its angle.");
            }
        }
    }

    /// <summary>An O is the east in some languages and the west in others, so its column counts and its rows are refused.</summary>
    private static bool IsSide(string cell, AngleParts angle) =>
        AngleParts.SignOf(cell, angle.IsLatitude) != 0 || (!angle.IsLatitude && cell is "O" or "o");

    private static bool HasFraction(string cell) => cell.AsSpan().TrimEnd('0').TrimEnd(".,").ContainsAny('.', ',');

    private bool IsHeaded(int column, string[] words) =>
        column < _keys.Length && words.Contains(_keys[column].TrimEnd("0123456789".ToCharArray()));

    private string Name(int column) => _header.Names[column].Trim();

    private IEnumerable<string> Cells(int column) =>
        _sample.Where(row => column < row.Length).Select(row => row[column].Trim())
            .Where(cell => !CellReader.MeansNoValue(cell) && !CellReader.IsNaN(cell));
}
