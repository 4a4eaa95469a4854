"""What loading refuses. Line 1 of each clause file is its id, and line 2 its title."""

import json

import jsonschema
import pytest
import yaml

import kdsrules
from kdsrules.about import GRAMMAR, SHIPPED_RULES

FAULTS = {
    "unknown key": ("quantities:\n  x:\n    valeu: 1", r"a\.yaml:5: Unknown key `valeu`\. Did you mean value"),
    "wrong type": ("quantities: [x]", r"a\.yaml:3: `quantities` must hold"),
    "missing language": ("quantities:\n  x: {name: {ko: 가}}", r"a\.yaml:4: `name` needs `en`"),
    "duplicate key": ("quantities:\n  x: 1\n  x: 2", r"a\.yaml:5: `x` is given twice \(first on line 4\)"),
    "unknown symbol": ("quantities:\n  F_y: {}\n  x: 2*Fy", r"a\.yaml:5: Unknown symbol `Fy`\. Did you mean F_y\?"),
    "unknown function": ("quantities:\n  x: sqr(2)", r"a\.yaml:4: Unknown function `sqr`\. Did you mean sqrt"),
    "unknown clause": ("apply:\n  x: {clause: aa}", r"a\.yaml:4: Unknown clause `aa`"),
    "unknown binding": (
        "quantities: {x: 1}\napply:\n  p:\n    clause: a\n    with: {xx: 2}",
        r"a\.yaml:7: Unknown symbol `xx`",
    ),
    "unknown word": (
        'quantities:\n  c: {choices: [compact]}\n  x: {type: flag, value: c == "compcat"}',
        r"a\.yaml:5: .*Did you mean compact",
    ),
    "cycle": ("quantities:\n  x: y + 1\n  y: z + 1\n  z: x + 1", r"a\.yaml:4: A cycle: a\.x -> a\.y -> a\.z -> a\.x"),
    "cycle of names": ("quantities:\n  x: y\n  y: x", r"A cycle: a\.x -> a\.y -> a\.x"),
    "endless application": (
        "apply: {p: {clause: a, with: {n: n + 1}}}\nquantities: {n: 1, x: p.x + n}",
        "applied within itself",
    ),
    "cycle of includes": ("includes: [a]", r"a\.yaml:3: A cycle of includes: a -> a"),
    "unlike sum": (
        "quantities:\n  t: {unit: mm}\n  x: {unit: mm, value: 2*t + 16}",
        r"a\.yaml:5: Unlike dimensions .*16\*mm",
    ),
    "unlike result": (
        "quantities:\n  t: {unit: mm}\n  x: {unit: N, value: 2*t}",
        r"a\.yaml:5: `2\*t` is in mm, but must be in N",
    ),
    "unlike comparison": (
        "quantities:\n  t: {unit: mm}\n  x:\n    cases:\n      - {when: t < 40, value: 1}",
        r"a\.yaml:7: Unlike dimensions",
    ),
    "unlike binding": (
        "quantities: {t: {unit: mm}, f: {unit: N}, x: p.t/t}\napply:\n  p: {clause: a, with: {t: f}}",
        r"a\.yaml:5: `f` is in N, but must be in mm",
    ),
    "unlike cap": ("quantities:\n  t: {unit: mm}\n  x: {value: 1, at_most: t}", r"a\.yaml:5: Unlike dimensions"),
    "variable power of a unit": (
        "quantities:\n  t: {unit: mm}\n  n: {}\n  x: t**n",
        r"a\.yaml:6: .*exponent must be a plain",
    ),
    "number for a condition": ("applies: 1 + 1", r"a\.yaml:3: .* must be a condition"),
    "unknown unit": ("quantities:\n  x: {unit: furlong}", r"a\.yaml:4: Unknown unit `furlong`"),
    "two definitions": ("quantities:\n  x: {value: 1, default: 2}", r"a\.yaml:4: Define it in one way only"),
    "strength without an inequality": (
        "requirements:\n  r: {name: {ko: 가, en: a}, require: 1 == 1}",
        r"a\.yaml:4: A strength requirement is one inequality",
    ),
    "short row": (
        "quantities: {k: {}, x: {}}\ntables:\n  - by: [k]\n    gives: [x]\n    rows:\n      - [1]",
        r"a\.yaml:8: This row must have 1 key and 1 value",
    ),
    "reserved name": ("quantities:\n  mm: 1", r"a\.yaml:4: `mm` is a word of the language"),
    "python tag": ("quantities: !!python/object/apply:os.system [echo]", r"a\.yaml:3: YAML aliases .* and tags"),
    "alias bomb": ("covers: &a [x, x]\nincludes: [*a, *a]", r"a\.yaml:4: YAML aliases"),
    "deep nesting": ("covers: " + "[" * 30 + "]" * 30, r"nested more than 20 deep"),
    "python in a formula": ("quantities:\n  x: eval('1')", r"a\.yaml:4: Unknown function `eval`"),
    "attribute of a record": ("quantities:\n  s: {type: section}\n  x: s.name", r"a\.yaml:5: There is no field `name`"),
}


@pytest.mark.parametrize(("body", "message"), FAULTS.values(), ids=FAULTS)
def test_fault(small_pack, body, message):
    with pytest.raises(kdsrules.RuleError, match=message):
        small_pack(a=body)


def test_all_faults_are_listed_once_and_none_follows_from_another(small_pack):
    with pytest.raises(kdsrules.RuleError) as caught:
        small_pack(
            a="quantities:\n  x: {valeu: 1}\n  y: 2*(1\n  z: x + y\n  w: nobody", b="quantities:\n  v: a.z + 1*mm"
        )
    assert [(fault.place.file[-6:], fault.place.line) for fault in caught.value.faults] == [
        ("a.yaml", 4),
        ("a.yaml", 5),
        ("a.yaml", 7),
        ("b.yaml", 4),
    ]


@pytest.mark.parametrize("order", [range(400), reversed(range(400))], ids=["down", "up"])
def test_a_chain_too_deep_to_evaluate_is_refused(small_pack, order):
    lines = "".join(f"  x{index}: x{index + 1} + 1\n" for index in order)
    with pytest.raises(kdsrules.RuleError, match="too deep"):
        small_pack(a=f"quantities:\n  x400: 1\n{lines}")


def test_applications_that_multiply_are_refused(small_pack):
    clauses = {
        f"c{level}": f"""
        apply:
          p: {{clause: c{level + 1}, with: {{n: 2*n}}}}
          q: {{clause: c{level + 1}, with: {{n: 2*n + 1}}}}
        quantities: {{n: 1, x: p.x + q.x}}
        """
        for level in range(25)
    }
    with pytest.raises(kdsrules.RuleError, match="expands to more than"):
        small_pack(**clauses, c25="quantities: {n: 1, x: n + 1}")


def test_roots_that_multiply_are_cut_short(small_pack):
    nested = {
        f"c{i}": f"apply: {{p: {{clause: c{i + 1}, with: {{n: x + n}}}}}}\n"
        "quantities: {n: 1, x: {root: x == 0.31 + 1e-9*p.x, between: [0, 1]}}"
        for i in range(6)
    }
    code = small_pack(**nested, c6="quantities: {n: 1, x: n + 1}")
    with pytest.raises(kdsrules.InputError, match="evaluations"):
        code.eval("c0")


def test_packs_that_build_on_each_other_are_refused(write_pack):
    write_pack("one", "extends: two")
    with pytest.raises(kdsrules.RuleError, match="one -> two -> one"):
        kdsrules.load("one", write_pack("two", "refers: {other: one}"))


def test_a_later_format_is_refused(write_pack):
    folder = write_pack(a="quantities: {x: 1}")
    manifest = folder / "demo" / "pack.yaml"
    manifest.write_text(manifest.read_text(encoding="utf-8").replace("format: 1", "format: 2"), encoding="utf-8")
    with pytest.raises(kdsrules.RuleError, match=r"pack\.yaml:1: `format` must be one of: 1\."):
        kdsrules.load("demo", folder)


@pytest.mark.parametrize("encoding", ["cp949", "utf-16", "utf-8-sig"])
def test_a_rule_file_as_notepad_saves_it(write_pack, encoding):
    folder = write_pack(a="quantities: {응력: 2, x: 3*응력}")
    path = folder / "demo" / "a.yaml"
    path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert kdsrules.load("demo", folder).eval("a")["x"] == 6


def test_an_editor_that_reads_ordinary_yaml_accepts_the_shipped_files():
    schemas = {path.name: json.loads(path.read_text(encoding="utf-8")) for path in GRAMMAR.glob("*.json")}
    for schema in schemas.values():
        jsonschema.Draft7Validator.check_schema(schema)
    for path in SHIPPED_RULES.rglob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        named = (path.parent / text.splitlines()[0].partition("$schema=")[2]).resolve()
        assert named.is_file(), path
        jsonschema.Draft7Validator(schemas[named.name]).validate(yaml.load(text, yaml.CSafeLoader))
