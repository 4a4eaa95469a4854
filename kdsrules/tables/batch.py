"""A whole batch: telling what each table is, and sending it on its way."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from kdsrules.errors import InputError, Place
from kdsrules.tables.cells import Coded
from kdsrules.tables.checker import Checker
from kdsrules.tables.findings import Outcome, Report, Teller
from kdsrules.tables.flat import Columns, FlatCheck
from kdsrules.tables.forces import ForceCheck
from kdsrules.tables.headers import Vocabulary
from kdsrules.tables.jobs import JobTable
from kdsrules.tables.layouts import ForceTable, recognise
from kdsrules.tables.members import Members
from kdsrules.tables.options import LAYOUTS, Options
from kdsrules.tables.sources import Source
from kdsrules.tables.words import said

MEMBER_COLUMNS = (
    "name",
    "verdict",
    "ratio",
    "governing",
    "requirement",
    "clause",
    "element",
    "combination",
    "station",
    "line",
    "message",
)
_SEPARATORS = {"\t": "TSV", ",": "CSV", ";": "CSV (;)", "|": "CSV (|)"}


class Batch:
    """Making one reads the headers, so that the reading can be shown before the rows are checked."""

    def __init__(
        self, checker: Checker, sources: Sequence[Source], members: Sequence[Source] | None, options: Options
    ) -> None:
        if options.layout not in (None, *LAYOUTS):
            raise InputError(f"Unknown layout `{options.layout}`. The layouts are: {', '.join(LAYOUTS)}.")
        self.report = Report()
        self._checker = checker
        self._options = options
        self._forces: list[ForceTable] = []
        self._flat: list[JobTable] = []
        for source in sources:
            self._recognise(source)
        if bool(self._forces) == bool(self._flat):
            raise _unknown(sources, is_mixed=bool(self._flat))
        if bool(self._forces) != (members is not None):
            wanted = (
                "A force table needs a member list: give --members."
                if self._forces
                else "This is not a force table, so it takes no member list."
            )
            raise InputError(wanted, Place(sources[0].name))
        if self._flat and (
            options.moments or options.combine or options.neglect or options.swap_axes or options.compression_positive
        ):
            raise InputError(
                "A flat table names its inputs, as M_ux or M_ntx. The options for force tables do not apply."
            )
        self._check = None if members is None else self._prepare(Members(members, checker, options))
        self.size = sum(source.size for source in sources)

    @property
    def is_flat(self) -> bool:
        return self._check is None

    def _recognise(self, source: Source) -> None:
        options = self._options
        if table := recognise(source, options):
            self._forces.append(table)
        elif options.layout in (None, "flat") and (columns := Vocabulary(self._checker).columns(source, options)):
            self._flat.append(JobTable(source, columns, self._checker, options))
            self._note(source, said("flat", options.lang), self._flat[-1].reading())
        else:
            self.report.notices[said("not read", options.lang, name=source.name)] = None

    def _prepare(self, members: Members) -> ForceCheck:
        check = ForceCheck(self._checker, members, self._options, self.report)
        for table in self._forces:
            self._note(table.source, table.layout.upper(), table.reading(check.meanings()))
        self._note(members.table.source, said("member list", self._options.lang), members.table.reading())
        return check

    def _note(self, source: Source, layout: str, columns: Iterator[tuple[str, str]]) -> None:
        told = ", ".join(filter(None, (layout, _SEPARATORS.get(source.delimiter), source.encoding)))
        self.report.readings.append((said("read as", self._options.lang, name=source.name, layout=told), list(columns)))

    def blocks(
        self,
        loads: Checker | None = None,
        advance: Callable[[int], object] = lambda _: None,
        wanted: Sequence[str] = (),
    ) -> Iterator[Columns]:
        """The output's columns: of a flat table a row for each of its own, and otherwise one for each member."""
        with _no_collection():
            if self._check:
                self._check.run(self._forces, loads, advance)
                yield _member_columns(self.report.outcomes)
                return
            check = FlatCheck(self._checker, self._options, None if wanted else self.report, wanted)
            for table in self._flat:
                for columns in check.blocks(table, advance):
                    yield self._told(columns) if not wanted or set(wanted) & set(MEMBER_COLUMNS[3:6]) else columns

    def _told(self, columns: Columns) -> Columns:
        """With the governing requirement's id, name and clause in place of its node."""
        nodes, teller = columns["governing"], Teller(self._checker, self._options.lang)
        known = [-1, *dict.fromkeys(gated.node for gated in self._checker.entry.requirements)]
        positions = np.zeros(len(self._checker.book.nodes) + 1, np.uint16)
        positions[known] = np.arange(len(known))
        codes = positions.take(nodes)
        told = dict(zip(MEMBER_COLUMNS[3:6], zip(*map(teller.requirement, known), strict=True), strict=True))
        before = {name: columns.pop(name) for name in MEMBER_COLUMNS[:3] if name in columns}
        del columns["governing"]
        return before | {name: Coded(codes, list(texts)) for name, texts in told.items()} | columns


def _member_columns(outcomes: Sequence[Outcome]) -> Columns:
    columns: dict[str, Any] = {name: [getattr(each, name) for each in outcomes] for name in MEMBER_COLUMNS}
    return columns | {"ratio": np.array(columns["ratio"], float), "line": np.array(columns["line"], float)}


def _unknown(sources: Sequence[Source], *, is_mixed: bool) -> InputError:
    place = Place(sources[0].name, 1) if sources else None
    if is_mixed:
        return InputError(
            "These are a force table and a table of jobs. Give the member list as a file of its own.", place
        )
    layouts = (
        "a flat table has one such as name,section,grade,L (m),P_uc (kN); a force table is as its program saved it"
    )
    return InputError(f"No header is known in the first rows: {layouts}.", place)


@contextmanager
def _no_collection() -> Iterator[None]:
    """The collector would sweep a block's rows again and again, and they hold no cycles."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
