from math import radians

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from kdsrules.errors import InputError
from kdsrules.inputs.section_names import read_section
from kdsrules.mechanics.sections import DIMENSIONS, Section, catalogue

SPELLINGS = {
    "H-400x200x8x13": [
        "H-400x200x8/13",
        "H- 400x200x8/13",
        "H 400*200*8*13",
        "h400X200X8.0X13.0",
        " H - 400 × 200 × 8 × 13 mm\t",
        "Ｈ－４００ｘ２００ｘ８／１３㎜",
        "\ufeffH–400x200x8x13",
        "Hㅡ400x200x8x13",
        "RH-400x200x8x13",
        "400x200x8x13",
        "H-400x200",
    ],
    "H-200x100x5.5x8": ["H-200X100X5.5X8", "200 x 100 x 5.5 x 8"],
    "BH-400x200x8x13": ["bh 400x200x8/13"],
    "C-200x80x7.5x11": ["ㄷ-200x80x7.5x11", "[200x80x7.5/11", "c200x80x7.5x11"],
    "CT-62.5x125x6.5x9": ["T-62.5x125x6.5x9", "ct 62.5x125x6.5x9"],
    "L-50x50x6": ["L-50x6", "ㄱ-50x50x6", "∠50X50X6T", "\uffa1-50x50x6"],
    "L-100x75x7": ["L-75x100x7"],
    "2L-75x75x6": ["2-L75x75x6", "2ㄱ-75x6", "2 L - 75x75x6", "2xL-75x75x6"],
    "B-100x100x3.2": ["ㅁ-100×100×3.2t", "□-100x100x3.2", "BOX 100*100*3.2T"],
    "B-75x125x3.2": ["□75×125×3.2t"],
    "P-139.8x4.5": ["P 139.8x4.5", "Φ139.8x4.5", "φ-139.8x4.5t", "Ø139.8x4.5", "○-139.8x4.5", "P-Φ139.8x4.5"],
    "PL-12x100": ["FB-12x100", "PL 12tx100", "FB-100x12"],
    "RB-25": ["Φ25", "ø 25mm", "rb25", "RB-Φ25"],
}


@pytest.mark.parametrize(
    ("text", "name"), [(text, name) for name, texts in SPELLINGS.items() for text in [name, *texts]]
)
def test_spellings(text, name):
    assert str(read_section(text)) == name


@pytest.mark.parametrize(
    "expected",
    [
        Section("H-400x200x8x13", "H", True, d=400, b_f=200, t_w=8, t_f=13, r_fillet=16),
        Section("BH-400x200x8x13", "BH", d=400, b_f=200, t_w=8, t_f=13),
        Section("C-200x80x7.5x11", "C", True, d=200, b_f=80, t_w=7.5, t_f=11, r_fillet=12, r_toe=6, slope=radians(5)),
        Section("CT-200x200x8x13", "T", True, d=200, b_f=200, t_w=8, t_f=13, r_fillet=16),
        Section("L-100x75x7", "L", True, b_l=100, b_s=75, t=7, r_fillet=10, r_toe=5),
        Section("2L-75x75x6", "2L", True, b_l=75, b_s=75, t=6, r_fillet=8.5, r_toe=4),
        Section("B-75x125x3.2", "B", True, H=75, B=125, t=3.2),
        Section("B-500x500x16", "B", H=500, B=500, t=16),
        Section("P-165.2x4.5", "P", True, D=165.2, t=4.5),
        Section("P-508x12", "P", D=508, t=12),
        Section("PL-12x100", "PL", t=12, b=100),
        Section("RB-25", "RB", D=25),
    ],
    ids=str,
)
def test_dimensions(expected):
    assert read_section(expected.name) == expected


@pytest.mark.parametrize("shape", DIMENSIONS)
def test_every_ks_name_reads_back(shape):
    assert all(read_section(section.name) == section and section.listed for section in catalogue(shape))


@pytest.mark.parametrize(
    ("name", "nearest"),
    [
        ("H-400x200x8x12", "H-400x200x8x13"),
        ("C-200x80x7x11", "C-200x80x7.5x11"),
        ("CT-200x200x8x14", "CT-200x200x8x13"),
        ("L-100x100x9", "L-100x100x10"),
        ("2L-100x100x9", "2L-100x100x10"),
    ],
)
def test_a_size_that_ks_lacks_is_kept(name, nearest):
    section = read_section(name)
    assert (section.name, section.listed, section.r_fillet, section.r_toe, section.slope) == (name, False, 0, 0, 0)
    assert nearest in section.nearest.split(", ")
    assert len(section.nearest.split(", ")) == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("600x407x20x35", "BH-600x407x20x35"),
        ("200x80x7.5x11", "C-200x80x7.5x11 for the KS channel"),
        ("100*100*2.9T", "numbers alone"),
        ("400x200", "numbers alone"),
        ("25", "numbers alone"),
        ("H-400x201", "add t_w and t_f.*H-400x200x8x13"),
        ("LC-250x75x25x4.5", "lipped"),
        ("C-100x50x20x2.3", "lipped"),
        ("2-ㄷ380x100x10.5x16", "double channels"),
        ("2C-200x80x7.5x11", "double channels"),
        ("H-400x200x0x13", "more than zero"),
        ("RB-0.0", "more than zero"),
        ("RB-" + "9" * 90, "more than zero"),
        ("H-400x200x8", "must be 4, not 3"),
        ("BH-400x200", "must be 4, not 2"),
        ("L-100x75", "must be 3, not 2"),
        ("P-100", "must be 2, not 1"),
        ("○-100", "must be 2, not 1"),
        ("Φ139.8", "diameter of a pipe"),
        ("H-100x100x8x60", "t_f.*less than d"),
        ("P-4.5x165.2", "half of D"),
        ("H-400x200x8x1 3", "cannot be read"),
        ("H-400x200x-8x13", "cannot be read"),
        ("BH-1,000x300x12x22", "cannot be read"),
        ("L-3x3/8", "cannot be read"),
        ("H-400x200x8x13 SS275", "cannot be read"),
        ("RB-1e3", "cannot be read"),
        ("H", "cannot be read"),
        ("RB-2²", "plain digits"),
        ("W14x90", "not a known form"),
        ("", "not a known form"),
        ("H-400x200x8x13" + " " * 100, "at most 100 characters"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_section(text)


_PREFIXES = ["", "H-", "BH", "C-", "ㄷ", "[", "CT-", "L-", "2L-", "2-ㄱ", "□", "ㅁ-", "Φ", "P ", "PL-", "RB", "LC-"]
_NUMBERS = st.sampled_from(["0", "6", "8", "13", "7.5", ".5", "9.", "50", "200", "400", "１００", "0.001", "1000000"])
_PLAUSIBLE = st.builds(
    lambda prefix, separator, numbers, end: prefix + separator.join(numbers) + end,
    st.sampled_from(_PREFIXES),
    st.sampled_from(["x", " × ", "*", "X", "/"]),
    st.lists(_NUMBERS, min_size=1, max_size=5),
    st.sampled_from(["", "t", "mm"]),
)


@seed(3502)
@settings(max_examples=2000, deadline=None, database=None)
@given(_PLAUSIBLE | st.text("HBCLPT2ㄱㄷΦ[-x*/. 0159tm", max_size=30) | st.text(max_size=120))
def test_any_text_is_read_or_refused(text):
    try:
        section = read_section(text)
    except InputError as error:
        assert "\n" not in str(error)
        return
    assert all(getattr(section, name) > 0 for name in DIMENSIONS[section.shape])
    assert read_section(section.name) == section
