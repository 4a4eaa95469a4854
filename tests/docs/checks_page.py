"""Writes docs/checks.md from the rules. Run it after changing a check: python tests/docs/checks_page.py"""

from pathlib import Path

from kdsrules.audit.coverage import order
from kdsrules.audit.describe import new_job
from kdsrules.audit.inputs import form, inputs_of
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.model import Role
from kdsrules.rulebook.packs import find_packs
from kdsrules.rulebook.references import clause_number
from kdsrules.sheets.markdown import escaped, table

PAGE = Path(__file__).parents[2] / "docs" / "checks.md"
INTRODUCTION = """\
# Checks

This page is generated from the rules by `tests/docs/checks_page.py`. [Getting started](getting-started.md) explains
jobs and results.

A check asks only for the inputs on the path that it takes, so most jobs need five or six. Each input is described once,
under the first check that takes it. The unit shown is one example of its dimension.
"""


def page():
    lines = [INTRODUCTION]
    for code in find_packs():
        book = load_rulebook(code)
        described = {}
        lines += [f"## {code}", "", escaped(book.title.en), ""]
        for name, entry in sorted(book.checks.items(), key=lambda each: reading_order(book, each[1])):
            lines += [f"### {name}", "", f"{entry.clause.title.en} ({entry.clause.title.ko}).", ""]
            lines += check_lines(book, entry, described)
    return "\n".join(lines).rstrip() + "\n"


def reading_order(book, entry):
    """The checks that choose among clauses come first, each after those that it takes in."""
    return order(entry.clause.number), len(entry.results), entry.clause.id


def check_lines(book, entry, described):
    quantities = [book.nodes[gated.node].quantity for gated in entry.requirements]
    cited = {clause_number(each.citation) for each in quantities if each.role is not Role.INPUT} - {""}
    job = [line.partition("  #")[0].rstrip() for line in new_job(book, entry, "en") if not line.startswith("#")]
    yield from ("```yaml", *job, "```", "", f"Requirements come from {', '.join(sorted(cited, key=order))}.", "")
    rows, earlier = [], {}
    for each in inputs_of(book, entry):
        owner = described.setdefault((each.name, each.quantity), entry.clause.check_name)
        if owner == entry.clause.check_name:
            default = f"`{each.default}`" if each.default else ""
            rows.append((f"`{each.name}`", escaped(form(each.quantity.declared)), default, escaped(each.meaning("en"))))
        else:
            earlier.setdefault(owner, []).append(f"`{each.name}`")
    if rows:
        yield from (*table(("input", "unit or choices", "default", "meaning"), rows), "")
    for owner, names in earlier.items():
        yield from (f"As in [{owner}](#{owner}): {', '.join(names)}.", "")
    yield from (f"Results: {', '.join(f'`{name}`' for name in entry.results)}.", "")


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
