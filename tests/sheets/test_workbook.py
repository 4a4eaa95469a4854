"""A workbook is recalculated by the `formulas` package, with inputs changed, and held to the engine."""

import formulas
import openpyxl
import pytest

import kdsrules

CODE = "kds-14-31-2024"
NO_VERDICT = "NO VERDICT: this workbook cannot follow these inputs. Run kdsrules on them."
WORDS = {"PASS": "pass", "FAIL": "fail"}
COLUMN = {"section": "H-400x400x13x21", "grade": "SM355", "L": "5000 mm", "P_uc": "2000 kN", "M_ntx": "200 kN*m"}
BOLTS = {"joint": "bearing", "bolt": "M20", "bolt_grade": "F10T", "rows": 3, "lines": 2, "pitch": "70 mm"}
BOLTS |= {"gauge": "80 mm", "end_distance": "40 mm", "grade": "SM355", "t": "12 mm", "V_u": "400 kN"}
SLAB = {"section": "H-400x200x8x13", "grade": "SM355", "f_ck": "24 MPa", "E_c": "27000 MPa", "L": "9000 mm"}
SLAB |= {"spacing": "3000 mm", "t_c": "150 mm", "deck": "none", "stud_diameter": "19 mm", "stud_height": "120 mm"}
SLAB |= {"F_u_stud": "400 MPa", "studs": 15, "M_u": "450 kN*m"}


class Workbook:
    def __init__(self, result, folder):
        path = folder / "book.xlsx"
        result.report(path)
        self.sheet = openpyxl.load_workbook(path).worksheets[0]
        self.stored = openpyxl.load_workbook(path, data_only=True).worksheets[0]
        self.model = formulas.ExcelModel().loads(str(path)).finish()
        rows = list(self.sheet.iter_rows(max_col=3))
        self.cells = {row[1].value: row[2].coordinate for row in reversed(rows)}
        self.editable = {row[1].value for row in rows if not row[2].protection.locked}
        self.row = next(row[0].row for row in rows if str(row[0].value).startswith("=IFERROR("))

    def key(self, address):
        return f"'[book.xlsx]{self.sheet.title.upper()}'!{address}"

    def recalculated(self, changes):
        values = self.model.calculate(inputs={self.key(self.cells[name]): value for name, value in changes.items()})
        found = {key.split(":")[0]: each.value[0][0] for key, each in values.items() if hasattr(each, "value")}
        return found[self.key(f"A{self.row}")], found[self.key(f"G{self.row}")]


def retyped(job, changes):
    return job | {name: f"{value} {str(job[name]).partition(' ')[2]}" for name, value in changes.items()}


@pytest.mark.parametrize(
    ("check", "job", "changes"),
    [
        (
            "member",
            COLUMN | {"C_mx": 1.0, "V_u": "100 kN"},
            [{}, {"L": 2000}, {"L": 16000, "P_uc": 300}, {"P_uc": 500}, {"P_uc": 4500}, {"P_uc": 0}, {"V_u": 2000}],
        ),
        (
            "flexure",
            {"section": "H-500x200x10x16", "grade": "SM355", "L_b": "3000 mm", "M_ux": "400 kN*m"},
            [{"L_b": 1000}, {"L_b": 5000}, {"L_b": 9000}, {"M_ux": -700}],
        ),
        ("bolted-joint", BOLTS, [{"V_u": 700}, {"pitch": 45}, {"rows": 14}, {"t": 4}, {"end_distance": 30}]),
        ("composite-beam", SLAB, [{"M_u": 600}, {"M_u": 900}]),
    ],
)
def test_a_changed_input_recalculates_through_the_branches(shipped, tmp_path, check, job, changes):
    book = Workbook(shipped(CODE).check(check, **job), tmp_path)
    verdicts = set()
    for change in changes:
        assert change.keys() <= book.editable
        expected = shipped(CODE).check(check, **retyped(job, change))
        verdict, ratio = book.recalculated(change)
        assert (WORDS[verdict], ratio) == (expected.verdict, pytest.approx(expected.ratio)), change
        verdicts.add(expected.verdict)
    assert verdicts == {"pass", "fail"}


def test_what_the_workbook_cannot_follow_gives_no_verdict(shipped, tmp_path):
    result = shipped(CODE).check("composite-beam", **SLAB)
    book = Workbook(result, tmp_path)
    assert (book.stored[f"A{book.row}"].value, book.stored[f"G{book.row}"].value) == (
        "PASS",
        pytest.approx(result.ratio),
    )
    # The neutral axis is a root, and the others are not numbers that the engine would take or that may be edited.
    for change in ({"studs": 4}, {"L": -1}, {"M_u": "many"}, {"studs": 15.5}, {"grade": "SS275"}, {"F_y": 235}):
        assert book.recalculated(change) == (NO_VERDICT, ""), change


def test_a_job_that_lacks_an_input_never_passes_in_a_workbook(shipped, tmp_path):
    result = shipped(CODE).check("compression", section="H-300x300x10x15", grade="SM355", P_u="100 kN")
    assert Workbook(result, tmp_path).recalculated({"P_u": 1})[0] == NO_VERDICT


def test_several_jobs_have_a_summary_that_follows_them(shipped, tmp_path):
    results = [shipped(CODE).check("member", name=name, **COLUMN, C_mx=1) for name in ("C1", "C[1]/'x'")]
    kdsrules.report(results, tmp_path / "all.xlsx")
    book = openpyxl.load_workbook(tmp_path / "all.xlsx")
    assert book.sheetnames[:3] == ["Summary", "1 C1", "2 C1x"]
    assert [cell.value for cell in book["Summary"][4]][:5:4] == ["C[1]/'x'", "='2 C1x'!A7"]
