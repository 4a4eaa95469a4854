"""What a pack encodes, held against its index of the whole standard."""

import re

from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Clause, Role
from kdsrules.rulebook.references import clause_number, numbers_of

GROUPS = ("clauses", "equations", "tables")
# Where two files speak for one number, the earlier status here holds.
STATUSES = ("encoded", "manual", "informative", "missing")


def coverage(book: Rulebook) -> dict[str, dict[str, str]]:
    """The status of each number. In a family, the name of its part stands before it."""
    reports = {code: report for code in book.codes if any((report := _coverage(book, code)).values())}
    return {
        group: {
            book.cite(code, number) if len(reports) > 1 else number: status
            for code, report in reports.items()
            for number, status in report[group].items()
        }
        for group in GROUPS
    }


def _coverage(book: Rulebook, code: str) -> dict[str, dict[str, str]]:
    index = book.standards[code].numbers
    found: dict[str, dict[str, str]] = {group: {} for group in GROUPS}
    for entry in book.entries.values():
        for group, number, status in _claims(entry.clause, code):
            found[group][number] = min(found[group].get(number, status), status, key=STATUSES.index)
    report = {group: dict.fromkeys(index.get(group, ()), "missing") | found[group] for group in GROUPS}
    clauses = report["clauses"]
    # A heading has no text of its own: it stands or falls with what is under it.
    for heading in sorted(index.get("headings", ()), key=len, reverse=True):
        below = {status for number, status in clauses.items() if number.startswith(f"{heading}.")}
        own = found["clauses"].get(heading, "missing")
        clauses[heading] = "missing" if "missing" in below else min(below or {own}, key=STATUSES.index)
    return {group: dict(sorted(report[group].items(), key=lambda item: order(item[0]))) for group in GROUPS}


def _claims(clause: Clause, code: str) -> list[tuple[str, str, str]]:
    is_home = clause.code == code
    claims = [(aside.group, aside.number, aside.status) for aside in clause.set_aside if is_home]
    aside = {number for group, number, _ in claims if group == "clauses"}
    quantities = [quantity for quantity in clause.quantities.values() if quantity.code == code]
    computed = [quantity for quantity in quantities if quantity.role is not Role.MANUAL]
    for number in numbers_of(clause) if is_home else {clause_number(each.citation) for each in quantities}:
        own = [quantity for quantity in quantities if clause_number(quantity.citation) == number]
        if number not in aside and (quantities or clause.includes):
            is_encoded = any(quantity in computed for quantity in own) if own else computed or clause.includes
            claims.append(("clauses", number, "encoded" if is_encoded else "manual"))
    for case in (case for quantity in quantities for case in quantity.cases):
        claims += [
            (group, number, "encoded")
            for group, number in (("equations", case.equation), ("tables", case.table))
            if number
        ]
    return claims


def chapter(number: str) -> str:
    return number.rpartition(" ")[0] or number.partition(".")[0].partition("-")[0]


def order(number: str) -> list[tuple[str, int, str]]:
    """The standard's own order: 4.10 after 4.9, and appendices last."""
    parts = re.findall(r"([A-Za-z]*)\.?([0-9]{1,9})([a-z]*)", number)
    return [(prefix, int(digits), suffix) for prefix, digits, suffix in parts]
