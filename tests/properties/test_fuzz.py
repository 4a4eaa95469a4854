"""Any text gets a result or a clear refusal: never another exception."""

import contextlib
import math
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

import kdsrules
from kdsrules.audit.lint import lint
from kdsrules.documents import parse_yaml
from kdsrules.files import decode
from kdsrules.language.parse import parse
from kdsrules.language.printing import to_text
from kdsrules.language.units import in_base_units, parse_amount
from kdsrules.rulebook.compile import compile_rulebook
from kdsrules.rulebook.packs import find_packs

refusal = contextlib.suppress(kdsrules.KdsRulesError)


def soup(*pieces, size=14):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=size).map("".join)


ATOMS = st.sampled_from(["t", "n", "c", "f", "0", "2", "1e300", "mm", "pi", "true", '"a"', '"{"', "s.d", "s", "l"])
FORMULAS = st.recursive(
    ATOMS,
    lambda inner: (
        st.builds(
            "({} {} {})".format, inner, st.sampled_from(["+", "-", "*", "/", "**", "<", "==", "!=", "and", "or"]), inner
        )
        | st.builds(
            "{}({})".format,
            st.sampled_from(["sqrt", "abs", "given", "not", "-", "sin", "log", "exp", "floor", "round_bar", "count"]),
            inner,
        )
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "ratio", "pipe"]), inner, inner)
        | st.builds("({} in [{}])".format, inner, inner)
    ),
    max_leaves=6,
)


@settings(max_examples=600)
@given(
    soup(
        *'( ) [ ] , + - * ** / <= == √ λ 가 a.b 1 1e9 .5 min "'.split(),
        " and ",
        " not ",
        " in ",
    )
    | FORMULAS
)
def test_the_formula_grammar(text):
    with refusal:
        printed = to_text(parse(text))
        assert to_text(parse(printed)) == printed


@settings(max_examples=600)
@given(
    soup(
        *"1 0 9 , . e e- - + kN mm m / * ^ ² ⁻ · × 10^ tonf % ° deg".split(),
        " ",
    )
)
def test_the_unit_reader(text):
    with refusal:
        number, unit = parse_amount(text)
        assert not math.isnan(in_base_units(number, unit) if unit else number)


@settings(max_examples=600)
@given(
    soup(
        *"a : - ? [ ] { } , &x *x ! !!str | > ' \" # --- ... %YAML <<".split(),
        " ",
        "\n",
        "\t",
        ": ",
        size=20,
    ).map(str.encode)
    | st.binary(max_size=30)
)
def test_the_yaml_loader(data):
    with refusal:
        assert isinstance(parse_yaml(decode(data, "x"), "x"), dict | list | str | bool | None)


def use(folder, pack_id="demo", **inputs):
    """Loads a pack past the cache, and does with it all that a user can."""
    book = compile_rulebook(pack_id, {pack_id: find_packs([folder])[pack_id]})
    for clause_id in book.entries:
        with refusal:
            result = kdsrules.Code(book).eval(clause_id, **inputs)
            assert result.verdict in str(result.to_dict()) and str(result)
    return book


@settings(max_examples=250)
@given(value=FORMULAS, when=FORMULAS, kind=st.sampled_from(["signed: true", "unit: mm", "type: flag", "type: text"]))
def test_a_strangers_formulas(write_pack, value, when, kind):
    inputs = (
        "t: {unit: mm}, n: {signed: true}, c: {choices: [a, b]}, f: {type: flag}, s: {type: section}, l: {fields: [t]}"
    )
    for case in (f"value: '{value}'", f"when: '{when}', value: ask"):
        with refusal:
            folder = write_pack(a=f"quantities: {{{inputs}, x: {{{kind}, cases: [{{{case}}}]}}}}")
            lint(use(folder, t="2 mm", n=-1, c="a", f=True, s="PL-1x2", l=[{"t": "1 mm"}]))


def flow(mapping):
    return "{" + ", ".join(f"{key}: {value}" for key, value in mapping.items()) + "}"


VALUES = st.recursive(
    st.sampled_from(
        [
            "x",
            "t",
            "1",
            "ask",
            "any",
            "'-'",
            "true",
            "''",
            "a",
            "a.x",
            "p",
            "p.x",
            "t < 1",
            "x == 1",
            "mm",
            "count",
            "{ko: 가, en: a}",
        ]
    ),
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda items: f"[{', '.join(items)}]")
        | st.dictionaries(
            st.sampled_from(["value", "when", "require", "default", "use", "clause", "with", "name", "t", "x"]),
            inner,
            max_size=2,
        ).map(flow)
    ),
    max_leaves=4,
)
ENTRY_KEYS = "value default cases one_of least sum each over root between unit type fields "
ENTRY_KEYS += "choices min typical at_most units when eq require kind shared uncovered"


def entries(keys, size=3):
    return st.dictionaries(st.sampled_from(keys.split()), VALUES, max_size=size).map(flow)


@settings(max_examples=700)
@given(
    x=entries(ENTRY_KEYS, 2),
    more=st.one_of(
        st.just(""),
        entries("require kind when cases", 2).map(
            lambda body: f"requirements: {{r: {{name: {{ko: 가, en: a}}, {body[1:]}}}"
        ),
        st.builds(
            "tables: [{{by: [t], gives: [x], interpolate: {}, rows: [{}, [2, 1]]}}]".format,
            st.sampled_from(["true", "false"]),
            VALUES,
        ),
        VALUES.map("apply: {{p: {{clause: a, with: {{t: {}}}}}}}".format),
        VALUES.map("includes: {}".format),
        VALUES.map("check: {{results: {}, job: {{}}}}".format),
    ),
)
def test_a_strangers_clause(write_pack, x, more):
    with refusal:
        lint(use(write_pack(a=f"quantities: {{t: {{}}, x: {x}}}\n{more}")))


JOB = (Path(__file__).parents[2] / "docs" / "examples" / "floor.yaml").read_text(encoding="utf-8")


@settings(max_examples=60)
@given(
    st.integers(0, len(JOB)), st.integers(0, 6), soup(*[":", ",", "{", "}", "[", "]", "-", "0", "x"], " ", "\n", size=2)
)
def test_a_damaged_job(kssc, tmp_path, start, length, insert):
    (tmp_path / "job.yaml").write_text(JOB[:start] + insert + JOB[start + length :], encoding="utf-8")
    with refusal:
        assert all(str(result) for result in kdsrules.check_file(tmp_path / "job.yaml"))
