"""One job on two worksheets: the sheet itself, and the branches that it does not take at present."""

import io
from typing import Any

from kdsrules.engine.findings import standing
from kdsrules.engine.requirements import Requirement
from kdsrules.engine.run import Run
from kdsrules.engine.steps import Step
from kdsrules.language.units import parse_unit
from kdsrules.rulebook.model import Role
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import reading_unit
from kdsrules.sheets.content import conditions
from kdsrules.sheets.content.outline import Outline
from kdsrules.sheets.content.sheet import Case, footer, head, remarks, signatures
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.figures.sketches import sketches
from kdsrules.sheets.model import Bullets, Heading, as_text
from kdsrules.sheets.workbook.cells import Cells
from kdsrules.sheets.workbook.judging import BAD, GOOD, UNFOLLOWED, Judgement, judgements, lacks, live_inputs
from kdsrules.sheets.workbook.page import (
    ALTERED,
    CLAUSE,
    FORMULA,
    LABEL,
    SEVERITY,
    STATUS,
    SYMBOL,
    UNIT,
    VALUE,
    Page,
)
from kdsrules.sheets.workbook.rows import Rows, divided
from kdsrules.sheets.workbook.styles import number_format
from kdsrules.sheets.workbook.terms import constant
from kdsrules.sheets.writers.pdf import PICTURE_PPI, picture

_DRAWING_ROWS = 10
_SCREEN_PPI = 96
_DECIDED = ("pass", "computed", "fail")


class JobSheets:
    def __init__(self, case: Case, lang: str, main: Page, aside: Page) -> None:
        self._case = case
        self._assessment = assessment = case.assessment
        self._voice = Voice(case.book, lang)
        self._main, self._aside = main, aside
        self._outline = outline = Outline(assessment, full=True)
        self._inputs = {name: each.target.nodes[0] for name, each in live_inputs(assessment).items()}
        self._groups = conditions.grouped(outline)
        self._worked = [[step for step in run if _has_a_row(step)] for part in outline.parts for run in part.runs]
        shown = {
            step.index
            for steps in (*self._groups.values(), *self._worked)
            for step in steps
            if isinstance(step.value, float)
        } - assessment.run.given.keys()
        sets = {node: first for name, first in self._inputs.items() for node in assessment.given[name].target.nodes}
        self._run = Run(assessment.run.nodes, assessment.run.given)  # a new one, since it leaves the path taken
        self._cells = Cells(self._run, sets, shown, outline.origin)
        self._rows = Rows(self._cells, self._voice)
        self.verdict_cell = self.ratio_cell = self.verdict = ""
        for index in sorted(shown):
            self._cells.term(index)

    def write(self) -> None:
        main, aside, say = self._main, self._aside, self._voice.phrase
        judged = sorted(judgements(self._assessment, self._cells), key=self._rank)
        lacking = list(lacks(self._assessment, self._cells))
        shown = [each for each in judged if self._is_shown(each)]
        self._head()
        verdict_row = main.row
        main.row += 2
        main.across(say("workbook guide"), "note")
        self._requirements(main, shown)
        ratios = main.column(FORMULA, main.row - len(shown), main.row - 1)
        self._conditions()
        self._derivation()
        self._notes()
        aside.across(say("other branches"), "title")
        self._requirements(aside, [each for each in judged if each not in shown])
        self._other_cells(lacking)
        end, main.row = main.row, verdict_row
        self._verdict(ratios, end)
        main.row = end
        for page in (main, aside):
            page.finish(self._rows.addresses.__getitem__)
            for word, tone in ((GOOD, "good"), (BAD, "bad"), (UNFOLLOWED, "open")):
                page.colour(STATUS, verdict_row + 1 if page is main else 0, page.row, word, tone)

    def _rank(self, judgement: Judgement) -> tuple[bool, bool]:
        return self._run.nodes[judgement.index].quantity.role is not Role.STRENGTH, judgement.now is None

    def _is_shown(self, judgement: Judgement) -> bool:
        """Every strength, even one that does not apply at present, and whatever else is judged now."""
        role = self._run.nodes[judgement.index].quantity.role
        is_judged = judgement.now is not None and judgement.now.status != "not-checked"
        return role is Role.STRENGTH or (role is not Role.INPUT and is_judged)

    def _head(self) -> None:
        page, voice = self._main, self._voice
        page.across(voice.phrase("title"), "title")
        for position, (label, value) in enumerate(head(self._case, voice)):
            page.text(LABEL, label, "header")
            page.text(SYMBOL, value, "text", FORMULA)
            for column, pair in zip((STATUS, CLAUSE), signatures(self._case, voice), strict=True):
                if position == 0:
                    page.text(column, pair[0], "box")
                elif position == 1:
                    page.sheet.merge_range(page.row, column, page.row + 2, column, "", page.styles.of("box"))
                    page.text(column, pair[1], "box")
            page.row += 1
        page.row += 1

    def _verdict(self, ratios: str, end: int) -> None:
        page, aside, say, now = self._main, self._aside, self._voice.phrase, self._assessment.verdict

        def worst(column: int) -> str:
            return f"MAX({page.column(column, 0, end)},'{aside.sheet.name}'!{aside.column(column, 0, aside.row)})"

        unfollowed, failed = constant(say("cannot follow")).text, constant(say("fail")).text
        # What the job was found to lack, or to be outside of, no change of its numbers can be trusted to mend.
        is_whole = now in _DECIDED and not (self._assessment.stops or self._assessment.missing)
        well = constant(say("computed" if now == "computed" else "pass")).text if is_whole else unfollowed
        judged = f"IF({worst(SEVERITY)}=0,{well},IF({worst(SEVERITY)}=2,{failed},{unfollowed}))"
        self.verdict = say(now if now in _DECIDED else "cannot follow")
        self.verdict_cell, self.ratio_cell = page.address(LABEL), page.address(CLAUSE)
        formula = f"IFERROR(IF({worst(ALTERED)}=0,{judged},{unfollowed}),{unfollowed})"
        page.formula(LABEL, formula, self.verdict, "verdict", last=STATUS)
        ratio = f'IF(OR({self.verdict_cell}={unfollowed},COUNT({ratios})=0),"",MAX({ratios}))'
        page.formula(CLAUSE, ratio, self._assessment.ratio or "", "verdict", f'"{say("ratio")} "0.000')
        for key, tone in (("pass", "good"), ("fail", "bad"), ("cannot follow", "open")):
            page.colour(LABEL, page.row, page.row, say(key), tone)

    def _requirements(self, page: Page, judged: list[Judgement]) -> None:
        voice = self._voice
        page.across(voice.phrase("requirements"), "heading 1")
        for column, key in enumerate(("requirement", "demand", "limit", "", "ratio", "status", "clause")):
            page.text(column, voice.phrase(key) if key else "", "header right" if column in (1, 2, 4) else "header")
        page.row += 1
        for each in judged:
            node, now = self._run.nodes[each.index], each.now
            like = now or Requirement(self._run, each.index, "", link=node.branches[0].formula)
            unit = reading_unit(like.unit, like.declared_unit) if each.sides else ""
            factor = parse_unit(unit).factor
            page.text(LABEL, voice.say(node.name))
            for column, text, value in zip(
                (SYMBOL, VALUE), each.sides or ("", ""), (like.demand, like.limit), strict=True
            ):
                shown = "" if value is None or not text else value / factor
                page.formula(
                    column,
                    f'IFERROR({divided(text, factor)},"")' if text else '""',
                    shown,
                    "value",
                    number_format(shown or 1.0),
                )
            page.text(UNIT, notation.unit(unit).shown, "small")
            page.formula(
                FORMULA,
                each.ratio or '""',
                like.ratio if each.ratio and like.ratio is not None else "",
                "value",
                "0.000",
            )
            page.formula(STATUS, each.status, each.present_status, "status")
            unjudged = 3 if node.quantity.role is Role.INPUT else 1  # a refusal comes before a failure
            status, severity = page.address(STATUS), {BAD: 2, UNFOLLOWED: unjudged}.get(each.present_status, 0)
            page.formula(
                SEVERITY, f'IF({status}="{BAD}",2,IF(EXACT({status},"{UNFOLLOWED}"),{unjudged},0))', severity, "aside"
            )
            page.text(CLAUSE, voice.citation(node.quantity).text, "small")
            page.row += 1

    def _conditions(self) -> None:
        page, voice, assessment = self._main, self._voice, self._assessment
        page.row += 1
        page.across(voice.phrase("conditions"), "heading 1")
        for position, drawing in enumerate(sketches(assessment, self._outline, voice)):
            options: dict[str, Any] = {"image_data": io.BytesIO(picture(drawing)), "description": drawing.caption}
            options |= dict.fromkeys(("x_scale", "y_scale"), _SCREEN_PPI / PICTURE_PPI)
            page.sheet.insert_image(page.row - _DRAWING_ROWS * bool(position), position * 2, "drawing.png", options)
            page.row += _DRAWING_ROWS * (not position)
        page.across(voice.phrase("inputs"), "heading 2")
        for name, given in assessment.given.items():
            self._rows.given(page, name, given, self._inputs.get(name))
        for group, steps in self._groups.items():
            if derived := [step for step in steps if step.source != "given"]:
                page.across(voice.phrase(group), "heading 2")
                for step in derived:
                    source = as_text(conditions.source(step, self._outline, voice))
                    if isinstance(step.value, float) or self._cells.term(step.index).is_live:
                        self._rows.step(page, step.index, source)
                    else:
                        self._rows.word(page, step, source)

    def _derivation(self) -> None:
        page, voice = self._main, self._voice
        page.row += 1
        page.across(voice.phrase("derivation"), "heading 1")
        for steps in filter(None, self._worked):
            clause = steps[-1].node.quantity.clause
            page.across(
                f"{voice.book.cite(clause.code, clause.number)} {voice.say(clause.title)}".lstrip(), "heading 3"
            )
            for step in steps:
                self._rows.step(page, step.index)

    def _other_cells(self, lacking: list[str]) -> None:
        page = self._aside
        page.row += 1
        page.across(self._voice.phrase("derivation"), "heading 1")
        while waiting := sorted(self._cells.cells.keys() - self._rows.addresses.keys()):
            for index in waiting:
                self._rows.step(page, index)
        for formula in lacking:
            page.formula(SEVERITY, f"IF({formula},1,0)", int(self._assessment.verdict == "incomplete"), "aside")
            page.row += 1

    def _notes(self) -> None:
        page, voice, assessment = self._main, self._voice, self._assessment
        findings = [
            *standing(self._case.book),
            *assessment.stops,
            *(each for each in assessment.assumptions if each.kind != "default"),
        ]
        page.row += 1
        page.across(voice.phrase("first assumptions"), "heading 1")
        for each in assessment.missing:
            page.across(f"{voice.phrase('missing')}: {each.name}, {each.describe(voice.lang)}", "note")
        for block in remarks(findings, voice, 2):
            if isinstance(block, Heading):
                page.across(block.text, "heading 2")
            for line in block.lines if isinstance(block, Bullets) else ():
                page.across(f"• {as_text(line)}", "note")
        page.row += 1
        for text in footer(self._case.book, voice):
            page.across(text, "note")


def _has_a_row(step: Step) -> bool:
    return not step.item and not step.node.quantity.role and isinstance(step.value, float)
