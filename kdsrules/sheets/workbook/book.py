"""The workbook: two worksheets for each job, after a summary where there are several."""

import io
import re
from collections.abc import Sequence

import xlsxwriter

from kdsrules.sheets.content.sheet import Case
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.workbook.job import JobSheets
from kdsrules.sheets.workbook.page import CLAUSE, FORMULA, LABEL, STATUS, SYMBOL, UNIT, Page
from kdsrules.sheets.workbook.styles import Styles

_LONGEST_NAME = 18  # of the 31 letters that a worksheet's name may have


def write_workbook(cases: Sequence[Case], lang: str) -> bytes:
    data = io.BytesIO()
    voice = Voice(cases[0].book, lang)
    with xlsxwriter.Workbook(data, {"in_memory": True}) as workbook:
        styles = Styles(workbook)

        def page(name: str) -> Page:
            return Page(workbook.add_worksheet(name), styles)

        summary = page(voice.phrase("summary")) if len(cases) > 1 else None
        pages = [page(f"{number} {_name(case)}".rstrip()) for number, case in enumerate(cases, 1)]
        jobs = [
            JobSheets(case, lang, main, page(f"{number} ({voice.phrase('branches')})"))
            for number, (case, main) in enumerate(zip(cases, pages, strict=True), 1)
        ]
        for job in jobs:
            job.write()
        if summary:
            _summarise(summary, list(zip(cases, pages, jobs, strict=True)), voice)
    return data.getvalue()


def _name(case: Case) -> str:
    return re.sub(r"[^\w .-]", "", str(case.keys.get("name") or case.clause.check_name))[:_LONGEST_NAME]


def _summarise(page: Page, jobs: list[tuple[Case, Page, JobSheets]], voice: Voice) -> None:
    page.across(voice.phrase("contents"), "title")
    for column, last, key in (
        (LABEL, None, "member"),
        (SYMBOL, UNIT, "check"),
        (FORMULA, STATUS, "status"),
        (CLAUSE, None, "ratio"),
    ):
        page.text(column, voice.phrase(key), "header", last)
    for case, own, job in jobs:
        page.row += 1
        name, sheet = str(case.keys.get("name") or own.sheet.name), f"'{own.sheet.name}'!"
        page.sheet.write_url(page.row, LABEL, f"internal:{sheet}A1")
        page.text(LABEL, name)
        page.text(SYMBOL, voice.say(case.clause.title), "text", UNIT)
        page.formula(FORMULA, sheet + job.verdict_cell, job.verdict, "text", last=STATUS)
        page.formula(CLAUSE, sheet + job.ratio_cell, case.assessment.ratio or "", "value", "0.000")
    page.finish(lambda index: (page, ""))
