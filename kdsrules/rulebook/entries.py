"""Each clause as a starting point: its requirements, with those that it includes, and its results."""

from collections.abc import Iterator

from kdsrules.errors import RuleError
from kdsrules.rulebook.faults import Faults
from kdsrules.rulebook.graph import Entry, Gated
from kdsrules.rulebook.link import Frame, Linker
from kdsrules.rulebook.model import Clause, Quantity, Use
from kdsrules.rulebook.scope import Scope

MAX_INCLUDE_DEPTH = 20
MAX_INCLUDES = 10_000


class EntryBuilder:
    def __init__(self, linker: Linker, scope: Scope, faults: Faults) -> None:
        self._linker = linker
        self._scope = scope
        self._faults = faults
        self._includes = 0

    def entry(self, clause: Clause) -> Entry:
        root = self._linker.root
        entry = Entry(clause, None, {}, (), {}, ())
        for symbol, quantity in clause.quantities.items():
            with self._faults.at(quantity.place):
                entry.names[symbol] = self._linker.instance(quantity, root)
        with self._faults.at(clause.place):
            entry.gate = self._linker.instance(clause.gate, root) if clause.gate else None
            entry.requirements = tuple(dict.fromkeys(self._requirements(clause, root, (), (clause,))))
        with self._faults.at(clause.place):
            if clause.check:
                for name, gated in self._results(clause.check.results, clause, root, (), (clause,)):
                    entry.results.setdefault(name, gated)
                entry.needs = tuple(
                    gated for _, gated in self._results(clause.check.needs, clause, root, (), (clause,))
                )
        return entry

    def _gates(self, frame: Frame, *gates: Quantity | None) -> tuple[int, ...]:
        return tuple(self._linker.instance(gate, frame) for gate in gates if gate)

    def _requirements(
        self, clause: Clause, frame: Frame, gates: tuple[int, ...], path: tuple[Clause, ...]
    ) -> Iterator[Gated]:
        for use in clause.includes:
            with self._faults.at(use.place):
                reference = self._scope.resolve(use.name, clause, whole=True)
                inner = self._linker.follow(reference, frame)
                opened = gates + self._gates(frame, use.gate)
                if reference.quantity is None and reference.clause is not None:
                    opened += self._gates(inner, reference.clause.gate)
                    yield from self._requirements(
                        reference.clause, inner, opened, self._descend(path, reference.clause)
                    )
                elif reference.quantity and reference.quantity.role:
                    yield Gated.of(self._linker.nodes, self._linker.named(reference, frame), opened)
                else:
                    raise RuleError(f"`{use.name}` is not a clause, an application or a requirement.")
        for quantity in clause.quantities.values():
            if quantity.role:
                yield Gated.of(self._linker.nodes, self._linker.instance(quantity, frame), gates)

    def _results(
        self, uses: tuple[Use, ...], clause: Clause, frame: Frame, gates: tuple[int, ...], path: tuple[Clause, ...]
    ) -> Iterator[tuple[str, Gated]]:
        for use in uses:
            with self._faults.at(use.place):
                reference = self._scope.resolve(use.name, clause, whole=True)
                opened = gates + self._gates(frame, use.gate)
                if reference.quantity is not None:
                    yield (
                        use.name.rpartition(".")[2],
                        Gated.of(self._linker.nodes, self._linker.named(reference, frame), opened),
                    )
                elif (other := reference.clause) and other.check:
                    inner = self._linker.follow(reference, frame)
                    yield from self._results(other.check.results, other, inner, opened, self._descend(path, other))
                else:
                    raise RuleError(f"`{use.name}` is not a quantity or a check.")

    def _descend(self, path: tuple[Clause, ...], clause: Clause) -> tuple[Clause, ...]:
        self._includes += 1
        if clause in path:
            raise RuleError(f"A cycle of includes: {' -> '.join(step.id for step in (*path, clause))}.")
        if len(path) > MAX_INCLUDE_DEPTH or self._includes > MAX_INCLUDES:
            raise RuleError(f"Includes are more than {MAX_INCLUDE_DEPTH} deep, or more than {MAX_INCLUDES} in all.")
        return (*path, clause)
