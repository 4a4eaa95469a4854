"""Steps as an engineer writes them: the decision, then symbol = formula = numbers = result."""

from collections.abc import Iterator
from itertools import pairwise

from kdsrules.engine.requirements import Requirement
from kdsrules.engine.steps import COMBINED_BY, Step
from kdsrules.language.kinds import Record, Value, unit_name
from kdsrules.language.tree import Arithmetic, Call, Comparison, Literal, Symbol, Tree, symbols
from kdsrules.language.units import Dimension, parse_unit
from kdsrules.rulebook.graph import Linked
from kdsrules.rulebook.model import Mode, Role, Text
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import amount, ratio_text, reading_unit
from kdsrules.sheets.content.decisions import Reason, comparison, reasons, stated
from kdsrules.sheets.content.outline import Outline, Part
from kdsrules.sheets.content.substitution import in_base_units, substituted
from kdsrules.sheets.content.typesetting import Typesetter, applied, listed
from kdsrules.sheets.content.verdicts import status, titled
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.model import Block, Citation, Heading, Inline, Line, Rich, Working
from kdsrules.sheets.notation import Fence, Math, Number, Sign, relation, row


def anchor(index: int) -> str:
    return f"q{index}"


class Derivation:
    def __init__(self, outline: Outline, requirements: list[Requirement], voice: Voice) -> None:
        self._outline = outline
        self._requirements = {each.index: each for each in requirements}
        self._voice = voice
        self._told: set[object] = set()

    def blocks(self) -> Iterator[Block]:
        for part in self._outline.parts:
            yield from self._part(part, is_alone=len(self._outline.parts) == 1)

    def _part(self, part: Part, *, is_alone: bool) -> Iterator[Block]:
        voice = self._voice
        if part.requirement or not is_alone:
            yield Heading(voice.say(part.requirement.name) if part.requirement else voice.phrase("other steps"), 2)
        # What the heading has said, such as "(in service)", each line need not.
        said = (
            voice.say(part.requirement.run.nodes[part.requirement.index].qualified(Text("", "")))
            if part.requirement
            else ""
        )
        for run in part.runs:
            if lines := [
                line._replace(label=line.label.removesuffix(said)) for step in run if (line := self._line(step))
            ]:
                clause = run[-1].node.quantity.clause
                # One line needs no heading: its margin names the clause in full.
                if clause.number and len(lines) > 1:
                    yield Heading(f"{voice.book.cite(clause.code, clause.number)} {voice.say(clause.title)}", 3)
                    lines = [
                        line._replace(citation=_under(line.citation, voice.book.cite(clause.code, " ")))
                        for line in lines
                    ]
                yield Working(lines)

    def _line(self, step: Step) -> Line | None:
        """None for a word that follows from other words alone."""
        voice, quantity = self._voice, step.node.quantity
        found = reasons(step)
        sides: tuple[Math, ...] = ()
        conclusion: Rich = ()
        outcome: Rich = ()
        if isinstance(step.value, str):
            if not any(reason.link for reason in found):
                return None
            outcome = (voice.value(step.value, quantity),)
        elif quantity.role:
            sides, conclusion = self._judgement(step)
        else:
            sides = self._working(step)
            if len(step.outcome.options) > 1 and (governs := step.governs):
                conclusion = voice.prose(voice.phrase("governs", name=voice.say(governs)))
        if step.outcome.branch and step.outcome.branch.case.means:
            outcome = voice.prose(step.outcome.branch.case.means)
        label = voice.say(step.node.name) + "".join(f" #{number}" for number in step.item)
        decision = self._decision(step, [] if step.outcome.options else found, outcome)
        citation = voice.citation(quantity, step.equation, step.table, whole=True)
        return Line("" if step.item else anchor(step.index), label, decision, sides, conclusion, citation)

    def _decision(self, step: Step, found: list[Reason], outcome: Rich) -> Rich:
        """A reason is given once, unless it leads to a named outcome."""
        told: list[Inline] = []
        for reason in found:
            key = (reason.link.tree, *reason.link.slots.values(), step.item) if reason.link else reason.node
            is_chosen = reason.link or Step(step.run, reason.node, step.run.outcomes[reason.node]).source != "derived"
            if (outcome and (reason.link or not any(each.link for each in found))) or (
                is_chosen and key not in self._told and not outcome
            ):
                self._told.add(key)
                told += (", ",) * bool(told) + stated(step.run, reason, self._voice)
        if not told:
            return outcome
        before, after = self._voice.phrase("since so" if outcome else "since", reasons="\0").split("\0")
        return tuple(part for part in (before, *told, after, *outcome) if part != "")

    def _working(self, step: Step) -> tuple[Math, ...]:
        voice, quantity, value = self._voice, step.node.quantity, step.value
        if isinstance(kind := quantity.declared.kind, Record):
            return (_fields(value, kind),)
        name, result = voice.symbol(step.symbol, quantity), voice.value(value, quantity)
        if quantity.mode is Mode.ROOT:
            return (row(self._formula(step, step.links[0]), relation("->"), name), result)
        if step.node.operands:
            terms = [voice.value(part.outcome.value, quantity) for part in step.outcome.parts]
            formula = self._formula(step, step.links[0])
            if len(terms) == 1:
                return name, formula, result
            if quantity.mode is Mode.SUM:
                total = row(*terms[:1], *(row(relation("+"), term) for term in terms[1:])) if terms else result
                return _distinct(name, row(Sign("Σ", "sum"), Fence(formula)), total, result)
            return (
                name,
                applied(COMBINED_BY[quantity.mode], [formula]),
                applied(COMBINED_BY[quantity.mode], terms),
                result,
            )
        if (
            len(step.links) == 1
            and isinstance(written := step.links[0].tree, Literal)
            and "e" not in written.text.lower()
        ):
            return name, Number(written.text)
        units = step.unit, reading_unit(step.unit, quantity.declared.unit_name)
        return _distinct(name, *self._worked(step, _joined(step), value, units), result)

    def _worked(self, step: Step, link: Linked, value: float, units: tuple[str, str]) -> list[Math]:
        """The formula and its numbers; and their value in N and mm, where the result is read in other units."""
        if isinstance(link.tree, Literal) or not (symbols(link.tree) or _is_arithmetic(link.tree)):
            return []
        values = {
            name: step.run.outcomes[slot].value for name, slot in link.slots.items() if slot in step.outcome.reads
        }
        link = Linked(_simplified(link.tree, values), link.slots)
        formula = self._formula(step, link)
        if isinstance(link.tree, Symbol):
            return [formula]
        symbol = self._voice.symbols(step.run.nodes, link)
        numbers = substituted(step.run, link, values, value, units, symbol, inline=not step.node.quantity.role)
        sides = [formula, numbers.numbers] if symbols(link.tree) else [formula]
        if parse_unit(numbers.unit).factor != parse_unit(units[1]).factor and value:
            sides.append(row(in_base_units(value, numbers.unit), notation.unit(numbers.unit)))
        return sides

    def _formula(self, step: Step, link: Linked) -> Math:
        return Typesetter(self._voice.symbols(step.run.nodes, link)).math(link.tree, inline=not step.node.quantity.role)

    def _judgement(self, step: Step) -> tuple[tuple[Math, ...], Rich]:
        requirement, link = self._requirements.get(step.index), step.links[0]
        if requirement is None:  # one equation of a clause, or a requirement that another reads
            return (self._formula(step, link),), ()
        conclusion: Rich = (status(requirement.status, self._voice),)
        if requirement.role is Role.STRENGTH and isinstance(link.tree, Comparison):
            demand, strength = link.tree.operands[:: 1 if "<" in link.tree.operators[0] else -1]
            is_unity = isinstance(strength, Literal) and strength.value == 1
            quotient = Linked(demand if is_unity else Arithmetic((demand, strength), "/"), link.slots)
            holds = requirement.status == "pass"
            ratio = Number(ratio_text(step.value, holds=holds)) if step.value < 1000 else amount(step.value, "")
            sign = relation("<=" if holds else ">" if step.value > 1 else ">=")
            state = titled(requirement, self._voice).removeprefix(self._voice.say(requirement.name)).lstrip(": ")
            conclusion += (f" ({state})",) if state else ()
            return (*self._worked(step, quotient, step.value, ("", "")), row(ratio, sign, Number("1.0"))), conclusion
        if isinstance(link.tree, Comparison) and requirement.demand is not None:
            return (comparison(step.run, link, self._voice),), conclusion
        return (), conclusion


def _under(citation: Citation, standard: str) -> Citation:
    return citation._replace(text=citation.text.removeprefix(standard.removesuffix(" ")))


def _joined(step: Step) -> Linked:
    """The options of a least or a greatest as one formula."""
    links = step.links
    if len(links) == 1:
        return links[0]
    slots = {name: slot for link in links for name, slot in link.slots.items()}
    return Linked(Call(tuple(link.tree for link in links), COMBINED_BY[step.node.quantity.mode]), slots)


def _simplified(tree: Tree, values: dict[str, Value]) -> Tree:
    """Without the bars around a value that is positive anyway."""
    match tree:
        case Call(function="abs", operands=(Symbol(name=name) as inner,)) if values.get(name, -1) >= 0:
            return inner
        case Call(function=name, operands=operands):
            return Call(tuple(_simplified(each, values) for each in operands), name)
        case Arithmetic(operator=sign, operands=operands):
            return Arithmetic(tuple(_simplified(each, values) for each in operands), sign)
    return tree


def _is_arithmetic(tree: Tree) -> bool:
    return isinstance(tree, Call) or (isinstance(tree, Arithmetic) and tree.operator != "*" and len(tree.operands) > 1)


def _distinct(*sides: Math) -> tuple[Math, ...]:
    """Without a side that the next one only repeats."""
    texts = [notation.plain(side) for side in sides]
    repeats = [f"{after} ".startswith(f"{text} ") and len(after.split()) <= 2 for text, after in pairwise(texts)]
    return tuple(side for side, is_repeated in zip(sides, [*repeats, False], strict=True) if not is_repeated)


def _fields(record: Value, kind: Record) -> Math:
    numbers = [(name, unit_name(field)) for name, field in kind.fields if isinstance(field, Dimension)]
    return listed(
        [
            row(
                notation.symbol(name) or notation.words(name),
                relation("="),
                amount(getattr(record, name), reading_unit(unit)),
            )
            for name, unit in numbers
        ]
    )
