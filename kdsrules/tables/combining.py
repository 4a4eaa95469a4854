"""Load cases combined by a pack's `load-combination`. Each factor is found by running it on one load of 1."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from kdsrules.errors import InputError, did_you_mean
from kdsrules.language.kinds import Words
from kdsrules.tables.checker import Checker
from kdsrules.tables.layouts import EITHER_SIGN, GREATEST, LEAST, PLAIN, Case, Catalogue, Forces, joined, without_suffix
from kdsrules.tables.options import Options

CHOICE, BOUNDS = "combination", ("U_max", "U_min")
STATE = "limit_state"  # its default chooses the set of combinations
SKIP = "none"
MAX_ROWS = 2_000_000
MAX_COMBINATIONS = 2000
_BLOCK = 200_000


def combinations(checker: Checker, loads: dict[str, str], inputs: dict[str, Any]) -> dict[str, tuple[float, ...]]:
    """The factor on each case, for every way of taking the greatest or the least factor of each.

    Cases of a load that reverses, such as wind along x and along y, are alternatives. Any others act together.
    """
    kind = checker.names.target(CHOICE).declared.kind
    state = next(step.value for step in checker.single(inputs).steps if step.symbol == STATE)
    found: dict[tuple[float, ...], str] = {}
    for word in kind.choices if isinstance(kind, Words) else ():
        job = {CHOICE: word, STATE: state} | inputs
        if not _applies(checker, job):
            continue
        bounds = {load: _bounds(checker, job, load) for load in dict.fromkeys(loads.values())}
        choices: list[list[dict[str, float]]] = []
        for load, factors in bounds.items():
            cases = [case for case, its_load in loads.items() if its_load == load]
            if min(factors) < 0:
                directions = [
                    [case for case in cases if without_suffix(case) == each]
                    for each in dict.fromkeys(map(without_suffix, cases))
                ]
                choices.append([{}, *(dict.fromkeys(each, factor) for each in directions for factor in factors)])
            elif min(factors) > 0:
                choices.append([dict.fromkeys(cases, factor) for factor in factors])
            else:
                choices += ([{case: factor} for factor in factors] for case in cases)
        for count, picked in enumerate(product(*choices)):
            factor_of = {case: factor for each in picked for case, factor in each.items()}
            terms = " ".join(f"{factor_of[case]:+g} {case}" for case in loads if factor_of.get(case))
            if terms:
                found.setdefault(
                    tuple(factor_of.get(case, 0.0) for case in loads), f"{word}: {terms.removeprefix('+')}"
                )
            if max(count, len(found)) > MAX_COMBINATIONS:
                raise InputError(
                    f"These cases make more than {MAX_COMBINATIONS} combinations. Combine them in the analysis."
                )
    return {name: factors for factors, name in found.items()}


def _applies(checker: Checker, job: dict[str, Any]) -> bool:
    try:
        checker.single(job)
    except InputError:
        return False
    return True


def _bounds(checker: Checker, job: dict[str, Any], load: str) -> list[float]:
    assessment = checker.single(job | {load: 1})
    if not assessment.results.keys() >= set(BOUNDS):
        lacking = ", ".join(each.name for each in assessment.missing) or assessment.verdict
        raise InputError(
            f"The factors on {load} in {job[CHOICE]} cannot be found ({lacking}). Give them with --load-input."
        )
    return list(dict.fromkeys(assessment.results[name].value + 0.0 for name in BOUNDS))


def combined(blocks: Sequence[Forces], catalogue: Catalogue, checker: Checker, options: Options) -> Iterator[Forces]:
    forces = joined(blocks)
    cases = catalogue.cases.values
    loads = _loads(cases, checker, options)
    table = combinations(checker, loads, dict(options.load_inputs))
    unsigned = {case.name for case in cases if case.kind == EITHER_SIGN}
    made, factors, spreads = _with_bounds(table, np.array([name in unsigned for name in loads]))
    numbers = catalogue.cases.codes(made, len(made))
    if forces.faults:
        yield forces.part(sorted(forces.faults))
    column = np.array([list(loads).index(case.name) if case.name in loads else -1 for case in cases]).take(forces.cases)
    column[list(forces.faults)] = -1
    forces, column = forces.part(column >= 0), column[column >= 0]
    places, first, place_of = np.unique(_places(forces, column), axis=0, return_index=True, return_inverse=True)
    effects = np.full((len(forces.values), len(places), len(loads)), np.nan)
    effects[:, place_of.ravel(), column] = forces.values
    is_whole = ~np.isnan(effects[0]).any(axis=1)
    if not is_whole.all():
        lacking = forces.part(first[~is_whole])
        names = (", ".join(np.array(list(loads))[gaps]) for gaps in np.isnan(effects[0, ~is_whole]))
        lacking.faults = {
            row: f"This station has no sound row for the load case {each}." for row, each in enumerate(names)
        }
        yield lacking
    first, effects = first[is_whole], effects[:, is_whole]
    # Whole elements at a time, each combination's stations in a run, as a program would have printed them.
    starts = np.flatnonzero(np.r_[True, np.diff(forces.elements[first]) != 0, True])
    step = max(1, _BLOCK * (len(starts) - 1) // max(1, len(first) * len(made)))
    for at in range(0, len(starts) - 1 if len(first) else 0, step):
        rows = slice(starts[at], starts[min(at + step, len(starts) - 1)])
        part = forces.part(np.tile(first[rows], len(made)))
        part.cases = np.repeat(numbers, len(first[rows]))
        values = np.einsum("fpl,cl->fcp", effects[:, rows], factors)
        if spreads.any():
            values += np.einsum("fpl,cl->fcp", np.abs(effects[:, rows]), spreads)
        part.values = values.reshape(len(effects), -1)
        yield part


def _with_bounds(table: dict[str, tuple[float, ...]], is_unsigned: Any) -> tuple[list[Case], Any, Any]:
    """Each force of a spectrum may act either way, so a combination with one is an envelope.

    Gives the cases, with their factors on the signed effects and on the sizes of the others.
    """
    found: dict[tuple[tuple[float, ...], tuple[float, ...]], Case] = {}
    for name, factors in table.items():
        signed, spread = tuple(np.where(is_unsigned, 0.0, factors)), np.where(is_unsigned, np.abs(factors), 0.0)
        if spread.any():
            found.setdefault((signed, tuple(spread)), Case(f"{name} (max)", GREATEST, name))
            found.setdefault((signed, tuple(-spread)), Case(f"{name} (min)", LEAST, name))
        else:
            found[signed, tuple(spread)] = Case(name)
    return list(found.values()), np.array([key[0] for key in found]), np.array([key[1] for key in found])


def _places(forces: Forces, column: Any) -> Any:
    """Element and station; and which of them, where a station is printed on both sides of a load."""
    keys = np.array([forces.elements, np.abs(np.nan_to_num(forces.stations, nan=1e18)), column])
    order = np.lexsort(keys[::-1])
    is_new = np.r_[True, np.diff(keys[:, order]).any(axis=0)]
    repeat = np.empty(len(order))
    repeat[order] = np.arange(len(order)) - np.maximum.accumulate(np.where(is_new, np.arange(len(order)), 0))
    return np.column_stack([keys[0], keys[1], repeat])


def _loads(cases: Sequence[Case], checker: Checker, options: Options) -> dict[str, str]:
    """Each case with its load. None is guessed from its name, unless that is the load's own symbol."""
    symbols = [each.symbol for each in checker.names.reachable if each.is_input and each.declared.minimum == -np.inf]
    loads = {case.name: options.cases.get(case.name, case.name) for case in cases}
    for name in options.cases.keys() - loads.keys():
        raise InputError(f"The table has no load case `{name}`.{did_you_mean(name, loads)}")
    if unknown := [name for name, load in loads.items() if load != SKIP and load not in symbols]:
        remedy = f'as --case "{unknown[0]}=D", or ={SKIP} to leave it out'
        raise InputError(f"Say which load each of these cases is, {remedy}: {', '.join(unknown[:20])}.")
    if envelopes := [case.name for case in cases if case.kind not in (PLAIN, EITHER_SIGN) and loads[case.name] != SKIP]:
        raise InputError(f"An envelope cannot be combined as a load case: {', '.join(envelopes[:20])}.")
    if set(loads.values()) == {SKIP}:
        raise InputError("No load case is left to combine.")
    return {name: load for name, load in loads.items() if load != SKIP}
