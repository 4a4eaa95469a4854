"""A batch from files to files, as the command and the page run it."""

from collections import deque
from collections.abc import Callable, Sequence
from typing import IO

from kdsrules.api import Code
from kdsrules.errors import InputError, Place
from kdsrules.result import MAX_SHEETS, Result
from kdsrules.sheets.content.sheet import footer
from kdsrules.sheets.content.voice import Voice
from kdsrules.tables import output
from kdsrules.tables.batch import Batch
from kdsrules.tables.findings import Outcome
from kdsrules.tables.options import COMBINING, Options
from kdsrules.tables.sources import Source
from kdsrules.tables.words import said


class FileBatch(Batch):
    def __init__(
        self, code: Code, check: str, sources: Sequence[Source], members: Sequence[Source] | None, options: Options
    ) -> None:
        super().__init__(code._checker(check), sources, members, options)
        self.footer = footer(code._book, Voice(code._book, options.lang))
        self._code = code
        self._place = Place(sources[0].name)

    def run(
        self,
        combinations: Code | None,
        file: IO[bytes] | None = None,
        format: str = "csv",
        advance: Callable[[int], object] = lambda _: None,
    ) -> None:
        blocks = self.blocks(combinations._checker(COMBINING) if combinations else None, advance)
        if file is None:
            deque(blocks, maxlen=0)
        elif format == "csv":
            output.write_csv(blocks, file)
        else:
            output.write_workbook(blocks, self.report, self.footer, self._options.lang, file)
        if not self.report.counts:
            raise InputError("The table has no rows below its header.", self._place)

    def gravest_first(self) -> list[Outcome]:
        return sorted(self.report.outcomes, key=lambda each: each.gravity, reverse=True)

    def note(self, outcome: Outcome) -> str:
        """For a member's sheet: where its governing row is, and what the batch took for granted."""
        doubts = outcome.message if outcome.combination else ""
        return " ".join(filter(None, (f"{outcome.where(self._options.lang)}.", doubts, *self.report.notices)))

    def governing_results(self) -> list[Result]:
        outcomes = [each for each in self.report.outcomes if each.job is not None]
        is_cut = len(outcomes) >= MAX_SHEETS
        results = []
        for outcome in [each for each in self.gravest_first() if each.job][:MAX_SHEETS] if is_cut else outcomes:
            results.append(result := self._code._check(self._checker.entry, outcome.job or {}, outcome.name, None, ()))
            result._subject["note"] = self.note(outcome)
        if is_cut:
            self.report.notices[said("gravest only", self._options.lang, count=MAX_SHEETS)] = None
        return results
