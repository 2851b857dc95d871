"""Lines of plain text that never run past the page's width."""

import re
import textwrap
from collections.abc import Collection, Sequence

WIDTH = 100

_STYLES = {"bold": "1", "dim": "2", "bad": "1;31", "good": "1;32", "warn": "33", "heading": "1;36"}
# A user's text may not move the cursor or change the colour.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


class Page:
    def __init__(self, colour: bool = False) -> None:
        self._colour = colour
        self._lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self._lines).rstrip()

    def gap(self) -> None:
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def add(self, text: str, indent: int = 0, *, lead: str = "", style: str = "") -> None:
        """Wrapped text, whose later lines hang under the end of the `lead`."""
        lead = _CONTROL.sub(" ", " " * indent + lead)
        text = _CONTROL.sub(" ", text)
        if len(lead) > WIDTH * 2 // 3:
            lead, text = " " * indent, lead[indent:] + text
        lines = [lead + text]
        if len(lines[0]) > WIDTH:
            hang = " " * max(len(lead), indent + 2)
            lines = textwrap.wrap(
                text, WIDTH, initial_indent=lead, subsequent_indent=hang, break_on_hyphens=False
            )
        for line in map(str.rstrip, lines):
            self._lines.append(
                f"\033[{_STYLES[style]}m{line}\033[0m" if style and self._colour else line
            )

    def heading(self, text: str) -> None:
        self.gap()
        self.add(text, style="heading")

    def bullets(self, heading: str, items: Sequence[str], style: str = "") -> None:
        if items:
            self.heading(heading)
            for item in items:
                self.add(item, 2, lead="- ", style=style)

    def table(
        self,
        rows: Sequence[Sequence[str]],
        indent: int = 2,
        right: Collection[int] = (),
        styles: Sequence[str] = (),
    ) -> None:
        """Aligned columns, of which the last may wrap. `right` are those of numbers."""
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for position, row in enumerate(rows):
            cells = [
                cell.rjust(width) if column in right else cell.ljust(width)
                for column, (cell, width) in enumerate(zip(row, widths, strict=True))
                if width
            ]
            lead = "".join(f"{cell}  " for cell in cells[:-1])
            style = styles[position] if position < len(styles) else ""
            self.add(cells[-1].rstrip(), indent, lead=lead, style=style)
