"""A sheet, apart from any format."""

from dataclasses import dataclass, field
from typing import NamedTuple

from kdsrules.sheets.figures.drawing import Drawing
from kdsrules.sheets.notation import Math, Name, plain


class Citation(NamedTuple):
    """A clause, equation or table as the margin gives it."""

    text: str
    code: str = ""
    reference: str = ""  # as `show` takes it


class Status(NamedTuple):
    text: str
    tone: str  # good, bad or open


Inline = str | Math | Citation | Status
Rich = tuple[Inline, ...]


class Heading(NamedTuple):
    text: str
    level: int = 1


@dataclass(frozen=True)
class Table:
    header: tuple[str, ...]
    rows: list[tuple[Rich, ...]]
    widths: tuple[float, ...]  # shares of the page
    numeric: tuple[int, ...] = ()  # the columns to set flush right


class Entry(NamedTuple):
    """A value among the design conditions or the results."""

    id: str
    label: str
    symbol: Math
    value: Math
    source: Rich = ()
    origin: str = ""  # given, default or derived

    @property
    def has_symbol(self) -> bool:
        """The label says in words what a name such as end_distance would."""
        return isinstance(self.symbol, Name)


@dataclass(frozen=True)
class Entries:
    """Set in two columns, where the format has pages."""

    entries: list[Entry]


@dataclass(frozen=True)
class Bullets:
    lines: list[Rich]


class Line(NamedTuple):
    """A step: why this branch, then symbol = formula = numbers = result, then what follows."""

    id: str
    label: str
    decision: Rich
    sides: tuple[Math, ...]
    conclusion: Rich
    citation: Citation


@dataclass(frozen=True)
class Working:
    lines: list[Line]


@dataclass(frozen=True)
class Figures:
    drawings: list[Drawing]


Block = Heading | Table | Entries | Bullets | Working | Figures


@dataclass(frozen=True)
class Sheet:
    title: str
    head: list[tuple[str, str]]
    signatures: list[tuple[str, str]]
    subject: str
    verdict: Status
    blocks: list[Block]
    footer: list[str]

    def targets(self) -> set[str]:
        """The ids that a symbol can link to."""
        entries = (each.id for block in self.blocks if isinstance(block, Entries) for each in block.entries)
        lines = (each.id for block in self.blocks if isinstance(block, Working) for each in block.lines)
        return {*entries, *lines} - {""}


@dataclass(frozen=True)
class Document:
    """Several sheets have a cover, whose table has a row for each and is their contents."""

    lang: str
    sheets: list[Sheet]
    cover: Sheet | None = None
    words: dict[str, str] = field(default_factory=dict)  # those that a writer adds, such as the heading "page"

    @property
    def title(self) -> str:
        return (self.cover or self.sheets[0]).subject


def as_text(rich: Rich) -> str:
    return "".join(
        part if isinstance(part, str) else part.text if isinstance(part, Citation | Status) else plain(part)
        for part in rich
    )
