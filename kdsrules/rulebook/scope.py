"""What a name means where it is written: a clause's own symbol, a shared one, or one reached with dots."""

from collections import ChainMap
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from kdsrules.errors import RuleError, did_you_mean
from kdsrules.rulebook.faults import AlreadyReportedError, Faults
from kdsrules.rulebook.model import Application, Clause, Quantity


class Reference(NamedTuple):
    through: tuple[Application, ...]
    clause: Clause | None  # the last clause that the name mentions
    quantity: Quantity | None  # None when the name ends at a clause
    field: str = ""


@dataclass
class PackScope:
    refers: dict[str, str]
    parts: dict[str, str]
    clauses: dict[str, Clause] = field(default_factory=dict)
    shared: dict[str, Quantity] = field(default_factory=dict)


class Scope:
    def __init__(self, faults: Faults) -> None:
        self.packs: dict[str, PackScope] = {}
        self.broken: set[Quantity] = set()  # those whose own entry is at fault
        self._faults = faults

    def shared_in(self, pack: str) -> dict[str, Quantity]:
        """A pack's shared symbols, over those of the packs that it refers to."""
        symbols: dict[str, Quantity] = {}
        for other in self.packs[pack].refers.values():
            symbols |= self.packs[other].shared
        return symbols | self.packs[pack].shared

    def clauses_in(self, pack: str) -> Mapping[str, Clause]:
        """A pack's clauses, over those of the packs that it refers to."""
        scope = self.packs[pack]
        return ChainMap(scope.clauses, *(self.packs[other].clauses for other in scope.refers.values()))

    def symbol(self, name: str, clause: Clause, asking: Quantity | None = None) -> Quantity | None:
        """In its own definition a local symbol means the shared one that it hides, as in `J: {cases: ... J}`."""
        own = clause.quantities.get(name)
        if own is not None and own is not asking:
            return own
        pack = self.packs[clause.pack]
        scopes = (pack, *(self.packs[other] for other in pack.refers.values()))
        return next((scope.shared[name] for scope in scopes if name in scope.shared), own)

    def applied(self, application: Application) -> Clause:
        pack = application.pack
        prefix, _, clause_id = application.clause_id.rpartition(".")
        scope = self.packs[pack]
        if prefix and prefix not in scope.refers:
            raise RuleError(f"`{prefix}` is not among the `refers` of pack.yaml.", application.place)
        clauses = self.packs[scope.refers[prefix]].clauses if prefix else self.clauses_in(pack)
        if clause_id not in clauses:
            error = self._unknown("clause", clause_id, list(clauses))
            raise RuleError(error.message, application.place)
        return clauses[clause_id]

    def resolve(self, name: str, clause: Clause, asking: Quantity | None = None, *, whole: bool = False) -> Reference:
        """With `whole`, the name may end at a clause or an application."""
        through: list[Application] = []
        mentioned = None
        parts = name.split(".")
        for position, part in enumerate(parts):
            rest = parts[position + 1 :]
            quantity = self.symbol(part, clause, asking if position == 0 else None)
            if quantity is asking is not None and part in self._faults.broken_names:
                raise AlreadyReportedError  # the symbol that it hides is lost
            others = self.clauses_in(clause.pack) if rest or whole else {}
            if (rest or whole) and part in clause.applications:
                through.append(clause.applications[part])
                clause = mentioned = self.applied(through[-1])
            elif part in others and (rest or (whole and quantity is None)) and (quantity is None or len(rest) > 1):
                clause = mentioned = others[part]
            elif quantity is not None and len(rest) <= 1:
                return Reference(tuple(through), mentioned, quantity, "".join(rest))
            else:
                known = [*clause.quantities, *self.shared_in(clause.pack)]
                raise self._unknown("symbol", part, [*known, *clause.applications, *others] if rest or whole else known)
        return Reference(tuple(through), mentioned, None)

    def quantity(self, name: str, clause: Clause, asking: Quantity | None = None) -> Quantity:
        quantity = self.resolve(name, clause, asking).quantity
        assert quantity is not None
        return quantity

    def _unknown(self, what: str, name: str, known: list[str]) -> RuleError:
        if name in self._faults.broken_names:
            raise AlreadyReportedError
        remedy = did_you_mean(name, known) or (" Declare it under `quantities`." if what == "symbol" else "")
        return RuleError(f"Unknown {what} `{name}`.{remedy}")
