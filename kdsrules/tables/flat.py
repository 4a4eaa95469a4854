"""Checking a table with a job in each row."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from kdsrules.engine.columns.assessment import FAILED, INCOMPLETE, VERDICTS
from kdsrules.tables.cells import Coded, Coder, text
from kdsrules.tables.checker import Checked, Checker
from kdsrules.tables.findings import Outcome, Report, Teller, gravity, needs_words
from kdsrules.tables.headers import NAME
from kdsrules.tables.jobs import JobTable
from kdsrules.tables.options import Options
from kdsrules.tables.sources import Block
from kdsrules.tables.words import said

GRAVEST = 500  # members that are kept, for the summary and for sheets
COLUMNS = ("name", "verdict", "ratio", "governing", "requirement", "clause", "line", "message")

Columns = dict[str, Any]


class FlatCheck:
    def __init__(self, checker: Checker, options: Options, report: Report | None, wanted: Sequence[str] = ()) -> None:
        """With no report, only the `wanted` columns are needed."""
        self._checker = checker
        self._options = options
        self._report = report
        self._wanted = wanted
        self._results = [name for name in wanted if name not in COLUMNS]
        self._teller = Teller(checker, options.lang)

    def blocks(self, table: JobTable, advance: Callable[[int], object]) -> Iterator[Columns]:
        for block in table.blocks():
            checked = self._checker.check(table.rows(block), self._results)
            answers, title = checked.answers, table.columns.roles.get(NAME)
            names = block.columns[title.position] if title else None
            told = checked.errors | self._blank_forces(table, checked)
            messages = self._explained(checked, block, told) if self._report or "message" in self._wanted else None
            if self._report and messages:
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
        for name in demands if not self._options.blank_forces else ():
            if name in checked.left_out:
                alike = [each for each in checker.alternatives(name) if each in columns]
                is_blank = np.logical_and.reduce(
                    [np.broadcast_to(np.isnan(columns[each]), verdict.shape) for each in alike]
                )
                rows = np.flatnonzero(is_blank & (verdict < INCOMPLETE))
                verdict[rows] = INCOMPLETE
                messages |= dict.fromkeys(rows.tolist(), said("blank force", self._options.lang, name=name))
        return messages

    def _explained(self, checked: Checked, block: Block, told: dict[int, str]) -> Coded:
        """The words for every row. Those of one group and verdict that are not told singly share theirs."""
        rows, answers = checked.rows, checked.answers
        suspects = np.flatnonzero(answers.verdict >= INCOMPLETE)
        suspects = suspects[needs_words(answers.verdict[suspects], answers.ratio[suspects])]
        suspects = np.setdiff1d(suspects, list(told), assume_unique=True)
        kinds = answers.verdict[suspects] + len(VERDICTS) * (
            0 if rows.of_row is None else rows.of_row[suspects].astype(np.intp)
        )
        _, leaders, kind_of = np.unique(kinds, return_index=True, return_inverse=True)
        for row in np.union1d(suspects[: self._teller.room], suspects[leaders]).tolist():
            told[row] = self._teller.of_row(checked, row, block.lines[row])
        texts = (
            [self._teller.of_row(checked, row, block.lines[row]) for row in suspects[leaders].tolist()]
            if not self._teller.room
            else [""] * len(leaders)
        )
        coder, codes = Coder(), np.zeros(rows.size, np.intp)
        numbers = coder.codes(["", *texts, *told.values()], 1 + len(texts) + len(told))
        codes[suspects], codes[list(told)] = numbers[1:].take(kind_of), numbers[1 + len(texts) :]
        return Coded(codes, coder.values)

    def _note(
        self, report: Report, table: JobTable, block: Block, checked: Checked, names: Any, messages: Coded
    ) -> None:
        answers = checked.answers
        report.rows += len(block)
        for code, count in enumerate(np.bincount(answers.verdict).tolist()):
            if count:
                report.counts[VERDICTS[code]] = report.counts.get(VERDICTS[code], 0) + count
        undecided = np.flatnonzero((answers.verdict >= INCOMPLETE) & (answers.verdict != FAILED))
        report.list_problems(
            table.source.name, ((block.lines[row], messages[row]) for row in map(int, undecided)), len(undecided)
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
            outcome.line, outcome.message = int(block.lines[row]), messages[row]
            outcome.job = (
                None
                if row in checked.errors or outcome.verdict == "incomplete"
                else self._checker.job(checked.rows, row)
            )
            report.outcomes.append(outcome)
        by_name = {each.name: each for each in sorted(report.outcomes, key=lambda each: each.gravity)}
        report.outcomes = sorted(by_name.values(), key=lambda each: each.gravity, reverse=True)[:GRAVEST]
