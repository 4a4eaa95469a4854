"""Exact area integrals of a polygon with rounded corners. A point is the complex number x + iy."""

from cmath import phase
from collections.abc import Sequence
from math import asin, copysign, sqrt, tan
from typing import NamedTuple

Corner = tuple[float, float, float]
"""x, y and the radius that rounds the corner (0 for a sharp one)."""

# Start, end, centre and radius. A straight edge has radius 0. An arc stays within one quadrant.
_Edge = tuple[complex, complex, complex, float]


class Moments(NamedTuple):
    """Everything but `centroid` is taken about the centroid."""

    area: float
    centroid: complex
    I_x: float
    I_y: float
    I_xy: float
    cubic: complex  # the integral of (x + iy)(x² + y²)


class Cut(NamedTuple):
    """The part of an outline above a horizontal line."""

    area: float
    moment: float  # first moment about the line
    inertia: float  # second moment about the line
    width: float  # along the line


class Outline:
    def __init__(self, edges: list[_Edge]) -> None:
        self._edges = edges

    @classmethod
    def through(cls, corners: Sequence[Corner]) -> "Outline":
        """Corners run anticlockwise. The caller makes sure that the radii fit."""
        points = [complex(x, y) for x, y, _ in corners]
        edges: list[_Edge] = []
        pen = points[0]  # the first corner is sharp
        for before, point, after, (_, _, radius) in zip(
            points[:-1], points[1:], [*points[2:], points[0]], corners[1:], strict=True
        ):
            if not radius:
                edges.append((pen, point, 0j, 0.0))
                pen = point
                continue
            arriving = (point - before) / abs(point - before)
            leaving = (after - point) / abs(after - point)
            turn = phase(leaving / arriving)
            setback = radius * tan(abs(turn) / 2)
            start, end = point - setback * arriving, point + setback * leaving
            edges.append((pen, start, 0j, 0.0))
            edges.append((start, end, start + 1j * arriving * copysign(radius, turn), radius))
            pen = end
        edges.append((pen, points[0], 0j, 0.0))
        return cls(edges)

    def turned(self) -> "Outline":
        """A quarter turn anticlockwise, so that x becomes the height."""
        return Outline([(start * 1j, end * 1j, centre * 1j, radius) for start, end, centre, radius in self._edges])

    def raised(self, height: float) -> "Outline":
        lift = 1j * height
        return Outline(
            [(start + lift, end + lift, centre + lift, radius) for start, end, centre, radius in self._edges]
        )

    def span(self) -> tuple[float, float]:
        """The lowest and the highest level."""
        levels = [edge[0].imag for edge in self._edges]
        return min(levels), max(levels)

    def moments(self) -> Moments:
        """Sums signed triangles from the origin, and a signed sector for each arc."""
        area = polar = 0.0  # integrals of 1 and |p|²
        first = square = cubic = 0j  # integrals of p, p² and p|p|²
        sides: list[tuple[complex, complex]] = []
        for start, end, centre, radius in self._edges:
            if not radius:
                sides.append((start, end))
                continue
            sides += (start, centre), (centre, end)
            a, b, r2 = start - centre, end - centre, radius * radius
            sector = r2 * phase(b / a) / 2
            own_first, own_square, own_polar = r2 * (b - a) / 3j, r2 * (b * b - a * a) / 8j, sector * r2 / 2
            mirror, reach = centre.conjugate(), abs(centre) ** 2
            area += sector
            first += own_first + centre * sector
            square += own_square + centre * (2 * own_first + centre * sector)
            polar += own_polar + 2 * (mirror * own_first).real + reach * sector
            cubic += (
                (0.6 * r2 + 2 * reach) * own_first
                + mirror * own_square
                + centre * (centre * own_first.conjugate() + 2 * own_polar + reach * sector)
            )
        for a, b in sides:
            a_mirror, b_mirror = a.conjugate(), b.conjugate()
            product = a_mirror * b
            triangle = product.imag / 2
            aa, ab, bb = a * a, a * b, b * b
            area += triangle
            first += triangle / 3 * (a + b)
            square += triangle / 6 * (aa + ab + bb)
            polar += triangle / 6 * (a * a_mirror + product + b * b_mirror).real
            cubic += triangle / 30 * (a_mirror * (3 * aa + 2 * ab + bb) + b_mirror * (aa + 2 * ab + 3 * bb))
        centroid = first / area
        reach = abs(centroid) ** 2
        square -= centroid * first
        polar -= reach * area
        cubic -= centroid.conjugate() * square + centroid * (2 * polar + reach * area)
        return Moments(area, centroid, (polar - square.real) / 2, (polar + square.real) / 2, square.imag / 2, cubic)

    def above(self, level: float) -> Cut:
        """Integrates x dy round the boundary, to which the cut itself adds nothing."""
        area = moment = inertia = width = 0.0
        for start, end, centre, radius in self._edges:
            y_start, y_end = start.imag - level, end.imag - level
            if y_start == y_end or (y_start <= 0 and y_end <= 0):
                continue
            low, high = (y_start if y_start > 0 else 0.0), (y_end if y_end > 0 else 0.0)
            if radius:
                side = 1.0 if start.real + end.real > 2 * centre.real else -1.0
                lift = centre.imag - level
                run_low, area_low = _half_chord_and_area(low - lift, radius)
                run_high, area_high = _half_chord_and_area(high - lift, radius)
                x_low, x_high = centre.real + side * run_low, centre.real + side * run_high
                bulge = side * (area_high - area_low)
                first = side * (run_low**3 - run_high**3) / 3  # moments of the bulge about the arc's centre
                second = (side * ((low - lift) * run_low**3 - (high - lift) * run_high**3) + radius**2 * bulge) / 4
                area += centre.real * (high - low) + bulge
                moment += centre.real * (high**2 - low**2) / 2 + lift * bulge + first
                inertia += centre.real * (high**3 - low**3) / 3 + lift * (lift * bulge + 2 * first) + second
            else:
                lean = (end.real - start.real) / (y_end - y_start)
                x_low, x_high = start.real + lean * (low - y_start), start.real + lean * (high - y_start)
                area += (high - low) * (x_low + x_high) / 2
                moment += (high - low) * (x_low * (2 * low + high) + x_high * (low + 2 * high)) / 6
                both = (low + high) ** 2
                inertia += (high - low) * (x_low * (both + 2 * low**2) + x_high * (both + 2 * high**2)) / 12
            if y_start <= 0:
                width += x_low
            elif y_end <= 0:
                width -= x_high
        return Cut(area, moment, inertia, width)

    def plastic(self, area: float, centroid_level: float) -> tuple[float, float]:
        """The level that halves the area, and the plastic modulus about it."""
        low, high = self.span()
        level = centroid_level
        for _ in range(100):
            cut = self.above(level)
            excess = cut.area - area / 2
            if abs(excess) <= 1e-11 * area:
                break
            low, high = (level, high) if excess > 0 else (low, level)
            # Newton's step, unless a jump in width throws it out of the bracket.
            guess = level + excess / cut.width if cut.width > 0 else low
            level = guess if low < guess < high else (low + high) / 2
        return level, 2 * cut.moment - area * (centroid_level - level)


def _half_chord_and_area(height: float, radius: float) -> tuple[float, float]:
    """The half chord of a circle at a height above its centre, and its integral from the centre up to there."""
    sine = height / radius
    if abs(sine) > 1:  # rounding only
        sine = copysign(1.0, sine)
    cosine = sqrt((1 - sine) * (1 + sine))
    return radius * cosine, radius * radius * (sine * cosine + asin(sine)) / 2
