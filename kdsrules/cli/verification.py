"""The `verify` command: a saved result, run again from the inputs in it."""

import json
import math
from argparse import Namespace
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from kdsrules.api import load
from kdsrules.cli.output import FAILED, OK, emit_lines, refuse_overwriting
from kdsrules.errors import InputError, KdsRulesError, Place
from kdsrules.files import decode, read_bytes
from kdsrules.language.printing import number_text
from kdsrules.result import RESULT_FORMAT

MAX_BYTES = 200_000_000
_MOST_LISTED = 25
_SAME = 1e-9

Data = dict[str, Any]


def verify(options: Namespace) -> int:
    refuse_overwriting(options.output, [options.result])
    loaded = cache(lambda code: load(code, options.rules))
    lines, all_hold = [], True
    for saved in _read(options.result):
        try:
            code, units = loaded(saved["code"]), saved.get("units")
            if "reference" in saved:
                result = code.eval(saved["reference"], units=units, **saved["inputs"])
            else:
                result = code.check(
                    saved["check"], units=units, confirmed=saved.get("confirmed", ()), **saved["inputs"]
                )
            now = result.to_dict()
            changes, context = list(_changes(saved, now)), list(_provenance(saved["provenance"], now["provenance"]))
        except KdsRulesError as error:
            changes, context = [f"it can no longer be run: {error}"], []
        except (KeyError, TypeError, AttributeError, ValueError, OverflowError):
            raise _not_a_result(options.result) from None
        all_hold &= not changes
        subject = saved.get("name") or saved.get("check") or saved.get("reference")
        lines.append(
            f"{'CHANGED' if changes else 'HOLDS'}: {subject} [{saved['code']}], saved as {saved.get('verdict')}"
        )
        more = [f"and {len(changes) - _MOST_LISTED} more"] * (len(changes) > _MOST_LISTED)
        lines += (f"  - {line}" for line in (*changes[:_MOST_LISTED], *more, *context))
    emit_lines(options, lines)
    return OK if all_hold else FAILED


def _read(path: Path) -> list[Data]:
    try:
        document = json.loads(decode(read_bytes(path, MAX_BYTES), str(path)))
    except json.JSONDecodeError as error:
        raise _not_a_result(path, error.lineno) from None
    except RecursionError:
        raise _not_a_result(path) from None
    results = document if isinstance(document, list) else [document]
    if not results or not all(
        isinstance(each, dict) and {"code", "inputs", "verdict"} <= each.keys() for each in results
    ):
        raise _not_a_result(path)
    if any(each.get("format") != RESULT_FORMAT for each in results):
        raise InputError(f"This version reads results of format {RESULT_FORMAT}. Upgrade kdsrules.", Place(str(path)))
    return results


def _not_a_result(path: Path, line: int = 0) -> InputError:
    return InputError(
        "This is not a saved result. `kdsrules check JOB -o result.json` writes one.", Place(str(path), line)
    )


def _changes(saved: Data, now: Data) -> Iterator[str]:
    """The verdict first; then the steps, in whose order the first that differs is the cause."""
    for key in ("verdict", "ratio", "governing", "value"):
        yield from _differing(key, saved.get(key), now.get(key))
    for group, fields in (("requirements", ("status", "ratio", "demand", "limit")), ("steps", ("value", "formula"))):
        before, after = ({each["id"]: each for each in side[group]} for side in (saved, now))
        for key in after | before:
            if key in before and key in after:
                cited = f" [{after[key]['code']} {after[key]['clause']}]" if after[key]["clause"] else ""
                found = (
                    line
                    for field in fields
                    for line in _differing(f"{key} {field}", before[key][field], after[key][field])
                )
                yield from (line + cited for line in list(found)[: 1 if group == "requirements" else None])
            else:
                yield f"{key} is {'new' if key in after else 'gone'} among the {group}"
    for name in now["results"] | saved["results"]:
        yield from _differing(name, *(side["results"].get(name, {}).get("value") for side in (saved, now)))


def _differing(name: str, old: Any, new: Any) -> Iterator[str]:
    are_numbers = all(isinstance(each, float | int) and not isinstance(each, bool) for each in (old, new))
    if not (math.isclose(old, new, rel_tol=_SAME) if are_numbers else old == new):
        old, new = (number_text(each, 10) if are_numbers else each for each in (old, new))
        yield f"{name}: was {old}, is {new}"


def _provenance(saved: Data, now: Data) -> Iterator[str]:
    if saved["version"] != now["version"]:
        yield f"kdsrules was {saved['version']}, and is {now['version']}"
    before, after = ({pack["id"]: pack["hash"] for pack in side["packs"]} for side in (saved, now))
    yield from (
        f"the pack {pack} is not the same as it was" for pack in before | after if before.get(pack) != after.get(pack)
    )
