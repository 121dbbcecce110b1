#!/usr/bin/env python3
"""Draws why an edge is not a parallel: python3 tools/draw-edges.py > docs/edges.svg

The geodesics come from GeographicLib's GeodSolve. The globe is drawn as a sphere.
"""
import subprocess
from math import cos, radians, sin

CORNERS = [(60, -118), (23, -118), (23, 34), (60, 34)]
POINT = (42.71645, -67.079284)
STEPS = 48
INK, GREY, GRID, PAPER, BLUE, ORANGE = "#1f2933", "#52606d", "#cbd5df", "#f7fafc", "#0b62a4", "#c2410c"
CHART_LEFT, CHART_TOP, CHART_SCALE, WEST, EAST = 52, 92, 2.9, -135, 45
GLOBE_X, GLOBE_Y, GLOBE_RADIUS = 770, 222, 150


def geodesic(start, end):
    shares = "".join(f"{step / STEPS}\n" for step in range(STEPS + 1))
    command = ["GeodSolve", "-I", *map(str, start + end), "-F"]
    lines = subprocess.run(command, input=shares, text=True, capture_output=True, check=True).stdout.splitlines()
    return [tuple(map(float, line.split()[:2])) for line in lines]


def straight(start, end):
    """The line that is straight in latitude and longitude."""
    return [tuple(a + (b - a) * step / STEPS for a, b in zip(start, end)) for step in range(STEPS + 1)]


def ring(edge):
    return [point for start, end in zip(CORNERS, CORNERS[1:] + CORNERS[:1]) for point in edge(start, end)]


SUMMIT = geodesic(CORNERS[1], CORNERS[2])[STEPS // 2]


def on_chart(latitude, longitude):
    return CHART_LEFT + (longitude - WEST) * CHART_SCALE, CHART_TOP + (90 - latitude) * CHART_SCALE


def on_globe(latitude, longitude):
    """Seen from far above the middle of the southern edge. None on the far side."""
    phi, middle, turn = radians(latitude), radians(SUMMIT[0]), radians(longitude - SUMMIT[1])
    if sin(middle) * sin(phi) + cos(middle) * cos(phi) * cos(turn) < 0:
        return None
    up = cos(middle) * sin(phi) - sin(middle) * cos(phi) * cos(turn)
    return GLOBE_X + GLOBE_RADIUS * cos(phi) * sin(turn), GLOBE_Y - GLOBE_RADIUS * up


def path(project, points, style):
    moves, pen = [], "M"
    for place in (project(*point) for point in points):
        moves += [f"{pen}{place[0]:.1f} {place[1]:.1f}"] if place else []
        pen = "L" if place else "M"
    return f'<path d="{"".join(moves)}" {style}/>'


def text(x, y, words, style=""):
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{words}</text>'


def dot(place, radius, colour):
    return f'<circle cx="{place[0]:.1f}" cy="{place[1]:.1f}" r="{radius}" fill="{colour}"/>'


GRID_LINE, LABEL = f'fill="none" stroke="{GRID}"', f'fill="{GREY}" font-size="12"'
FENCED = f'fill="{BLUE}" fill-opacity="0.18" stroke="{BLUE}" stroke-width="2"'
DASHED = f'fill="none" stroke="{ORANGE}" stroke-width="1.5" stroke-dasharray="6 4"'


def figure(project):
    yield path(project, ring(geodesic), FENCED)
    yield path(project, ring(straight), DASHED)
    yield from (dot(project(*corner), 4, BLUE) for corner in CORNERS)
    x, y = project(*POINT)
    yield dot((x, y), 4, INK)
    yield text(x + 9, y + 5, "outside the ring")


def chart():
    width, height = (EAST - WEST) * CHART_SCALE, 90 * CHART_SCALE
    yield text(CHART_LEFT, 58, "On a chart of longitude and latitude, the edges bulge north")
    yield f'<rect x="{CHART_LEFT}" y="{CHART_TOP}" width="{width:.0f}" height="{height:.0f}" fill="{PAPER}" stroke="{GREY}"/>'
    for latitude in (30, 60):
        yield path(on_chart, [(latitude, WEST), (latitude, EAST)], GRID_LINE)
    for latitude in (0, 30, 60, 90):
        yield text(CHART_LEFT - 6, on_chart(latitude, 0)[1] + 4, f"{latitude}°{'N' * bool(latitude)}", f'{LABEL} text-anchor="end"')
    for longitude in range(-120, EAST, 30):
        side = "W" if longitude < 0 else "E" if longitude > 0 else ""
        yield path(on_chart, [(0, longitude), (90, longitude)], GRID_LINE)
        yield text(on_chart(0, longitude)[0], CHART_TOP + height + 17, f"{abs(longitude)}°{side}", f'{LABEL} text-anchor="middle"')
    yield from figure(on_chart)


def globe():
    yield text(GLOBE_X, 58, "On the globe, the parallel is the detour", 'text-anchor="middle"')
    yield f'<circle cx="{GLOBE_X}" cy="{GLOBE_Y}" r="{GLOBE_RADIUS}" fill="{PAPER}" stroke="{GREY}"/>'
    yield from (path(on_globe, straight((latitude, -180), (latitude, 180)), GRID_LINE) for latitude in (0, 30, 60))
    yield from (path(on_globe, straight((-30, longitude), (90, longitude)), GRID_LINE) for longitude in range(-180, 180, 30))
    yield from figure(on_globe)


def legend():
    yield f'<rect x="{CHART_LEFT}" y="391" width="30" height="14" {FENCED}/>'
    yield text(CHART_LEFT + 38, 403, "The ring, whose edges are geodesics")
    yield f'<path d="M{CHART_LEFT + 310} 398h30" {DASHED}/>'
    yield text(CHART_LEFT + 348, 403, "The same corners, joined along parallels")


TITLE = "An edge is not a parallel"
print(f'<svg width="950" height="424" viewBox="0 0 950 424" font-family="sans-serif" font-size="14" fill="{INK}"',
      'xmlns="http://www.w3.org/2000/svg">')
for element in [f"<title>{TITLE}</title>", '<rect width="950" height="424" fill="white"/>', text(CHART_LEFT, 30, TITLE, 'font-size="18"'),
                *chart(), *globe(), *legend()]:
    print(f"  {element}")
print("</svg>")
