"""Notation as MathML."""

from collections.abc import Callable
from html import escape

from kdsrules.sheets.notation import Fence, Fraction, Math, Name, Number, Power, Root, Row, Sign, Words, is_tall

Linker = Callable[[str], str]
"""The address of the line with some id, or nothing."""


def mathml(math: Math, link: Linker = lambda _: "") -> str:
    return f'<math displaystyle="true">{_element(math, link)}</math>'


def _element(math: Math, link: Linker) -> str:
    """Words and links go in <mn>: a browser takes <mtext> for space, and sets no room around a sign beside it."""

    def inner(part: Math) -> str:
        return _element(part, link)

    match math:
        case Name():
            # Browsers follow no href on a MathML element, but they do on HTML inside one.
            address = link(math.target) if math.target else ""
            linked = f'<a href="{escape(address)}">{mathml(math)}</a>' if address else ""
            return f"<mn>{linked}</mn>" if linked else _name(math)
        case Number(digits=digits, exponent=exponent):
            power = f'<mo lspace="0" rspace="0">×</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>' if exponent else ""
            return f"<mrow><mn>{digits}</mn>{power}</mrow>".replace("-", "−")
        case Sign(shown=""):
            return '<mspace width=".15em"></mspace>'
        case Sign(shown=shown, loose=loose):
            spacing = 'form="infix"' if loose or shown == "," else 'lspace="0" rspace="0"'
            return f'<mo stretchy="false" {spacing}>{escape(shown)}</mo>'
        case Words(shown=shown):
            return f"<mn>{escape(shown).replace(' ', '&#160;')}</mn>"
        case Row(items=items):
            return f"<mrow>{''.join(map(inner, items))}</mrow>"
        case Fraction(above=above, below=below):
            return f"<mfrac>{inner(above)}{inner(below)}</mfrac>"
        case Power(base=base, exponent=exponent):
            return f"<msup>{inner(base)}{inner(exponent)}</msup>"
        case Root(inside=inside):
            return f"<msqrt>{inner(inside)}</msqrt>"
        case Fence(inside=inside, marks=marks):
            first, last = (
                f'<mo stretchy="{str(is_tall(inside)).lower()}" lspace="0" rspace="0">{mark}</mo>' for mark in marks
            )
            return f"<mrow>{first}{inner(inside)}{last}</mrow>"


def _name(name: Name) -> str:
    letters = "".join(f"<mi>{escape(letter)}</mi>" for letter in name.base)
    base = f"<mrow>{letters}</mrow>"
    if name.has_bar:
        base = f'<mover accent="true">{base}<mo>¯</mo></mover>'
    if name.mark:
        base = f"<msup>{base}<mo>{name.mark}</mo></msup>"
    return f"<msub>{base}<mtext>{escape(name.subscript)}</mtext></msub>" if name.subscript else base
