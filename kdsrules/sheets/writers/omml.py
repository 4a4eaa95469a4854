"""Notation as Word's own equations, which a reader can edit."""

from xml.sax.saxutils import escape, quoteattr

from kdsrules.sheets.notation import Fence, Fraction, Math, Name, Number, Power, Root, Row, Sign, Words
from kdsrules.sheets.plain_text import printable

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(math: Math) -> str:
    return f"<m:oMath>{_element(math)}</m:oMath>"


def _element(math: Math) -> str:
    match math:
        case Name():
            return _name(math)
        case Number(digits=digits, exponent=exponent):
            power = _run("×") + _element(Power(Number("10"), Number(str(exponent)))) if exponent else ""
            return _run(digits.replace("-", "−")) + power
        case Sign(shown=shown):
            # A lone bracket or slash, set as mathematics, is a syntax error to LibreOffice.
            return _run(shown, as_text=shown in "[]()|/⌊⌋⌈⌉{}Σ→¬") if shown else ""
        case Words(shown=shown):
            return _run(shown, as_text=True) if shown else ""
        case Row(items=items):
            return "".join(map(_element, items))
        case Fraction(above=above, below=below):
            return f"<m:f><m:num>{_element(above)}</m:num><m:den>{_element(below)}</m:den></m:f>"
        case Power(base=base, exponent=exponent):
            return f"<m:sSup><m:e>{_element(base)}</m:e><m:sup>{_element(exponent)}</m:sup></m:sSup>"
        case Root(inside=inside):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_element(inside)}</m:e></m:rad>'
        case Fence(inside=inside, marks=marks):
            ends = f"<m:begChr m:val={quoteattr(marks[0])}/><m:endChr m:val={quoteattr(marks[1])}/>"
            return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{_element(inside)}</m:e></m:d>"


def _name(name: Name) -> str:
    base = _run(name.base, as_text="/" in name.base)
    if name.has_bar:
        base = f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{base}</m:e></m:bar>'
    if name.mark:
        base = f"<m:sSup><m:e>{base}</m:e><m:sup>{_run(name.mark, as_text=True)}</m:sup></m:sSup>"
    if name.subscript:
        base = f"<m:sSub><m:e>{base}</m:e><m:sub>{_run(name.subscript, as_text=True)}</m:sub></m:sSub>"
    return base


def _run(text: str, *, as_text: bool = False) -> str:
    style = "<m:rPr><m:nor/></m:rPr>" if as_text else ""
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'
