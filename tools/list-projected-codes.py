#!/usr/bin/env python3
"""Writes the codes of the catalogue's projected systems into GeoGen.NetTopologySuite, which does not carry the catalogue."""
import textwrap
from pathlib import Path

root = Path(__file__).resolve().parent.parent
rows = (root / "generator/GeoGen.Model/Catalogue/grids/projected.tsv").read_text(encoding="utf-8").splitlines()
codes = {int(row.split("\t")[0]) for row in rows if not row.startswith("#")}

# A border is a code that starts a run of projected systems, or the first one after a run.
borders = sorted(codes ^ {code + 1 for code in codes})
numbers = textwrap.fill(" ".join(f"{border}," for border in borders), 136, initial_indent=" " * 8, subsequent_indent=" " * 8)
(root / "src/GeoGen.NetTopologySuite/Reading/ProjectedCodes.cs").write_text(f"""\
// Written by tools/list-projected-codes.py, from the EPSG Dataset (owned by IOGP).
namespace GeoGen.Geometries;

internal static class ProjectedCodes
{{
    /// <summary>In turn, the first code of a run of projected systems, and the first after that run.</summary>
    public static ReadOnlySpan<int> Borders =>
    [
{numbers}
    ];
}}
""", encoding="utf-8", newline="\n")
