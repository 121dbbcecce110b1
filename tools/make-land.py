#!/usr/bin/env python3
"""Writes src/GeoGen.Cli/Routes/land.txt from Natural Earth's countries at 1:110 million. Needs GDAL's ogr2ogr.

    tools/make-land.py ne_110m_admin_0_countries.geojson
"""
import json
import subprocess
import sys
from pathlib import Path

TARGET = Path(__file__).resolve().parent.parent / "src/GeoGen.Cli/Routes/land.txt"
STEPS_PER_DEGREE = 100
LEAST_WATER = 1  # in square degrees. A smaller hole is a gap between two countries' copies of a border.
HEADING = """\
# The world's land, made by tools/make-land.py from Natural Earth's countries, which are in the public domain.
# A line is a ring of land, or of water within the land before it. It holds longitudes and latitudes in turn,
# in hundredths of a degree. Each point but the first counts from the point before.
"""

Ring = list[tuple[int, int]]


def gdal(*arguments: str) -> dict:
    return json.loads(subprocess.run(["ogr2ogr", "-f", "GeoJSON", "/vsistdout/", *arguments], check=True, stdout=subprocess.PIPE).stdout)


def without_borders(countries: str) -> list:
    union = f'SELECT ST_Union(ST_Buffer(geometry, 0)) FROM "{gdal(countries)["name"]}"'
    return gdal(countries, "-dialect", "sqlite", "-sql", union)["features"][0]["geometry"]["coordinates"]


def rounded(ring: list) -> Ring:
    """Leaves out repeated points, the closing one too."""
    points = [(round(x * STEPS_PER_DEGREE), round(y * STEPS_PER_DEGREE)) for x, y in ring]
    return [point for point, following in zip(points, points[1:]) if point != following]


def square_degrees(ring: Ring) -> float:
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in zip(ring, ring[1:] + ring[:1]))) / 2 / STEPS_PER_DEGREE**2


def line(kind: str, ring: Ring) -> str:
    return kind + "".join(f" {x - x0} {y - y0}" for (x0, y0), (x, y) in zip([(0, 0)] + ring, ring)) + "\n"


def main(countries: str) -> None:
    polygons = [[rounded(ring) for ring in polygon] for polygon in without_borders(countries)]
    lines = [HEADING]
    for coast, *holes in sorted(polygons, key=lambda rings: -square_degrees(rings[0])):
        lines.append(line("land", coast))
        lines += [line("water", hole) for hole in holes if square_degrees(hole) >= LEAST_WATER]
    TARGET.write_text("".join(lines), newline="\n")


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
