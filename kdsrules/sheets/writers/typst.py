"""A document as Typst source. Every text goes in as a string, so that none can be markup."""

from collections.abc import Iterator, Sequence
from importlib.resources import files

from kdsrules.sheets.layout import in_two_columns, lines, pieces
from kdsrules.sheets.model import (
    Block,
    Bullets,
    Citation,
    Document,
    Entries,
    Entry,
    Figures,
    Heading,
    Line,
    Rich,
    Sheet,
    Status,
    Table,
    Working,
)
from kdsrules.sheets.notation import Fence, Fraction, Math, Name, Number, Power, Root, Row, Sign, Words
from kdsrules.sheets.plain_text import printable


def source(document: Document) -> str:
    styles = (files(__package__) / "sheet.typ").read_text(encoding="utf-8")
    disclaimer = string(document.words["disclaimer"])
    parts = [styles, f"#show: pages.with({string(document.title)}, {string(document.lang)}, {disclaimer})"]
    for number, sheet in enumerate([document.cover, *document.sheets]):
        if sheet:
            parts += (f"#{call}" for call in _Page(sheet, number, document.words["page"]).calls())
    return "\n".join(parts)


def string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(items: Sequence[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


class _Page:
    def __init__(self, sheet: Sheet, number: int, page_word: str) -> None:
        self._sheet = sheet
        self._number = number  # 0 for the cover
        self._page_word = page_word
        self._targets = sheet.targets()

    def calls(self) -> Iterator[str]:
        sheet = self._sheet
        head, boxes = (
            _array([_array(list(map(string, pair))) for pair in pairs]) for pairs in (sheet.head, sheet.signatures)
        )
        yield f"head({string(sheet.title)}, {string(sheet.subject)}, {head}, {boxes}, <s{self._number}>)"
        yield f"verdict({string(sheet.verdict.text)}, {string(sheet.verdict.tone)})"
        for block in sheet.blocks:
            yield from self._block(block)
        if sheet.footer:
            yield f"provenance({string(sheet.footer[0])})"

    def _block(self, block: Block) -> Iterator[str]:
        match block:
            case Heading(text=text, level=level):
                yield f"heading(level: {level + 1}, {string(text)})"
            case Table():
                yield self._table(block)
            case Entries(entries=entries):
                yield f"entries({', '.join(_array(list(map(self._entry, half))) for half in in_two_columns(entries))})"
            case Bullets():
                yield f"bullets({', '.join(map(self._rich, block.lines))})"
            case Working():
                yield from map(self._line, block.lines)
            case Figures(drawings=drawings):
                yield f"figures({', '.join(_array([string(each.svg()), string(each.caption)]) for each in drawings)})"

    def _table(self, table: Table) -> str:
        header, widths, numeric = list(map(string, table.header)), list(table.widths), list(table.numeric)
        rows = [list(map(self._rich, row)) for row in table.rows]
        if self._number == 0:
            header, widths, numeric = [*header, string(self._page_word)], [*widths, 6], [*numeric, len(header)]
            rows = [[*row, f"page-of(<s{number}>)"] for number, row in enumerate(rows, 1)]
        shares, cells = _array([f"{each}fr" for each in widths]), _array([cell for row in rows for cell in row])
        return f"grid-of({shares}, {_array(list(map(str, numeric)))}, {_array(header)}, {cells})"

    def _entry(self, entry: Entry) -> str:
        label = f"{self._anchor(entry.id)} + {string(entry.label)}"
        symbol = self._rich((entry.symbol,)) if entry.has_symbol else "none"
        return _array([label, symbol, self._rich((entry.value,)), self._rich(entry.source), string(entry.origin)])

    def _line(self, line: Line) -> str:
        rows = _array([self._equation(each) for each in lines(line.sides)])
        decision, conclusion = (self._rich(each) if each else "none" for each in (line.decision, line.conclusion))
        label = f"{self._anchor(line.id)} + {string(line.label)}"
        return f"step({label}, {decision}, {rows}, {conclusion}, {string(line.citation.text)})"

    def _anchor(self, id: str) -> str:
        return f"[#metadata(none)<s{self._number}{id}>]" if id else "[]"

    def _rich(self, rich: Rich) -> str:
        parts = ["[]"]
        for part in rich:
            if isinstance(part, str | Citation):
                parts.append(string(part if isinstance(part, str) else part.text))
            elif isinstance(part, Status):
                parts.append(f"status({string(part.text)}, {string(part.tone)})")
            else:
                parts += [string(part.shown)] if isinstance(part, Words) else map(self._equation, pieces(part))
        return " + ".join(parts)

    def _equation(self, math: Math) -> str:
        continues = isinstance(math, Row) and isinstance(math.items[0], Sign) and math.items[0].loose
        return f"eq(${'zws ' * continues}{self._math(math)}$)"

    def _math(self, math: Math) -> str:
        match math:
            case Name(target=target):
                return f"#link(<s{self._number}{target}>, ${_name(math)}$)" if target in self._targets else _name(math)
            case Number(digits=digits, exponent=exponent):
                power = f' class("normal", times) 10^({exponent})' if exponent else ""
                return f"#{string(digits.replace('-', '−'))}{power}"
            case Sign(shown=""):
                return "thin"
            case Sign(shown="/" | "[" | "]" | "|" | "," as shown):
                return r'class("punctuation", \,)' if shown == "," else f'class("normal", \\{shown})'
            case Sign(shown=shown, loose=loose):
                return f'class("{"relation" if loose else "normal"}", #{string(shown)})'
            case Words(shown=shown):
                return f'{"thin " * shown.startswith(" ")}class("normal", #box({string(shown.lstrip())}))'
            case Row(items=items):
                return " ".join(map(self._math, items))
            case Fraction(above=above, below=below):
                return f"frac({self._math(above)}, {self._math(below)})"
            case Power(base=base, exponent=exponent):
                return f"attach({self._math(base)}, tr: {self._math(exponent)})"
            case Root(inside=inside):
                return f"sqrt({self._math(inside)})"
            case Fence(inside=inside, marks=marks):
                return f"lr(\\{marks[0]} {self._math(inside)} \\{marks[1]})"


def _name(name: Name) -> str:
    base = " ".join(
        letter if letter.isalpha() else f"\\{letter}" if not letter.isdigit() else letter for letter in name.base
    )
    base = f"macron({base})" if name.has_bar else base
    marks = [f"br: #{string(name.subscript)}"] * bool(name.subscript) + [f"tr: \\{name.mark}"] * bool(name.mark)
    return f"attach({base}, {', '.join(marks)})" if marks else base
