"""Checking force tables against a member list: every combination at every station, kept as each member's worst."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from kdsrules.engine.columns.assessment import ERROR, FAILED, INCOMPLETE, VERDICTS
from kdsrules.errors import InputError
from kdsrules.tables import combining, layouts
from kdsrules.tables.cautions import Cautions
from kdsrules.tables.checker import Checked, Checker, Rows
from kdsrules.tables.diagrams import diagrams, run_starts
from kdsrules.tables.envelopes import Envelopes
from kdsrules.tables.findings import Outcome, Report, Teller, needs_words
from kdsrules.tables.layouts import PLAIN, Catalogue, Forces, ForceTable, joined, station_text
from kdsrules.tables.members import Members
from kdsrules.tables.options import MOMENTS, Options
from kdsrules.tables.words import said
from kdsrules.tables.worst import Worst

_DIAGRAM = ("largest-moment", "quarter-moment", "middle-moment", "three-quarter-moment")
_LONGEST_RUN = 10_000


def destinations(checker: Checker, options: Options) -> dict[str, str]:
    """The input that each part of a table goes in as."""
    check = checker.entry.clause.check
    roles = dict(check.forces) if check else {}
    if not roles:
        raise InputError(
            f"The check `{checker.entry.clause.check_name}` takes no force table. Use `member`, or a flat table."
        )
    if options.moments not in MOMENTS:
        raise InputError(
            "A force table does not say whether its moments include second-order effects. Give --moments first-order, "
            "and they are amplified; or --moments second-order, if the analysis has done that."
        )
    if options.moments == "first-order":
        if "first-order-major" not in roles:
            raise InputError(f"This check of {checker.book.id} does not amplify moments. Give it second-order ones.")
        roles |= {f"moment-{axis}": roles[f"first-order-{axis}"] for axis in ("major", "minor")}
    elif options.combine:
        raise InputError(
            "Second-order results cannot be added up. Combine first-order load cases, or combine in the analysis."
        )
    return roles


class ForceCheck:
    def __init__(self, checker: Checker, members: Members, options: Options, report: Report) -> None:
        self._checker = checker
        self._members = members
        self._options = options
        self._report = report
        self._roles = roles = destinations(checker, options)
        self._teller = Teller(checker, options.lang)
        self._catalogue = Catalogue()
        self._files: list[str] = []
        self._owners = np.zeros(0, np.intp)
        self._orphans: dict[int, tuple[int, int]] = {}  # the first file and line of each element that no member has
        self._names = [roles[role] for role in ("compression", "tension", *layouts.COMPONENTS[1:])]
        self._diagram = [roles[role] for role in _DIAGRAM if role in roles]
        if clash := [name for name in self._names if members.gives(name).any()]:
            raise InputError(
                f"The forces come from the table. Remove {', '.join(clash)} from the member list or the options."
            )
        self._lengths = self._unbraced_lengths()
        self._cautions = Cautions(self._numbers("length"), members.gives(roles.get("unbraced-length", "")))
        self._worst = Worst(len(members.names), len(self._names) + len(self._diagram))
        self._errors: dict[int, str] = {}

    def meanings(self) -> dict[str, str]:
        roles, lang = self._roles, self._options.lang
        sign = "compression positive" if self._options.compression_positive else "tension positive"
        return {key: roles[key] for key in layouts.COMPONENTS[1:]} | {
            "axial": f"{roles['compression']}, {roles['tension']}; {said(sign, lang)}"
        }

    def run(self, tables: Sequence[ForceTable], loads: Checker | None, advance: Callable[[int], object]) -> None:
        self._files = [table.source.name for table in tables]
        envelopes = Envelopes(self._catalogue)
        held: list[Forces] = []
        for number, table in enumerate(tables):
            for forces in _in_whole_runs(table.blocks(number, self._catalogue)):
                self._find_owners()
                self._cautions.note(forces, self._owners.take(forces.elements), self._catalogue.kinds(forces) == PLAIN)
                if loads is None:
                    self._check(envelopes.hold_back(forces))
                elif sum(map(len, held := [*held, forces])) > combining.MAX_ROWS:
                    raise InputError(f"At most {combining.MAX_ROWS} rows can be combined. Split the table by members.")
                advance(len(forces))
            self._check_all(envelopes.corners())
        for forces in combining.combined(held, self._catalogue, loads, self._options) if loads and held else ():
            self._check(envelopes.hold_back(forces))
            self._check_all(envelopes.corners())
        self._conclude(is_combined=loads is not None, has_lone_bound=envelopes.has_lone_bound)

    def _check_all(self, blocks: Iterable[Forces]) -> None:
        for forces in blocks:
            self._check(forces)

    def _find_owners(self) -> None:
        new = self._catalogue.elements.values[len(self._owners) :]
        self._owners = np.r_[self._owners, np.array(list(map(self._members.owner, new)), np.intp)]

    def _unbraced_lengths(self) -> Any:
        """NaN for a member that states its own factor or diagram."""
        own = self._numbers("unbraced-length")
        stated = [self._members.gives(name) for name in (*self._diagram, self._roles.get("moment-factor", ""))]
        is_unused = np.logical_or.reduce(stated) | (len(self._diagram) < len(_DIAGRAM))
        return np.where(is_unused, np.nan, np.where(np.isnan(own), self._numbers("length"), own))

    def _numbers(self, role: str) -> Any:
        """For each member, or NaN."""
        members, name = self._members, self._roles.get(role, "")
        return np.broadcast_to(members.numbers(name), len(members.names))

    def _check(self, forces: Forces) -> None:
        members, owners = self._members, self._owners.take(forces.elements)
        self._report.rows += len(forces)
        if (is_orphan := owners < 0).any():
            elements, first = np.unique(forces.elements[is_orphan], return_index=True)
            for element, line in zip(elements.tolist(), forces.lines[is_orphan][first].tolist(), strict=True):
                self._orphans.setdefault(element, (forces.file, line))
            forces, owners = forces.part(~is_orphan), owners[~is_orphan]
        if not len(forces):
            return
        axial = forces.values[layouts.AXIAL]
        inputs = [np.maximum(-axial, 0), np.maximum(axial, 0), *forces.values[1:]]
        if self._diagram:
            lengths = np.where(self._catalogue.kinds(forces) == PLAIN, self._lengths.take(owners), np.nan)
            inputs += list(diagrams(forces, lengths))
        columns = {name: column.take(owners) for name, column in members.columns.items()}
        for name, column in zip((*self._names, *self._diagram), inputs, strict=True):
            columns[name] = np.where(np.isnan(column), columns[name], column) if name in columns else column
        is_unsound = np.isin(owners, list(members.faults))
        faults = forces.faults | {row: members.faults[owners[row]] for row in np.flatnonzero(is_unsound).tolist()}
        checked = self._checker.check(Rows(len(forces), members.groups, members.group_of.take(owners), columns, faults))
        for member, row in self._worst.update(owners, forces, checked, inputs):
            self._errors[member] = checked.errors.get(row, "")
        self._list_problems(forces, owners, checked)

    def _list_problems(self, forces: Forces, owners: Any, checked: Checked) -> None:
        """A reason that holds for a member's rows alike is told at the first of them."""
        report, verdict = self._report, checked.answers.verdict
        rows = np.flatnonzero((verdict >= INCOMPLETE) & (verdict != FAILED))
        _, first = np.unique(owners[rows] * len(VERDICTS) + verdict[rows], return_index=True)
        told = sorted({*rows[first].tolist(), *forces.faults})
        found = ((forces.lines[row], self._teller.of_row(checked, row, forces.lines[row])) for row in told)
        report.list_problems(self._files[forces.file], found, len(rows))

    def _conclude(self, *, is_combined: bool, has_lone_bound: bool) -> None:
        report, lang, cases = self._report, self._options.lang, self._catalogue.cases.values
        report.outcomes = list(map(self._outcome, range(len(self._members.names))))
        absent = self._members.absent_elements()
        for member, outcome in enumerate(report.outcomes):
            if outcome.line is not None:
                self._add_doubts(member, outcome, absent.get(member, []))
        for element, (file, line) in self._orphans.items():
            name, why = str(self._catalogue.elements.values[element]), said("no member", lang)
            report.outcomes.append(Outcome(name, "incomplete", element=name, line=line, message=why))
            report.list_problems(self._files[file], [(line, f"{name}: {why}")], 1)
        for outcome in report.outcomes:
            report.counts[outcome.verdict] = report.counts.get(outcome.verdict, 0) + 1
        notices = {
            "first order": self._options.moments == "first-order",
            "envelope": any(case.kind >= layouts.GREATEST for case in cases),
            "lone bound": has_lone_bound,
            "concurrent": any(case.kind == layouts.CONCURRENT for case in cases),
            "load cases": not is_combined and any(case.is_load_case for case in cases),
            "neglected": bool(self._options.neglect),
        }
        report.notices |= dict.fromkeys(
            said(key, lang, forces=self._neglected()) for key, holds in notices.items() if holds
        )

    def _add_doubts(self, member: int, outcome: Outcome, absent: list[str]) -> None:
        """A member passes only if the table has shown all of it."""
        lang = self._options.lang
        doubts = [said("absent", lang, elements=", ".join(absent[:10] + ["..."] * (len(absent) > 10)))] * bool(absent)
        outcome.message = " ".join(filter(None, (outcome.message, *doubts, *self._cautions.words(member, lang))))
        if (absent or self._cautions.hides_peak[member]) and outcome.verdict in ("pass", "computed"):
            outcome.verdict, outcome.job = "incomplete", None  # its sheet would say O.K

    def _neglected(self) -> str:
        return ", ".join(f"{name} <= {size}" if size else name for name, size in self._options.neglect.items())

    def _outcome(self, member: int) -> Outcome:
        members, worst, lang = self._members, self._worst, self._options.lang
        name = members.names[member]
        if worst.gravity[member] < 0:
            fault = members.faults.get(member) or self._checker.fault(members.groups[members.group_of[member]])
            return Outcome(name, "error" if fault else "incomplete", message=fault or said("no forces", lang))
        verdict, governing, element, case_number, line = worst.places[:, member].tolist()
        ratio, station, *inputs = worst.numbers[:, member].tolist()
        case = self._catalogue.cases.values[case_number]
        outcome = Outcome(
            name, VERDICTS[verdict], None if ratio != ratio else ratio, *self._teller.requirement(governing)
        )
        outcome.element, outcome.combination = str(self._catalogue.elements.values[element]), case.name
        outcome.station, outcome.line = station_text(station), line
        columns = {key: np.asarray(column[member]) for key, column in members.columns.items()}
        columns |= {
            key: np.asarray(value)
            for key, value in zip((*self._names, *self._diagram), inputs, strict=True)
            if value == value
        }
        if verdict != ERROR:
            outcome.job = self._checker.job(Rows(1, [members.groups[members.group_of[member]]], None, columns), 0)
        why, job = self._errors[member], outcome.job
        if job and needs_words(verdict, ratio):
            why = self._teller.why(lambda: job, (members.groups[members.group_of[member]], verdict), line)
        undecided = (
            said("undecided", lang, count=worst.undecided[member])
            if verdict == FAILED and worst.undecided[member]
            else ""
        )
        outcome.message = " ".join(
            filter(None, (why, undecided, said("not simultaneous", lang) if case.kind != PLAIN else ""))
        )
        return outcome


def _in_whole_runs(blocks: Iterable[Forces]) -> Iterator[Forces]:
    """The stations of one element and case are never parted between blocks."""
    waiting: Forces | None = None
    for forces in blocks:
        forces = joined([waiting, forces]) if waiting else forces
        cut = max(int(run_starts(forces)[-1]), len(forces) - _LONGEST_RUN)
        waiting = forces.part(slice(cut, None))
        if cut:
            yield forces.part(slice(cut))
    if waiting:
        yield waiting
