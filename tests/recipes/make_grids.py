#!/usr/bin/env python3
"""Writes points of made-up map grids at 40 digits, and of some of EPSG's by PROJ: make_grids.py FOLDER

The formulas are the closed forms of IOGP's Guidance Note 7-2. Transverse Mercator is the meridian arc at a complex latitude, by
quadrature. Scale and convergence are numerical derivatives. So no series, and few steps, are shared with the product.
"""
import os, random, subprocess, sys, tempfile
from mpmath import asin, asinh, atan, atan2, atanh, cos, exp, findroot, hypot, log, mp, mpc, mpf, nstr, pi, quad, sign, sin, sinh, sqrt, tan
from make_reference import write

mp.dps = 60
DEG = pi / 180
BODIES = {"Wgs84": (6378137, 298.257223563), "Saturn": (60268000, 10.208), "Sphere": (6371000, 0)}
PARAMETERS = "Latitude Longitude Scale FirstParallel SecondParallel Azimuth SkewAngle Easting Northing".split()

# A method, its parameters in the order above, and the latitudes and the reach in longitude of its points.
GRIDS = [
    ("TransverseMercator", (49, -2, 0.9996, 0, 0, 0, 0, 400000, -100000), (-89, 89, 9)),
    ("TransverseMercatorSouthOrientated", (-22, 179, 1, 0, 0, 0, 0, 1000, 2000), (-60, 10, 9)),
    ("LambertConicOneParallel", (46.8, 2.5, 0.99987, 0, 0, 0, 0, 600000, 2200000), (-30, 89.99, 179)),
    ("LambertConicOneParallel", (-7, -70, 1, 0, 0, 0, 0, 0, 0), (-70, 70, 179)),
    ("LambertConicTwoParallels", (-90, 157, 1, -76.5, -79.25, 0, 0, 500000, 0), (-89.99, 0, 179)),
    ("LambertConicTwoParallels", (23, -96, 1, 45, -10, 0, 0, 0, 0), (-50, 80, 179)),
    ("Albers", (23, -96, 1, 29.5, 45.5, 0, 0, 100, 200), (-70, 80, 179)),
    ("Albers", (0, 132, 1, -18, -36, 0, 0, 0, 0), (-80, 70, 179)),
    ("Albers", (90, 10, 1, 90, 60, 0, 0, 0, 0), (89.9, 89.99999, 179)),
    ("LambertAzimuthal", (52, 10, 1, 0, 0, 0, 0, 4321000, 3210000), (-20, 89.99, 179)),
    ("LambertAzimuthal", (0, -170, 1, 0, 0, 0, 0, 0, 0), (-89, 89, 130)),
    ("LambertAzimuthal", (-90, 0, 1, 0, 0, 0, 0, 0, 0), (-89, 50, 179)),
    ("LambertAzimuthal", (90, 180, 1, 0, 0, 0, 0, 0, 0), (89.9999, 89.99999, 179)),
    ("PolarStereographicA", (90, -150, 0.994, 0, 0, 0, 0, 2000000, 2000000), (-20, 89.99, 179)),
    ("PolarStereographicB", (0, 70, 1, -71, 0, 0, 0, 6000000, 6000000), (-89.99, 20, 179)),
    ("ObliqueStereographic", (52.15, 5.38, 0.9999079, 0, 0, 0, 0, 155000, 463000), (0, 89, 100)),
    ("ObliqueStereographic", (-33, 170, 1, 0, 0, 0, 0, 0, 0), (-89, 20, 80)),
    ("HotineA", (57, -133.5, 0.9999, 0, 0, 323.13, 323.13, 5000000, -5000000), (30, 80, 25)),
    ("HotineA", (-20, 45, 1, 0, 0, 19, 25, 0, 0), (-50, 20, 40)),
    ("HotineB", (4, 115, 0.99984, 0, 0, 53.3, 53.1, 590476.87, 442857.65), (-30, 40, 40)),
    ("HotineB", (-47, 7.5, 1, 0, 0, 90, 90, 600000, 200000), (-80, -10, 40)),
    ("MercatorA", (0, 110, 0.997, 0, 0, 0, 0, 3900000, 900000), (-89, 89, 179)),
    ("MercatorB", (0, 100, 1, -41, 0, 0, 0, 0, 0), (-85, 85, 179)),
    ("WebMercator", (0, 0, 1, 0, 0, 0, 0, 0, 0), (-85, 85, 179)),
]

# A system, its geographic system with Greenwich's longitude in it, a point, and whether it has northing first.
SYSTEMS = [
    (27700, 4277, 0, (52, -1), False), (28992, 4289, 0, (52.5, 6), False), (21781, 4149, 0, (46.2, 9.5), False),
    (31467, 4314, 0, (50, 8), True), (28355, 4283, 0, (-37.8, 145), False), (7855, 7844, 0, (-42, 147.5), False),
    (2263, 4269, 0, (40.75, -73.9), False), (25832, 4258, 0, (55, 11), False), (2053, 4148, 0, (-26, 28.2), False),
    (27572, 4807, -2.33722917, (45, 5), False), (31281, 4805, 17 + 2 / 3, (47.2, 10.5), True), (3035, 4258, 0, (60, 25), True),
    (3577, 4283, 0, (-25, 120), False), (3031, 4326, 0, (-75, 100), False), (29873, 4298, 0, (5, 116), False),
    (3857, 4326, 0, (-60, -170), False), (3002, 4257, 0, (-3, 120), False), (23700, 4237, 0, (47.5, 21), False),
]


class Body:
    def __init__(self, a, inverse_flattening):
        f = mpf(1 / inverse_flattening) if inverse_flattening else mpf(0)
        self.a, self.e2 = mpf(a), f * (2 - f)
        self.e = sqrt(self.e2)

    def w(self, phi): return sqrt(1 - self.e2 * sin(phi) ** 2)
    def m(self, phi): return cos(phi) / self.w(phi)
    def rho(self, phi): return self.a * (1 - self.e2) / self.w(phi) ** 3
    def psi(self, phi): return asinh(tan(phi)) - self.e * atanh(self.e * sin(phi))
    def t(self, phi): return exp(-self.psi(phi))
    def q(self, phi): return (1 - self.e2) * (sin(phi) / self.w(phi) ** 2 + (atanh(self.e * sin(phi)) / self.e if self.e else sin(phi)))


def transverse(b, p, phi, lam):
    z = mpc(b.psi(phi), lam)
    end = findroot(lambda angle: b.psi(angle) - z, (atan(sinh(z)), atan(sinh(z)) * (1 + mpf(10) ** -6)))
    arc = quad(b.rho, [p.Latitude, end], method="gauss-legendre")
    return arc.imag, arc.real


def lambert(b, p, phi, lam, first, second):
    n = sin(first) if first == second else log(b.m(first) / b.m(second)) / log(b.t(first) / b.t(second))
    radius = lambda at: 0 if cos(at) < 1e-50 else b.a * b.m(first) / n * (b.t(at) / b.t(first)) ** n
    return radius(phi) * sin(n * lam), radius(p.Latitude) - radius(phi) * cos(n * lam)


def albers(b, p, phi, lam):
    first, second = p.FirstParallel, p.SecondParallel
    n = (b.m(first) ** 2 - b.m(second) ** 2) / (b.q(second) - b.q(first))
    radius = lambda at: b.a * sqrt(b.m(first) ** 2 + n * (b.q(first) - b.q(at))) / n
    return radius(phi) * sin(n * lam), radius(p.Latitude) - radius(phi) * cos(n * lam)


def azimuthal(b, p, phi, lam):
    beta, centre = (asin(b.q(at) / b.q(pi / 2)) for at in (phi, p.Latitude))
    r = b.a * sqrt(b.q(pi / 2) / 2)
    d = 1 if cos(p.Latitude) < 1e-50 else b.a * b.m(p.Latitude) / (r * cos(centre))
    k = r * sqrt(2 / (1 + sin(centre) * sin(beta) + cos(centre) * cos(beta) * cos(lam)))
    return k * d * cos(beta) * sin(lam), k / d * (cos(centre) * sin(beta) - sin(centre) * cos(beta) * cos(lam))


def polar(b, phi, lam, parallel):
    side = sign(parallel)
    at_pole = 2 / sqrt((1 + b.e) ** (1 + b.e) * (1 - b.e) ** (1 - b.e))
    radius = b.a * b.t(side * phi) * (at_pole if cos(parallel) < 1e-50 else b.m(parallel) / b.t(abs(parallel)))
    return radius * sin(lam), -side * radius * cos(lam)


def stereographic(b, p, phi, lam):
    n = sqrt(1 + b.e2 * cos(p.Latitude) ** 4 / (1 - b.e2))
    w1 = exp(2 * n * b.psi(p.Latitude))
    s = (w1 - 1) / (w1 + 1)
    c = (n + sin(p.Latitude)) * (1 - s) / ((n - sin(p.Latitude)) * (1 + s))
    chi, centre = (asin((w - 1) / (w + 1)) for w in (c * exp(2 * n * b.psi(phi)), c * w1))
    k = 2 * sqrt(b.rho(p.Latitude) * b.a / b.w(p.Latitude)) / (1 + sin(chi) * sin(centre) + cos(chi) * cos(centre) * cos(n * lam))
    return k * cos(chi) * sin(n * lam), k * (sin(chi) * cos(centre) - cos(chi) * sin(centre) * cos(n * lam))


def hotine(b, p, phi, lam, from_centre):
    B = sqrt(1 + b.e2 * cos(p.Latitude) ** 4 / (1 - b.e2))
    A = b.a * B * sqrt(1 - b.e2) / b.w(p.Latitude) ** 2
    D = B * sqrt(1 - b.e2) / (cos(p.Latitude) * b.w(p.Latitude))
    F = D + sqrt(D * D - 1) * sign(p.Latitude)
    gamma = asin(sin(p.Azimuth) / D)
    turn = B * lam + asin((F - 1 / F) / 2 * tan(gamma)).real
    Q = F * (b.t(p.Latitude) / b.t(phi)) ** B
    S, T, V = (Q - 1 / Q) / 2, (Q + 1 / Q) / 2, sin(turn)
    v = -A / B * atanh((S * sin(gamma) - V * cos(gamma)) / T)
    centre = from_centre * sign(p.Latitude) * atan2(sqrt(D * D - 1), cos(p.Azimuth))
    u = A / B * (atan2(S * cos(gamma) + V * sin(gamma), cos(turn)) - centre)
    return v * cos(p.SkewAngle) + u * sin(p.SkewAngle), u * cos(p.SkewAngle) - v * sin(p.SkewAngle)


METHODS = {
    "TransverseMercator": transverse,
    "TransverseMercatorSouthOrientated": transverse,
    "LambertConicOneParallel": lambda b, p, phi, lam: lambert(b, p, phi, lam, p.Latitude, p.Latitude),
    "LambertConicTwoParallels": lambda b, p, phi, lam: lambert(b, p, phi, lam, p.FirstParallel, p.SecondParallel),
    "Albers": albers,
    "LambertAzimuthal": azimuthal,
    "PolarStereographicA": lambda b, p, phi, lam: polar(b, phi, lam, p.Latitude),
    "PolarStereographicB": lambda b, p, phi, lam: polar(b, phi, lam, p.FirstParallel),
    "ObliqueStereographic": stereographic,
    "HotineA": lambda b, p, phi, lam: hotine(b, p, phi, lam, False),
    "HotineB": lambda b, p, phi, lam: hotine(b, p, phi, lam, True),
    "MercatorA": lambda b, p, phi, lam: (b.a * lam, b.a * b.psi(phi)),
    "MercatorB": lambda b, p, phi, lam: (b.a * b.m(p.FirstParallel) * lam, b.a * b.m(p.FirstParallel) * b.psi(phi)),
    "WebMercator": lambda b, p, phi, lam: (b.a * lam, b.a * asinh(tan(phi))),
}


class Parameters:
    def __init__(self, values):
        for name, value in zip(PARAMETERS, values):
            setattr(self, name, mpf(value) * (1 if name in ("Scale", "Easting", "Northing") else DEG))


def exact(body, method, values, latitude, longitude):
    p, step = Parameters(values), mpf(10) ** -18
    phi, lam = mpf(latitude) * DEG, mpf(longitude) * DEG - p.Longitude
    (x, y), (x1, y1) = (METHODS[method](body, p, at, lam) for at in (phi, phi + step * cos(phi)))
    sense = -1 if method.endswith("SouthOrientated") else 1
    scale = p.Scale * hypot(x1 - x, y1 - y) / (step * cos(phi) * body.rho(phi))
    return p.Easting + sense * p.Scale * x, p.Northing + sense * p.Scale * y, scale, -atan2(x1 - x, y1 - y) / DEG


def by_proj(source, target, first, second, north_first, data):
    text = subprocess.check_output(
        ["cs2cs", "-d", "7", f"EPSG:{source}", f"EPSG:{target}"],
        input=f"{first!r} {second!r}", text=True, env={**os.environ, "PROJ_DATA": data})
    return text.split()[1::-1] if north_first else text.split()[:2]


def main(folder):
    draw, points = random.Random(1866).uniform, []
    for index, (method, values, (south, north, reach)) in enumerate(GRIDS):
        for name, figures in BODIES.items():
            for _ in range(8 if name == "Wgs84" else 3):
                point = round(draw(south, north), 7), round(values[1] + draw(-reach, reach), 4)
                results = exact(Body(*figures), method, values, *point)
                points.append([index, name, *point, *(nstr(mp.chop(mp.re(x), 1e-15), 17) for x in results)])
    write(f"{folder}/grids.csv", "Method," + ",".join(PARAMETERS), [[method, *values] for method, values, _ in GRIDS])
    write(f"{folder}/grid-points.csv", "grid,body,latitude,longitude,easting,northing,scale,convergence", points)

    namibia = Body(mpf("6377397.155") * mpf("1.0000135965"), 299.1528128)
    print("EPSG:29333:", *(nstr(x, 17) for x in exact(namibia, "TransverseMercator", (0, 15, 0.9996, 0, 0, 0, 0, 5e5, 1e7), -28, 17)[:2]))

    # With only its database, PROJ cannot use a grid file in place of a Helmert transformation.
    with tempfile.TemporaryDirectory() as data:
        os.symlink("/usr/share/proj/proj.db", os.path.join(data, "proj.db"))
        rows = [
            [code, lat, lon, *by_proj(base, code, lat, lon + greenwich, swap, data), *by_proj(4326, code, lat, lon, swap, data)]
            for code, base, greenwich, (lat, lon), swap in SYSTEMS]
    write(f"{folder}/grid-systems.csv", "code,latitude,longitude,easting,northing,wgs84Easting,wgs84Northing", rows)


if __name__ == "__main__":
    main(sys.argv[1])
