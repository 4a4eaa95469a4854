"""Finding slips in rules that load: gaps, overlaps, jumps, domains, and what is unused or unnamed."""

from kdsrules.audit.lint.report import Report, lint

__all__ = ["Report", "lint"]
