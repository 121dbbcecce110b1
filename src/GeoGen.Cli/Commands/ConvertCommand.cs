using System.CommandLine;
using GeoGen.Cli.Conversions;
using GeoGen.Cli.Ellipsoids;
using GeoGen.Cli.Rows;
using GeoGen.Dynamic;

namespace GeoGen.Cli.Commands;

internal sealed class ConvertCommand(Terminal terminal)
{
    private readonly Option<string?> _from = new("--from")
    {
        HelpName = "S",
        Description = $"What is read: {SystemChoice.Forms}. [default: geo]",
    };
    private readonly Option<string?> _to = new("--to") { HelpName = "S", Description = "What is written, likewise. [default: geo]" };
    private readonly Option<string?> _zone = new("--zone")
    {
        HelpName = "ZONE",
        Description = "The zone of UTM to write in, such as 33 or 33north. With only --from utm, that of positions which name none.",
    };

    private readonly Option<int> _digits = Options.Whole(
        new("--digits") { Description = "The digits of each coordinate in MGRS. Five give a metre." },
        byDefault: 5,
        MgrsSystem.MostDigits);

    private readonly Option<bool> _ownDatum = new("--own-datum")
    {
        Description = "Latitudes and longitudes are on the grid's datum, not WGS 84.",
    };
    private readonly Option<string?> _ellipsoid = Options.Ellipsoid("WGS84");
    private readonly Option<int> _precision =
        Options.Precision(3, "The decimals of a length. Degrees get five more, and seconds one more.");
    private readonly Option<bool> _sexagesimal = Options.Sexagesimal();
    private readonly RowOptions _rows = new(
        Options.Words("POSITION", "A position. Without it, each line of standard input is one."),
        "CSV with the columns of --from, or - for standard input. It gains those of --to.",
        "HEADINGS");

    public Command Create()
    {
        var command = new CommandWithExamples(
            "convert",
            "Convert between latitude and longitude, UTM, MGRS, Earth-centred coordinates and map grids.",
            "geogen convert 48.8582,2.2945 --to utm",
            "geogen convert 31U DQ 48251 11932 --from mgrs --dms",
            "geogen convert --csv survey.csv --to EPSG:27700")
        {
            _from, _to, _zone, _digits, _ownDatum, _ellipsoid, _precision, _sexagesimal,
        };
        _rows.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        SystemChoice from = SystemChoice.Find(terminal, "--from", parsed.GetValue(_from));
        SystemChoice to = SystemChoice.Find(terminal, "--to", parsed.GetValue(_to));
        RefuseIdleOptions(parsed, from.Kind, to.Kind);
        DynamicEllipsoid ellipsoid = LoadEllipsoid(parsed, mustBeWgs84: from.IsEpsgOrGrid || to.IsEpsgOrGrid);
        ZoneChoice? zone = parsed.GetValue(_zone) is string text ? ZoneChoice.Parse(text) : null;
        if (to.Kind != SystemKind.Utm && zone is { IsNorth: null })
        {
            throw new UserException($"To read UTM, --zone needs the hemisphere too, as in {zone.Number}north.");
        }

        // Between two grids of one datum, the way through WGS 84 would only add error.
        bool staysOnDatum =
            parsed.GetValue(_ownDatum) || (from.Grid?.Code is not null && to.Grid?.Code is not null && from.Grid.Datum == to.Grid.Datum);
        bool readsCsv = _rows.ReadsCsv(parsed);
        CoordinateSystem Build(SystemChoice choice, ZoneChoice? ownZone) => choice.Kind switch
        {
            SystemKind.Geo => new GeoSystem(hasHeight: from.Kind == SystemKind.Ecef || to.Kind == SystemKind.Ecef),
            SystemKind.Utm => new UtmSystem(ellipsoid, ownZone),
            SystemKind.Mgrs => new MgrsSystem(ellipsoid, parsed.GetValue(_digits)),
            SystemKind.Ecef => new EcefSystem(ellipsoid, getsHeights: from.Kind is SystemKind.Geo or SystemKind.Ecef || readsCsv),
            _ => new GridSystem(choice.Grid!, staysOnDatum),
        };

        CoordinateSystem source = Build(from, to.Kind == SystemKind.Utm ? null : zone), target = Build(to, zone);
        var format = new ResultFormat(parsed.GetValue(_precision), parsed.GetValue(_sexagesimal));
        Layout[] layouts = to.Kind == SystemKind.Ecef && from.Kind != SystemKind.Ecef ? Heights.AddTo(source.Layouts) : source.Layouts;
        _rows.Run(terminal, parsed, layouts, source, new Conversion(terminal, source, target), format);
    }

    private void RefuseIdleOptions(ParseResult parsed, SystemKind from, SystemKind to)
    {
        bool isGridAndGeo = (from, to) is (SystemKind.Grid, SystemKind.Geo) or (SystemKind.Geo, SystemKind.Grid);
        parsed.RefuseAny("needs --to utm or --from utm.", from == SystemKind.Utm || to == SystemKind.Utm ? [] : [_zone]);
        parsed.RefuseAny("needs --to mgrs.", to == SystemKind.Mgrs ? [] : [_digits]);
        parsed.RefuseAny("needs --to geo.", to == SystemKind.Geo ? [] : [_sexagesimal]);
        parsed.RefuseAny("needs a map grid on one side, and geo on the other.", isGridAndGeo ? [] : [_ownDatum]);
    }

    private DynamicEllipsoid LoadEllipsoid(ParseResult parsed, bool mustBeWgs84)
    {
        DynamicEllipsoid chosen = EllipsoidSource.Load(terminal, parsed.GetValue(_ellipsoid));
        if (mustBeWgs84 && !EllipsoidSource.IsWgs84(chosen))
        {
            throw new UserException(
                $"A grid or a code brings its own ellipsoid, and the other side is on WGS 84. Leave out -e {chosen.Name}.");
        }

        return chosen;
    }
}
