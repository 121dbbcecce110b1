"""Makes the tables under grids/, of EPSG's projected systems and their transformations. refresh.py runs it."""
import collections
import decimal
import math
import re

WGS84 = 6326
DEGREE, ARC_SECOND, PPM = math.pi / 180, math.pi / 648000, 1e-6
EXACT_FACTORS = [1200 / 3937, DEGREE, math.pi / 200, ARC_SECOND]
SEXAGESIMAL, COORDINATE_FRAME = 9110, (1032, 9607, 9636)

Box = collections.namedtuple("Box", "code south west north east name")
Shift = collections.namedtuple("Shift", "code name source target accuracy area superseded figures")


def text(number):
    return "-" if number is None else repr(number + 0.0).removesuffix(".0")


def cover(one, other):
    """The part of a sphere that two boxes share."""
    def spans(box):
        return [(box.west, box.east)] if box.west <= box.east else [(box.west, 180), (-180, box.east)]

    height = math.sin(min(one.north, other.north) * DEGREE) - math.sin(max(one.south, other.south) * DEGREE)
    return max(0, height) * sum(max(0, min(x[1], y[1]) - max(x[0], y[0])) for x in spans(one) for y in spans(other))


class Epsg:
    def __init__(self, database):
        self.database = database
        self.units = {code: rest for code, *rest in self.rows("code, name, type, conv_factor", "unit_of_measure")}
        self.datum_of = dict(self.rows("code, datum_code", "geodetic_crs"))
        boxes = {row[0]: Box(*row) for row in self.rows("code, south_lat, west_lon, north_lat, east_lon, name", "extent")}

        # Of several areas, the first counts, as in PROJ.
        self.areas = {}
        for table, code, extent in database.execute(
                "select object_table_name, object_code, extent_code from usage where object_auth_name = 'EPSG' order by rowid"):
            self.areas.setdefault((table, code), boxes[extent])

        meridians = {code: self.measure(*rest) for code, *rest in self.rows("code, longitude, uom_code", "prime_meridian")}
        self.meridians = {code: meridians[meridian] for code, meridian in self.rows("code, prime_meridian_code", "geodetic_datum")}

        # A twin differs by the prime meridian alone. Other rotations, such as that of Tokyo 1892, correct a longitude.
        self.twins = collections.defaultdict(set)
        for source, target, *offset in self.rows(
                "source_crs_code, target_crs_code, param1_value, param1_uom_code",
                "other_transformation", "method_code = 9601 and not deprecated"):
            if abs(self.measure(*offset) - self.meridians[self.datum_of[source]]) < 1e-8:
                self.twins[self.datum_of[source]].add(self.datum_of[target])

        shifts = list(self.helmerts())
        self.tied = {end for each in shifts if WGS84 in (each.source, each.target) and not any(each.figures) and not each.superseded
                     for end in (each.source, each.target)}
        self.shifts = [each for each in shifts if {each.source, each.target} & self.tied]

    def rows(self, columns, table, condition="true"):
        return self.database.execute(f"select {columns} from {table} where auth_name = 'EPSG' and {condition} order by code").fetchall()

    def factor(self, unit):
        factor = float(f"{self.units[unit][2]:.15g}")
        return next((exact for exact in EXACT_FACTORS if abs(factor / exact - 1) < 1e-13), factor)

    def measure(self, value, unit, angle=DEGREE, scale=1):
        """Takes the steps of Measures.cs, from the 15 digits that PROJ writes, so that a code and its PROJJSON give the same bits."""
        if unit == SEXAGESIMAL:
            degrees, rest = divmod(abs(decimal.Decimal(f"{value:.12f}")) * 10000, 10000)
            minutes, seconds = divmod(rest, 100)
            return math.copysign(float(f"{float(degrees) + float(minutes) / 60 + float(seconds) / 3600:.15g}"), value)
        return float(f"{value:.15g}") * (self.factor(unit) / {"length": 1, "angle": angle, "scale": scale}[self.units[unit][1]])

    def helmerts(self):
        """Only another Helmert transformation supersedes one, since a grid file could not stand in for it."""
        superseded = {code for code, in self.database.execute(
            """select superseded_code from supersession where superseded_auth_name = 'EPSG'
               and superseded_table_name = 'helmert_transformation' and replacement_table_name = superseded_table_name""")}
        units = ["translation"] * 3 + ["rotation"] * 3 + ["scale_difference"] + ["pivot"] * 3
        values = ", ".join(f"{name}, {unit}_uom_code" for name, unit in zip("tx ty tz rx ry rz scale_difference px py pz".split(), units))
        for code, name, method, source, target, accuracy, *cells in self.rows(
                f"code, name, method_code, source_crs_code, target_crs_code, accuracy, {values}",
                "helmert_transformation", "not deprecated and rate_tx is null and epoch is null"):
            figures = [self.measure(value, unit, ARC_SECOND, PPM) if value else 0 for value, unit in zip(cells[::2], cells[1::2])]
            if method in COORDINATE_FRAME:
                figures[3:6] = [-angle for angle in figures[3:6]]
            yield Shift(code, name, self.datum_of[source], self.datum_of[target], accuracy,
                        self.areas["helmert_transformation", code], code in superseded, figures)

    def choose(self, datum, area):
        """The rule of docs/map-grid-files.md. ShiftChoice.cs applies it to PROJJSON, and a test holds the two together."""
        def rank(each):
            number = re.findall(r"\((\d+)\)", each.name) or [0]
            accuracy = math.inf if each.accuracy is None else each.accuracy
            return accuracy, any(each.figures), -cover(each.area, each.area), -int(number[-1]), each.code

        own = {datum} | self.twins[datum]
        for goals in ({WGS84}, self.tied) if datum != WGS84 else ():
            found = [each for each in self.shifts
                     if (each.source in own and each.target in goals or each.target in own and each.source in goals)
                     and not each.superseded and cover(each.area, area) > 0]
            if found:
                best = max(cover(each.area, area) for each in found)
                return min((each for each in found if cover(each.area, area) >= 0.9 * best), key=rank).code
        return "-"


def projected(epsg):
    for code, name, base, conversion, system in epsg.rows(
            "code, name, geodetic_crs_code, conversion_code, coordinate_system_code", "projected_crs", "not deprecated"):
        axes = epsg.rows("orientation, uom_code", "axis", f"coordinate_system_code = {system}")
        backwards = "|".join(sorted(direction for direction, _ in axes if direction in ("west", "south"))) or "-"
        datum, area = epsg.datum_of[base], epsg.areas["projected_crs", code]
        yield [code, name, datum, conversion, axes[0][1], backwards, area.code, epsg.choose(datum, area)]


def conversions(epsg, wanted):
    """Each conversion's code, method, the codes of its parameters, and their values."""
    columns = ", ".join(f"param{n}_code, param{n}_value, param{n}_uom_code" for n in range(1, 8))
    for code, method, *cells in epsg.rows(f"code, method_code, {columns}", "conversion_table"):
        if code in wanted:
            given = [cells[at:at + 3] for at in range(0, len(cells), 3) if cells[at]]
            yield code, method, [each[0] for each in given], [epsg.measure(*each[1:]) for each in given]


def datums(epsg, ranges):
    current = "not deprecated and ellipsoid_code in (select code from ellipsoid where auth_name = 'EPSG' and not deprecated)"
    for code, name, ellipsoid in epsg.rows("code, name, ellipsoid_code", "geodetic_datum", current):
        systems = ranges(system for system, datum in epsg.datum_of.items() if datum == code)
        yield [code, name, ellipsoid, text(epsg.meridians[code]), "|".join(map(str, sorted(epsg.twins[code]))) or "-",
               "tied" if code in epsg.tied else "-", "|".join(systems) or "-"]


def others(epsg, ranges):
    """The systems that are no current projected ones, and the projected system to which each leads, if any."""
    leads = collections.defaultdict(list)
    for code, kind in epsg.rows("code, type", "geodetic_crs"):
        leads[kind.split()[0], "-"].append(code)
    leads["vertical", "-"] = [code for code, in epsg.rows("code", "vertical_crs")]
    for code, horizontal in epsg.rows("code, horiz_crs_code", "compound_crs"):
        leads[("geographic", "-") if horizontal in epsg.datum_of else ("compound", horizontal)].append(code)

    dropped = {code for code, in epsg.rows("code", "projected_crs", "deprecated")}
    replacements = dict(epsg.database.execute(
        """select deprecated_code, replacement_code from deprecation
           where table_name = 'projected_crs' and deprecated_auth_name = 'EPSG' and replacement_auth_name = 'EPSG'"""))
    replacements[900913] = 3857
    for code in sorted(dropped):
        heir = code
        while heir in dropped:
            heir = replacements.get(heir, "-")
        leads["deprecated", heir].append(code)
    return [[*lead, "|".join(ranges(codes))] for lead, codes in leads.items()]


def tables(database, ranges):
    """Yields each table's name, columns and rows."""
    epsg = Epsg(database)
    systems = list(projected(epsg))
    yield "projected", ["code", "name", "datum", "conversion", "unit", "axes that point west or south", "area", "transformation"], systems

    used = list(conversions(epsg, {row[3] for row in systems}))
    yield "conversions", ["code", "method", "parameters, in degrees and metres"], [
        [code, method, "|".join(map(text, values))] for code, method, _, values in used]

    methods, parameters = dict(epsg.rows("code, name", "conversion_method")), dict(epsg.rows("code, name", "conversion_param"))
    yield "methods", ["code", "name", "codes of parameters", "their names"], [
        [method, methods[method], "|".join(map(str, codes)), "|".join(parameters[code] for code in codes)]
        for method, codes in sorted({(method, tuple(codes)) for _, method, codes, _ in used})]

    yield "units", ["code", "name", "metres"], [
        [code, epsg.units[code][0], text(epsg.factor(code))] for code in sorted({row[4] for row in systems})]
    yield "datums", ["code", "name", "ellipsoid", "prime meridian", "twins on Greenwich", "zero shift to WGS 84",
                     "systems"], datums(epsg, ranges)
    yield "transformations", ["code", "name", "from", "to", "accuracy", "south|west|north|east", "state",
                              "shift (m), position vector's rotation (seconds), scale (ppm), pivot (m)"], [
        [each.code, each.name, each.source, each.target, text(each.accuracy), "|".join(map(text, each.area[1:5])),
         "superseded" if each.superseded else "-", re.sub(r"(\|0)+$", "", "|".join(map(text, each.figures)))] for each in epsg.shifts]

    boxes = sorted({epsg.areas["projected_crs", row[0]] for row in systems})
    yield "areas", ["code", "south|west|north|east", "name"], [[box.code, "|".join(map(text, box[1:5])), box.name] for box in boxes]
    yield "others", ["kind", "projected system", "codes"], others(epsg, ranges)
