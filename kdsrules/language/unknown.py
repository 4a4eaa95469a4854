"""What a formula gives when it has no value: the reasons, which travel through arithmetic in place of a number."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

R = TypeVar("R", bound=Hashable)


@dataclass(frozen=True, slots=True)
class Unknown(Generic[R]):
    reasons: tuple[R, ...]

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")


def merged(values: Iterable[object]) -> Unknown[Any] | None:
    """All the reasons among some values, or None when every value is known."""
    unknowns = [value for value in values if type(value) is Unknown]
    if len(unknowns) < 2:
        return unknowns[0] if unknowns else None
    return Unknown(tuple(dict.fromkeys(reason for unknown in unknowns for reason in unknown.reasons)))
