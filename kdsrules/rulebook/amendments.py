"""What an office's pack changes in the code that it extends, in words for every result under it."""

from typing import Any

from kdsrules.rulebook.edition import Change
from kdsrules.rulebook.graph import Amendment
from kdsrules.rulebook.model import Text

_DONE = {
    "added": Text("추가", "added"),
    "replaced": Text("대체", "replaced"),
    "withdrawn": Text("삭제", "withdrawn"),
    "amended": Text("변경", "changed"),
}


def amendment(change: Change) -> Amendment:
    clause, name = change.clause, change.name
    old, new = _formula(change.old), _formula(change.new)
    done = Text(*(f"{name} {word}".lstrip() for word in _DONE[change.kind]))
    if new:
        done = Text(
            f"{name}: {new}" + (f" (기준: {old})" if old else ""),
            f"{name}: {new}" + (f", in place of {old}" if old else ""),
        )
    text = Text(*(f"{change.pack}: {title}, {what}" for title, what in zip(Text(**clause["title"]), done, strict=True)))
    return Amendment(clause["code"], clause.get("clause", ""), f"{clause['id']}.{name}".rstrip("."), text)


def _formula(entry: Any) -> str:
    """That of an entry which has only one."""
    if isinstance(entry, dict):
        entry = next((entry[key] for key in ("value", "require", "default") if key in entry), None)
    return entry if isinstance(entry, str) else ""
