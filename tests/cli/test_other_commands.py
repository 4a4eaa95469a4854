import json
import math

import pytest

import kdsrules
from kdsrules.audit.describe import describe
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.references import select


def evaluate(cli, reference, values, *options):
    status, out, err = cli("eval", "kssc-2014", reference, "--format", "json", *values.split(), *options)
    assert not err
    return status, json.loads(out)


@pytest.mark.parametrize(
    ("equation", "values", "expected", "unit"),
    [
        ("5.3-2", "F_y=300 F_e=100", 0.658**3 * 300, "MPa"),  # whatever its condition
        ("(5.3-4)", "E=200000 K=1 L=5000 r=50", math.pi**2 * 20, "MPa"),
        ("6.2.1.1.2-2", "C_b=2 M_p=100 F_y=100 S_x=1 L_b=2 L_p=1 L_r=3", 100, "N*mm"),  # its cap
        ("6.2.1.1.5-2", "R_pg=0.9 F_cr=200 S_xc=10", 1800, "N*mm"),  # the printed F_cr
        ("6.2.1.1.4-9b", "M_p=120 M_yc=100 lambda=15 lambda_pw=10 lambda_rw=20", 1.1, ""),
        ("4.2.2-2", "A_g=1000 n=2 d=20 t=10 s=40 g=50", 680, "mm^2"),
        ("3.5.2.1-2", "M_1=-50 M_2=100", 0.8, ""),
        ("3.4.1-1", "P_y=1000", 500, "N"),  # the right-hand side of an inequality
        ("5.4-6", "F_ex=300 F_ey=200 F_ez=400 x_0=0 y_0=0 r_0=50", 200, "MPa"),
    ],
)
def test_eval_of_an_equation(cli, equation, values, expected, unit):
    status, result = evaluate(cli, equation, values, "--units", "N-mm")
    assert (status, result["value"], result["unit"]) == (0, pytest.approx(expected), unit)


def test_eval_of_a_limit_of_scope_is_not_a_cap(cli):
    status, result = evaluate(cli, "5.5-2", "L=3m r_x=20mm")
    assert (status, result["verdict"], result["value"]) == (3, "out-of-scope", None)


def test_eval_of_a_clause_reports_what_it_can(cli):
    status, result = evaluate(cli, "5.3", "F_y=300MPa F_e=100MPa")
    assert (status, result["results"]["F_cr"]["value"]) == (3, pytest.approx(87.7))
    assert [each["name"] for each in result["missing"]] == ["section"]


def test_every_equation_can_be_evaluated_or_names_what_it_lacks(kssc):
    for _, quantity, _ in load_rulebook("kssc-2014").own_quantities():
        for number in filter(None, (case.equation for case in quantity.cases)):
            result = kssc.eval(number)
            assert result.verdict in ("computed", "pass") or result.missing, number


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["5.3-99"], "has no clause or equation"),
        (["6.2.1.2"], "6.2.1.2.2"),
        (["6.2.1.1.9-6"], "nothing to compute"),
        (["5.3-3", "Fe=1MPa"], "Did you mean F_e"),
        (["5.3-3", "F_e", "1MPa"], "NAME=VALUE"),
    ],
)
def test_eval_refusals(cli, arguments, words):
    status, _, err = cli("eval", "kssc-2014", *arguments)
    assert (status, words in err) == (2, True)


def test_new_writes_a_job_that_runs_and_overwrites_nothing(cli, tmp_path):
    path = tmp_path / "job.yaml"
    assert cli("new", "kssc-2014", "member", "--lang", "ko", "-o", path)[0] == 0
    assert kdsrules.check_file(path)[0].verdict == "pass"
    assert cli("new", "kssc-2014", "member", "-o", path)[0] == 2


def test_show_prints_formulas_conditions_errata_and_neighbours(cli):
    out = cli("show", "kssc-2014", "5.3")[1]
    for part in ("휨좌굴", "0.658**(F_y/F_e)*F_y   (eq. 5.3-2)", "when F_y/F_e <= 2.25", "erratum: The scanned"):
        assert part in out
    assert "2.5 constants" in out.partition("Uses:")[2].partition("Used by:")[0]
    assert "5.4 torsional_buckling" in out.partition("Used by:")[2]


def test_show_prints_every_clause(cli):
    assert "kssc-2014" in cli("show")[1]
    listing = cli("show", "kssc-2014")[1]
    book = load_rulebook("kssc-2014")
    for clause_id, entry in book.entries.items():
        assert entry.clause.title.en in listing
        assert entry.clause.title.ko in "".join(describe(book, select(book, clause_id), "en"))


@pytest.mark.parametrize(
    ("words", "clause"),
    [
        ("횡비틀림 좌굴", "6.2.1.1.2"),
        ("순단면적", "4.2.2"),
        ("Lateral torsional", "6.2.1.1.2"),
        ("shear lag", "4.2.3"),
        ("τ_b", "3.2.1.3"),
    ],
)
def test_search(cli, words, clause):
    assert f" {clause} " in cli("search", words)[1]


@pytest.mark.parametrize("code", ["kssc-2014", "kds-41-30-20-2022", "kds-24-14-31-2016"])
def test_coverage_is_complete(cli, code):
    report = json.loads(cli("coverage", code, "--format", "json")[1])
    for group in ("clauses", "equations", "tables"):
        assert report[group]
        assert [number for number, status in report[group].items() if status == "missing"] == []


def test_what_a_pack_leaves_out_is_missing_and_cannot_be_evaluated(cli, write_pack):
    folder = write_pack(a="clause: '1'\nquantities: {x: 1}")
    (folder / "demo" / "index.yaml").write_text("clauses: [1, 2]\nequations: [2-1]\n", encoding="utf-8")
    report = json.loads(cli("coverage", "demo", "--rules", folder, "--format", "json")[1])
    assert (report["clauses"], report["equations"]) == ({"1": "encoded", "2": "missing"}, {"2-1": "missing"})
    assert "does not encode it" in cli("eval", "demo", "2-1", "--rules", folder)[2]


def test_coverage_gives_each_number_its_status(cli):
    report = json.loads(cli("coverage", "kssc-2014", "--format", "json")[1])
    assert (report["equations"]["6.2.1.1.9-6"], report["tables"]["2.1.1-3"]) == ("informative", "manual")


def test_usage_errors_exit_with_two(cli):
    assert [cli(*arguments)[0] for arguments in ([], ["chek"], ["check"], ["check", "a", "b"])] == [2, 2, 2, 2]
