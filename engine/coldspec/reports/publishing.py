"""Prints a sheet in one of the typeset formats. Nothing of them is loaded until it is needed."""

from pathlib import Path

from coldspec.reports.sheet import Sheet

TYPESET = ("markdown", "html", "pdf")
_EXTENSIONS = {
    ".json": "json",
    ".md": "markdown",
    ".markdown": "markdown",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
}


def format_of(path: Path | None) -> str:
    """The format that a file's extension names; by default text."""
    return _EXTENSIONS.get(path.suffix.lower() if path else "", "text")


def publish(sheet: Sheet, form: str) -> bytes:
    if form == "pdf":
        from coldspec.reports.formats.pdf import pdf

        return pdf(sheet)
    if form == "html":
        from coldspec.reports.formats.html import html_page

        return f"{html_page(sheet)}\n".encode()
    from coldspec.reports.formats.markdown import markdown

    return f"{markdown(sheet)}\n".encode()
