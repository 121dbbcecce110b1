#!/usr/bin/env python3
"""Writes what each SRID stands for into GeoGen.NetTopologySuite, which has no catalogue. Usage: list-projected-codes.py [proj.db]"""
import math
import sqlite3
import sys
import textwrap
from pathlib import Path

root = Path(__file__).resolve().parent.parent
database = sqlite3.connect(f"file:{sys.argv[1] if len(sys.argv) > 1 else '/usr/share/proj/proj.db'}?mode=ro", uri=True)

# Below 32768 the numbers are EPSG's alone.
IS_SRID = "(s.auth_name = 'EPSG' or s.auth_name = 'ESRI' and s.code + 0 >= 32768)"

# Metres. The shift of NAD83, which is to pass for WGS 84, is 2.2. The axis of WGS 72, which is not, is 2 short.
LONGEST_SHIFT, AXIS_SLACK = 3, 1.5


def catalogue(table):
    rows = (root / f"generator/GeoGen.Model/Catalogue/grids/{table}.tsv").read_text(encoding="utf-8").splitlines()
    return [row.split("\t") for row in rows if not row.startswith("#")]


def codes(table, joins="", condition="1"):
    return {int(code) for code, in database.execute(f"select s.code from {table} s {joins} where {IS_SRID} and {condition}")}


def shifted_datums():
    """Those that every transformation of EPSG's puts far from WGS 84, or from a datum that is tied to it."""
    tied = {row[0] for row in catalogue("datums") if row[5] == "tied"}
    least = {}
    for row in catalogue("transformations"):
        for datum, other in (row[2:4], row[3:1:-1]):
            if other in tied and datum not in tied:
                least[datum] = min(least.get(datum, math.inf), math.hypot(*map(float, row[7].split("|")[:3])))
    return [datum for datum, shift in least.items() if shift > LONGEST_SHIFT]


def near_wgs84():
    """The geographic systems on an ellipsoid like that of WGS 84, less those that are known to lie apart from it."""
    joins = """join geodetic_datum d on (d.auth_name, d.code) = (s.datum_auth_name, s.datum_code)
               join ellipsoid e on (e.auth_name, e.code) = (d.ellipsoid_auth_name, d.ellipsoid_code)
               join prime_meridian m on (m.auth_name, m.code) = (d.prime_meridian_auth_name, d.prime_meridian_code)"""
    return codes("geodetic_crs", joins, f"""s.type like 'geographic%' and m.longitude = 0
        and abs(e.semi_major_axis - 6378137) < {AXIS_SLACK} and abs(e.inv_flattening - 298.257) < 0.01
        and s.name not like 'IG05 Intermediate%' -- 78 m off, by a transformation that the catalogue lacks
        and not (d.auth_name = 'EPSG' and d.code in ({", ".join(shifted_datums())}))""")


def with_heights(systems):
    return systems | {code for code, horizontal in compounds.items() if horizontal in systems}


def borders(systems):
    return sorted(systems ^ {code + 1 for code in systems})


def member(summary, name, numbers):
    rows = textwrap.fill(" ".join(f"{number}," for number in numbers), 136, initial_indent=" " * 8, subsequent_indent=" " * 8)
    return f"    /// <summary>{summary}</summary>\n    public static ReadOnlySpan<int> {name} =>\n    [\n{rows}\n    ];\n"


compounds = {int(code): int(horizontal) for code, horizontal in database.execute(
    f"select code, horiz_crs_code from compound_crs s where {IS_SRID}")}
projected = codes("projected_crs")
grids = sorted(code for code in compounds if compounds[code] in projected)
members = "\n".join([
    member("The runs of projected systems.", "Projected", borders(with_heights(projected))),
    member("The runs of geographic and geocentric systems.", "Geodetic", borders(with_heights(codes("geodetic_crs")))),
    member("The runs of geographic systems within a metre or two of WGS 84.", "NearWgs84", borders(with_heights(near_wgs84()))),
    member("The systems that add heights to a projected one, in order.", "Compounds", grids),
    member("The projected system of each of those.", "GridsOfCompounds", [compounds[code] for code in grids]),
])
(root / "src/GeoGen.NetTopologySuite/Reading/SystemCodes.cs").write_text(f"""\
// Written by tools/list-projected-codes.py, from PROJ's copy of the EPSG Dataset (owned by IOGP) and of Esri's codes.
namespace GeoGen.Geometries;

/// <summary>A list of runs has in turn the first code of a run, and the first after that run.</summary>
internal static class SystemCodes
{{
{members}}}
""", encoding="utf-8", newline="\n")
