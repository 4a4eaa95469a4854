"""Job files."""

from collections.abc import Callable, Iterable, Mapping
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

    @property
    def code(self) -> str:
        return str(self.keys["code"]).strip().lower()


def read_jobs(path: Path) -> tuple[list[Job], bool]:
    """The jobs of a file, and whether it lists them under `jobs:`."""
    return parse_jobs(read_bytes(path), str(path))


def parse_jobs(data: bytes, name: str) -> tuple[list[Job], bool]:
    document = parse_yaml(decode(data, name), name)
    first = document[0] if isinstance(document, list) and document else document
    if isinstance(first, Map) and "provenance" in first:
        raise InputError("This is a saved result, not a job. `kdsrules verify` runs it again.", Place(name, 1))
    if not isinstance(document, Map):
        raise InputError("This is not a job. `kdsrules new kds-14-31-2024 member` prints one.", Place(name, 1))
    _raise_together([InputError(message, place) for _, message, place in schema_faults(document, "job", name)])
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
            error.place = error.place or (typed.at(written) if isinstance(typed, Map) else None)
            errors.append(error)
            if len(errors) == _MAX_LISTED:
                break
    _raise_together(errors)
    return given


def pairs(written: Iterable[str]) -> dict[str, Any]:
    """NAME=VALUE arguments."""
    values: dict[str, Any] = {}
    for pair in written:
        name, equals, value = pair.partition("=")
        if not equals or name in values:
            raise InputError(f"`{pair}`: give each once, as NAME=VALUE. Put a value with a space in quotes.")
        values[name] = parse_yaml(value, name) if value.startswith("[{") else value
    return values


def _raise_together(errors: list[InputError]) -> None:
    if len(errors) == 1:
        raise errors[0]
    if errors:
        first, *rest = errors[:_MAX_LISTED]
        raise InputError("\n".join([first.message, *map(str, rest)]), first.place)
