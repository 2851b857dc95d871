"""Boxes as LaTeX, in the part of it that MathJax and KaTeX share."""

import re

from coldspec.reports.typeset import boxes as b
from coldspec.reports.typeset.boxes import Box, is_tall
from coldspec.reports.typeset.symbols import GREEK

_COMMANDS = {letter: rf"\{name} " for name, letter in GREEK.items()} | {
    "\N{MINUS SIGN}": "-",
    "\N{MULTIPLICATION SIGN}": r"\times ",
    "·": r"\cdot ",
    "≤": r"\le ",
    "≥": r"\ge ",
    "≠": r"\ne ",
    # Spelt out, so that no Markdown reader can take them for a tag or the end of a cell.
    "<": r"\lt ",
    ">": r"\gt ",
    "|": r"\vert ",
    "[": r"\lbrack ",
    "]": r"\rbrack ",
}
# What Markdown or TeX would act on. A user's text gets the full-width twin of each.
_ACTIVE = re.compile(r"""[\\{}$&#^_%~<>|`*\[\]"!@]""")
_POWER = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|[·\N{MINUS SIGN}])")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def latex(box: Box) -> str:
    match box:
        case b.Token(text, "word"):
            return latex_text(text)
        case b.Token(_, "space"):
            # Not \, since GitHub's Markdown takes that backslash for its own.
            return r"\thinspace "
        case b.Token(text, _):
            return _COMMANDS.get(text, text)
        case b.HBox(items):
            return "".join(map(latex, items))
        case b.Fraction(top, bottom):
            return rf"\frac{{{latex(top)}}}{{{latex(bottom)}}}"
        case b.Scripts(base, below, above):
            is_scripted = isinstance(base, b.Linked) and isinstance(base.body, b.Scripts)
            text = f"{{{latex(base)}}}" if is_scripted else latex(base)
            if below:
                # After a letter or before a space, an underscore opens no emphasis in Markdown.
                text = text.rstrip()
                text += f"{'_' if text[-1:].isalnum() else '_ '}{{{latex(below)}}}"
            return text + (f"^{{{latex(above)}}}" if above else "")
        case b.Root(body):
            return rf"\sqrt{{{latex(body)}}}"
        case b.Fenced(left, body, right):
            left, right = _COMMANDS.get(left, left), _COMMANDS.get(right, right)
            if is_tall(body):
                left, right = rf"\left{left}", rf"\right{right}"
            return left + latex(body) + right
        case b.Fence(text, tall):
            return (r"\bigg" if tall else "") + _COMMANDS.get(text, text)
        case b.Cases():
            rows = r" \\ ".join(f"{latex(value)} & {latex(when)}" for value, when in box.rows())
            return rf"\left\{{\begin{{array}}{{ll}} {rows} \end{{array}}\right\}}"
        case b.Linked(body, _):
            return latex(body)


def latex_text(text: str) -> str:
    """Upright words, perhaps with a unit such as kip·in² among them."""
    text = _ACTIVE.sub(lambda found: chr(ord(found[0]) - ord("!") + 0xFF01), text)
    parts = []
    for part in filter(None, _POWER.split(text.replace("\N{NO-BREAK SPACE}", " "))):
        if part in _COMMANDS:
            parts.append(f"{{{_COMMANDS[part].strip()}}}")
        elif _POWER.fullmatch(part):
            parts.append(f"{{}}^{{{part.translate(_LOWERED)}}}")
        else:
            parts.append(rf"\text{{{part}}}")
    return "".join(parts)
