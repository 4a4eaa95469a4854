"""The Korean steel design standards as data, with an engine that shows its working.

The names below are the public interface. Everything in the sub-packages may change between releases.
"""

from kdsrules.about import __version__
from kdsrules.api import Code, check_file, load
from kdsrules.errors import InputError, KdsRulesError, RuleError
from kdsrules.result import Amount, Result, report

__all__ = [
    "Amount",
    "Code",
    "InputError",
    "KdsRulesError",
    "Result",
    "RuleError",
    "__version__",
    "check_file",
    "load",
    "report",
]
