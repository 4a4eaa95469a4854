"""One value as it was typed, read by what its symbol is declared to be."""

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import Any

from kdsrules.errors import InputError, did_you_mean
from kdsrules.inputs.section_names import read_section
from kdsrules.language.kinds import Items, Truth, Value, Words
from kdsrules.language.tree import ascii_name
from kdsrules.language.units import NUMBER, Dimension, Unit, UnitSystem, in_base_units, parse_amount
from kdsrules.rulebook.model import Declaration

MAX_ITEMS = 200
MAX_TEXT = 200
# Far beyond any structure, and well short of where a product of inputs would overflow.
SMALLEST, LARGEST = 1e-12, 1e24

_TRUTHS = {"true": True, "yes": True, "y": True, "예": True, "false": False, "no": False, "n": False, "아니오": False}


def read_value(name: str, typed: Any, declared: Declaration, system: UnitSystem | None = None) -> Value:
    try:
        return _read(typed, declared, system)
    except InputError as error:
        korean, english = (
            f"`{name}`: {error.say(lang)} {declared.help.say(lang) if declared.help else ''}".rstrip()
            for lang in ("ko", "en")
        )
        raise InputError(english, error.place, korean=korean) from None


def _read(typed: Any, declared: Declaration, system: UnitSystem | None) -> Value:
    kind = declared.kind
    if typed is None or (isinstance(typed, str) and not typed.strip()):
        raise InputError("It has no value. Give one, or remove the line.")
    if isinstance(kind, Items):
        return _items(typed, declared, system)
    if isinstance(typed, list | tuple | Mapping):
        raise InputError("Give one value, not a list.")
    if isinstance(kind, Dimension):
        return _number(typed, kind, declared, system)
    text = str(typed).strip()
    if len(text) > MAX_TEXT:
        raise InputError(f"The text is longer than {MAX_TEXT} characters.")
    if isinstance(kind, Truth):
        if text.lower() not in _TRUTHS:
            raise InputError(f"`{text}` is not true or false.", korean=f"`{text}`: 예 또는 아니오로 적는다.")
        return _TRUTHS[text.lower()]
    return _word(text, kind.choices, declared) if isinstance(kind, Words) else read_section(text)


def _loosely(word: str) -> str:
    return re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", word)).casefold()


def counterpart(text: str, declared: Declaration) -> str:
    """For a word of another edition. The longest that it begins with counts, so SM490A need not be listed."""
    typed = _loosely(text)
    if not isinstance(declared.kind, Words) or typed in map(_loosely, declared.kind.choices):
        return ""
    known = [(len(word), other) for word, other in declared.counterparts if typed.startswith(_loosely(word))]
    return max(known, default=(0, ""))[1]


def _word(text: str, choices: tuple[str, ...], declared: Declaration) -> str:
    if not choices or text in choices:
        return text
    alike = [choice for choice in choices if _loosely(choice) == _loosely(text)]
    if len(alike) != 1:
        if other := counterpart(text, declared):
            raise InputError(
                f"`{text}` is a name of another edition. Its counterpart in this one is {other}.",
                korean=f"`{text}`: 다른 판의 명칭이다. 이 판에서 대응하는 것은 {other}이다.",
            )
        remedy = f" The choices are: {', '.join(choices)}." if len(choices) <= 12 else did_you_mean(text, choices)
        korean = f"`{text}`: 선택할 수 없는 값이다.{did_you_mean(text, choices, 'ko')}"
        raise InputError(f"`{text}` is not one of its choices.{remedy}", korean=korean)
    return alike[0]


def _number(typed: Any, dimension: Dimension, declared: Declaration, system: UnitSystem | None) -> float:
    if isinstance(typed, bool):
        raise InputError(f"`{typed}` is not a number.")
    # By way of text, an Amount from an earlier result brings its unit with it.
    number, unit = parse_amount(str(typed))
    if not math.isfinite(number):
        raise InputError("It is not a finite number.")
    value = in_base_units(number, _unit(typed, number, unit, dimension, declared, system)) + 0.0
    if value and not SMALLEST <= abs(value) <= LARGEST:
        raise InputError(
            f"{typed} is too large or too small to be meant. Check its unit.",
            korean=f"{typed}: 너무 크거나 작다. 단위를 확인한다.",
        )
    if not declared.admits(value):
        read_as = f" (read as {value / declared.unit.factor:g} {declared.unit_name})" if unit is None and system else ""
        raise InputError(
            f"It must be {declared.describe_range()}, not {typed}{read_as.replace(' )', ')')}.",
            korean=f"{typed}: 허용 범위({declared.describe_range('ko')})를 벗어난다.",
        )
    if declared.whole and value != int(value):
        raise InputError(f"It must be a whole number, not {typed}.", korean=f"{typed}: 정수여야 한다.")
    return value


def _unit(
    typed: Any, number: float, unit: Unit | None, dimension: Dimension, declared: Declaration, system: UnitSystem | None
) -> Unit:
    example = f"{number:g} {declared.unit_name or dimension}"
    if unit is None:
        if number == 0 or dimension == NUMBER:  # zero is the same in any unit
            return Unit(1.0, dimension)
        unit = system.unit_of(dimension) if system else None
        if unit is None:
            raise InputError(
                f"{typed} has no unit. Write the one you mean (as in `{example}`), or set `units: N-mm`.",
                korean=f"{typed}: 단위가 없다. `{example}`처럼 단위를 지정한다.",
            )
    if unit.dimension != dimension:
        wanted = "a pure number, with no unit" if dimension == NUMBER else f"in a unit such as {declared.unit_name}"
        raise InputError(
            f"`{typed}` has the wrong dimension. It must be {wanted}.",
            korean=f"`{typed}`: 차원이 맞지 않는다. 알맞은 단위: {declared.unit_name or '없음'}.",
        )
    return unit


def _items(typed: Any, declared: Declaration, system: UnitSystem | None) -> tuple[dict[str, Value], ...]:
    fields = dict(declared.fields)
    if not isinstance(typed, list | tuple) or not typed or not all(isinstance(item, Mapping) for item in typed):
        raise InputError(f"Give a list of one or more {{{', '.join(fields)}}}.")
    if len(typed) > MAX_ITEMS:
        raise InputError(f"The list has more than {MAX_ITEMS} items.")
    items = []
    for number, item in enumerate(typed, 1):
        named = {ascii_name(str(field)): value for field, value in item.items()}
        try:
            for field in named.keys() - fields.keys():
                raise InputError(f"`{field}` is not one of {', '.join(fields)}.")
            items.append({field: read_value(field, value, fields[field], system) for field, value in named.items()})
        except InputError as error:
            place, korean = getattr(item, "place", None), f"{number}번째 항목: {error.say('ko')}"
            raise InputError(f"item {number}: {error.message}", place, korean=korean) from None
    return tuple(items)
