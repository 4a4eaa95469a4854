"""The samples, and the forms in which offices save them."""

import codecs
import csv
import datetime
import math
from pathlib import Path

import openpyxl
import pypdf
import pytest

from kdsrules.tables import sources

SAMPLES = Path(__file__).parent / "samples"
MIDAS = (SAMPLES / "midas-beam-force.tsv").read_text(encoding="utf-8")
MEMBERS = "name,elements,section,grade,L (m)\nG1,1,H-400x200x8x13,SS275,6\nC1,2,H-300x300x10x15,SM355,4\n"
BEAM = {"section": "H-400x200x8x13", "grade": "SS275", "L": "6 m"}
COLUMN = {"section": "H-300x300x10x15", "grade": "SM355", "L": "4 m", "P_uc": "900 kN", "V_u": "30 kN"}
# By eq. 4.3-1, for a uniform load and for equal end moments in double curvature.
UNIFORM, DOUBLE = 12.5 / (2.5 + 3 * 0.75 + 4 + 3 * 0.75), 12.5 / (2.5 + 3 * 0.5 + 3 * 0.5)


@pytest.fixture
def batch(cli, tmp_path):
    def run(table, *options, members=MEMBERS, moments="second-order"):
        path = table if isinstance(table, Path) else tmp_path / "forces.csv"
        if path is not table:
            path.write_bytes(table if isinstance(table, bytes) else table.encode())
        (tmp_path / "members.csv").write_text(members, encoding="cp949")
        out = tmp_path / "out.csv"
        out.unlink(missing_ok=True)
        arguments = ["--code", "kds-14-31-2024", "--members", tmp_path / "members.csv", "-o", out, *options]
        status, said, err = cli("batch", path, *arguments, *(["--moments", moments] if moments else []))
        rows = csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines()) if out.exists() else []
        return status, {row["name"]: row for row in rows}, said + err

    return run


@pytest.fixture
def single(shipped):
    return lambda **job: pytest.approx(shipped("kds-14-31-2024").check("member", **job).ratio, abs=1e-6)


def ratios(rows):
    return {name: float(row["ratio"]) for name, row in rows.items() if row["ratio"]}


def test_midas_axes_signs_and_moment_diagrams(batch, single):
    status, rows, said = batch(MIDAS)
    assert status == 0
    assert ratios(rows) == {
        "G1": single(**BEAM, M_ux="126 kN*m", C_b=UNIFORM),
        "C1": single(**COLUMN, M_ux="60 kN*m", M_uy="10 kN*m", C_b=DOUBLE),
    }
    assert [rows["G1"][key] for key in ("element", "combination", "station", "line")] == ["1", "sLCB2", "2/4", "9"]
    assert "Moment-y (kN*m) -> M_ux" in said and "tension is positive" in said


def test_the_beam_agrees_with_a_calculation_from_the_text(batch):
    """4.3-5 on the catalogue's properties of H-400x200x8x13, with the J of thin plates."""
    S_x, I_y, h_o, J = 1.185e6, 17.36e6, 387, (2 * 200 * 13**3 + 374 * 8**3) / 3
    slenderness = 9000 / math.sqrt(I_y * h_o / 2 / S_x)
    F_cr = math.pi**2 * 210000 / slenderness**2 * math.sqrt(1 + 0.078 * J / (S_x * h_o) * slenderness**2)
    rows = batch(MIDAS, members=MEMBERS.replace("SS275,6", "SS275,9"))[1]
    assert ratios(rows)["G1"] == pytest.approx(126e6 / (0.9 * F_cr * S_x), rel=2e-3)


def test_etabs_and_sap2000_give_what_midas_does(batch):
    expected = ratios(batch(MIDAS)[1])
    status, rows, _ = batch(
        SAMPLES / "etabs-beam-forces.csv",
        SAMPLES / "sap2000-frame-forces.csv",
        members=MEMBERS.replace("G1,1,", "G1,17,"),
    )
    assert (status, ratios(rows), rows["G1"]["element"], rows["G1"]["station"]) == (0, expected, "Story2 B1", "3 m")
    by_label = "story,name,section,grade,L (m)\nStory2,B1,H-400x200x8x13,SS275,6\n"
    assert ratios(batch(SAMPLES / "etabs-beam-forces.csv", members=by_label)[1]) == {"Story2 B1": expected["G1"]}


def test_the_user_must_say_what_the_moments_are(batch, single):
    status, rows, said = batch(MIDAS, moments=None)
    assert (status, rows) == (2, {}) and "--moments first-order" in said
    rows = batch(MIDAS, moments="first-order")[1]
    assert ratios(rows)["C1"] == single(**COLUMN, M_ntx="60 kN*m", M_nty="10 kN*m", C_b=DOUBLE)
    assert ratios(rows)["C1"] > ratios(batch(MIDAS)[1])["C1"]


@pytest.mark.parametrize("column", ["L_b (m)", "C_b"])
def test_the_diagram_counts_only_where_the_stations_span_the_unbraced_length(batch, single, column):
    members = f"name,section,grade,L (m),{column}\n1,H-400x200x8x13,SS275,6,{5 if 'L' in column else 1}\n"
    expected = single(**BEAM, M_ux="126 kN*m", **({"L_b": "5 m"} if "L" in column else {}))
    assert ratios(batch(MIDAS, members=members)[1])["1"] == expected
    assert (
        ratios(batch(SAMPLES / "etabs-beam-forces.csv", members=members.replace("\n1,", "\nB1,"))[1])["B1"] == expected
    )


def test_what_may_be_a_cantilever_gets_no_factor(batch, single):
    rows = [
        f"1\tc\t{part}\t0\t0\t-20\t0\t{-120 + 30 * n}\t0"
        for n, part in enumerate(["I[1]", "1/4", "2/4", "3/4", "J[2]"])
    ]
    assert ratios(batch("\n".join([MIDAS.splitlines()[0], *rows]))[1])["G1"] == single(**BEAM, M_ux="120 kN*m")


KOREAN = "요소\t하중\t위치\t축력 (kN)\t전단-y (kN)\t전단-z (kN)\t비틀림 (kN·m)\t모멘트-y (kN·m)\t모멘트-z (kN·m)\n"
IN_NEWTONS = MIDAS.replace("Axial (kN)", "Axial (N)").replace("-900.00", "-900,000")
VARIANTS = {
    "cp949": (KOREAN + MIDAS.partition("\n")[2]).encode("cp949"),
    "utf-16": MIDAS.encode("utf-16"),
    "utf-16 with no mark": MIDAS.encode("utf-16-le"),
    "bom and crlf": codecs.BOM_UTF8 + MIDAS.replace("\n", "\r\n").encode(),
    "title and blank rows": "부재력, 3층\n\n" + MIDAS.replace("\n2\t", "\n\t\t\n\n2\t"),
    "commas": MIDAS.replace("\t", ","),
    "semicolons": MIDAS.replace("\t", ";"),
    "decimal commas": MIDAS.replace("\t", ";").replace(".", ","),
    "thousands": IN_NEWTONS,
    "quoted thousands": IN_NEWTONS.replace("-900,000", '"-900,000"').replace("\t", ","),
    "lower case": MIDAS.replace("Elem\tLoad\tPart\tAxial (kN)", "elem\tLOAD\tpart\taxial(KN)"),
    "korean dates": MIDAS.replace("1/4", "01월 04일").replace("2/4", "02월 04일").replace("3/4", "03월 04일"),
    "english dates": MIDAS.replace("1/4", "4-Jan").replace("2/4", "2-Apr").replace("3/4", "2026-03-04"),
    "elements as decimals": MIDAS.replace("\n1\t", "\n1.0\t").replace("\n2\t", "\n２\t"),
    "an index column": "".join(f"{n or 'Index'}\t{line}\n" for n, line in enumerate(MIDAS.splitlines())),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_file_as_an_office_saves_it(batch, variant):
    assert ratios(batch(VARIANTS[variant])[1]) == ratios(batch(MIDAS)[1])


def test_a_workbook_with_dates_for_stations(batch, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Program Control"])
    sheet = book.create_sheet("Forces")
    for line in MIDAS.splitlines():
        cells = line.split("\t")
        cells[2] = datetime.datetime(2026, int(cells[2][0]), 4) if "/" in cells[2] else cells[2]
        sheet.append([float(cell) if str(cell)[-1:] in "0125" and "." in str(cell) else cell for cell in cells])
    book.save(tmp_path / "forces.xlsx")
    _, rows, said = batch(tmp_path / "forces.xlsx")
    assert ratios(rows) == ratios(batch(MIDAS)[1]) and "[Sheet] holds no table" in said


def test_blocks_do_not_change_the_answer(batch, monkeypatch):
    expected = batch(MIDAS)[1]
    monkeypatch.setattr(sources, "BLOCK", 3)
    assert batch(MIDAS)[1] == expected


def test_a_unit_that_the_file_lacks_is_asked_for_and_options_override(batch):
    expected, pasted = ratios(batch(MIDAS)[1]), MIDAS.partition("\n")[2]
    assert "has no unit. Give --units" in batch(pasted)[2]
    assert ratios(batch(pasted, "--units", "kN-m")[1]) == expected
    assert ratios(batch(MIDAS.replace("Axial (kN)", "Axial (tonf)"), "--unit", "Axial=kN")[1]) == expected
    assert ratios(batch(MIDAS.replace("-900", "900"), "--compression-positive")[1]) == expected
    swapped = MIDAS.replace("-y", "-w").replace("-z", "-y").replace("-w", "-z")
    assert ratios(batch(swapped, "--swap-axes")[1]) == expected
    assert (
        "may be thousands or decimals"
        in batch(IN_NEWTONS.replace("\t", ";").replace(".00", "").replace("47.25", "47").replace("94.50", "94"))[2]
    )


@pytest.mark.parametrize(
    ("cell", "why"),
    [
        ("", "An empty cell is not zero"),
        ("n/a", "is not a number"),
        ("nan", "is not a number"),
        ("1\t200", "more cells"),
    ],
)
def test_a_bad_row_is_named_and_the_rest_go_on(batch, cell, why):
    status, rows, said = batch(MIDAS.replace("\t47.25\t", f"\t{cell}\t", 1))
    assert (status, rows["G1"]["verdict"], rows["G1"]["line"], rows["C1"]["verdict"]) == (2, "error", "3", "pass")
    assert why in rows["G1"]["message"] and "forces.csv:3: " in said


def test_nothing_is_dropped_in_silence(batch):
    members = (
        MEMBERS.replace("C1,2,", "C1,5to9,")
        + "X,20,H-1x1,SS275,1\nY,21,H-400x200x8x13,SS275,1\nZ,21,H-400x200x8x13,SS275,1\n"
    )
    _, rows, _ = batch(MIDAS, members=members)
    verdicts = {name: row["verdict"] for name, row in rows.items()}
    assert verdicts == {"G1": "pass", "C1": "incomplete", "X": "error", "Y": "error", "Z": "error", "2": "incomplete"}


def test_torsion_is_never_dropped_unasked(batch):
    twisted = MIDAS.replace("30.00\t0.00\t60.00", "30.00\t0.02\t60.00")
    assert batch(twisted)[1]["C1"]["verdict"] == "incomplete"
    assert batch(twisted, "--neglect", "torsion=0.01 kN*m")[1]["C1"]["verdict"] == "incomplete"
    status, _, said = batch(twisted, "--neglect", "torsion=0.1 kN*m")
    assert status == 0 and "Neglected, as asked: torsion" in said


def test_envelopes_are_flagged_and_their_bounds_are_mixed(batch, single):
    rows = batch(SAMPLES / "midas-beam-force-by-max.csv")[1]
    assert "not simultaneous" in rows["C1"]["message"]
    bounds = (
        MIDAS.splitlines()[0] + "\n2\tE(max)\tI[1]\t-350\t0\t30\t0\t100\t0\n2\tE(min)\tI[1]\t-900\t0\t-5\t0\t-20\t0\n"
    )
    _, rows, said = batch(bounds)
    assert ratios(rows)["C1"] == single(**COLUMN, M_ux="100 kN*m") and "not simultaneous" in said


def test_truss_elements_are_checked_at_both_ends(batch, single):
    rows = batch("Elem,Load,Force-I (kN),Force-J (kN)\n2,c,-800,-900\n")[1]
    assert (ratios(rows)["C1"], rows["C1"]["station"]) == (single(**COLUMN), "J")


def test_load_cases_are_combined_by_the_rules(batch, single):
    cases = {"DL": (-300, 0), "LL": (-200, 0), "WX": (100, 0), "WY": (-30, 10)}
    table = MIDAS.splitlines()[0] + "".join(
        f"\n2\t{name}\tI[1]\t{P}\t0\t0\t0\t{M}\t0" for name, (P, M) in cases.items()
    )
    combine = ["--combine", "kds-41-12-00-2022", "--case", "DL=D", "--case", "LL=L", "--case", "WX=W"]
    assert "Say which load" in batch(table, *combine, moments="first-order")[2]
    combine += ["--case", "WY=W"]
    assert "cannot be added up" in batch(table, *combine)[2]
    rows = batch(table, *combine, moments="first-order")[1]
    assert rows["C1"]["combination"].endswith("1.2 DL +1.6 LL")
    assert ratios(rows)["C1"] == single(**COLUMN | {"P_uc": f"{1.2 * 300 + 1.6 * 200} kN", "V_u": 0})
    rows = batch(table.replace("\t100\t", "\t200\t"), *combine, moments="first-order")[1]
    assert rows["C1"]["combination"].endswith("1.2 DL +1 LL -1 WX")
    assert (
        "no sound row for the load case"
        in batch(table + "\n1\tDL\tI[3]\t0\t0\t0\t0\t1\t0", *combine, moments="first-order")[1]["G1"]["message"]
    )


def test_the_member_list_as_it_is_typed(batch):
    members = (SAMPLES / "member-list.csv").read_text(encoding="utf-8-sig")
    names = [line.partition(",")[0] for line in members.splitlines()[1:]]
    table = MIDAS.splitlines()[0] + "".join(f"\n{name}\tc\tI[1]\t1\t0\t0\t0\t0\t0" for name in names)
    rows = batch(table, "--set", "connected=all", members=members)[1]
    assert [name for name in names if rows[name]["verdict"] != "pass"] == ["SB2", "C3"]
    assert "SS275" in rows["SB2"]["message"]


def test_failures_are_marked_and_sheets_written(batch, tmp_path):
    members = MEMBERS.replace("G1", "=1+1").replace("H-400x200x8x13", "H-300x150x6.5x9")
    assert batch(MIDAS, members=members)[1]["'=1+1"]["verdict"] == "fail"
    status = batch(
        MIDAS, "-o", tmp_path / "r.xlsx", "--sheets", tmp_path / "s.pdf", "--project", "Tower", members=members
    )[0]
    failed, passed = (row[0] for row in openpyxl.load_workbook(tmp_path / "r.xlsx").active.iter_rows(min_row=2))
    assert (status, failed.value, failed.data_type) == (1, "=1+1", "s") and failed.fill.fgColor != passed.fill.fgColor
    assert all(
        words in pypdf.PdfReader(tmp_path / "s.pdf").pages[1].extract_text() for words in ("Tower", "sLCB2, at 2/4")
    )


HEADER = MIDAS.splitlines()[0].replace("\t", ",")
G1 = "name,elements,section,grade,L (m)\nG1,1,H-400x200x8x13,SS275,6\n"
ETABS = (
    "Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m"
)
DEAD = f"{HEADER}\n1,DL,I[1],-250,0,0,0,60,0"
SPECTRA = {
    "RX(RS)=E": f"{DEAD}\n1,RX(RS),I[1],150,0,0,0,60,0",
    "RX(RS)=E RX(ES)=E": f"{DEAD}\n1,RX(RS),I[1],100,0,0,0,50,0\n1,RX(ES),I[1],50,0,0,0,-10,0",
    "RX=E": f"{ETABS}\nS,B1,1,DL,LinStatic,,0,-250,0,0,0,0,60\nS,B1,1,RX,LinRespSpec,Max,0,150,0,0,0,0,60",
}


@pytest.mark.parametrize("cases", SPECTRA)
def test_each_force_of_a_spectrum_acts_either_way(batch, single, cases):
    named = [part for case in ["DL=D", *cases.split()] for part in ("--case", case)]
    rows = batch(SPECTRA[cases], "--combine", "kds-41-12-00-2022", *named, members=G1, moments="first-order")[1]
    assert ratios(rows)["G1"] == single(**BEAM, P_uc=f"{1.2 * 250 + 150} kN", M_ntx=f"{1.2 * 60 + 60} kN*m")


@pytest.mark.parametrize(
    ("rows", "members", "verdict", "words"),
    [
        ("1,c,I[1],0,0,0,0,10,0", G1.replace("G1,1", "G1,1to3"), "incomplete", "no row for its elements 2, 3"),
        ("1,c,I[1],0,0,-300,0,0,0 1,c,J[2],0,0,300,0,0,0", G1, "incomplete", "only its ends"),
        ("1,E(max),I[1],0,0,-9,0,0,0 1,E(max),J[2],0,0,30,0,0,0", G1, "incomplete", "only its ends"),
        ("1,c,I[1],0,0,-60,0,-60,0 1,c,J[2],0,0,60,0,-60,0", G1, "pass", "only its ends"),
        ("1,c,I[1],0,0,-10,0,0,0 1,c,2/4,0,0,-10,0,60,0 1,c,J[2],0,0,-10,0,120,0", G1, "pass", "about 12.0 m long"),
        ("1,DL,I[1],0,0,0,0,10,0", G1, "pass", "checked unfactored"),
        ("1,E(max),I[1],0,0,0,0,10,0", G1, "pass", "only its max or its min"),
    ],
)
def test_a_table_that_shows_part_of_a_member_says_so(batch, rows, members, verdict, words):
    _, found, said = batch("\n".join([HEADER, *rows.split()]), members=members)
    assert found["G1"]["verdict"] == verdict and words in said


def test_a_header_may_stand_again_but_not_with_other_units(batch):
    again = MIDAS.replace("\n2\t", f"\n{MIDAS.splitlines()[0]}\n2\t", 1)
    status, rows, _ = batch(again)
    assert (status, ratios(rows)) == (0, ratios(batch(MIDAS)[1]))
    status, rows, said = batch(MIDAS + MIDAS.replace("kN", "tonf"))
    assert (status, rows) == (2, {}) and "forces.csv:17: A second header" in said


def test_a_storey_in_the_list_does_not_hide_a_midas_element(batch):
    rows = batch(MIDAS, members="층," + MEMBERS.replace("\n", "\n2F,", 2))[1]
    assert list(ratios(rows)) == ["2F G1", "2F C1"]
