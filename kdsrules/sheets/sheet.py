"""What a sheet says, apart from any format."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from kdsrules.about import __version__
from kdsrules.engine.assessment import Assessment
from kdsrules.engine.findings import Finding, standing
from kdsrules.engine.requirements import Requirement
from kdsrules.engine.steps import Step
from kdsrules.language.printing import number_text
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Role, Text
from kdsrules.sheets.amounts import ratio_text, readable, reading_unit
from kdsrules.sheets.phrases import PHRASES


class Heading(NamedTuple):
    book: Rulebook
    title: Text
    name: str


@dataclass(frozen=True)
class Table:
    title: str
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]
    numeric: tuple[int, ...] = ()  # the columns to set flush right


@dataclass(frozen=True)
class Bullets:
    title: str
    lines: list[str]


class Working(NamedTuple):
    label: str
    symbol: str
    sides: tuple[str, ...]  # the formula, the numbers, the result
    because: str


@dataclass(frozen=True)
class Derivation:
    title: str
    steps: list[Working]


@dataclass(frozen=True)
class Sheet:
    verdict: str
    subject: str
    blocks: list[Table | Bullets | Derivation]
    footer: list[str]


def build_sheet(assessment: Assessment, heading: Heading, lang: str, *, explain: bool) -> Sheet:
    return _Builder(assessment, heading.book, lang).sheet(heading, explain=explain)


class _Builder:
    def __init__(self, assessment: Assessment, book: Rulebook, lang: str) -> None:
        self._cite = book.cite
        self._assessment = assessment
        self._lang = lang
        self._say: Callable[[str], str] = lambda key: PHRASES[key].say(lang)

    def sheet(self, heading: Heading, *, explain: bool) -> Sheet:
        book = heading.book
        subject = [heading.name, heading.title.say(self._lang), f"{book.title.say(self._lang)} [{book.id}]"]
        packs = (f"{p.id} {p.hash[:12]}{'' if p.shipped else ' (' + self._say('own pack') + ')'}" for p in book.packs)
        footer = [", ".join([f"kdsrules {__version__}", *packs]), self._say("disclaimer")]
        notices = (
            [Bullets(self._say("notice"), [text.say(self._lang) for text in book.notices])] if book.notices else []
        )
        if amended := [self._line(each) for each in standing(book) if each.kind == "amended"]:
            notices.append(Bullets(self._say("amended"), amended))
        blocks = [*notices, *self._blocks(explain=explain)]
        warned = any(each.status == "exceeded" for each in self._assessment.requirements)
        verdict = self._verdict() + (f" ({self._say('advice exceeded')})" if warned else "")
        return Sheet(verdict, " | ".join(filter(None, subject)), blocks, footer)

    def _verdict(self) -> str:
        assessment = self._assessment
        verdict, governing = self._say(assessment.verdict), assessment.governing
        failed = [each for each in assessment.requirements if each.status == "fail"]
        if failed and governing not in failed:
            return f"{verdict}: {self._named(failed[0])}{_bracketed(self._cite(failed[0].code, failed[0].clause))}"
        if governing is None or (assessment.verdict != "pass" and not failed):
            return verdict
        ratio = ratio_text(governing.ratio, holds=not failed)
        return f"{verdict}: {self._say('ratio')} {ratio}, {self._named(governing)}{_bracketed(self._cited(governing))}"

    def _cited(self, requirement: Requirement) -> str:
        return self._cite(requirement.code, requirement.equation or requirement.clause)

    def _named(self, requirement: Requirement) -> str:
        name, limit_state = requirement.name.say(self._lang), requirement.limit_state
        if limit_state is None:
            return name
        state, _, qualifier = limit_state.say(self._lang).rpartition(" (")
        is_said_already = state and name.endswith(f" ({qualifier}")
        return f"{name}: {state if is_said_already else limit_state.say(self._lang)}"

    def _blocks(self, *, explain: bool) -> Iterator[Table | Bullets | Derivation]:
        assessment, say, lang = self._assessment, self._say, self._lang
        judged = [each for each in assessment.requirements if each.status != "not-checked"]
        judged.sort(key=lambda each: each.role is not Role.STRENGTH)
        if judged:
            header = tuple(map(say, ("requirement", "clause", "demand", "limit", "ratio", "status")))
            yield Table(say("requirements"), header, [self._row(each) for each in judged], (2, 3, 4))
        if assessment.stops:
            yield Bullets(say("reasons"), [self._line(each) for each in assessment.stops])
        if assessment.missing:
            lines = [
                f"{each.name}: {each.describe(lang)}{_bracketed(self._cite(each.code, each.clause))}"
                for each in assessment.missing
            ]
            yield Bullets(say("missing"), lines)
        if results := assessment.results.items():
            rows = [(name, _value(step), step.node.name.say(lang)) for name, step in results]
            yield Table(say("results"), tuple(map(say, ("symbol", "value", "meaning"))), list(rows), (1,))
        for kind in dict.fromkeys(each.kind for each in assessment.assumptions):
            found = [each for each in assessment.assumptions if each.kind == kind]
            lines = [", ".join(each.symbol for each in found)] if kind == "unused" else list(map(self._line, found))
            yield Bullets(say(kind), lines)
        if explain:
            yield Derivation(say("derivation"), [self._working(step) for step in assessment.steps if _tells(step)])

    def _row(self, requirement: Requirement) -> tuple[str, ...]:
        units = requirement.unit, requirement.declared_unit
        sides = ["" if side is None else readable(side, *units) for side in (requirement.demand, requirement.limit)]
        if requirement.is_minimum:
            sides = [sides[1], sides[0] and f"{self._say('at least')} {sides[0]}"]
        ratio = requirement.ratio if requirement.role is Role.STRENGTH else None
        status = self._say(f"status {requirement.status}")
        shown = ratio_text(ratio, holds=requirement.status == "pass")
        return (self._named(requirement), self._cited(requirement), *sides, shown, status)

    def _line(self, finding: Finding) -> str:
        text, cited = finding.text.say(self._lang), _bracketed(self._cite(finding.code, finding.clause))
        if finding.value is not None:
            text = f"{finding.symbol} = {readable(finding.value, finding.unit, finding.declared_unit)}: {text}"
        elif finding.kind in ("engineer", "confirmed"):
            return f"{text}{cited} ({finding.symbol})"
        elif not finding.clause and finding.symbol and finding.kind not in ("reading", "erratum"):
            text = f"{finding.symbol}: {text}"
        return text + cited

    def _working(self, step: Step) -> Working:
        say = self._say
        sources = [
            step.clause if step.source == "derived" and not (step.equation or step.table) else "",
            f"{say('equation')} {step.equation}" if step.equation else "",
            f"{say('table')} {step.table}" if step.table else "",
            say(f"source {step.source}") if step.source != "derived" else "",
        ]
        if step.clause and any(sources[:3]):
            first = next(position for position, source in enumerate(sources) if source)
            sources[first] = self._cite(step.node.quantity.code, sources[first])
        item = "".join(f" #{number}" for number in step.item)
        label = step.node.name.say(self._lang) + item + _bracketed(", ".join(filter(None, sources)))
        result = _value(step)
        bare = number_text(step.value) if isinstance(step.value, float) else result
        # A formula with no symbols, or one that is only another's name, would say the result twice.
        sides = [step.formula] if step.formula != step.substituted or "given(" in step.formula else []
        if step.substituted.strip('"()') != bare and step.inputs and step.substituted not in sides:
            sides.append(step.substituted)
        if step.node.quantity.role:
            outcome = f"{say('ratio')} {number_text(step.value, 4)}" if isinstance(step.value, float) else result
            return Working(label, "", (*sides, outcome), step.why(self._lang))
        exact = f"{bare} {step.unit}".rstrip()
        is_converted = reading_unit(step.unit, step.node.quantity.declared.unit_name) != step.unit
        sides.append(f"{exact} = {result}" if is_converted else exact)
        return Working(
            label, step.symbol, tuple(sides), step.why(self._lang) and f"{say('because')} {step.why(self._lang)}"
        )


def _value(step: Step) -> str:
    return readable(step.value, step.unit, step.node.quantity.declared.unit_name)


def _tells(step: Step) -> bool:
    """A flag that only restates words, such as whether the shape is an H, is clear where it is used."""
    is_derived_flag = isinstance(step.value, bool) and step.source == "derived" and not step.node.quantity.role
    return not is_derived_flag or float in map(type, step.inputs.values())


def _bracketed(text: str) -> str:
    return f" [{text}]" if text else ""
