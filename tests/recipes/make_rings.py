#!/usr/bin/env python3
"""Writes the rings on which a method for areas is weakest, at 40 digits: make_rings.py FOLDER SEED COUNT NAME=a,invf ...

A zigzag runs once round the axis between two latitudes. All its edges have the same area, so their errors add up.
"""
import random, sys
from mpmath import mpf, pi
from make_polygons import authalic_square, edge, measure
from make_reference import Ellipsoid, write


def zigzags(e):
    """Each count makes the step of longitude an exact double."""
    pairs = [(0.5, 0.5), (-1, 1), (14, 16), (29.9, 29.9), (29.5, 31.5), (-45, -47), (60, 60), (-75, -73), (88, 89.99), (-89.999, -89.999)]
    for count in (4, 64, 180, 192, 4096, 2 ** 20):
        for lat1, lat2 in pairs:
            # A million long edges are beyond any method in doubles.
            lat2 = lat1 + (lat2 - lat1) * min(1, 256 / count)
            length, under = edge(e, lat1, 0, lat2, mpf(360) / count)
            half = 2 * pi * authalic_square(e)
            yield [count, lat1, lat2, (half if lat1 + lat2 >= 0 else -half) - count * under, count * length]


def ring(r, i):
    tiny, side, lon = lambda low, high: 10 ** r.uniform(low, high), r.choice((-1, 1)), r.uniform(-180, 180)
    lat, near = r.uniform(-87, 87), lambda: r.uniform(1.8, 2.1) * r.choice((-1, 1))
    return [
        ("twoDegrees", [(lat, lon), (lat + near(), lon + near()), (lat + near(), lon + near()), (lat, lon + near())]),
        ("poleToPole", [(side * (90 - tiny(-3, 0)), lon), (side * (tiny(-3, 0) - 90), lon + r.uniform(-100, 100)), (lat / 2, lon + 60)]),
        ("pastPole", [(side * (90 - tiny(-5, -3)), lon + turn) for turn in (0, 180 - tiny(-13, -2), 270)]),
        ("farApart", [(r.uniform(-20, 20), lon + turn + r.uniform(-5, 5)) for turn in (0, 140, 250)]),
        ("sliver", [(lat / 2, lon), (lat / 3, lon + 50), (lat / 3 + tiny(-12, -4), lon + 50)]),
    ][i % 5]


def rings(e, r, count):
    for kind, corners in (ring(r, i) for i in range(count)):
        yield [kind, *measure(e, corners), " ".join("%r %r" % p for p in corners)]


if __name__ == "__main__":
    folder, seed, count, *named = sys.argv[1:]
    for item in named:
        name, shape = item.split("=")
        e = Ellipsoid(*shape.split(","))
        write(f"{folder}/{name}-zigzags.csv", "count,latitude1,latitude2,signedArea,perimeter", zigzags(e))
        write(f"{folder}/{name}-rings.csv", "kind,signedArea,perimeter,vertices", rings(e, random.Random(seed + name), int(count)))
