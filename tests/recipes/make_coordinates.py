#!/usr/bin/env python3
"""Writes reference values of coordinates at 32 digits: make_coordinates.py FOLDER SEED ROWS NAME=a,invf ...

Transverse Mercator is the meridian's elliptic integral at a complex latitude, so no series is shared with the product.
Inputs are exact doubles. Heights and distances are those of the Earth, scaled by the semi-major axis.
"""
import math, random, sys
from mpmath import arg, atan2, atanh, elliprd, elliprf, exp, hypot, matrix, mpc, mpf, sqrt, tanh
from make_reference import DEG, Ellipsoid, cosd, sind, write

EARTH = 6378137


def ecef(e, lat, lon, h):
    n = e.a / e.w(lat)
    return [(n + h) * cosd(lat) * cosd(lon), (n + h) * cosd(lat) * sind(lon), (n * (1 - e.e2) + h) * sind(lat)]


def geodetic(e, x, y, z):
    """The foot of the normal, by halving the quadrant of latitude that the point lies in."""
    p, low, high = hypot(x, y), mpf(0), mpf(90)
    for _ in range(100):
        lat = (low + high) / 2
        ahead = abs(z) * cosd(lat) - p * sind(lat) + e.e2 * e.a * sind(lat) * cosd(lat) / e.w(lat)
        low, high = (lat, high) if ahead > 0 else (low, lat)
    return [-lat if z < 0 else lat, atan2(y, x) / DEG, p * cosd(lat) + abs(z) * sind(lat) - e.a * e.w(lat)]


def enu(e, origin, position):
    lat, lon, _ = origin
    axes = matrix([[-sind(lon), cosd(lon), 0], [-sind(lat) * cosd(lon), -sind(lat) * sind(lon), cosd(lat)],
                   [cosd(lat) * cosd(lon), cosd(lat) * sind(lon), sind(lat)]])
    return list(axes * (matrix(ecef(e, *position)) - matrix(ecef(e, *origin))))


def transverse_mercator(e, lat, lon):
    """Easting, northing, convergence and scale, with the scale 0.9996 on the meridian 0 and no false origin."""
    behind, k0 = abs(lon) > 90, mpf("0.9996")
    w = mpc(e.psi(abs(lat)), (180 - mpf(abs(lon)) if behind else abs(lon)) * DEG)
    u = w  # atanh of the sine of the complex latitude whose isometric latitude is w
    for _ in range(60):
        s = tanh(u)
        step = (u - e.e * atanh(e.e * s) - w) * (1 - e.e2 * s * s) / (1 - e.e2)
        u -= step
        if abs(step) < 1e-29:
            break
    assert abs(step) < 1e-29
    s, cc = tanh(u), (2 / (exp(u) + exp(-u))) ** 2
    dd = 1 - e.e2 * s * s
    z = e.a * (1 - e.e2) * (s * elliprf(cc, dd, 1) + e.e2 / 3 * s ** 3 * elliprd(cc, 1, dd))
    slope = sqrt(cc) / sqrt(dd)
    north, turn = (2 * e.arc(90) - z.real, 180 + arg(slope) / DEG) if behind else (z.real, -arg(slope) / DEG)
    up, right = math.copysign(1, lat), math.copysign(1, lon)
    return [k0 * right * z.imag, k0 * up * north, up * right * turn, k0 * abs(slope) * e.w(lat) / cosd(lat)]


def polar_stereographic(e, lat, lon):
    """The same about the north pole, where the scale is 0.994."""
    rho = mpf("0.994") * 2 * e.a / sqrt((1 + e.e) ** (1 + e.e) * (1 - e.e) ** (1 - e.e)) * exp(-e.psi(lat))
    return [rho * sind(lon), -rho * cosd(lon), mpf(lon), rho * e.w(lat) / (e.a * cosd(lat))]


def position(e, r):
    lat = r.choice([r.uniform(-90, 90)] * 6 + [r.choice([-1, 1]) * r.choice([10 ** r.uniform(-9, 0), 90 - 10 ** r.uniform(-9, 0)])])
    return [lat, r.uniform(-180, 180), r.choice([5e6, 5e6, 1e4]) * r.uniform(-1, 1) * float(e.a) / EARTH]


def centred(e, r, count):
    """Each position with its exact coordinates, and the exact position of the doubles nearest to those."""
    for i in range(count):
        lat, lon, h = position(e, r)
        h = float(e.a) * 10 ** r.uniform(0, 12) if i % 8 == 7 else h
        xyz = ecef(e, lat, lon, h)
        yield [lat, lon, h, *xyz, *geodetic(e, *(mpf(float(c)) for c in xyz))]


def local(e, r, count):
    for i in range(count):
        origin, far, near = position(e, r), position(e, r), 10 ** r.uniform(-7, 0)
        origin[2] /= 500
        target = far if i % 2 else [o + near * (f - o) for o, f in zip(origin, far)]
        yield [*origin, *target, *enu(e, origin, target)]


def mercator(e, r, count):
    """By the angle from the central meridian's circle, up to 0.9 of that at which the projection has a branch point."""
    farthest = min(89.99, 81 * (1 - float(e.e)) if e.e else 90)
    for _ in range(count):
        across = math.radians(r.choice([3, 10, 33, farthest, farthest]) * r.uniform(-1, 1))
        along = math.radians(r.choice([90, 90, 90, 180]) * r.uniform(-1, 1))
        lat = math.degrees(math.asin(math.cos(across) * math.sin(along)))
        lon = round(math.degrees(math.atan2(math.sin(across), math.cos(across) * math.cos(along))) * 2 ** 40) / 2 ** 40
        yield [lat, lon, *transverse_mercator(e, lat, lon)]


def polar(e, r, count):
    for _ in range(count):
        lat, lon = r.uniform(r.choice([80, 80, 0, -89]), 90), r.uniform(-180, 180)
        yield [lat, lon, *polar_stereographic(e, lat, lon)]


if __name__ == "__main__":
    folder, seed, count, *named = sys.argv[1:]
    for item in named:
        name, shape = item.split("=")
        e, r, n = Ellipsoid(*shape.split(",")), random.Random(seed + name), int(count)
        write(f"{folder}/{name}-ecef.csv", "lat,lon,height,x,y,z,backLat,backLon,backHeight", centred(e, r, n // 2))
        write(f"{folder}/{name}-local.csv", "originLat,originLon,originHeight,lat,lon,height,east,north,up", local(e, r, n // 4))
        write(f"{folder}/{name}-mercator.csv", "lat,lon,x,y,convergence,scale", mercator(e, r, n))
        write(f"{folder}/{name}-polar.csv", "lat,lon,x,y,convergence,scale", polar(e, r, n // 8))
