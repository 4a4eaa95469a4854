"""What a rule file says, as objects. Nothing here changes once a pack has loaded."""

import math
import pickle
import re
from dataclasses import dataclass, field
from enum import IntEnum, StrEnum, auto
from typing import Any, NamedTuple

from kdsrules.errors import Place
from kdsrules.language.kinds import Kind
from kdsrules.language.tree import Tree
from kdsrules.language.units import NUMBER, ONE, Unit


class Text(NamedTuple):
    ko: str
    en: str

    def say(self, lang: str) -> str:
        return self.ko if lang == "ko" else self.en


UNCOVERED = Text("이 경우를 다루는 규정이 없다", "No provision covers this case")
_POSITIVE, _AND = Text("0 초과", "more than 0"), Text(", ", " and ")
_AT_LEAST, _AT_MOST = Text("{} 이상", "at least {}"), Text("{} 이하", "at most {}")


class Note(NamedTuple):
    kind: str  # erratum or reading
    text: Text


class Mode(IntEnum):
    """How a quantity's cases become its value."""

    FIRST = auto()  # with no cases, or only defaults, it is an input
    ONE_OF = auto()
    LEAST = auto()
    GREATEST = auto()
    SUM = auto()
    EACH = auto()
    ROOT = auto()
    ALIAS = auto()  # another name for a quantity; it never becomes a node
    FIELD = auto()  # a field of a record
    VARIABLE = auto()  # set by a root search, or by each item of a list


class Role(StrEnum):
    """What follows from a requirement."""

    STRENGTH = "strength"
    DETAILING = "detailing"
    ADVICE = "advice"
    SCOPE = "scope"
    INPUT = "input"
    MANUAL = "manual"


class Stop(StrEnum):
    """Why a quantity has no value."""

    MISSING = "incomplete"
    OUT_OF_SCOPE = "out-of-scope"
    FAIL = "fail"
    REFUSE = "refuse"


@dataclass(frozen=True)
class Formula:
    tree: Tree
    place: Place


@dataclass(frozen=True)
class Guard:
    condition: Formula
    stop: Stop
    why: Text

    @property
    def quoted(self) -> list[str]:
        """The symbols whose values the message gives, written as {name}."""
        return re.findall(r"\{([\w.]+)\}", " ".join(self.why))


@dataclass(frozen=True)
class Case:
    place: Place
    formula: Formula | None  # with its cap and floor; None asks the user
    when: Formula | None = None
    guards: tuple[Guard, ...] = ()
    equation: str = ""
    table: str = ""
    name: Text | None = None
    notes: tuple[Note, ...] = ()
    is_default: bool = False
    overrides: bool = False
    means: Text | None = None
    jump: float = 0.0  # the largest that is true, as a fraction of the larger value


@dataclass(frozen=True)
class Declaration:
    """What a symbol is, apart from how it is found."""

    name: Text | None = None
    help: Text | None = None
    kind: Kind = NUMBER
    unit: Unit = ONE  # of bare numbers
    unit_name: str = ""
    minimum: float | None = None  # None: it must be positive
    maximum: float | None = None
    typical: tuple[float, float] | None = None
    whole: bool = False
    counterparts: tuple[tuple[str, str], ...] = ()  # words of another edition, with those of this
    demand: bool = False
    fields: tuple[tuple[str, "Declaration"], ...] = ()  # of the items of a list that a job gives

    def admits(self, number: float) -> bool:
        above = number > 0 if self.minimum is None else number >= self.minimum
        return above and (self.maximum is None or number <= self.maximum)

    def describe_range(self, lang: str = "en") -> str:
        def bound(number: float) -> str:
            return f"{number / self.unit.factor:g} {self.unit_name}".rstrip()

        lower = [_POSITIVE.say(lang) if self.minimum is None else _AT_LEAST.say(lang).format(bound(self.minimum))]
        upper = [] if self.maximum is None else [_AT_MOST.say(lang).format(bound(self.maximum))]
        return _AND.say(lang).join(upper if self.minimum == -math.inf else lower + upper)


@dataclass(eq=False, slots=True)
class Quantity:
    """A symbol of a clause. A requirement is one too, whose formula is a condition."""

    symbol: str
    clause: "Clause"
    place: Place
    citation: str
    declared: Declaration = field(default_factory=Declaration)
    mode: Mode = Mode.FIRST
    cases: tuple[Case, ...] = ()
    guards: tuple[Guard, ...] = ()
    operands: tuple[Formula, ...] = ()  # the list that it is over, the bounds of a root, or the record of a field
    gate: "Quantity | None" = None  # its `when`
    notes: tuple[Note, ...] = ()
    uncovered: Text | None = None  # set where some inputs are meant to match no case
    role: Role | None = None
    shared: bool = False
    printed: str = ""
    draws: str = ""
    handed_to: "Application | None" = None  # of a value under `with`
    plumbing: bool = False  # made by the loader: not a step for a reader, and not a name for a job
    other_part: str = ""  # where its citation is not in the part that its clause is

    @property
    def code(self) -> str:
        """The standard whose numbers it cites."""
        return self.other_part or self.clause.code

    @property
    def key(self) -> str:
        label = f"{self.handed_to.label}." if self.handed_to else ""
        return f"{self.clause.id}.{label}{self.symbol}"

    @property
    def is_input(self) -> bool:
        """Nothing but a default stands in for the user's value."""
        return self.mode is Mode.FIRST and self.role is None and all(case.is_default for case in self.cases)

    @property
    def is_asked(self) -> bool:
        """In some case at least, the value is the user's."""
        return self.is_input or any(case.formula is None or case.is_default for case in self.cases)

    @property
    def name(self) -> Text:
        return self.declared.name or Text(self.symbol, self.symbol)


@dataclass(eq=False, slots=True)
class Application:
    """A clause applied again, with some of its symbols replaced."""

    label: str
    pack: str
    place: Place
    clause_id: str
    name: Text | None
    separate: bool = False  # it is another member, which a job's shared names do not reach
    bindings: dict[str, Quantity] = field(default_factory=dict)


@dataclass(frozen=True)
class Use:
    """A name in a clause's `includes`, `needs` or `results`."""

    name: str
    place: Place
    gate: Quantity | None


@dataclass(frozen=True)
class Check:
    needs: tuple[Use, ...]
    results: tuple[Use, ...]
    job: dict[str, Any]
    forces: dict[str, str]  # the input that each part of a force table goes in as


@dataclass(frozen=True)
class SetAside:
    group: str  # clauses, equations or tables
    number: str
    status: str
    why: Text


@dataclass(frozen=True)
class Example:
    place: Place
    source: str
    given: dict[str, Any]
    expect: dict[str, Any]
    tolerance: float


@dataclass(eq=False, slots=True)
class Clause:
    id: str
    pack: str  # whose names it knows
    code: str  # whose number it bears
    number: str
    title: Text
    place: Place
    carried_from: Place | None = None
    covers: tuple[str, ...] = ()
    gate: Quantity | None = None  # its `applies`
    notes: tuple[Note, ...] = ()
    quantities: dict[str, Quantity] = field(default_factory=dict)  # requirements too
    applications: dict[str, Application] = field(default_factory=dict)
    includes: tuple[Use, ...] = ()
    check: Check | None = None
    set_aside: tuple[SetAside, ...] = ()
    _examples: bytes = b""

    @property
    def examples(self) -> tuple[Example, ...]:
        """Kept packed: they are slow to load, and a check has no use for them."""
        return pickle.loads(self._examples) if self._examples else ()

    @examples.setter
    def examples(self, examples: tuple[Example, ...]) -> None:
        self._examples = pickle.dumps(examples, pickle.HIGHEST_PROTOCOL)

    @property
    def check_name(self) -> str:
        return self.id.replace("_", "-")
