#!/usr/bin/env python3
"""Rewrites the catalogue's tables from PROJ. Usage: refresh.py [path of proj.db]"""
import itertools
import pathlib
import re
import sqlite3
import subprocess
import sys

import refresh_grids

HERE = pathlib.Path(__file__).parent
BODIES = ["Mercury", "Venus", "Earth", "Moon", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune", "Pluto"]
SPELLED_OUT = {"WGS 84": ["World Geodetic System 1984"], "GRS 1980": ["Geodetic Reference System 1980"]}
database = sqlite3.connect(f"file:{sys.argv[1] if len(sys.argv) > 1 else '/usr/share/proj/proj.db'}?mode=ro", uri=True)


def key(name):
    return re.sub(r"[\W_]", "", name).lower()


def entry(code, name, a, rf, b, unit=1.0):
    return {"code": code, "name": name, "figures": (a, rf, b, unit), "aliases": [], "hints": []}


def from_database(authority):
    rows = database.execute(
        """select e.code, e.name, semi_major_axis, inv_flattening, semi_minor_axis, conv_factor
           from ellipsoid e join unit_of_measure u on (u.auth_name, u.code) = (uom_auth_name, uom_code)
           where e.auth_name = ? and not e.deprecated order by e.code""", [authority])
    return [entry(f"{authority}:{code}", *rest) for code, *rest in rows]


def epsg():
    entries = from_database("EPSG")
    for each in entries:
        each["hints"] += [name for name, in database.execute(
            "select alt_name from alias_name where table_name = 'ellipsoid' and auth_name || ':' || code = ?", [each["code"]])]
        each["hints"] += SPELLED_OUT.get(each["name"], [])
    return entries


def proj(known):
    """A short name joins the EPSG entry that has its figures and starts alike. Otherwise it is an entry of its own."""
    for line in subprocess.check_output(["proj", "-le"], text=True).splitlines():
        short, a, kind, second, name = re.match(r"\s*(\S+) a=(\S+)\s+(rf|b)=(\S+)\s+(.*\S)", line).groups()
        if any(key(each["name"]) == key(short) for each in known):
            continue
        new = entry(f"PROJ:{short}", name, float(a), *((float(second), None) if kind == "rf" else (None, float(second))))
        twin = next((each for each in known if each["figures"] == new["figures"] and each["name"][:3] == name[:3]), new)
        twin["aliases"].append(short)
        if twin is new:
            yield new
        else:
            twin["hints"].append(name)


def iau():
    """A body's bare name means its ellipsoid, or its sphere where it has no other figure."""
    entries = from_database("IAU_2015")
    for body in BODIES:
        figures = sorted((each for each in entries if each["name"].startswith(f"{body} (2015)")), key=lambda each: each["name"])
        figures[0]["aliases"].append(body)
        figures[-1]["aliases"].append(f"{body} sphere")
        if len(figures) == 1:
            figures[0]["aliases"].append(f"{body} (2015)")
        yield from figures


def ranges(codes):
    for _, run in itertools.groupby(enumerate(sorted(codes)), lambda pair: pair[1] - pair[0]):
        first, *rest = [code for _, code in run]
        yield f"{first}-{rest[-1]}" if rest else str(first)


def systems(ellipsoid):
    """The codes of the EPSG systems on an ellipsoid, and the names of the geographic ones.

    A code that is also a deprecated ellipsoid's is left out: whoever writes it hardly means the system.
    """
    geodetic = """select c.code, c.name, c.type, c.deprecated from geodetic_crs c
                  join geodetic_datum d on (d.auth_name, d.code) = (c.datum_auth_name, c.datum_code)
                  where c.auth_name = 'EPSG' and ellipsoid_auth_name || ':' || ellipsoid_code = ?"""
    codes = database.execute(
        f"""with flat as (select code from ({geodetic}) union
                select code from projected_crs where auth_name = 'EPSG' and geodetic_crs_code in (select code from ({geodetic})))
            select code from flat union select code from compound_crs where auth_name = 'EPSG' and horiz_crs_code in flat
            except select code from ellipsoid where auth_name = 'EPSG' and deprecated""",
        [ellipsoid] * 2)
    names = database.execute(f"select name from ({geodetic}) where type = 'geographic 2D' and not deprecated order by 1", [ellipsoid])
    return [ellipsoid, "|".join(ranges(code for code, in codes)) or "-", "|".join(name for name, in names) or "-"]


def write(name, columns, rows):
    versions = dict(database.execute("select key, value from metadata"))
    source = f"PROJ {versions['PROJ.VERSION']}, with the EPSG Dataset {versions['EPSG.VERSION']} (owned by IOGP)"
    lines = [f"# Written by refresh.py from {source}.",
             "# " + "\t".join(columns), *("\t".join(map(str, cells)) for cells in rows)]
    (HERE / name).write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def with_released(name, rows):
    """A code never changes its figures or its transformation, so a row that the table already has stays as it is."""
    lines = (HERE / name).read_text(encoding="utf-8").splitlines() if (HERE / name).exists() else []
    released = [line.split("\t") for line in lines if not line.startswith("#")]
    return [cells for _, cells in sorted({int(cells[0]): cells for cells in [*rows, *released]}.items())]


def row(each):
    figures = ["-" if figure is None else repr(figure).removesuffix(".0") for figure in each["figures"]]
    return [each["code"], each["name"], *figures, "|".join(each["aliases"]) or "-", "|".join(each["hints"]) or "-"]


official = epsg()
everything = [*official, *proj(official), *iau()]
write("ellipsoids.tsv", ["code", "name", "a", "1/f", "b", "metres in the unit", "aliases", "spellings that only lead to a suggestion"],
      map(row, everything))
write("systems.tsv", ["ellipsoid", "codes of systems", "names of geographic systems"], (systems(each["code"]) for each in official))
for table, headings, cells in refresh_grids.tables(database, ranges):
    write(f"grids/{table}.tsv", headings, cells if table == "others" else with_released(f"grids/{table}.tsv", cells))
