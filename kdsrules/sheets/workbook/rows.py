"""The row of one quantity: its value, its formula and clause, and its value in N and mm for other formulas."""

import re

from kdsrules.engine.assessment import Given
from kdsrules.engine.steps import COMBINED_BY, Step
from kdsrules.language.kinds import unit_name
from kdsrules.language.printing import to_text
from kdsrules.language.units import Dimension, parse_unit
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Branch
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import reading_unit
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.workbook.cells import Cells, every, in_range, unchanged
from kdsrules.sheets.workbook.page import (
    ALTERED,
    BASE,
    CLAUSE,
    FORMULA,
    LABEL,
    STATUS,
    SYMBOL,
    UNIT,
    VALUE,
    Page,
)
from kdsrules.sheets.workbook.styles import number_format
from kdsrules.sheets.workbook.terms import constant


class Rows:
    def __init__(self, cells: Cells, voice: Voice) -> None:
        self._cells = cells
        self._run = cells.run
        self._voice = voice
        self.addresses: dict[int, tuple[Page, str]] = {}  # where the other formulas read each node

    def given(self, page: Page, name: str, given: Given, cell_node: int | None) -> None:
        """`cell_node` stands for an input that may be changed."""
        voice, value, target = self._voice, given.value, given.target
        declared, cell = target.declared, page.address(VALUE)
        page.text(LABEL, voice.say(declared.name) if declared.name else name)
        page.text(SYMBOL, name)
        unit = reading_unit(unit_name(declared.kind), declared.unit_name) if isinstance(value, float) else ""
        factor = parse_unit(unit).factor
        page.text(UNIT, notation.unit(unit).shown, "small")
        page.text(FORMULA, voice.phrase("source given" if cell_node is not None else "fixed input"), "small", CLAUSE)
        if cell_node is not None:
            page.sheet.write_number(page.row, VALUE, value / factor, page.styles.of("input"))
            base = _multiplied(cell, factor)
            tests = [*in_range(base, declared), *([f"{cell}=INT({cell})"] if declared.whole else [])]
            page.formula(BASE, f"IF(ISNUMBER({cell}),IF({every(tests)},{base},NA()),NA())", value, "aside")
            page.formula(ALTERED, f"IF(ISERROR({page.address(BASE)}),1,0)", 0, "aside")
            self.addresses[cell_node] = page, page.address(BASE)
        else:
            shown = notation.plain(voice.word(value, name)) if not isinstance(value, float) else f"{value / factor:g}"
            page.text(VALUE, shown, "value")
            page.formula(ALTERED, f"IF({unchanged(cell, shown)},0,1)", 0, "aside")
        page.row += 1

    def word(self, page: Page, step: Step, source: str) -> None:
        """One that was assumed, and that no formula reads."""
        voice = self._voice
        page.text(LABEL, voice.say(step.node.name))
        page.text(SYMBOL, step.symbol)
        page.text(VALUE, voice.word(step.value, step.symbol).shown, "value")
        page.text(UNIT, "", "small", STATUS)
        page.text(CLAUSE, source, "small")
        page.row += 1

    def step(self, page: Page, index: int, source: str = "") -> None:
        node, cell, voice = self._run.nodes[index], self._cells.cells.get(index), self._voice
        if cell is None or cell.formula is None or index in self.addresses:
            return
        quantity, value, own = node.quantity, self._run.outcome(index).value, page.address(VALUE)
        declared = quantity.declared
        is_number = isinstance(declared.kind, Dimension)
        unit = reading_unit(unit_name(declared.kind), declared.unit_name) if is_number else ""
        factor = parse_unit(unit).factor
        page.text(LABEL, voice.say(node.name), "text")
        page.text(SYMBOL, quantity.symbol)
        shown = value / factor if isinstance(value, float) else value
        page.formula(
            VALUE,
            divided(cell.formula.text, factor),
            shown,
            "value",
            number_format(1.0 if isinstance(value, Unknown) and is_number else shown),
        )
        page.text(UNIT, notation.unit(unit).shown, "small")
        self._account(page, index, source)
        self.addresses[index] = page, own
        if is_number:
            base = _multiplied(own, factor)
            tests = in_range(base, declared) if quantity.role is None else []
            page.formula(BASE, f"IF({every(tests)},{base},NA())" if tests else base, value, "aside")
            self.addresses[index] = page, page.address(BASE)
        if not cell.is_live and not isinstance(value, Unknown):
            # Branches that rest on this value were chosen when the workbook was made.
            page.formula(ALTERED, f"IF(IFERROR({unchanged(self.addresses[index][1], value)},FALSE),0,1)", 0, "aside")
        page.row += 1

    def _account(self, page: Page, index: int, source: str) -> None:
        """The formula in symbols and its number, which follow the branch as the value does."""
        node, voice, outcome = self._run.nodes[index], self._voice, self._run.outcome(index)

        def formula(branch: Branch) -> str:
            return _spelled(to_text(branch.formula.tree)) if branch.formula else ""

        def cited(branch: Branch) -> str:
            return source or voice.citation(node.quantity, branch.case.equation, branch.case.table).text

        for column, last, words in ((FORMULA, STATUS, formula), (CLAUSE, None, cited)):
            texts = list(map(words, node.branches))
            now = words(outcome.branch) if outcome.branch else source if column == CLAUSE else ""
            if node.quantity.mode in COMBINED_BY and column == FORMULA:
                page.text(column, f"{COMBINED_BY[node.quantity.mode]}({', '.join(texts)})", "small", last)
            elif len(set(texts)) > 1 and (following := self._cells.following(index, words)):
                page.formula(column, following, now, "small", last=last)
            else:
                page.text(column, now or "".join(texts[:1]), "small", last)


def _spelled(formula: str) -> str:
    return re.sub(r"\b[A-Za-z]\w*\.(?=[A-Za-z])", "", formula).replace("**", "^")


def divided(text: str, factor: float) -> str:
    return text if factor == 1 else f"({text})/{constant(factor).text}"


def _multiplied(text: str, factor: float) -> str:
    return text if factor == 1 else f"{text}*{constant(factor).text}"
