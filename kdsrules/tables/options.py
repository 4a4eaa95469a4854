"""What the user says of a table, where the table does not."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

COMBINING = "load-combination"  # the check that a pack of load combinations offers
MOMENTS = ("first-order", "second-order")
LAYOUTS = ("flat", "midas", "midas-truss", "etabs", "sap2000")
NEGLECTABLE = ("axial", "shear-major", "shear-minor", "torsion", "moment-major", "moment-minor")


@dataclass(frozen=True)
class Options:
    inputs: Mapping[str, Any] = field(default_factory=dict)  # for every row that does not give its own
    units: str | None = None  # of columns that have none
    column_units: Mapping[str, str] = field(default_factory=dict)
    decimal: str | None = None
    ignore: Sequence[str] = ()
    layout: str | None = None
    blank_forces: bool = False  # in a flat table, an empty force is one that does not act
    moments: str | None = None
    compression_positive: bool = False
    swap_axes: bool = False
    neglect: Mapping[str, str] = field(default_factory=dict)  # each force with the size up to which, or "" for any
    combine: str | None = None
    cases: Mapping[str, str] = field(default_factory=dict)
    load_inputs: Mapping[str, Any] = field(default_factory=dict)  # for the check that combines
    lang: str = "en"
