"""What a result tells the engineer beside its numbers: inputs that are missing, stops, and assumptions."""

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from kdsrules.engine.outcome import Reason
from kdsrules.engine.requirements import Requirement
from kdsrules.engine.run import Run
from kdsrules.engine.steps import Step, plain, with_values
from kdsrules.language.kinds import Value, Words, unit_name
from kdsrules.language.printing import value_text
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Quantity, Stop, Text

Spellings = Callable[[int], list[str]]
"""The names under which a job can give a node."""

_NOTES = ("reading", "erratum")
_ORDER = ("default", "given", "engineer", "confirmed", *_NOTES, "unused")


@dataclass(frozen=True, slots=True)
class Missing:
    name: str
    quantity: Quantity
    code: str
    clause: str
    alternatives: tuple[str, ...]

    def describe(self, lang: str = "en") -> str:
        declared = self.quantity.declared
        words = declared.kind.choices if isinstance(declared.kind, Words) else ()
        parts = [self.quantity.name.say(lang) + (f" ({', '.join(words)})" if 0 < len(words) <= 10 else "")]
        if declared.help:
            parts.append(declared.help.say(lang).rstrip("."))
        if self.alternatives:
            others = ", ".join(self.alternatives)
            parts.append(Text(f"또는 {others} 입력", f"Or give {others}").say(lang))
        return ". ".join(parts)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "name": self.name,
            "code": self.code,
            "clause": self.clause,
            "unit": unit_name(self.quantity.declared.kind),
            "alternatives": list(self.alternatives),
            "text": self.describe(lang),
        }


@dataclass(frozen=True, slots=True)
class Finding:
    """An assumption (default, given, erratum, reading, engineer, unused), or a stop (fail, out-of-scope)."""

    kind: str
    symbol: str
    clause: str
    text: Text
    value: Value = None
    unit: str = ""
    declared_unit: str = ""
    code: str = ""  # the pack that the clause is in

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        entry = {
            "kind": self.kind,
            "symbol": self.symbol,
            "code": self.code,
            "clause": self.clause,
            "text": self.text.say(lang),
        }
        return entry if self.value is None else {**entry, "value": plain(self.value), "unit": self.unit}


def missing_inputs(run: Run, reasons: Iterable[Reason], spellings: Spellings) -> list[Missing]:
    def named(index: int) -> tuple[str, Quantity]:
        quantity = run.nodes[index].quantity
        return next(iter(spellings(index)), quantity.symbol), quantity

    by_input: dict[tuple[str, Quantity], list[Reason]] = {}
    for reason in reasons:
        if reason.stop is Stop.MISSING:
            by_input.setdefault(named(reason.node), []).append(reason)
    missing = []
    for (name, quantity), its_reasons in by_input.items():
        needers = [run.nodes[reason.needed_by].quantity for reason in its_reasons if reason.needed_by is not None]
        needer = needers[0] if needers else quantity
        stand_ins = [named(reason.stand_in) for reason in its_reasons if reason.stand_in is not None]
        others = list(dict.fromkeys(stand_ins)) if len(stand_ins) == len(its_reasons) else []
        if len(others) == 1:  # only L_b wanted L, so it is L_b that is missing
            (name, quantity), others = others[0], [(name, quantity)]
        missing.append(Missing(name, quantity, needer.code, needer.citation, tuple(other for other, _ in others)))
    return missing


def message(run: Run, reason: Reason) -> Text:
    """A guard's words, with the values of the symbols that they quote."""
    assert reason.why is not None
    why = reason.why
    for name, slot in reason.condition.slots.items() if reason.condition else ():
        if any(f"{{{name}}}" in text for text in why):
            value = run.outcome(slot).value
            shown = "?" if isinstance(value, Unknown) else value_text(value).strip('"')
            why = Text(*(text.replace(f"{{{name}}}", shown) for text in why))
    return why


def stop_finding(run: Run, reason: Reason) -> Finding:
    node = run.nodes[reason.node]
    condition = reason.condition
    shown = f" [{with_values(run, condition)}]" if condition else ""
    text = Text(
        *(f"{name}: {why.rstrip('.')}.{shown}" for name, why in zip(node.name, message(run, reason), strict=True))
    )
    return Finding(reason.stop.value, node.quantity.symbol, node.quantity.citation, text, code=node.quantity.code)


def broken_scope(requirement: Requirement) -> Finding:
    assert requirement.link is not None
    shown = with_values(requirement.run, requirement.link)
    name = requirement.name
    text = Text(f"적용 조건을 벗어난다: {name.ko} [{shown}]", f"A condition of use is not met: {name.en} [{shown}]")
    return Finding(Stop.OUT_OF_SCOPE.value, requirement.id, requirement.clause, text, code=requirement.code)


def standing(book: Rulebook) -> list[Finding]:
    """What every result under a pack says."""
    amended = [Finding("amended", each.key, each.clause, each.text, code=each.code) for each in book.amendments]
    return [*(Finding("notice", "", "", text) for text in book.notices), *amended]


def assumptions(
    run: Run,
    steps: list[Step],
    requirements: list[Requirement],
    unused: list[str],
    confirmed: Container[str],
    spellings: Spellings,
) -> list[Finding]:
    found: list[Finding] = []
    for step in steps:
        if not isinstance(step.value, Unknown):
            found += (replace(each, code=each.code or step.node.quantity.code) for each in _of_step(run, step))
    for left in filter(None, (_left_to_engineer(each, spellings) for each in requirements)):
        found.append(replace(left, kind="confirmed") if left.symbol in confirmed else left)
    for each in (each for each in requirements if each.status == "manual"):
        notes = run.nodes[each.index].quantity.notes
        found += (Finding(note.kind, each.id, each.clause, note.text, code=each.code) for note in notes)
    not_used = Text("입력했으나 이 검토에 쓰이지 않았다", "Given, but not used on the path taken")
    found += (Finding("unused", name, "", not_used) for name in unused)
    # A note is said once, however many quantities rest on it.
    unique: dict[tuple[str, Text, str], Finding] = {}
    for finding in found:
        unique.setdefault((finding.kind, finding.text, "" if finding.kind in _NOTES else finding.symbol), finding)
    return sorted(unique.values(), key=lambda finding: _ORDER.index(finding.kind))


def _of_step(run: Run, step: Step) -> Iterator[Finding]:
    quantity = step.node.quantity
    name, written = quantity.name, quantity.declared.unit_name
    if step.source == "default":
        yield Finding("default", step.symbol, step.clause, name, step.value, step.unit, written)
    if step.source == "given":
        if not quantity.is_input and (text := _replacement(run, step)):
            yield Finding("given", step.symbol, step.clause, text, step.value, step.unit, written)
    elif not quantity.plumbing:
        branches = step.outcome.options or filter(None, [step.outcome.branch])
        notes = [*quantity.notes, *(note for branch in branches for note in branch.case.notes)]
        yield from (Finding(note.kind, step.symbol, step.equation or step.clause, note.text) for note in notes)
        clause = quantity.clause
        yield from (Finding(note.kind, "", clause.number, note.text, code=clause.code) for note in clause.notes)


def _replacement(run: Run, step: Step) -> Text | None:
    """What a given value stands in place of; None where the rules would only have asked or assumed."""
    derived, name = run.derive(step.index), step.node.quantity.name
    if derived.branch and (derived.branch.formula is None or derived.branch.case.is_default):
        return None
    if isinstance(derived.value, Unknown):
        return name
    shown = f"{value_text(derived.value)} {step.unit}".rstrip()
    return Text(f"{name.ko}. 기준에 따른 값 {shown} 대신 사용", f"{name.en}, in place of the rules' {shown}")


def _left_to_engineer(requirement: Requirement, spellings: Spellings) -> Finding | None:
    name = requirement.name
    if requirement.status == "manual":
        return Finding("engineer", requirement.id, requirement.clause, name, code=requirement.code)
    if requirement.status != "not-checked":
        return None
    lacking = ", ".join(missing.name for missing in missing_inputs(requirement.run, requirement.reasons, spellings))
    text = Text(f"{name.ko}: 검토하지 않음", f"{name.en}: not checked")
    if lacking:
        text = Text(f"{text.ko} ({lacking} 입력 없음)", f"{text.en}, for want of {lacking}")
    return Finding("engineer", requirement.id, requirement.clause, text, code=requirement.code)
