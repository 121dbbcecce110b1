#!/usr/bin/env python3
"""Writes short geodesics at 32 digits: make_short_lines.py FOLDER SEED LINES NAME=a,invf ...

Their lengths spread over the ranges of every body's short series, and beyond. They crowd at the poles and the antimeridian.
"""
import random, sys
from mpmath import asin, mpf
from make_reference import DEG, Ellipsoid, wrap, write


def line(e, r, i):
    arc = r.uniform(0.8, 2.4) if i % 3 == 0 else 10 ** r.uniform(-2, 0.4)
    side, anywhere = r.choice((-1, 1)), float(asin(r.uniform(-1, 1)) / DEG)
    kind, lat, lon = [("anywhere", anywhere, r.uniform(-180, 180)),
                      ("antimeridian", anywhere, side * (180 - arc * r.random())),
                      ("over a pole", side * (90 - arc * r.random()), r.uniform(-180, 180)),
                      ("near a pole", side * (90 - arc * r.uniform(1, 9)), r.uniform(-180, 180))][i % 4]
    azimuth = r.uniform(-180, 180)
    lat2, turn, azimuth2, length = e.direct(lat, azimuth, mpf(arc))
    return [kind, lat, lon, azimuth, lat2, wrap(lon + turn), azimuth2, length]


if __name__ == "__main__":
    folder, seed, count, *named = sys.argv[1:]
    for item in named:
        name, shape = item.split("=")
        e, r = Ellipsoid(*shape.split(",")), random.Random(seed + name)
        write(f"{folder}/{name}-short-lines.csv", "kind,lat1,lon1,azimuth1,lat2,lon2,azimuth2,distance", (line(e, r, i) for i in range(int(count))))
