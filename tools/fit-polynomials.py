#!/usr/bin/env python3
"""Prints the fixed polynomials of Degrees.cs, Exponentials.cs and InverseSteps.cs, lowest power first. Needs mpmath."""
from collections.abc import Callable

from mpmath import acos, atan, atanh, cos, cosh, log, lu_solve, matrix, mp, mpf, nstr, pi, sin, sinh, sqrt

mp.dps = 90
NODES = 120
DEGREE = pi / 180


def fit(name: str, function: Callable[[mpf], mpf], end: mpf | int, count: int, weight: Callable[[mpf], mpf]) -> None:
    """Least squares at Chebyshev nodes on [0, end]. Each term is rounded to a double before the rest are fitted."""
    nodes = [end * (1 + cos(pi * (i + 0.5) / NODES)) / 2 for i in range(NODES)]
    terms: list[mpf] = []

    def miss(x: mpf) -> mpf:
        return weight(x) * (function(x) - sum(term * x**power for power, term in enumerate(terms)))

    for power in range(count):
        basis = matrix([[weight(x) * (x / end) ** rest for rest in range(power, count)] for x in nodes])
        solution = lu_solve(basis.T * basis, basis.T * matrix([miss(x) for x in nodes]))
        terms.append(mpf(float(solution[0] / mpf(end) ** power)))

    print(f"{name}, error {nstr(max(abs(miss(x)) for x in nodes), 2)}:", ", ".join(repr(float(term)) for term in terms))


fit("(sin x° − x°)/x³ in z = x²", lambda z: (sin(sqrt(z) * DEGREE) / sqrt(z) - DEGREE) / z, 45**2, 6, lambda z: z / DEGREE)
fit("(cos x° − 1)/x² in z = x²", lambda z: (cos(sqrt(z) * DEGREE) - 1) / z, 45**2, 7, lambda z: z)
fit("(atan x − x)/x³ in z = x²", lambda z: (atan(sqrt(z)) / sqrt(z) - 1) / z, 1, 20, lambda z: z)
fit("acos x/√(1 − x²)", lambda x: acos(x) / sqrt(1 - x * x), 1, 8, lambda x: mpf(1))
fit("(2·atanh x − 2x)/x³ in z = x²", lambda z: 2 * (atanh(sqrt(z)) / sqrt(z) - 1) / z, (3 - sqrt(8)) ** 2, 7, lambda z: z)
fit("(sinh x − x)/x³ in z = x²", lambda z: (sinh(sqrt(z)) / sqrt(z) - 1) / z, (log(2) / 2) ** 2, 5, lambda z: z)
fit("(cosh x − 1)/x² in z = x²", lambda z: (cosh(sqrt(z)) - 1) / z, (log(2) / 2) ** 2, 6, lambda z: sqrt(z))
fit("(atan x − x)/x³ in z = x², to 1/8", lambda z: (atan(sqrt(z)) / sqrt(z) - 1) / z, mpf(1) / 64, 6, lambda z: z)
fit("(sin x° − x°)/x³ in z = x², to 90°", lambda z: (sin(sqrt(z) * DEGREE) / sqrt(z) - DEGREE) / z, 90**2, 7, lambda z: z / DEGREE)
fit("sin x°/x in z = x², to 90°", lambda z: sin(sqrt(z) * DEGREE) / sqrt(z), 90**2, 5, lambda z: sqrt(z) / sin(sqrt(z) * DEGREE))
