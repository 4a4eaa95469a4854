"""Writes the pages of checks from the rules. Run it after changing a check: python tests/docs/checks_page.py"""

from pathlib import Path

from kdsrules.audit.browsing import checks_in_order
from kdsrules.audit.coverage import order
from kdsrules.audit.describe import new_job
from kdsrules.audit.inputs import form, inputs_of
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.model import Role
from kdsrules.rulebook.packs import family_of, find_packs
from kdsrules.rulebook.references import clause_number
from kdsrules.sheets.writers.markdown import escaped, table

DOCS = Path(__file__).parents[2] / "docs"
INTRODUCTION = """\
# Checks

These pages are generated from the rules by `tests/docs/checks_page.py`. [Getting started](getting-started.md) explains
jobs and results. A check asks only for the inputs on the path that it takes, so most jobs need few of those listed.
An earlier edition has its checks under the same names: `kdsrules show kssc-2014 member` lists the inputs of one.
"""
READING = (
    "Each input is described once, under the first check that takes it. The unit shown is one example of its dimension."
)


def pages():
    """The index, and a page for each pack."""
    index, found = [INTRODUCTION], {}
    packs = find_packs()
    earlier = {pack.manifest.get("revises") for pack in packs.values()}
    for book in (load_rulebook(code) for code in packs if family_of(code, packs) == code and code not in earlier):
        checks = [(entry.clause.check_name, entry) for entry in checks_in_order(book)]
        rows = [
            (f"[{name}](checks/{book.id}.md#{name})", *map(escaped, reversed(entry.clause.title)))
            for name, entry in checks
        ]
        index += [f"## {book.id}", "", escaped(book.title.en), "", *table(("check", "task", "검토"), rows), ""]
        lines, described = [f"# Checks of {book.id}", "", READING, ""], {}
        for name, entry in checks:
            lines += [f"## {name}", "", f"{entry.clause.title.en} ({entry.clause.title.ko}).", ""]
            lines += check_lines(book, entry, described)
        found[DOCS / "checks" / f"{book.id}.md"] = lines
    return {path: "\n".join(lines).rstrip() + "\n" for path, lines in {DOCS / "checks.md": index, **found}.items()}


def check_lines(book, entry, described):
    quantities = [book.nodes[gated.node].quantity for gated in entry.requirements]
    cited = {}
    for each in quantities:
        if each.role is not Role.INPUT and each.citation:
            cited.setdefault(each.code, set()).add(clause_number(each.citation))
    job = [line.partition("  #")[0].rstrip() for line in new_job(book, entry, "en") if not line.startswith("#")]
    yield from ("```yaml", *job, "```", "")
    if cited:
        sources = (book.cite(code, ", ".join(sorted(cited[code], key=order))) for code in sorted(cited))
        yield from (f"Requirements come from {'; '.join(sources)}.", "")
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
    for path, text in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
