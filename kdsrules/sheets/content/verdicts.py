"""The verdict in words, and the table of requirements."""

from kdsrules.engine.assessment import Assessment
from kdsrules.engine.requirements import Requirement
from kdsrules.rulebook.model import Role
from kdsrules.sheets.amounts import amount, digits_to_tell_apart, ratio_text, reading_unit
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.model import Citation, Rich, Status, Table


def tone_of(status: str) -> str:
    return {"pass": "good", "fail": "bad"}.get(status, "open")


def status(name: str, voice: Voice) -> Status:
    return Status(voice.phrase(f"status {name}"), tone_of(name))


def deciding(assessment: Assessment) -> Requirement | None:
    """The requirement that the verdict rests on."""
    failed = [each for each in assessment.requirements if each.status == "fail"]
    if failed:
        return assessment.governing if assessment.governing in failed else failed[0]
    return assessment.governing if assessment.verdict == "pass" else None


def verdict(assessment: Assessment, voice: Voice) -> Status:
    text = voice.phrase(assessment.verdict)
    if requirement := deciding(assessment):
        shown = ratio(requirement)
        text += ": " + (f"{voice.phrase('ratio')} {shown}, " if shown else "") + titled(requirement, voice)
        text += f" [{number}]" if (number := cited(requirement, voice).text) else ""
    if any(each.status == "exceeded" for each in assessment.requirements):
        text += f" ({voice.phrase('advice exceeded')})"
    return Status(text, tone_of(assessment.verdict))


def ratio(requirement: Requirement) -> str:
    is_rated = requirement.role is Role.STRENGTH
    return ratio_text(requirement.ratio if is_rated else None, holds=requirement.status == "pass")


def titled(requirement: Requirement, voice: Voice) -> str:
    """Its name, with the limit state that governs."""
    name, limit_state = voice.say(requirement.name), requirement.limit_state
    return name if limit_state is None else f"{name}: {voice.say(limit_state)}"


def cited(requirement: Requirement, voice: Voice) -> Citation:
    clause = requirement.run.nodes[requirement.index].quantity.clause
    return Citation(
        voice.book.cite(requirement.code, requirement.equation or requirement.clause), clause.code, clause.id
    )


def judged(assessment: Assessment) -> list[Requirement]:
    found = [each for each in assessment.requirements if each.status != "not-checked"]
    return sorted(found, key=_rank)


def _rank(requirement: Requirement) -> int:
    """Korean checkers look for the advised slenderness first, then the strengths, then the details."""
    is_proportion = requirement.role is Role.ADVICE and requirement.demand is not None and not requirement.unit
    return 0 if is_proportion else 1 if requirement.role is Role.STRENGTH else 2


def requirements_table(requirements: list[Requirement], voice: Voice) -> Table:
    header = tuple(map(voice.phrase, ("requirement", "clause", "demand", "limit", "ratio", "status")))
    return Table(header, [_row(each, voice) for each in requirements], (38, 19, 13, 14, 7, 9), (2, 3, 4))


def _row(requirement: Requirement, voice: Voice) -> tuple[Rich, ...]:
    unit = reading_unit(requirement.unit, requirement.declared_unit)
    values = [requirement.demand, requirement.limit]
    digits = digits_to_tell_apart([value for value in values if value is not None], unit)
    sides: list[Rich] = [() if value is None else (amount(value, unit, digits),) for value in values]
    if requirement.is_minimum:
        sides = [sides[1], sides[0] and (voice.phrase("at least") + " ", *sides[0])]
    name = voice.prose(titled(requirement, voice))
    return name, (cited(requirement, voice),), *sides, (ratio(requirement),), (status(requirement.status, voice),)
