import csv
import pickle

import numpy as np
import pandas
import polars
import pytest

import kdsrules

CODE = "kds-14-31-2024"
TABLE = """name,section,grade,L (m),P_uc (kN),M_ux (kN*m)
4.10,H-400x400x13x21,SM355,5,3120,256
기둥,H-300x300x10x15,SS275,4,"2,900",50
"""
JOBS = [
    {"section": "H-400x400x13x21", "grade": "SM355", "L": "5 m", "P_uc": "3120 kN", "M_ux": "256 kN*m"},
    {"section": "H-300x300x10x15", "grade": "SS275", "L": "4 m", "P_uc": "2900 kN", "M_ux": "50 kN*m"},
]
COLUMNS = {"section": [job["section"] for job in JOBS], "grade": ["SM355", "SS275"], "L (m)": [5, 4]}
COLUMNS |= {"P_uc (kN)": [3120, 2900], "M_ux (kN*m)": [256.0, 50.0]}


@pytest.fixture
def batch(cli, tmp_path):
    def run(table, *options, encoding="utf-8"):
        (tmp_path / "t.csv").write_text(table, encoding=encoding)
        status, out, err = cli("batch", tmp_path / "t.csv", "--code", CODE, "-o", tmp_path / "o.csv", *options)
        data = (tmp_path / "o.csv").read_bytes() if (tmp_path / "o.csv").exists() else b"\xef\xbb\xbf"
        assert data.startswith(b"\xef\xbb\xbf")
        return status, list(csv.DictReader(data.decode("utf-8-sig").splitlines())), out + err

    return run


@pytest.fixture
def expected(shipped):
    return pytest.approx([shipped(CODE).check("member", **job).ratio for job in JOBS], abs=1e-6)


@pytest.mark.parametrize(
    ("table", "options"),
    [
        (TABLE, ()),
        ("기둥 일람표\n\n" + TABLE.replace("name,section,grade,L (m)", "부호,규격,재질,길이(m)"), ()),
        (
            TABLE.replace(
                "name,section,grade,L (m),P_uc (kN),M_ux (kN*m)", "NAME,Section,Grade,l (m),p_uc [KN],m_ux (kN·m)"
            ),
            (),
        ),
        (TABLE.replace(" (m),P_uc (kN),M_ux (kN*m)", ",P_uc,M_ux\n,,,m,kN,kN-m"), ()),
        (TABLE.replace(" (m),P_uc (kN),M_ux (kN*m)", ",P_uc,M_ux"), ("--units", "kN-m")),
        (TABLE.replace("L (m)", "L").replace(",5,", ",5 m,").replace(",4,", ",4000mm,"), ()),
        (TABLE.replace("SM355", ""), ("--set", "grade=SM355")),
        (
            TABLE.replace("name,", "zone,비고,name,").replace("\n4", '\nA,"two\nlines",4').replace("\n기", "\nB,,기"),
            ("--ignore", "zone"),
        ),
    ],
    ids=range(8),
)
def test_a_row_for_each_row_in_order(batch, expected, table, options):
    status, rows, _ = batch(table, *options, encoding="cp949")
    assert (status, [(row["name"], row["verdict"]) for row in rows]) == (1, [("4.10", "pass"), ("기둥", "fail")])
    assert [float(row["ratio"]) for row in rows] == expected
    assert (rows[0]["governing"], int(rows[1]["line"])) == ("beam_column.interaction", table.count("\n"))


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (TABLE.replace("L (m)", "L"), "t.csv:1: The column `L` has no unit"),
        (TABLE.replace("L (m)", "L (kN)"), "must be in mm"),
        (TABLE.replace("M_ux", "M_uxx"), "Did you mean M_ux"),
        (TABLE.replace("M_ux (kN*m)", "P_uc (N)"), "are both P_uc"),
        (TABLE.partition("\n")[0], "no rows below its header"),
        ("", "No header is known"),
        ("x" * 300_000, "This is not a table"),
        (TABLE + '"' + "x,y\n" * 50_000, "never closed"),
    ],
    ids=range(8),
)
def test_a_table_that_cannot_be_read_is_refused_and_nothing_is_written(batch, table, message):
    status, rows, said = batch(table)
    assert (status, rows) == (2, []) and message in said


def test_each_bad_row_has_its_line_and_its_reason(batch):
    bad = [
        "a,H-1,SM355,5,1,1",
        "b,H-400x400x13x21,SM355,-5,1,1",
        "c,H-400x400x13x21,SM355,,1,1",
        "d,H-400x400x13x21,SM355,5,,1",
    ]
    _, rows, said = batch(TABLE + "\n".join(["", *bad]))
    assert [row["verdict"] for row in rows] == ["pass", "fail", "error", "error", "incomplete", "incomplete"]
    assert all(f"t.csv:{line}: " in said for line in (5, 6, 7, 8))
    assert "an empty force is not zero" in rows[-1]["message"]
    assert batch(TABLE + bad[-1], "--blank-forces")[1][-1]["verdict"] == "pass"


def test_an_empty_force_is_no_fault_where_another_column_gives_it(batch):
    table = "section,F_y (MPa),F_u (MPa),L (m),connected,P_uc (kN),P_ut (kN)\nH-300x300x10x15,275,410,4,all,,10\n"
    assert batch(table)[0] == 0


@pytest.mark.parametrize("kind", [dict, pandas.DataFrame, polars.DataFrame], ids=["numpy", "pandas", "polars"])
def test_python_takes_and_gives_columns(shipped, expected, kind):
    table = kind({name: np.array(column) for name, column in COLUMNS.items()})
    found = shipped(CODE).batch(table)
    assert type(found) is type(table) and list(found["verdict"]) == ["pass", "fail"]
    assert list(found["ratio"]) == expected
    chosen = shipped(CODE).batch(table, columns=["phi_P_n", "flange_class"])
    assert list(chosen["flange_class"]) == ["noncompact", "compact"]
    assert chosen["phi_P_n"][0] == pytest.approx(shipped(CODE).check("member", **JOBS[0])["phi_P_n"])


def test_python_takes_a_force_table(shipped):
    forces = {"Elem": [7], "Load": ["c"], "Force-I (kN)": [-900.0], "Force-J (kN)": [-950.0]}
    members = {"name": ["7", "8"], "section": ["H-300x300x10x15"] * 2, "grade": ["SM355"] * 2, "L (m)": [4, 4]}
    found = shipped(CODE).batch(polars.DataFrame(forces), members=members, moments="second-order")
    assert found.select("name", "verdict", "station").rows() == [("7", "pass", "J"), ("8", "incomplete", "")]
    with pytest.raises(kdsrules.InputError, match="Did you mean moments"):
        shipped(CODE).batch(forces, members=members, moment="second-order")


def test_a_code_that_has_been_used_still_pickles(shipped, expected):
    shipped(CODE).batch(COLUMNS)
    assert list(pickle.loads(pickle.dumps(shipped(CODE))).batch(COLUMNS)["ratio"]) == expected


def test_a_point_that_may_mark_thousands_is_asked_about(shipped, tmp_path):
    (table := tmp_path / "jobs.csv").write_text(
        "section;grade;L (m);P_uc (kN)\nH-300x300x10x15;SM355;4;3.600\n", "utf-8"
    )
    code = shipped("kds-14-31-2024")
    assert "may be thousands or decimals" in code.batch(table)["message"][0]
    assert [code.batch(table, decimal=mark)["verdict"][0] for mark in ".,"] == ["pass", "fail"]


@pytest.mark.parametrize("option", [{"neglect": "torsion"}, {"swap_axes": "no"}, {"ignore": "Memo"}], ids=str)
def test_an_option_of_the_wrong_kind_is_refused(shipped, option):
    with pytest.raises(kdsrules.InputError, match="takes"):
        shipped("kds-14-31-2024").batch({"L (m)": [1.0]}, **option)
