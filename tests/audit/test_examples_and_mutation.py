import re

RULE = """
quantities:
  t: {unit: mm}
  x:
    unit: mm
    cases:
      - {when: t <= 10*mm, eq: 1-1, value: 2*t}
      - {when: t > 10*mm, eq: 1-2, value: t + 10*mm}
examples:
  - source: computed from the text
    cases:
      - {given: {t: 4 mm}, expect: {x: 8 mm}}
"""


def test_a_branch_that_no_example_reaches_is_reported(cli, write_pack):
    status, out, _ = cli("test", write_pack(a=RULE))
    assert status == 0
    assert "a.yaml:9: no example reaches eq. 1-2 of x" in out
    assert "1 passed, 0 failed" in out


def test_a_wrong_value_or_unit_fails(cli, write_pack):
    for expected in ("8.1 mm", "8 N", "8", "out-of-scope"):
        status, out, _ = cli("test", write_pack(a=RULE.replace("x: 8 mm", f"x: {expected}")))
        assert (status, f"a.yaml:13: x is 8 mm, but {expected} was expected" in out) == (1, True)


def test_an_example_that_cannot_be_read_fails(cli, write_pack):
    assert "`t`: 4 has no unit" in cli("test", write_pack(a=RULE.replace("t: 4 mm", "t: 4")))[1]
    assert "`y` under `expect`" in cli("test", write_pack(a=RULE.replace("x: 8 mm", "y: 8 mm")))[1]


def test_an_example_at_which_two_cases_hold_fails(cli, write_pack):
    assert "two cases of x hold" in cli("test", write_pack(a=RULE.replace("t > 10*mm", "t > 3*mm")))[1]


def survivors(out):
    return re.findall(r"no example notices `(.*)` to `(.*)` in", out)


def test_mutation_lists_what_the_examples_miss(cli, write_pack):
    weak = survivors(cli("test", "--mutate", write_pack(a=RULE))[1])
    assert ("t + 10*mm", "t - 10*mm") in weak
    assert ("2", "2.1") not in weak
    out = cli("test", "--mutate", write_pack(a=RULE + "      - {given: {t: 10.3 mm}, expect: {x: 20.3 mm}}\n"))[1]
    assert survivors(out) == []
    assert re.search(r"notice (\d+) of \1 alterations", out)


def test_a_share_of_alterations_can_be_required(cli, write_pack):
    folder = write_pack(a=RULE)
    assert [cli("test", "--mutate", "--at-least", share, folder)[0] for share in (10, 95)] == [0, 1]


def test_an_amendment_is_not_failed_by_the_examples_that_it_inherits(cli, write_pack):
    write_pack("base", a=RULE)
    folder = write_pack("office", "extends: base", patch="amends: a\nquantities: {x: {value: 3*t}}")
    status, out, _ = cli("test", folder / "office")
    assert (status, "changes 1 of the 1 examples that it inherits" in out) == (0, True)
