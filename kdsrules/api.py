"""A loaded standard, and the ways to ask things of it."""

from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kdsrules.engine.naming import Names
from kdsrules.engine.tasks import assess_check, assess_clause, assess_equation, confirmable
from kdsrules.errors import InputError, did_you_mean, placed
from kdsrules.inputs.jobs import Job, read_inputs, read_jobs
from kdsrules.language.units import UnitSystem
from kdsrules.result import Result
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.graph import Entry, Rulebook
from kdsrules.rulebook.references import select
from kdsrules.sheets.content.sheet import HEAD_KEYS
from kdsrules.tables.options import COMBINING

if TYPE_CHECKING:
    from kdsrules.tables.checker import Checker

Folders = str | PathLike[str] | Iterable[str | PathLike[str]] | None


class Code:
    """A standard with its checks. Get one from `kdsrules.load`."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._names: dict[tuple[str, bool], Names] = {}
        self._checkers: dict[Entry, Checker] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Code, (self._book,)

    @property
    def id(self) -> str:
        return self._book.id

    @property
    def checks(self) -> tuple[str, ...]:
        return tuple(self._book.checks)

    def check(
        self, check: str, /, *, name: str = "", units: str | None = None, confirmed: Sequence[str] = (), **inputs: Any
    ) -> Result:
        """Runs a check. A dimensional input is text with its unit, unless `units` (as "kN-m") is given."""
        return self._check(check_entry(self._book, check), inputs, name, units, confirmed)

    def eval(self, reference: str, /, *, units: str | None = None, **inputs: Any) -> Result:
        """Evaluates a clause ("5.3"), or one equation ("5.3-2") from the symbols on its right-hand side."""
        selection = select(self._book, reference)
        entry, branch = selection.entry, selection.branch
        aside = next((each for each in entry.clause.set_aside if each.number == reference), None)
        if branch is None and (aside or not (selection.quantities or entry.requirements)):
            why = f" {aside.why.en}" if aside else ""
            raise InputError(f"{reference} has nothing to compute.{why} See `kdsrules show {self.id} {reference}`.")
        if entry.clause.check and selection.whole:
            return self._check(entry, inputs, "", units, ())
        names = self._names_of(entry, is_check=False)
        find = names.target if branch is None else lambda name: names.in_equation(name, branch)
        given = read_inputs(inputs, find, _system(units))
        assessment = (assess_clause if branch is None else assess_equation)(self._book, selection, given)
        subject = {"reference": reference, **({"units": units} if units else {})}
        return Result(self._book, assessment, subject, entry.clause, inputs, branch is not None)

    def batch(
        self, table: Any, check: str = "member", *, members: Any = None, columns: Sequence[str] = (), **options: Any
    ) -> Any:
        """Checks every row of a table, and gives a table of the same kind: see docs/batch.md.

        A table is a mapping of columns, a pandas or polars DataFrame, or a path. `columns` names those to give,
        which may be results of the check.
        """
        from kdsrules.tables.in_memory import check_columns  # late: NumPy is slow to import

        combine = options.get("combine")
        loads = (combine if isinstance(combine, Code) else load(combine))._checker(COMBINING) if combine else None
        return check_columns(self._checker(check), table, members, loads, columns, options)

    def expression(self, reference: str, *, expand: bool = False) -> Any:
        """An equation ("5.3-2") or a quantity ("5.3:F_cr") in sympy; `expand` puts in its clause's other formulas."""
        from kdsrules.audit.algebra import expression  # late: sympy takes longer to import than a check to run

        return expression(self._book, reference, expand=expand)

    def _check(
        self, entry: Entry, inputs: Mapping[str, Any], name: str, units: str | None, confirmed: Sequence[str]
    ) -> Result:
        names = self._names_of(entry, is_check=True)
        given = read_inputs(inputs, names.target, _system(units))
        subject: dict[str, Any] = {
            "check": entry.clause.check_name,
            "name": str(name),
            **({"units": units} if units else {}),
        }
        assessment = assess_check(self._book, entry, names, given)
        if confirmed:
            subject["confirmed"] = ids = [confirmed] if isinstance(confirmed, str) else list(confirmed)
            assessment.confirmed = confirmable(self._book, entry, ids)
        return Result(self._book, assessment, subject, entry.clause, inputs)

    def _checker(self, check: str) -> "Checker":
        from kdsrules.tables.checker import Checker

        entry = check_entry(self._book, check)
        if entry not in self._checkers:
            self._checkers[entry] = Checker(self._book, entry, self._names_of(entry, is_check=True))
        return self._checkers[entry]

    def _names_of(self, entry: Entry, *, is_check: bool) -> Names:
        key = (entry.clause.id, is_check)
        if key not in self._names:
            self._names[key] = Names(self._book, entry, is_check=is_check)
        return self._names[key]

    def __repr__(self) -> str:
        return f"<Code {self.id}>"


def load(code: str, rules: Folders = None) -> Code:
    """A standard by its id. `rules` names folders of further packs, which may take the place of shipped ones."""
    folders = [] if rules is None else [rules] if isinstance(rules, str | PathLike) else rules
    return Code(load_rulebook(code, [Path(folder) for folder in folders]))


def check_file(path: str | PathLike[str], rules: Folders = None) -> list[Result]:
    """The result of each job in a job file."""
    return run_jobs(read_jobs(Path(path))[0], rules)


def run_jobs(jobs: list[Job], rules: Folders) -> list[Result]:
    codes: dict[str, Code] = {}
    results = []
    for job in jobs:
        with placed(job.keys.at("code")):
            code = codes[job.code] = codes.get(job.code) or load(job.code, rules)
        results.append(run_job(code, job))
    return results


def run_job(code: Code, job: Job) -> Result:
    keys = job.keys
    with placed(keys.at("check")):
        entry = check_entry(code._book, keys["check"])
    with placed(keys.at("units")):
        _system(keys.get("units"))
    with placed(keys.at("inputs")):
        result = code._check(entry, job.inputs, keys.get("name", ""), keys.get("units"), keys.get("confirmed", ()))
    result._subject.update((key, keys[key]) for key in HEAD_KEYS if key in keys)
    return result


def check_entry(book: Rulebook, check: str) -> Entry:
    entry = book.entries.get(check.strip().lower().replace("-", "_"))
    if entry is None or entry.clause.check is None:
        known = f" The checks are: {', '.join(book.checks)}."
        raise InputError(f"{book.id} has no check `{check}`.{did_you_mean(check, book.checks)}{known}")
    return entry


def _system(units: str | None) -> UnitSystem | None:
    try:
        return None if units is None else UnitSystem.named(units)
    except InputError as error:
        raise InputError(f"`units`: {error.message}") from None
