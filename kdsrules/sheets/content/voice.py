"""How one sheet names things: in its language, with the citations of its code."""

import re
from collections.abc import Callable, Iterable, Sequence

from kdsrules.language.kinds import Value, unit_name
from kdsrules.language.printing import value_text
from kdsrules.language.tree import ascii_name
from kdsrules.rulebook.graph import Linked, Node, Rulebook
from kdsrules.rulebook.model import Quantity, Text
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import DIGITS, amount, reading_unit
from kdsrules.sheets.content.phrases import PHRASES
from kdsrules.sheets.model import Citation, Inline, Rich
from kdsrules.sheets.notation import Math, Name, Words

_SYMBOL_IN_PROSE = re.compile(r"(?<![A-Za-z0-9_.])([A-Za-zΑ-ω]+(?:_[A-Za-z0-9]+)+)")


class Voice:
    def __init__(self, book: Rulebook, lang: str, target: Callable[[int], str] = lambda _: "") -> None:
        self.book = book
        self.lang = lang
        self._target = target

    def phrase(self, key: str, **parts: object) -> str:
        return PHRASES[key].say(self.lang).format(**parts)

    def say(self, text: Text) -> str:
        return text.say(self.lang)

    def prose(self, text: Text | str) -> Rich:
        """A rule's words, with the symbols among them set as symbols. Never for what a user typed."""
        parts = _SYMBOL_IN_PROSE.split(text if isinstance(text, str) else self.say(text))
        found: list[Inline] = [
            notation.symbol(ascii_name(part)) or part if odd % 2 else part for odd, part in enumerate(parts)
        ]
        return tuple(part for part in found if part != "")

    def symbol(self, spelling: str, quantity: Quantity, target: str = "") -> Math:
        if name := notation.symbol(spelling, target):
            return name
        if self.lang == "ko":
            return Words(self.book.words.get(spelling) or quantity.name.ko, spelling)
        return Words(spelling.replace("_", " "), spelling)

    def symbols(self, nodes: Sequence[Node], link: Linked, beside: Iterable[Linked] = ()) -> Callable[[str], Math]:
        """A name loses the clause before its dot, unless two here or `beside` it would then look alike."""
        meanings: dict[str, set[int]] = {}
        for name, slot in (each for one in (link, *beside) for each in one.slots.items()):
            meanings.setdefault(name.rpartition(".")[2], set()).add(slot)

        def symbol(name: str) -> Math:
            slot, (owner, _, last) = link.slots[name], name.rpartition(".")
            math = self.symbol(last, nodes[slot].quantity, self._target(slot))
            if not (owner and len(meanings[last]) > 1 and isinstance(math, Name)):
                return math
            subscript = ",".join(filter(None, (math.subscript, owner.rpartition(".")[2].replace("_", " "))))
            return Name(name, math.base, subscript, math.mark, math.has_bar, math.target)

        return symbol

    def value(self, value: Value, quantity: Quantity, digits: int = DIGITS) -> Math:
        declared = quantity.declared
        if isinstance(value, float):
            return amount(value, reading_unit(unit_name(declared.kind), declared.unit_name), digits)
        return self.word(value, quantity.symbol)

    def word(self, value: Value, symbol: str) -> Words:
        """Any value but a number."""
        if isinstance(value, bool):
            return notation.words(self.phrase("yes" if value else "no"))
        if isinstance(value, tuple):
            return notation.words(self.phrase("items", count=len(value)))
        text = value_text(value).strip('"')
        if self.lang == "ko":
            text = self.book.words.get(f"{symbol}.{text}") or self.book.words.get(text, text)
        return notation.words(text)

    def cite(self, code: str, number: str) -> Citation:
        return Citation(self.book.cite(code, number), code, number)

    def citation(self, quantity: Quantity, equation: str = "", table: str = "", *, whole: bool = False) -> Citation:
        """Its equation or table if it has one, and otherwise its clause; `whole` gives both."""
        numbered = (
            self.phrase("equation", number=equation) if equation else table and self.phrase("table", number=table)
        )
        parts = (quantity.citation, numbered) if whole else (numbered or quantity.citation,)
        return Citation(
            self.book.cite(quantity.code, ", ".join(filter(None, parts))), quantity.code, quantity.clause.id
        )
