"""Strict YAML that remembers its line numbers, and its validation against the JSON Schemas.

Every scalar stays text, but for `true`, `false` and an empty value: clause 4.10 is not 4.1, and `no` is not false.
"""

import json
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import yaml

from kdsrules.about import GRAMMAR
from kdsrules.errors import InputError, Place, did_you_mean

MAX_NESTING = 20

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_CONSTANTS = {"": None, "true": True, "false": False}
_SYNTAX_REMEDY = "Indent with spaces, write `name: value` with a space after the colon, and close brackets and quotes."
# Text pasted from a word processor or typed in a Korean input method; YAML would not take these as spaces.
_WIDE_SPACES = str.maketrans({"\u00a0": " ", "\u3000": " ", "\ufeff": None, "\x1a": None})


class Map(dict[str, Any]):
    """A YAML mapping that knows where it and its keys stand."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}

    def at(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def adopt(self, other: "Map") -> None:
        self.update(other)
        self.places.update(other.places)


class List(list[Any]):
    """A YAML sequence that knows where it and its items stand."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: list[Place] = []

    def at(self, index: int) -> Place:
        return self.places[index]


def parse_yaml(text: str, name: str) -> Any:
    try:
        events = yaml.parse(text.translate(_WIDE_SPACES), Loader=_LOADER)
        documents = [
            _build(next(events), events, name, 0) for event in events if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = Place(name, mark.line + 1 if mark else 0)
        raise InputError(f"This is not valid YAML: {error.problem}. {_SYNTAX_REMEDY}", place) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError("The file holds characters that are not text. Save it as UTF-8.", Place(name)) from None
    documents = [document for document in documents if document is not None]
    if len(documents) > 1:
        raise InputError("The file holds several documents. Remove `---`; list jobs under `jobs:`.", Place(name))
    return documents[0] if documents else None


def _build(event: Any, events: Iterator[Any], name: str, depth: int) -> Any:
    place = Place(name, event.start_mark.line + 1)
    if isinstance(event, yaml.AliasEvent) or event.tag is not None:
        raise InputError("YAML aliases (*name) and tags (!name) are not read. Write the value out.", place)
    if isinstance(event, yaml.ScalarEvent):
        return event.value if event.style else _CONSTANTS.get(event.value, event.value)
    if depth >= MAX_NESTING:
        raise InputError(f"Lists and mappings are nested more than {MAX_NESTING} deep.", place)
    if isinstance(event, yaml.SequenceStartEvent):
        items = List(place)
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            items.places.append(Place(name, item.start_mark.line + 1))
            items.append(_build(item, events, name, depth + 1))
        return items
    mapping = Map(place)
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        key_place = Place(name, key.start_mark.line + 1)
        if not isinstance(key, yaml.ScalarEvent):
            raise InputError("A key must be a plain name.", key_place)
        if key.value in mapping:
            first = mapping.at(key.value).line
            raise InputError(f"`{key.value}` is given twice (first on line {first}). Keep one.", key_place)
        mapping.places[key.value] = key_place
        mapping[key.value] = _build(next(events), events, name, depth + 1)
    return mapping


def schema_faults(document: Any, schema: str, name: str) -> Iterator[tuple[Sequence[str | int], str, Place]]:
    """The path, message and place of each way in which a document departs from a schema of `grammar/`."""
    for error in _validator(schema).iter_errors(document):
        path = list(error.absolute_path)
        place, holder = Place(name, 1), document
        for part in path:
            place, holder = holder.at(part), holder[part]
        if error.validator == "additionalProperties":
            known = error.schema.get("properties", {})
            for key in (key for key in holder if key not in known):
                remedy = did_you_mean(key, known) or f" The keys are: {', '.join(known)}."
                if holder[key] is None:
                    remedy += " Inside { }, put text that has a comma in quotes."
                yield path, f"Unknown key `{key}`.{remedy}", holder.at(key)
        else:
            subject = next((f"`{part}`" for part in reversed(path) if isinstance(part, str)), "The file")
            yield path, f"{subject} {_complaint(error)}.", place


_TYPE_NAMES = {"object": "`name: value` lines", "array": "a list", "string": "text", "boolean": "true or false"}


def _complaint(error: Any) -> str:
    wanted = error.validator_value
    match error.validator:
        case "type":
            types = [wanted] if isinstance(wanted, str) else wanted
            names = " or ".join(_TYPE_NAMES[name] for name in types if name in _TYPE_NAMES)
            return f"{'is empty; it ' if error.instance is None else ''}must hold {names}"
        case "required":
            return "needs " + " and ".join(f"`{key}`" for key in wanted if key not in error.instance)
        case "enum":
            return f"must be one of: {', '.join(dict.fromkeys(map(str, wanted)))}"
        case "pattern" | "not" | "anyOf" if "description" in error.schema:
            return f"is not well formed. {error.schema['description'].rstrip('.')}"
    return "is not well formed: " + re.sub(r"^\{.*\} |^\[.*\] ", "it ", error.message)[:200]


@cache
def _validator(schema: str) -> Any:
    from jsonschema import Draft7Validator  # late: a tenth of a second that a cached pack need not pay

    return Draft7Validator(json.loads((GRAMMAR / f"{schema}.schema.json").read_text(encoding="utf-8")))
