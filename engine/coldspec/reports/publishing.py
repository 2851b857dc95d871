"""Prints a report in any format. A typeset one is loaded only when it is needed."""

from coldspec.reports.formats.text import plain_text
from coldspec.reports.model import Report


def publish(report: Report, form: str, *, colour: bool = False) -> bytes:
    if form == "pdf":
        from coldspec.reports.formats.pdf import pdf

        return pdf(report)
    if form == "html":
        from coldspec.reports.formats.html import html_page

        return f"{html_page(report)}\n".encode()
    if form == "markdown":
        from coldspec.reports.formats.markdown import markdown

        return f"{markdown(report)}\n".encode()
    return f"{plain_text(report, colour=colour)}\n".encode()
