"""The look of a workbook."""

from typing import Any

_BASE = {"font_name": "Malgun Gothic", "font_size": 9, "valign": "vcenter"}
_RULED = {"bottom": 1, "bottom_color": "#C5CCD4"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"font_size": 16, "bold": True},
    "heading 1": {"font_size": 11, "bold": True, "font_color": "#17457A", "bottom": 2, "bottom_color": "#17457A"},
    "heading 2": {"bold": True},
    "heading 3": {"bg_color": "#F1F4F7"},
    "header": {"bg_color": "#F1F4F7", **_RULED},
    "header right": {"bg_color": "#F1F4F7", "align": "right", **_RULED},
    "box": {"border": 1, "align": "center"},
    "text": {"text_wrap": True, **_RULED},
    "small": {"text_wrap": True, "font_size": 8, "font_color": "#5A6572", **_RULED},
    "note": {"text_wrap": True, "font_size": 8, "valign": "top"},
    "status": {"bold": True, "align": "center", **_RULED},
    "verdict": {"bold": True, "font_size": 11, "border": 2, "text_wrap": True},
    "value": {"align": "right", **_RULED},
    "input": {"bg_color": "#FFF2B3", "font_color": "#0000C0", "border": 1, "locked": False, "align": "right"},
    "aside": {"font_color": "#9AA3AD", "font_size": 8},
}
TONES = {"good": "#14662B", "bad": "#B3261E", "open": "#8A5A00"}


class Styles:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._made: dict[tuple[str, str], Any] = {}

    def of(self, name: str, numbers: str = "General") -> Any:
        if (name, numbers) not in self._made:
            self._made[name, numbers] = self._workbook.add_format({**_BASE, **_STYLES[name], "num_format": numbers})
        return self._made[name, numbers]

    def tone(self, name: str) -> Any:
        return self._workbook.add_format({"font_color": TONES[name]})


def number_format(value: object) -> str:
    if not isinstance(value, float):
        return "General"
    size = abs(value)
    return (
        "0.000E+00"
        if size >= 1e7 or 0 < size < 1e-3
        else "#,##0.0"
        if size >= 100
        else "0.00"
        if size >= 10
        else "0.000"
    )
