"""A new edition, its parts, and an office's amendments."""

import re

import pytest
from conftest import PACKS

import kdsrules
from kdsrules.audit.coverage import coverage
from kdsrules.rulebook.cache import load_rulebook

COLUMN = """
clause: "5"
quantities:
  x:
    name: {ko: 표 5-1과 6장의 값, en: "By Table 5-1, eq. 6.1-1 and chapter 6"}
    eq: 5-1
    value: 2*k
    erratum: {ko: 오류, en: a misprint}
  y: {table: 5-1, clause: "6.1", eq: 6.1-1, value: x + 1}
"""
NUMBERS = '5: "4", 5-1: 4-1, table 5-1: 4-9, "6.1": "b:4", 6.1-1: 4-1'


@pytest.fixture
def revise(write_pack):
    """The old edition in two parts. Keywords are the files of the first."""

    def load(code="new", manifest="withdraw: [gone]", **files):
        write_pack(
            "old", column=COLUMN, steel="clause: '2'\nshared: true\nquantities: {k: 3}", gone="quantities: {w: 1}"
        )
        write_pack("new", "revises: old\nparts: {a: new-a, b: new-b}")
        write_pack("new-b", "cite_as: Part B", steel="carries: steel\nrenumber: {2: '3'}\nquantities: {k: 5}")
        return kdsrules.load(code, write_pack("new-a", manifest, **files))

    return load


def test_a_line_carries_a_clause_under_the_numbers_of_its_parts(revise):
    line = f"carried: {{column: {{{NUMBERS}, mended: [x], reword: {{chapter 6: Part B}}}}}}"
    result = revise("new-a", lines=line).eval("4-1")
    assert (result["x"], result.assumptions) == (10, [])
    assert [(step["code"], step["clause"]) for step in result.steps] == [("new-b", "3"), ("new-a", "4")]
    assert result.steps[-1]["name"] == "By Table 5-1, eq. 4-1 and Part B"
    assert revise("new-b", lines=line).eval("4-1").steps[-1]["table"] == "4-9"
    with pytest.raises(kdsrules.InputError, match=r"Several parts have a 4-1.*new-a, new-b"):
        revise(lines=line).eval("4-1")


@pytest.mark.parametrize(
    ("manifest", "line", "message"),
    [
        ("", NUMBERS, "`gone` of old is neither carried, replaced nor withdrawn"),
        ("withdraw: [gone]", '5: "4", 5-1: 4-1', "still cites 6.1, 6.1-1 of the old text"),
        ("withdraw: [gone]", NUMBERS + ", 7-7: 1-1", "has nothing numbered 7-7"),
        ("withdraw: [gone]", NUMBERS + ", mended: [y]", "`y` has no erratum to drop"),
        ("withdraw: [gone]", NUMBERS + ", reword: {nothing: x}", "No text of `column` says `nothing`"),
        ("withdraw: [gone, column]", NUMBERS, "The id `column` is taken"),
        ("withdraw: [gone]", NUMBERS.replace("b:", "c:"), "`c` is not among the `parts`"),
    ],
)
def test_nothing_is_carried_in_silence(revise, cli, tmp_path, manifest, line, message):
    with pytest.raises(kdsrules.RuleError, match=re.escape(message)):
        revise(manifest=manifest, lines=f"carried: {{column: {{{line}}}}}")
    assert cli("lint", tmp_path / "packs")[0] == 1


def test_an_amendment_keeps_what_it_does_not_say(write_pack):
    write_pack("old", bar="quantities: {a: 2*b, b: {max: 9, value: 3}, c: 1}")
    patch = "amends: bar\ndrops: [c]\nquantities: {a: {reading: {ko: 해석, en: read so}}, b: 4}"
    result = kdsrules.load("new", write_pack("new", "extends: old", patch=patch)).eval("bar")
    assert result.results == {"a": 8, "b": 4}
    assert [each["text"] for each in result.assumptions] == [
        "new: Clause, c withdrawn",
        "new: Clause, a changed",
        "new: Clause, b: 4, in place of 3",
        "read so",
    ]


@pytest.mark.parametrize(
    ("code", "grade", "other"),
    [("kds-14-31-2024", "SM490A", "SM355"), ("kds-14-31-2024", "ss400", "SS275"), ("kssc-2014", "SS275", "SS400")],
)
def test_a_grade_of_the_other_edition_is_refused_with_its_counterpart(shipped, code, grade, other):
    with pytest.raises(kdsrules.InputError, match=f"another edition. Its counterpart in this one is {other}"):
        shipped(code).check("shear", section="H-400x200x8x13", grade=grade)


@pytest.mark.parametrize("code", [code for code, pack in PACKS.items() if "revises" in pack.manifest])
def test_an_edition_offers_every_check_of_the_one_before(code):
    assert load_rulebook(PACKS[code].manifest["revises"]).checks.keys() <= load_rulebook(code).checks.keys()


@pytest.mark.parametrize("code", PACKS)
def test_nothing_of_a_standard_is_missing(code):
    report = coverage(load_rulebook(code))
    assert [number for group in report.values() for number, status in group.items() if status == "missing"] == []
