"""What kind of thing a value is: a number with a dimension, a word, a truth value, a record or a list."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from kdsrules.language.units import NUMBER, Dimension

Value = Any


@dataclass(frozen=True, slots=True)
class Words:
    """One of some words; with no choices, any text."""

    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Truth:
    pass


@dataclass(frozen=True, slots=True)
class Record:
    """An object from `mechanics`, whose fields a formula reads with a dot."""

    name: str
    fields: tuple[tuple[str, "Kind"], ...]


@dataclass(frozen=True, slots=True)
class Items:
    """A list whose items each give values to some symbols."""

    fields: tuple[tuple[str, "Kind"], ...]


@dataclass(frozen=True, slots=True)
class Numbers:
    dimension: Dimension


Kind = Dimension | Words | Truth | Record | Items | Numbers
TRUTH = Truth()


@dataclass(frozen=True, slots=True)
class Function:
    """A function with fixed kinds of parameters and result."""

    call: Callable[..., Value]
    parameters: tuple[Kind, ...]
    result: Kind


def describe(kind: Kind) -> str:
    match kind:
        case Dimension():
            return "a pure number" if kind == NUMBER else f"in {kind}"
        case Words():
            return "a word"
        case Truth():
            return "a condition"
        case Record():
            return f"a {kind.name}"
        case Items():
            return f"a list of {{{', '.join(name for name, _ in kind.fields)}}}"
        case Numbers():
            return f"a list of numbers {describe(kind.dimension)}"


def unit_name(kind: Kind) -> str:
    return str(kind) if isinstance(kind, Dimension) else str(kind.dimension) if isinstance(kind, Numbers) else ""
