"""Mathematics as it is set on a page. Every writer sets these few kinds, so none can lose a bracket or a root."""

import re
import unicodedata
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Name:
    """A symbol, with the id of the line that derives it."""

    plain: str
    base: str
    subscript: str = ""
    mark: str = ""  # a prime or a star
    has_bar: bool = False
    target: str = ""


@dataclass(frozen=True, slots=True)
class Number:
    digits: str
    exponent: int = 0  # of ten


@dataclass(frozen=True, slots=True)
class Sign:
    """An operator or a bracket. A line may break before one that is `loose`."""

    shown: str
    plain: str
    loose: bool = False


@dataclass(frozen=True, slots=True)
class Words:
    """Upright text: a function, a unit or a word."""

    shown: str
    plain: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Math"
    below: "Math"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Math"
    exponent: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    inside: "Math"


@dataclass(frozen=True, slots=True)
class Fence:
    inside: "Math"
    marks: str = "()"


Math = Name | Number | Sign | Words | Row | Fraction | Power | Root | Fence

_SHOWN = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "->": "→"}
TIMES = Sign("×", "*", loose=True)
BESIDE = Sign("", "*", loose=True)
SLASH = Sign("/", "/")
COMMA = Sign(",", ", ")
MINUS = Sign("−", "-")

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_GREEK = {
    cased: unicodedata.lookup(f"GREEK {size} LETTER {name.replace('lambda', 'lamda')}")
    for name in _GREEK_NAMES.split()
    for cased, size in ((name, "SMALL"), (name.title(), "CAPITAL"))
}
# A factor or an operator that is written before another symbol, as in phi_P_n, Delta_F and sum_Q_n.
_PREFIX = re.compile(r"(phi|Delta|sum)_(?=[A-Z]+(?:_|$)|r_n|(?<=Delta_)f(?:_|$)|(?<=sum_)[a-z](?:_|$))")
_MARKS = {"prime": "′", "star": "*"}
_SUPERSCRIPTS = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")


def relation(sign: str) -> Sign:
    return Sign(_SHOWN.get(sign, sign), f" {'=' if sign == '==' else sign} ", loose=True)


def row(*items: Math) -> Math:
    flat = tuple(part for item in items for part in (item.items if isinstance(item, Row) else (item,)))
    return flat[0] if len(flat) == 1 else Row(flat)


def words(text: str) -> Words:
    return Words(text, text)


def unit(name: str) -> Words:
    raised = re.sub(r"\^(-?[\d.]+)", lambda power: power[1].translate(_SUPERSCRIPTS), name)
    shown = raised.replace("*", "·").replace("degC", "°C")
    return Words("°" if name == "deg" else f" {shown}", f" {name}")


def symbol(spelling: str, target: str = "") -> Name | None:
    """None for a name that is words, such as end_distance."""
    prefix = _PREFIX.match(spelling)
    rest = spelling[prefix.end() :] if prefix else spelling
    base, *tail = re.sub(r"^KL_r(?=_|$)", "KL/r", rest).split("_")
    if base not in _GREEK and not re.fullmatch(r"[A-Za-z]\d?|[A-Z]{2,3}(/r)?", base):
        return None
    has_bar = tail[:1] == ["bar"] and base in "xyrY"
    mark = "".join(_MARKS.get(part, "") for part in tail)
    subscript = ",".join(_GREEK.get(part, part) for part in tail[has_bar:] if part not in _MARKS)
    lead = _GREEK.get(prefix[1], "Σ") if prefix else ""
    base = f"({base})" if "/" in base and subscript else _GREEK.get(base, base)
    return Name(spelling, lead + base, subscript, mark, has_bar, target)


def plain(math: Math) -> str:
    """On one line, in the spelling of job files."""
    match math:
        case Name(plain=text) | Sign(plain=text) | Words(plain=text):
            return text
        case Number(digits=digits, exponent=exponent):
            return f"{digits}e{exponent}" if exponent else digits
        case Row(items=items):
            return "".join(map(plain, items))
        case Fraction(above=above, below=below):
            return f"{plain(bracketed(above, keep_products=True))}/{plain(bracketed(below))}"
        case Power(base=base, exponent=exponent):
            return f"{plain(base)}^{plain(bracketed(exponent))}"
        case Root(inside=inside):
            return f"sqrt({plain(inside)})"
        case Fence(inside=inside, marks="⌊⌋" | "⌈⌉" as marks):
            return f"{'floor' if marks == '⌊⌋' else 'ceil'}({plain(inside)})"
        case Fence(inside=inside, marks=marks):
            return f"{marks[0]}{plain(inside)}{marks[1]}"


def is_tall(math: Math) -> bool:
    """Whether brackets around it must grow."""
    if isinstance(math, Row):
        return any(map(is_tall, math.items))
    if isinstance(math, Root | Fence | Power):
        return is_tall(math.base if isinstance(math, Power) else math.inside)
    return isinstance(math, Fraction)


def bracketed(math: Math, *, keep_products: bool = False) -> Math:
    """In brackets, if it needs them beside a slash."""
    if isinstance(math, Row):
        is_product = all(item in (TIMES, BESIDE) for item in math.items if isinstance(item, Sign))
        return math if keep_products and is_product else Fence(math)
    return Fence(math) if isinstance(math, Fraction) else math
