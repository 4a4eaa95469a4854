"""Reads section names the way that people type them."""

import re
import unicodedata
from functools import lru_cache

from kdsrules.errors import InputError
from kdsrules.mechanics import dimension_checks as checks
from kdsrules.mechanics.sections import DIMENSIONS, Section, catalogue, nearest_names, section_name, sized_section

_LONGEST = 100
_EXAMPLES = {
    "H": "H-400x200x8x13",
    "BH": "BH-800x300x12x22",
    "C": "C-200x80x7.5x11",
    "T": "CT-200x200x8x13",
    "L": "L-90x90x7",
    "2L": "2L-75x75x6",
    "B": "B-200x200x9",
    "P": "P-165.2x4.5",
    "PL": "PL-12x100",
    "RB": "RB-25",
}
_LOOKALIKES = str.maketrans(
    dict.fromkeys("×*✕✖⨯∗хχ", "x")
    | dict.fromkeys("‐‒–—―−_\u1173", "-")  # U+1173 is what NFKC makes of the vowel ㅡ
    | dict.fromkeys("ø⌀∅ф", "φ")
)


def _fold(text: str) -> str:
    visible = "".join(character for character in text if unicodedata.category(character) != "Cf")
    return " ".join(unicodedata.normalize("NFKC", visible).casefold().translate(_LOOKALIKES).split())


# NFKC turns ㄱ, ㄷ and ㅁ into other code points, so the spellings are folded just as the names are.
_SHAPES = {
    _fold(spelling): shape
    for shape, spellings in {
        "H": "H RH",
        "BH": "BH",
        "C": "C ㄷ [",
        "T": "CT T",
        "L": "L ㄱ ∠",
        "2L": "2L 2ㄱ 2∠",
        "B": "B BOX □ ㅁ ☐ ◻",
        "P": "P PIPE Φ PΦ ○ ◯",
        "PL": "PL FB",
        "RB": "RB RBΦ",
        "lipped channel": "LC 2LC",
        "double channel": "2C 2ㄷ 2[ ][",
    }.items()
    for spelling in spellings.split()
}
# A leading 2 belongs to the prefix only when a letter or sign other than the separator follows it.
_PREFIX = re.compile(r"(?:2[ x-]*(?=[^0-9 x./-]))?[^0-9.]*")
_SIZE = re.compile(r" ?([0-9]+\.?[0-9]*|\.[0-9]+) ?(?:mm)? ?t? ?")


@lru_cache(4096)
def read_section(text: str) -> Section:
    """The section that a name stands for. A size that KS lacks is kept as typed, never swapped for a near one."""
    if len(text) > _LONGEST:
        raise InputError(f"A section name has at most {_LONGEST} characters, not {len(text)}. {_how_to_write('H')}")
    try:
        return _read(text)
    except InputError as error:
        korean = f"단면 {text.strip()!r}: 쓸 수 없는 명칭이다. {_EXAMPLES['H']}처럼 적는다. ({error.message})"
        raise InputError(f"Section {text.strip()!r}: {error.message}", korean=korean) from None


def _read(text: str) -> Section:
    if any(unicodedata.category(character) == "No" for character in text):  # NFKC would read 1² as 12
        raise InputError("write the sizes in plain digits, in mm.")
    name = _fold(text)
    found = _PREFIX.match(name)
    typed_prefix = found.group() if found else ""
    prefix = re.sub(r"(?<=^2)[ x-]+|[ -]", "", typed_prefix)
    sizes = _sizes(name[len(typed_prefix) :])
    if not prefix and sizes:
        return _without_prefix(sizes)
    shape = _SHAPES.get(prefix)
    if shape is None:
        raise InputError(f"this is not a known form of name. Write it like one of {', '.join(_EXAMPLES.values())}.")
    if shape == "double channel":
        raise InputError("double channels are not supported. Check each channel as a member with its own forces.")
    if shape == "lipped channel" or (shape == "C" and len(sizes) == 4 and sizes[2] >= 2 * sizes[3] > 0):
        raise InputError(
            "this is a lipped cold-formed channel (depth x width x lip x thickness), which is not supported. "
            f"Only rolled channels are. {_how_to_write('C')}"
        )
    if not sizes:
        raise InputError(f"the sizes cannot be read. {_how_to_write(shape)}")
    if prefix == "φ" and len(sizes) == 1:
        _refuse_pipe_without_wall(sizes[0])
        shape = "RB"
    sizes = _complete(shape, sizes)
    _check_possible(shape, sizes)
    return sized_section(shape, sizes)


def _sizes(text: str) -> tuple[float, ...]:
    """The numbers of a name, or none if it holds anything else."""
    parts = text.split("x")
    if len(parts) == 3:  # a slash stands only between t_w and t_f; elsewhere it may be a fraction of an inch
        parts[2:] = parts[2].split("/", 1)
    sizes = []
    for part in parts:
        found = _SIZE.fullmatch(part)
        if not found:
            return ()
        sizes.append(float(found[1]))
    if not all(checks.SMALLEST <= size <= checks.LARGEST for size in sizes):
        raise InputError(f"every size must be more than zero, from {checks.SMALLEST} to {checks.LARGEST:.0f} mm.")
    return tuple(sizes)


def _without_prefix(sizes: tuple[float, ...]) -> Section:
    if len(sizes) == 4:
        section = sized_section("H", sizes)
        if section.listed:
            return section
        channel = sized_section("C", sizes)
        raise InputError(
            f"this is not a KS H size, so it needs its shape. Write {section_name('BH', sizes)} if it is welded "
            + (f"or {channel} for the KS channel." if channel.listed else f"or check the size: {section.nearest}.")
        )
    shapes = [shape for shape in ("B", "L", "P", "PL", "RB") if len(DIMENSIONS[shape]) == len(sizes)] or ["H"]
    examples = " or ".join(_EXAMPLES[shape] for shape in shapes)
    raise InputError(f"numbers alone do not give the shape. Write it like {examples}.")


def _refuse_pipe_without_wall(D: float) -> None:
    """Read as a solid bar, such a name would be several times too strong."""
    if not D.is_integer() and any(pipe.D == D for pipe in catalogue("P")):
        raise InputError(
            f"{D:g} mm is the diameter of a pipe. Add the wall thickness (P-{D:g} x t), or write RB-{D:g} for a bar."
        )


def _complete(shape: str, sizes: tuple[float, ...]) -> tuple[float, ...]:
    """All the sizes of the shape, in the order of `DIMENSIONS`."""
    if shape == "H" and len(sizes) == 2:
        matches = [section for section in catalogue("H") if (section.d, section.b_f) == sizes]
        if len(matches) != 1:
            raise InputError(
                "no single KS size has this depth and width, so add t_w and t_f. "
                f"The nearest are {nearest_names('H', sizes)}."
            )
        return (*sizes, matches[0].t_w, matches[0].t_f)
    # In L-100x75 the second number is a leg, and the thickness is missing.
    if shape in ("L", "2L") and len(sizes) == 2 and 3 * sizes[1] <= sizes[0]:
        return (sizes[0], *sizes)
    if len(sizes) != len(DIMENSIONS[shape]):
        raise InputError(
            f"the count of numbers must be {len(DIMENSIONS[shape])}, not {len(sizes)}. {_how_to_write(shape)}"
        )
    if shape in ("L", "2L"):
        return (max(sizes[:2]), min(sizes[:2]), sizes[2])
    return tuple(sorted(sizes)) if shape == "PL" else sizes


def _check_possible(shape: str, sizes: tuple[float, ...]) -> None:
    try:
        match shape, sizes:
            case "H" | "BH", (d, b_f, t_w, t_f):
                checks.check_h_shape(d, t_w, b_f, t_f, b_f, t_f, 0.0)
            case "C", (d, b_f, t_w, t_f):
                checks.check_channel(d, b_f, t_w, t_f, 0.0, 0.0, 0.0)
            case "T", (d, b_f, t_w, t_f):
                checks.check_tee(d, b_f, t_w, t_f, 0.0)
            case "L" | "2L", (b_l, b_s, t):
                checks.check_angle(b_l, b_s, t, 0.0, 0.0)
            case "B", (H, B, t):
                checks.check_box(H, B, t, 0.0)
            case "P", (D, t):
                checks.check_pipe(D, t)
    except InputError as error:
        raise InputError(f"{error.message} {_how_to_write(shape)}") from None


def _how_to_write(shape: str) -> str:
    return f"Write {' x '.join(DIMENSIONS[shape])} in mm, like {_EXAMPLES[shape]}."
