"""Breaking a derivation into lines. Neither browsers nor Typst break inside a root, a fraction or a bracket."""

import unicodedata
from collections.abc import Iterator, Sequence

from kdsrules.sheets.model import Entry
from kdsrules.sheets.notation import (
    BESIDE,
    COMMA,
    SLASH,
    TIMES,
    Fence,
    Fraction,
    Math,
    Name,
    Number,
    Power,
    Root,
    Row,
    Sign,
    Words,
    bracketed,
    relation,
    row,
)

LINE = 40.0  # in ems: the middle column of a derivation on A4
_SMALL = 0.72
_EQUALS = relation("=")


def lines(sides: Sequence[Math], room: float = LINE) -> list[Math]:
    """Sides are joined by equals signs, and one that does not fit on the line begins the next."""
    found: list[list[Math]] = []
    for position, side in enumerate(sides):
        whole = row(_EQUALS, side) if position else side
        is_beside_symbol = position == 1 and width(sides[0]) < room / 4
        if not found or (width(row(*found[-1], whole)) > room and not is_beside_symbol):
            found.append([])
        for chunk in _chunks(whole, room - 6):
            if found[-1] and width(row(*found[-1], *chunk)) > room - 2 * (len(found) > 1):
                found.append([])
                chunk = [TIMES if chunk[0] == BESIDE else chunk[0], *chunk[1:]]
            found[-1] += chunk
    return [row(*items) for items in found]


def pieces(math: Math, room: float = LINE - 6) -> list[Math]:
    """Mathematics within a sentence, in runs between which the sentence may wrap."""
    return [math] if width(math) <= room else [row(*chunk) for chunk in _chunks(math, room)]


def in_two_columns(entries: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    half = (len(entries) + 1) // 2
    return entries[:half], entries[half:]


def _chunks(math: Math, room: float) -> Iterator[list[Math]]:
    """Runs that are kept together."""
    chunk: list[Math] = []
    for item in _opened(math, room):
        if len(chunk) > 1 and ((isinstance(item, Sign) and item.loose) or chunk[-1] in (COMMA, SLASH)):
            yield chunk
            chunk = []
        chunk.append(item)
    yield chunk


def _opened(math: Math, room: float) -> list[Math]:
    """What is too wide is written along the line, where it can break."""
    if isinstance(math, Row):
        return [part for item in math.items for part in _opened(item, room)]
    if width(math) <= room:
        return [math]
    match math:
        case Fence(inside=inside, marks=marks):
            first, last = (marks[0], marks[1]) if marks != "()" else ("[", "]")
            return [Sign(first, first), *_opened(inside, room), Sign(last, last)]
        case Fraction(above=above, below=below):
            return _opened(Fence(row(bracketed(above), SLASH, Fence(below))), room)
        case Root(inside=inside):
            return _opened(Power(Fence(inside), Number("0.5")), room)
        case Power(base=base, exponent=exponent):
            *parts, end = _opened(base, min(room, width(base) - 0.1))
            return [*parts, Power(end, exponent)]
    return [math]


def width(math: Math) -> float:
    match math:
        case Name(base=base, subscript=subscript):
            return 0.72 * len(base) + 0.42 * len(subscript) + 0.1
        case Number(digits=digits, exponent=exponent):
            return 0.52 * len(digits) + (2.4 if exponent else 0)
        case Sign(shown=shown, loose=loose):
            return 1.3 if shown and loose else 0.5 if shown else 0.17
        case Words(shown=shown):
            return text_width(shown)
        case Row(items=items):
            return sum(map(width, items))
        case Fraction(above=above, below=below):
            return max(width(above), width(below)) + 0.3
        case Power(base=base, exponent=exponent):
            return width(base) + _SMALL * width(exponent)
        case Root(inside=inside) | Fence(inside=inside):
            return width(inside) + 1.2


def text_width(text: str) -> float:
    return sum(1.0 if unicodedata.east_asian_width(letter) in "WF" else 0.55 for letter in text)
