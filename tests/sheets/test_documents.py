"""Every check in every format, and what a reviewer would mark in one."""

import io
import json
import math
import re
import sys
import zipfile
from xml.etree import ElementTree

import docx
import openpyxl
import pypdf
import pytest
from conftest import EACH_CODE

import kdsrules
from kdsrules.result import render
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.sheets import layout, notation
from kdsrules.sheets.amounts import last_place, value_of
from kdsrules.sheets.content.sheet import build_document
from kdsrules.sheets.model import Working
from kdsrules.sheets.writers.html import write_html
from kdsrules.sheets.writers.markdown import write_markdown
from kdsrules.sheets.writers.pdf import write_pdf
from kdsrules.sheets.writers.text import write_text
from kdsrules.sheets.writers.word import write_word

CODE = "kds-14-31-2024"
COLUMN = {"section": "H-400x400x13x21", "grade": "SM355", "L": "6 m", "P_uc": "3120 kN", "M_ux": "256 kN*m"}


def samples(shipped, code):
    return [shipped(code).check(name, **entry.clause.check.job) for name, entry in load_rulebook(code).checks.items()]


def pdf_pages(data):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages]


def member_of(data, name):
    return zipfile.ZipFile(io.BytesIO(data)).read(name).decode()


def lines_of(results, lang="en", detail="full"):
    sheets = build_document([each._case({}) for each in results], lang, detail, figures=False).sheets
    return [line for sheet in sheets for block in sheet.blocks if isinstance(block, Working) for line in block.lines]


@pytest.mark.parametrize("code", EACH_CODE)
def test_every_check_is_written_in_every_format(shipped, code):
    results = samples(shipped, code)
    document = build_document([each._case({}) for each in results], "ko", "summary", figures=True)
    texts = [write_markdown(document), write_html(document), member_of(write_word(document), "word/document.xml")]
    texts.append(write_text(document).encode("cp949").decode("cp949"))
    assert [text.count("설계조건") for text in texts] == [len(results)] * 4
    assert len(pypdf.PdfReader(io.BytesIO(write_pdf(document))).outline) >= len(results)
    workbook = member_of(render(results, "xlsx", "ko", "summary"), "xl/workbook.xml")
    assert workbook.count("<sheet ") == 2 * len(results) + (len(results) > 1)


def calculated(math_):
    """As a reviewer's calculator would."""
    text = notation.plain(math_).replace("^", "**").replace(" deg", "*pi/180").replace("ln(", "log(")
    while "|" in text:
        text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text, count=1)
    return eval(text, vars(math).copy())


@pytest.mark.parametrize("code", EACH_CODE)
def test_a_calculator_reproduces_each_line_and_none_runs_off_the_page(shipped, code):
    checked = 0
    for line in lines_of(samples(shipped, code)):
        assert all(layout.width(each) <= layout.LINE + 1 for each in layout.lines(line.sides)), line.label
        for numbers, result in zip(line.sides[1:], line.sides[2:], strict=False):
            letters = re.sub(
                r"\de-?\d|sqrt|floor|ceil|min|max|a?(sin|cos|tan)|exp|ln|log10|pi|deg", "", notation.plain(numbers)
            )
            shown = result.items[0] if isinstance(result, notation.Row) else result
            if not re.search("[A-Za-z]", letters) and not isinstance(numbers, notation.Number):
                found = calculated(numbers)
                found = math.degrees(found) if notation.plain(result).endswith("deg") else found
                assert found == pytest.approx(value_of(shown), abs=1.5 * last_place(shown), rel=1e-3), line
                checked += 1
    assert checked > 0


@pytest.mark.parametrize("code", EACH_CODE)
def test_every_word_that_a_quantity_may_be_has_its_korean(code):
    book = load_rulebook(code)
    choices = {
        (n.quantity.symbol, word) for n in book.nodes for word in getattr(n.quantity.declared.kind, "choices", ())
    }
    english = [(symbol, word) for symbol, word in choices if re.search("[a-z]{2}", word)]
    assert [word for symbol, word in english if word not in book.words and f"{symbol}.{word}" not in book.words] == []


def test_a_beam_column_reads_as_an_engineer_writes_it(shipped):
    result = shipped(CODE).check("member", name="C1", **COLUMN)
    text = render([result], "text", "ko", "summary")
    assert "L_p = 4396 mm < L_b = 6000 mm <= L_r = 14650 mm 이므로 비탄성 횡비틀림좌굴 구간" in text
    assert "P_n = F_cr*A_g = 270.1*21869 = 5907e3 N = 5907 kN" in text
    assert "given(" not in text and "geometry" not in text
    assert len(lines_of([result], detail="summary")) < len(lines_of([result]))
    pages = pdf_pages(render([result], "pdf", "ko", "summary", {"project": "판교", "checked_by": "김"}))
    assert len(pages) == 3
    assert all(
        word in pages[0] for word in ("구조계산서", "판교", "김", "입력값", "기본값", "상관도", "1 / 3", "비공식")
    )


def test_the_page_is_whole_and_each_symbol_links_to_its_line(shipped):
    result = shipped(CODE).check("member", **COLUMN)
    page = render([result], "html", "en", "summary")
    links = set(re.findall(r'href="([^"]*)"', page))
    assert len(links) > 20 and links <= {f"#{each}" for each in re.findall(r'id="([^"]*)"', page)}
    assert "<script" not in page and re.findall(r"url\((?!data:)", page) == []
    assert page.count("<svg") == 3 and "<msqrt>" in page
    assert "<math" in result._repr_html_()


def test_word_has_native_equations_with_their_roots(shipped):
    data = render([shipped(CODE).check("member", **COLUMN)], "docx", "en", "summary")
    body = member_of(data, "word/document.xml")
    ElementTree.fromstring(body)
    roots = sum(
        notation.plain(side).count("sqrt(")
        for line in lines_of([shipped(CODE).check("member", **COLUMN)], detail="summary")
        for side in line.sides
    )
    assert body.count("<m:rad>") == roots > 10
    assert len(docx.Document(io.BytesIO(data)).inline_shapes) == 3


def test_a_ratio_just_over_one_never_prints_as_one(shipped):
    job = {"section": "H-400x200x8x13", "grade": "SS275"}
    strength = shipped(CODE).check("shear", **job)["phi_V_n"]
    text = render([shipped(CODE).check("shear", **job, V_u=f"{strength * 1.00002} N")], "text", "en", "summary")
    assert "ratio 1.001" in text and "1.000" not in text
    assert re.search(r"528\.01 kN +528 kN +1\.001 +N\.G", text)


@pytest.mark.parametrize("name", ["=1+1", "<b>", "#x", '"]$\\ *x* @y'])
def test_a_name_stays_text(shipped, name):
    results = [shipped(CODE).check("shear", name=name, section="H-400x200x8x13", grade="SS275", V_u="9 kN")] * 2
    written = {
        each: render(results, each, "en", "summary", {"project": name}) for each in ("html", "pdf", "docx", "xlsx")
    }
    assert "<b></" not in written["html"] and "<b> " not in written["html"]
    assert f"<td>{name.replace('<', '&lt;').replace('>', '&gt;').replace(chr(34), '&quot;')}</td>" in written["html"]
    assert name in pdf_pages(written["pdf"])[1]
    assert name in [
        cell.text for row in docx.Document(io.BytesIO(written["docx"])).tables[0].rows for cell in row.cells
    ]
    cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(written["xlsx"])) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value == name} == {"s"}


def test_several_jobs_make_one_document_with_contents(cli, tmp_path):
    job = {"code": CODE, "check": "member", "project": "P", "inputs": COLUMN}
    (tmp_path / "jobs.yaml").write_text(
        json.dumps(job | {"jobs": [{"name": "C1"}, {"name": "C2", "inputs": {"L": "12 m"}}]})
    )
    assert cli("check", tmp_path / "jobs.yaml", "-o", tmp_path / "all.pdf")[0] == 1
    cover = pdf_pages((tmp_path / "all.pdf").read_bytes())[0]
    assert re.search(r"C1.*O\.K\s+2\b.*C2.*N\.G\s+[56]\b", cover, re.S)


@pytest.mark.parametrize(
    ("check", "inputs", "caption"),
    [
        ("connection-element", {}, "path of rupture"),
        ("bolted-joint", {}, "Bolt layout (mm)"),
        ("plate-girder", {}, "22×400"),
        ("composite-beam", {}, "2250"),
        *(
            ("compression", {"section": each}, "Section (mm)")
            for each in "C-200x80x7.5x11 L-90x90x7 2L-90x90x7 B-200x200x9 P-165.2x4.5 CT-200x200x8x13 PL-20x100".split()
        ),
        (
            "tension",
            {
                "holes": [{"x": "0 mm", "y": "50 mm"}, {"x": "40 mm", "y": "120 mm"}],
                "section": "PL-12x200",
                "connected": "all",
            },
            "path of rupture",
        ),
    ],
)
def test_the_drawing_fits_the_job(shipped, check, inputs, caption):
    job = load_rulebook(CODE).checks[check].clause.check.job
    job = {"grade": "SM355", "bolt": "M20"} if "holes" in inputs else job
    assert caption in render([shipped(CODE).check(check, **job | inputs)], "html", "en", "summary")


def test_a_missing_extra_is_named(shipped, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.delitem(sys.modules, "kdsrules.sheets.writers.pdf", raising=False)
    with pytest.raises(kdsrules.KdsRulesError, match=r"pip install \".\[sheets\]\""):
        shipped(CODE).check("member", **COLUMN).report(tmp_path / "c.pdf")
