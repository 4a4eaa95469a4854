"""Job files."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from kdsrules.documents import Map, parse_yaml, schema_faults
from kdsrules.engine.assessment import Given
from kdsrules.engine.naming import Target
from kdsrules.errors import InputError, Place
from kdsrules.files import decode, read_bytes
from kdsrules.inputs.values import read_value
from kdsrules.language.tree import ascii_name
from kdsrules.language.units import UnitSystem

MAX_JOBS = 10_000
_MAX_LISTED = 20


@dataclass(frozen=True)
class Job:
    keys: Map  # code, check, name and units, with their places
    inputs: Map


def read_jobs(path: Path) -> tuple[list[Job], bool]:
    """The jobs of a file, and whether it lists them under `jobs:`."""
    document = parse_yaml(decode(read_bytes(path), str(path)), str(path))
    if not isinstance(document, Map):
        raise InputError("This is not a job. `kdsrules new kds-14-31-2024 member` prints one.", Place(str(path), 1))
    _raise_together([InputError(message, place) for _, message, place in schema_faults(document, "job", str(path))])
    if len(document.get("jobs", ())) > MAX_JOBS:
        raise InputError(f"The file has more than {MAX_JOBS} jobs. Split it.", document.at("jobs"))
    return [_job(document, own) for own in document.get("jobs", [Map(document.place)])], "jobs" in document


def _job(shared: Map, own: Map) -> Job:
    keys, inputs = Map(own.place), Map(own.place)
    for part in (shared, own):
        keys.adopt(part)
        if "inputs" in part:
            inputs.adopt(part["inputs"])
    if "units" in shared and "inputs" in shared and keys["units"] != shared["units"]:
        raise InputError("These `units` differ from those of the shared inputs. Use one system.", own.at("units"))
    for key in ("code", "check"):
        if key not in keys:
            raise InputError(
                f"The job needs `{key}`. `kdsrules new kds-14-31-2024 member` prints an example.", own.place
            )
    return Job(keys, inputs)


def read_inputs(typed: Mapping[str, Any], find: Callable[[str], Target], system: UnitSystem | None) -> dict[str, Given]:
    """Each input with its nodes and its value in base units. All that are wrong are named at once."""
    given: dict[str, Given] = {}
    errors = []
    for written, value in typed.items():
        name = ascii_name(written.strip())
        try:
            if name in given:
                raise InputError(f"`{name}` is given twice. Keep one.")
            target = find(name)
            given[name] = Given(target, read_value(name, value, target.declared, system))
        except InputError as error:
            place = typed.at(written) if isinstance(typed, Map) else None
            errors.append(InputError(error.message, error.place or place))
            if len(errors) == _MAX_LISTED:
                break
    _raise_together(errors)
    return given


def _raise_together(errors: list[InputError]) -> None:
    if errors:
        first, *rest = errors[:_MAX_LISTED]
        raise InputError("\n".join([first.message, *map(str, rest)]), first.place)
