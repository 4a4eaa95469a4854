"""Strength curves and interaction diagrams. Each point is the same rules, run with other inputs."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

from kdsrules.engine.assessment import Assessment
from kdsrules.engine.requirements import Requirement, judge
from kdsrules.engine.run import Run
from kdsrules.errors import InputError
from kdsrules.language.tree import Comparison, symbols
from kdsrules.language.units import FORCE, LENGTH, MOMENT, Dimension, parse_unit
from kdsrules.rulebook.model import Role
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import reading_unit
from kdsrules.sheets.content.outline import Outline
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.figures.chart import Axis, chart
from kdsrules.sheets.figures.drawing import Drawing, Point

_LENGTHS = 36
_LONGEST = 3.0  # times the design's own
_LEAST_FALL = 0.85  # a strength that falls less than this with length has no curve worth drawing
_RAYS = 18
_TRIALS = 14
_CLOSE = 2e-3


def curves(assessment: Assessment, outline: Outline, voice: Voice) -> Iterator[Drawing]:
    rated = [each for each in assessment.requirements if each.role is Role.STRENGTH and each.ratio]
    plotter = _Plotter(assessment, outline, voice)
    for draw, candidates in (
        (plotter.strength_curve, [each for each in rated if each.unit]),
        (plotter.interaction, [each for each in rated if not each.unit]),
    ):
        with suppress(InputError):
            drawn = (draw(each) for each in sorted(candidates, key=lambda each: -(each.ratio or 0))[:3])
            yield from filter(None, [next(filter(None, drawn), None)])


class _Plotter:
    def __init__(self, assessment: Assessment, outline: Outline, voice: Voice) -> None:
        self._assessment = assessment
        self._outline = outline
        self._voice = voice

    def strength_curve(self, requirement: Requirement) -> Drawing | None:
        """Against the longest length that the job gives, if the strength falls as that grows."""
        name, link = self._largest(requirement, LENGTH, is_demand=False), requirement.link
        if name is None or link is None or not isinstance(link.tree, Comparison) or not requirement.demand:
            return None
        own = self._assessment.given[name].value

        def point(length: float) -> Point | None:
            found = (each for each in self._judged({name: length}, requirement.index) if each.limit is not None)
            return next(((length, each.limit or 0.0) for each in found), None)

        lengths = [own * _LONGEST * step / _LENGTHS for step in range(1, _LENGTHS + 1)]
        first, last = point(lengths[0]), point(lengths[-1])
        if first is None or last is None or last[1] > _LEAST_FALL * first[1]:
            return None
        strength = symbols(link.tree.operands[-1 if "<" in link.tree.operators[0] else 0])
        title = strength[0].rpartition(".")[2] if len(strength) == 1 else ""
        axes = _axis(name, "m" if own >= 1000 else "mm"), _axis(title, reading_unit(requirement.unit))
        curve = list(filter(None, map(point, lengths)))
        return chart(self._voice.phrase("strength curve"), axes, curve, (own, requirement.demand))

    def interaction(self, requirement: Requirement) -> Drawing | None:
        """Where the largest ratio that depends on them reaches 1, as the force varies, and all moments together."""
        moment, force = (self._largest(requirement, each, is_demand=True) for each in (MOMENT, FORCE))
        if moment is None or force is None:
            return None
        given = self._assessment.given
        moments = [
            name
            for name, each in given.items()
            if each.target.declared.kind == MOMENT
            and (each.target.declared.demand or each.target.declared.minimum == -math.inf)
        ]
        design = abs(given[moment].value), abs(given[force].value)

        def limit(direction: Point) -> Point | None:
            def ratio(scale: float) -> float:
                values = {name: given[name].value * scale * direction[0] / design[0] for name in moments}
                values[force] = math.copysign(scale * direction[1], given[force].value)
                judged = self._judged(values)
                ratios = [
                    each.ratio if each.ratio is not None else math.inf if each.status == "fail" else math.nan
                    for each in judged
                ]
                return math.nan if any(map(math.isnan, ratios)) else max(ratios, default=math.nan)

            scale = _reaching_one(ratio)
            return None if scale is None else (scale * direction[0], scale * direction[1])

        across, up = limit((design[0], design[1] * 1e-9)), limit((design[0] * 1e-9, design[1]))
        if across is None or up is None:
            return None
        shares = (step / _RAYS for step in range(1, _RAYS))
        between = [limit((across[0] * (1 - share), up[1] * share)) for share in shares]
        if not all(between):
            return None
        axes = _axis(moment, reading_unit(str(MOMENT))), _axis(force, reading_unit(str(FORCE)))
        return chart(self._voice.phrase("interaction diagram"), axes, [across, *filter(None, between), up], design)

    def _largest(self, requirement: Requirement, dimension: Dimension, *, is_demand: bool) -> str | None:
        read = self._outline.upstream(requirement.index)
        sizes = {
            name: abs(each.value)
            for name, each in self._assessment.given.items()
            if each.target.declared.kind == dimension and each.target.declared.demand == is_demand and each.value
            if not read.isdisjoint(each.target.nodes)
        }
        return max(sizes, key=sizes.__getitem__, default=None)

    def _judged(self, changes: Mapping[str, float], only: int | None = None) -> list[Requirement]:
        assessment = self._assessment
        changed = {node: value for name, value in changes.items() for node in assessment.given[name].target.nodes}
        run = Run(assessment.run.nodes, {**assessment.run.given, **changed})
        # What the changed inputs do not reach need not be worked again.
        run.outcomes = {
            index: outcome
            for index, outcome in assessment.run.outcomes.items()
            if index not in changed and self._outline.upstream(index).isdisjoint(changed)
        }
        wanted = [
            gated
            for gated in assessment.gated
            if gated.node == only or (only is None and run.nodes[gated.node].quantity.role is Role.STRENGTH)
            if gated.node not in run.outcomes
        ]
        return list(filter(None, (judge(run, gated) for gated in wanted)))


def _reaching_one(ratio: Callable[[float], float]) -> float | None:
    """A ratio is nearly in proportion to the forces, so that is tried first; bisection keeps it from straying."""
    low, high, scale = 0.0, math.inf, 1.0
    for _ in range(_TRIALS):
        value = ratio(scale)
        if math.isnan(value) or value <= 0:
            return None
        if abs(value - 1) < _CLOSE:
            return scale
        low, high = (scale, high) if value < 1 else (low, scale)
        guess = scale / value if math.isfinite(value) else 0.0
        scale = (
            guess if math.isinf(high) or low + (high - low) / 8 < guess < high - (high - low) / 8 else (low + high) / 2
        )
    return low if 0 < high - low < 0.02 * low else None


def _axis(spelling: str, unit: str) -> Axis:
    name = notation.symbol(spelling)
    title = f"{name.base}_{name.subscript}".rstrip("_") if name else spelling.replace("_", " ")
    return Axis(f"{title} ({notation.unit(unit).shown.strip()})".lstrip(), parse_unit(unit).factor)
