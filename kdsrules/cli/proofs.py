"""The commands that hold rule packs to account: `lint` and `test`."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from kdsrules.audit.examples import run_examples, unreached
from kdsrules.audit.mutation import mutate
from kdsrules.audit.shares import Files, in_shares
from kdsrules.cli.output import FAILED, OK, emit_lines
from kdsrules.errors import InputError, Place
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.faults import BrokenPackError
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.packs import MANIFEST, family_of, find_packs

# The lines to print, and whether all is well.
Proof = Callable[[Rulebook, list[Path], Files, Namespace], tuple[list[str], bool]]


def lint(options: Namespace) -> int:
    return _prove(options, _lint)


def test(options: Namespace) -> int:
    return _prove(options, _test)


def _lint(book: Rulebook, folders: list[Path], within: Files, options: Namespace) -> tuple[list[str], bool]:
    from kdsrules.audit.lint import Report, lint  # late: it brings in sympy

    if not within.paths and book.codes == book.own_packs == (book.id,):  # a part answers for its own files
        within = Files((book.standards[book.id].folder,))
    report = sum(in_shares(lint, book, folders, within), Report())
    lines = list(map(str, report.problems))
    summary = (
        f"{book.id}: {len(lines)} problems. The cases of {report.reasoned} quantities were decided by reasoning, and "
        f"those of {len(report.searched)} by search; jumps and domains were searched at {report.points} points."
    )
    searched = [f"{place}: the cases of {symbol} were only searched" for place, symbol in report.searched]
    return [*(searched if options.verbose else ()), *lines, summary], not lines


def _test(book: Rulebook, folders: list[Path], within: Files, options: Namespace) -> tuple[list[str], bool]:
    def is_own(place: Place) -> bool:
        return within(place) and book.is_own(place)

    trials = run_examples(book)
    own = [trial for trial in trials if is_own(trial.example.place)]
    failed = [trial for trial in own if trial.mismatches]
    gaps = [(quantity, case) for quantity, case in unreached(book, trials) if is_own(case.place)]
    lines = [f"{trial.example.place}: {mismatch}" for trial in failed for mismatch in trial.mismatches]
    for quantity, case in gaps:
        branch = f"eq. {case.equation}" if case.equation else "this branch"
        lines.append(f"{case.place}: no example reaches {branch} of {quantity.symbol}")
    if inherited := [
        trial for trial in trials if not book.is_own(trial.example.place) and book.codes != book.own_packs
    ]:
        moved = [trial for trial in inherited if trial.mismatches]
        lines += [f"{trial.example.place}: changed here: {trial.mismatches[0]}" for trial in moved]
        lines.append(f"{book.id}: this pack changes {len(moved)} of the {len(inherited)} examples that it inherits")
    is_well = not failed
    if options.mutate:
        mutants = list(mutate(book, trials, is_own))
        lines += [str(mutant) for mutant in mutants if not mutant.noticed]
        noticed = sum(mutant.noticed for mutant in mutants)
        is_well &= 100 * noticed >= options.at_least * len(mutants)
        share = f" ({noticed / len(mutants):.1%})" if mutants else ""
        lines.append(f"{book.id}: the examples notice {noticed} of {len(mutants)} alterations{share}")
    lines += [
        f"{book.id}: {len(gaps)} branches unreached",
        f"examples: {len(own) - len(failed)} passed, {len(failed)} failed",
    ]
    return lines, is_well


def _prove(options: Namespace, proof: Proof) -> int:
    folders, codes, within = _subject(options)
    packs = find_packs(folders)
    codes = [code for code in codes if (family := family_of(code, packs)) == code or family not in codes]
    lines, all_well = [], True
    for code in codes:
        try:
            found, is_well = proof(load_rulebook(code, folders), folders, within, options)
        except BrokenPackError as error:
            found, is_well = (
                [*map(str, error.faults), f"{code}: {len(error.faults)} faults keep it from loading."],
                False,
            )
        lines += found
        all_well &= is_well
    emit_lines(options, lines)
    return OK if all_well else FAILED


def _subject(options: Namespace) -> tuple[list[Path], list[str], Files]:
    """The folders to load from, the packs to look at, and which of their files."""
    if not options.paths:
        return options.rules, list(find_packs(options.rules)), Files()
    folders, parts = list(options.rules), []
    codes: dict[str, None] = {}
    is_whole = False
    for path in options.paths:
        if not path.exists():
            raise InputError("There is no such folder. Check the path.", Place(str(path)))
        target = path.resolve()
        pack = next((folder for folder in (target, *target.parents) if (folder / MANIFEST).is_file()), None)
        codes |= dict.fromkeys(each.id for each in find_packs([pack or target]).values() if not each.shipped)
        folders += [pack.parent, pack] if pack else [target]  # its neighbours may be what it extends
        parts.append(target)
        is_whole |= pack in (None, target)
    return list(dict.fromkeys(folders)), list(codes), Files(() if is_whole else tuple(parts))
