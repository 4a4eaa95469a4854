"""The program's version, and where its data lives."""

from pathlib import Path

__version__ = "0.1.0"

PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package; a checkout has it at the top level.
_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent
GRAMMAR = _DATA / "grammar"
SHIPPED_RULES = _DATA / "rules"
