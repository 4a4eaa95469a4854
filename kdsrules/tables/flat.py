"""Checking a table with a job in each row."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from kdsrules.engine.columns.assessment import FAILED, INCOMPLETE, VERDICTS
from kdsrules.tables.cells import Coded, text
from kdsrules.tables.checker import Checked, Checker
from kdsrules.tables.findings import Outcome, Report, Teller, gravity, needs_words
from kdsrules.tables.headers import NAME
from kdsrules.tables.jobs import JobTable
from kdsrules.tables.options import Options
from kdsrules.tables.sources import Block
from kdsrules.tables.words import said

GRAVEST = 500  # members that are kept, for the summary and for sheets
_EXPLAINED = 1000

Columns = dict[str, Any]


class FlatCheck:
    def __init__(self, checker: Checker, options: Options, report: Report | None, results: Sequence[str] = ()) -> None:
        """With no report, only the columns are wanted."""
        self._checker = checker
        self._options = options
        self._report = report
        self._results = results
        self._teller = Teller(checker, options.lang)
        self._told = 0
        self._like: dict[object, str] = {}

    def blocks(self, table: JobTable, advance: Callable[[int], object]) -> Iterator[Columns]:
        for block in table.blocks():
            checked = self._checker.check(table.rows(block), self._results)
            answers, title = checked.answers, table.columns.roles.get(NAME)
            names = block.columns[title.position] if title else None
            messages = checked.errors | self._blank_forces(table, checked)
            messages = self._explained(checked, block, messages)
            if self._report:
                self._note(self._report, table, block, checked, names, messages)
            yield {
                **({} if names is None else {"name": names}),
                "verdict": Coded(answers.verdict, list(VERDICTS)),
                "ratio": answers.ratio,
                "governing": answers.governing,
                "line": block.lines,
                "message": messages,
                **answers.results,
            }
            advance(len(block))

    def _blank_forces(self, table: JobTable, checked: Checked) -> dict[int, str]:
        """An empty cell is not a force of zero, unless another column gives the same force in another way."""
        checker, columns, verdict = self._checker, checked.rows.columns, checked.answers.verdict
        demands = [
            name for name in table.columns.inputs if name in columns and checker.names.target(name).declared.demand
        ]
        messages: dict[int, str] = {}
        for name in demands if not self._options.blank_forces and checked.rows.size else ():
            if np.isnan(columns[name].min()):
                alike = [each for each in checker.alternatives(name) if each in columns]
                is_blank = np.logical_and.reduce(
                    [np.broadcast_to(np.isnan(columns[each]), verdict.shape) for each in alike]
                )
                rows = np.flatnonzero(is_blank & (verdict < INCOMPLETE))
                verdict[rows] = INCOMPLETE
                messages |= dict.fromkeys(rows.tolist(), said("blank force", self._options.lang, name=name))
        return messages

    def _explained(self, checked: Checked, block: Block, messages: dict[int, str]) -> dict[int, str]:
        """Beyond the first thousand, a row takes the words of an earlier one of its group and verdict."""
        rows, answers = checked.rows, checked.answers
        suspects = np.flatnonzero(answers.verdict >= INCOMPLETE)
        for row in suspects[needs_words(answers.verdict[suspects], answers.ratio[suspects])].tolist():
            if row not in messages:
                key = (rows.groups[0 if rows.of_row is None else rows.of_row[row]], answers.verdict[row])
                self._told += 1
                if self._told <= _EXPLAINED or key not in self._like:
                    messages[row] = self._teller.why(self._checker.job(rows, row))
                    self._like[key] = said("as on line", self._options.lang, line=block.lines[row], why=messages[row])
                else:
                    messages[row] = self._like[key]
        return messages

    def _note(
        self, report: Report, table: JobTable, block: Block, checked: Checked, names: Any, messages: dict[int, str]
    ) -> None:
        answers = checked.answers
        report.rows += len(block)
        for code, count in enumerate(np.bincount(answers.verdict).tolist()):
            if count:
                report.counts[VERDICTS[code]] = report.counts.get(VERDICTS[code], 0) + count
        undecided = [row for row in sorted(messages) if answers.verdict[row] != FAILED]
        report.list_problems(
            table.source.name, ((block.lines[row], messages[row]) for row in undecided), len(undecided)
        )
        gravities = gravity(answers.verdict, answers.ratio)
        leading = (
            np.argpartition(-gravities, 4 * GRAVEST)[: 4 * GRAVEST]
            if len(block) > 4 * GRAVEST
            else np.arange(len(block))
        )
        for row in np.sort(leading).tolist():
            name = (text(names[row]) if names is not None else "") or f"#{block.lines[row]}"
            ratio = None if np.isnan(answers.ratio[row]) else float(answers.ratio[row])
            outcome = Outcome(
                name, VERDICTS[answers.verdict[row]], ratio, *self._teller.requirement(answers.governing[row])
            )
            outcome.line, outcome.message = int(block.lines[row]), messages.get(row, "")
            outcome.job = (
                None
                if row in checked.errors or outcome.verdict == "incomplete"
                else self._checker.job(checked.rows, row)
            )
            report.outcomes.append(outcome)
        by_name = {each.name: each for each in sorted(report.outcomes, key=lambda each: each.gravity)}
        report.outcomes = sorted(by_name.values(), key=lambda each: each.gravity, reverse=True)[:GRAVEST]
