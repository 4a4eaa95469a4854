"""The force tables of MIDAS, ETABS and SAP2000, read into the standard's axes, signs and units."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any

import numpy as np

from kdsrules.errors import InputError
from kdsrules.language.units import FORCE, LENGTH, MOMENT, parse_amount
from kdsrules.tables.cells import Coded, Coder, NoUnitError, coded, decimal_mark, numbers, together
from kdsrules.tables.headers import Header, Title, find_header, folded
from kdsrules.tables.options import NEGLECTABLE, Options
from kdsrules.tables.sources import Block, Source

COMPONENTS = NEGLECTABLE
AXIAL, SHEAR_MAJOR, SHEAR_MINOR, TORSION, MOMENT_MAJOR, MOMENT_MINOR = range(6)
PLAIN, CONCURRENT, GREATEST, LEAST, EITHER_SIGN = range(5)  # what a row is, of an envelope

_DIMENSIONS = dict(zip(COMPONENTS, (FORCE,) * 3 + (MOMENT,) * 3, strict=True)) | {"axial-j": FORCE, "station": LENGTH}
_MIDAS = {
    "element": "elem element 요소 요소번호",
    "case": "load 하중 하중조합 하중조건",
    "part": "part 위치 부분 파트",
    "axial": "axial 축력 축방향",
    "shear-minor": "sheary 전단y 전단력y",
    "shear-major": "shearz 전단z 전단력z",
    "torsion": "torsion 비틀림",
    "moment-major": "momenty 모멘트y 휨모멘트y",
    "moment-minor": "momentz 모멘트z 휨모멘트z",
}
_MIDAS_STEPS = {"component": "component 성분", "stage": "stage 시공단계", "step": "step 스텝"}
_CSI = {
    "case": "outputcase loadcasecombo loadcase load",
    "station": "station loc",
    **dict(zip(COMPONENTS, ("p", "v2", "v3", "t", "m3", "m2"), strict=True)),
}
_CSI_STEPS = {"step": "steptype", "stage": "stepnumber stepnum steplabel", "case-type": "casetype"}
_CSI_NAMES = {"label": "beam column brace label", "storey": "story", "element": "uniquename"}
# For each layout, the columns that it needs and those that it may have.
_LAYOUTS = {
    "midas": (_MIDAS, _MIDAS_STEPS),
    "midas-truss": (
        {"element": _MIDAS["element"], "case": _MIDAS["case"], "axial": "forcei", "axial-j": "forcej"},
        _MIDAS_STEPS,
    ),
    "sap2000": ({"element": "frame", **_CSI}, _CSI_STEPS),
    "etabs": (_CSI, _CSI_NAMES | _CSI_STEPS),
}
_SWAPPED = {"shear-major": "shear-minor", "moment-major": "moment-minor"}
_SWAPPED |= {new: old for old, new in _SWAPPED.items()}
_ENVELOPE = re.compile(r"\s*(?:\((max|min|all)\)|\s(max|min))$", re.I)
# A response spectrum, and the accidental eccentricity that goes with it.
_UNSIGNED = re.compile(r"\((RS|ES)\)$", re.I)
_LOAD_CASE = re.compile(r"S?DL|LL|[DLSWE]|[WER][XY]|dead|live|wind|snow|.*\(ST\)|고정하중|활하중", re.I)
_MONTHS = {"jan": 1, "feb": 2, "mar": 3, "apr": 4}
_EXCEL_EPOCH = date(1899, 12, 30)


@dataclass(frozen=True)
class Element:
    number: str  # in ETABS, its unique name
    label: str = ""
    storey: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, (self.storey, self.label))) or self.number


@dataclass(frozen=True)
class Case:
    name: str
    kind: int = PLAIN
    envelope: str = ""  # its name less (max) or (min)
    is_load_case: bool = False  # by the table's own word, or by a usual name


@dataclass
class Forces:
    """Rows of a force table. Elements and cases are numbers in the `Catalogue`."""

    file: int
    lines: Any
    elements: Any
    cases: Any
    stations: Any  # mm from end I; in MIDAS, minus one minus the share of the element's length
    values: Any  # a row for each component; tension is positive
    faults: dict[int, str]

    def __len__(self) -> int:
        return len(self.lines)

    def part(self, rows: Any) -> "Forces":
        kept = np.arange(len(self))[rows].tolist() if self.faults else []
        faults = {new: self.faults[old] for new, old in enumerate(kept) if old in self.faults}
        return Forces(
            self.file,
            self.lines[rows],
            self.elements[rows],
            self.cases[rows],
            self.stations[rows],
            self.values[:, rows],
            faults,
        )


def joined(parts: Sequence[Forces]) -> Forces:
    starts = np.cumsum([0, *map(len, parts)]).tolist()
    faults = {start + row: why for part, start in zip(parts, starts, strict=False) for row, why in part.faults.items()}
    names = ("lines", "elements", "cases", "stations", "values")
    arrays = {name: np.concatenate([getattr(part, name) for part in parts], axis=-1) for name in names}
    return Forces(parts[0].file, faults=faults, **arrays)


def station_text(station: float) -> str:
    if station < 0:
        return {0: "I", 4: "J"}.get(quarter := round(-4 * (station + 1)), f"{quarter}/4")
    return "" if np.isnan(station) else f"{station / 1000:g} m"


def without_suffix(name: str) -> str:
    """RX(RS) and RX(ES) are one earthquake."""
    return _UNSIGNED.sub("", name)


class Catalogue:
    """The elements and cases of all the tables of one run."""

    def __init__(self) -> None:
        self.elements, self.cases = Coder(), Coder()

    def kinds(self, forces: Forces) -> Any:
        """That of each row's case."""
        return np.array([case.kind for case in self.cases.values], np.uint8).take(forces.cases)


def recognise(source: Source, options: Options) -> "ForceTable | None":
    for layout in [options.layout] if options.layout in _LAYOUTS else [] if options.layout else _LAYOUTS:
        needed, optional = _LAYOUTS[layout]
        header = find_header(source, lambda titles: _is_like(layout, titles))  # noqa: B023
        header = header or (_unheaded(source) if layout == "midas" else None)
        if header:
            titles = _matched(header.titles, needed | optional)
            if lacking := [
                words.split()[0]
                for key, words in needed.items()
                if key not in titles and options.neglect.get(key) != ""
            ]:
                remedy = "Export it too; or, for a force that does not act, give --neglect."
                raise InputError(
                    f"This {layout} table has no column {', '.join(lacking)}. {remedy}", header.titles[0].place
                )
            return ForceTable(source, layout, header, titles, options)
    return None


def _matched(titles: Sequence[Title], wanted: dict[str, str]) -> dict[str, Title]:
    """Of two titles that would serve, the one that is listed first."""
    by_word = {folded(title.words): title for title in reversed(titles)}
    found = (
        (key, next((by_word[word] for word in words.split() if word in by_word), None)) for key, words in wanted.items()
    )
    return {key: title for key, title in found if title}


def _is_like(layout: str, titles: Sequence[Title]) -> bool:
    needed, optional = _LAYOUTS[layout]
    found = _matched(titles, needed | optional)
    is_named = "element" in found or "label" in found
    return (
        is_named and "case" in found and len(found.keys() & _DIMENSIONS.keys()) >= (2 if layout == "midas-truss" else 3)
    )


def _unheaded(source: Source) -> Header | None:
    """Cells pasted from MIDAS may come with no header."""
    first = next((row for row in source.head if any(row)), [])
    if len(first) != len(_MIDAS) or not re.fullmatch(r"[IJ]\[\d+\]", first[2].strip()):
        return None
    names = (words.split()[0] for words in _MIDAS.values())
    return Header([Title(at, name, name, "", source.place(0)) for at, name in enumerate(names)], 0, len(_MIDAS))


class ForceTable:
    def __init__(self, source: Source, layout: str, header: Header, titles: dict[str, Title], options: Options) -> None:
        self.source = source
        self.layout = layout
        self._header = header
        self._titles = {_SWAPPED.get(key, key) if options.swap_axes else key: title for key, title in titles.items()}
        self._options = options
        self._mark = decimal_mark(source, options.decimal)
        self._units = {
            key: title.unit(_DIMENSIONS[key], options) for key, title in self._titles.items() if key in _DIMENSIONS
        }
        self._neglected = {key: _limit(key, size) for key, size in options.neglect.items()}
        for key, (unit, _) in self._units.items():
            if unit is None:
                title = self._titles[key]
                raise InputError(f"The column `{title.written}` has no unit. Give --units, as kN-m.", title.place)

    def reading(self, inputs: dict[str, str]) -> Iterator[tuple[str, str]]:
        """`inputs` says what each component goes in as."""
        for key, title in self._titles.items():
            meaning = inputs.get(key.removesuffix("-j"), key)
            yield title.written, f"{meaning} ({self._units[key][1]})" if key in self._units else meaning

    def blocks(self, file: int, catalogue: Catalogue) -> Iterator[Forces]:
        numeric = {self._titles[key].position for key in self._units if self._mark == "."}
        for block in self._header.blocks(self.source, numeric):
            if len(block):
                yield self._forces(file, block, catalogue)

    def _forces(self, file: int, block: Block, catalogue: Catalogue) -> Forces:
        faults = dict(block.faults)
        elements = self._numbered(block, ("element", "label", "storey"), catalogue.elements, Element)
        cases = self._numbered(block, ("case", "stage", "step", "component", "case-type"), catalogue.cases, _case)
        values = np.array([self._column(block, key, faults) for key in COMPONENTS])
        if "station" in self._titles:
            stations = np.abs(self._column(block, "station", faults))
        elif "part" in self._titles:
            parts = coded(block.columns[self._titles["part"].position])
            stations = np.array([-1 - _share(each) for each in parts.values]).take(parts.codes)
        else:
            stations = np.full(len(block), -1.0)
        forces = Forces(file, np.asarray(block.lines), elements, cases, stations, values, faults)
        if "axial-j" in self._titles:
            other = replace(forces, stations=stations - 1, values=values.copy(), faults=dict(block.faults))
            other.values[AXIAL] = self._column(block, "axial-j", other.faults)
            forces = joined([forces, other])
        if self._options.compression_positive:
            forces.values[AXIAL] *= -1
        return forces

    def _numbered(self, block: Block, keys: Sequence[str], coder: Coder, make: Any) -> Any:
        blank = Coded(np.zeros(len(block), np.intp), [""])
        columns = [coded(block.columns[self._titles[key].position]) if key in self._titles else blank for key in keys]
        distinct = together(columns, len(block))
        return coder.codes((make(*each) for each in distinct.values), len(distinct.values)).take(distinct.codes)

    def _column(self, block: Block, key: str, faults: dict[int, str]) -> Any:
        limit = self._neglected.get(key.removesuffix("-j"), 0.0)
        if key not in self._titles or limit == np.inf:
            return np.zeros(len(block))
        title = self._titles[key]
        try:
            values = numbers(
                block.columns[title.position], title.written, _DIMENSIONS[key], self._units[key][0], self._mark, faults
            )
        except NoUnitError as error:
            raise InputError(error.message, title.place) from None
        for row in np.flatnonzero(np.isnan(values)).tolist():
            faults.setdefault(row, f"`{title.written}` is empty. An empty cell is not zero: write 0.")
        return np.where(np.abs(values) <= limit, 0.0, values) if limit else values


def _limit(component: str, size: str) -> float:
    if component not in COMPONENTS:
        raise InputError(f"There is no force `{component}` to neglect. They are: {', '.join(COMPONENTS)}.")
    number, unit = parse_amount(size) if size else (np.inf, None)
    if size and (unit is None or unit.dimension != _DIMENSIONS[component] or number < 0):
        raise InputError(f"Give the {component} to neglect with its unit, not as `{size}`.")
    return number * (unit.factor if unit else 1)


def _case(name: str, stage: str, step: str, component: str, case_type: str) -> Case:
    found = _ENVELOPE.search(name)
    side = (found[1] or found[2] if found else step).lower()
    kind = CONCURRENT if component else {"max": GREATEST, "min": LEAST, "all": EITHER_SIGN}.get(side, PLAIN)
    if not component and (_UNSIGNED.search(name) or "spec" in case_type.lower()):
        return Case(name, EITHER_SIGN, name, is_load_case=True)
    whole = " ".join(filter(None, (name, stage, step, component and f"({component})")))
    envelope = " ".join(filter(None, (name[: found.start()] if found else name, stage)))
    return Case(
        whole, kind, envelope, "comb" not in case_type.lower() if case_type else bool(_LOAD_CASE.fullmatch(name))
    )


def _share(part: str) -> float:
    """I[3], 1/4 and J[4]; and 1/4 as the date that Excel makes of it, in either order. Any other is not known."""
    if found := re.match(r"([IJ])\b|0\.(25|5|75)0*$", part, re.I):
        return float(found[0]) if found[2] else float(found[1] in "Jj")
    if re.fullmatch(r"\d{5}", part):
        part = str(_EXCEL_EPOCH + timedelta(int(part)))
    digits = [int(each) for each in re.findall(r"\d+", part.partition(" 00:")[0]) if 0 < int(each) < 5]
    digits += (number for month, number in _MONTHS.items() if month in part.lower())
    return min(digits) / 4 if len(digits) == 2 and min(digits) < max(digits) == 4 else np.nan
