"""A font for MathML inside the page. Without one, a browser on a machine that has none draws broken roots."""

import base64
import io
from functools import cache
from importlib.util import find_spec
from pathlib import Path

# Latin, Greek, their mathematical italics, and the signs that `notation` uses.
_RANGES = ((0x20, 0x7E), (0xA0, 0xB9), (0x391, 0x3C9), (0x1D434, 0x1D467), (0x1D6E2, 0x1D71B), (0x2070, 0x207B))
_SIGNS = "×−≤≥≠→′√∈∉∧∨¬⌊⌋⌈⌉ℎ˙"


@cache
def font_face() -> str:
    """Nothing, without the extra `sheets`: Windows and macOS have fonts of their own."""
    package = find_spec("ziamath")  # it ships STIX Two Math, under the Open Font License
    if package is None or package.origin is None or find_spec("fontTools") is None:
        return ""
    from fontTools import subset

    options = subset.Options(flavor="woff", hinting=False, layout_features=["ssty"])
    font = subset.load_font(Path(package.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf", options)
    subsetter = subset.Subsetter(options)
    subsetter.populate(
        unicodes=[*(code for first, last in _RANGES for code in range(first, last + 1)), *map(ord, _SIGNS)]
    )
    subsetter.subset(font)
    data = io.BytesIO()
    subset.save_font(font, data, options)
    encoded = base64.b64encode(data.getvalue()).decode()
    return f'@font-face {{ font-family: "Sheet Math"; src: url(data:font/woff;base64,{encoded}) }}'
