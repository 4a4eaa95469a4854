"""The design conditions: what was given, looked up and assumed, in the order that checkers expect."""

import math
from collections.abc import Iterator

from kdsrules.engine.assessment import Assessment
from kdsrules.engine.steps import Step
from kdsrules.language.kinds import Items
from kdsrules.language.units import FORCE, MOMENT
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import amount, reading_unit
from kdsrules.sheets.content.derivation import anchor
from kdsrules.sheets.content.outline import Kind, Outline
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.figures.sections import PLATES
from kdsrules.sheets.model import Block, Entries, Entry, Heading, Rich, Table

GROUPS = ("section", "forces", "parameters")


def grouped(outline: Outline) -> dict[str, list[Step]]:
    steps = outline.conditions()
    found = [step.index for step in steps if outline.kinds[step.index] is Kind.PROPERTY or _is_material(step)]
    of_section = set(found).union(*map(outline.upstream, found))
    groups: dict[str, list[Step]] = {group: [] for group in GROUPS}
    for step in sorted(steps, key=lambda each: outline.kinds[each.index].value):
        groups["forces" if _is_force(step) else "section" if step.index in of_section else "parameters"].append(step)
    return {group: steps for group, steps in groups.items() if steps}


def _is_force(step: Step) -> bool:
    declared = step.node.quantity.declared
    return declared.demand or (declared.kind in (FORCE, MOMENT) and declared.minimum == -math.inf)


def _is_material(step: Step) -> bool:
    return (step.node.quantity.shared and step.unit == "MPa") or step.node.quantity.draws in PLATES


def conditions(assessment: Assessment, outline: Outline, voice: Voice) -> Iterator[Block]:
    for group, steps in grouped(outline).items():
        yield Heading(voice.phrase(group), 2)
        yield Entries([entry(step, spelling(assessment, step), voice, source(step, outline, voice)) for step in steps])
        yield from (_items(step, voice) for step in steps if isinstance(step.node.quantity.declared.kind, Items))


def spelling(assessment: Assessment, step: Step) -> str:
    """An input goes by the name that the job gave it."""
    given = (name for name, each in assessment.given.items() if step.index in each.target.nodes)
    return next(given, step.symbol).rpartition(".")[2]


def source(step: Step, outline: Outline, voice: Voice) -> Rich:
    kind = outline.kinds[step.index]
    if kind is Kind.LOOKED_UP:
        return (voice.citation(step.node.quantity, table=step.table),)
    return (voice.phrase({Kind.GIVEN: "source given", Kind.DEFAULT: "source default"}.get(kind, "source section")),)


def entry(step: Step, name: str, voice: Voice, source: Rich = ()) -> Entry:
    symbol = notation.symbol(name) or notation.Words("", name)
    value = voice.value(step.value, step.node.quantity)
    return Entry(
        anchor(step.index) if source else "",
        voice.say(step.node.name),
        symbol,
        value,
        source,
        step.source if source else "",
    )


def _items(step: Step, voice: Voice) -> Table:
    fields = [
        (name, each) for name, each in step.node.quantity.declared.fields if any(name in item for item in step.value)
    ]

    def cell(value: object, unit: str) -> Rich:
        return () if value is None else (amount(value, reading_unit(unit)) if isinstance(value, float) else str(value),)

    rows = [
        ((f"#{number}",), *(cell(item.get(name), each.unit_name) for name, each in fields))
        for number, item in enumerate(step.value, 1)
    ]
    header = (voice.say(step.node.name), *(voice.say(each.name) if each.name else name for name, each in fields))
    return Table(header, rows, (1,) * len(header), tuple(range(1, len(header))))
