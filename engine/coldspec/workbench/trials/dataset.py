"""A table of tested specimens: one that ships with coldspec, or a user's own."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from coldspec.cases.values import plain_name, split_header
from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.evaluation.plan import CAPACITY
from coldspec.files import decode, read_bytes
from coldspec.rulebook.documents import Fields, read_fields
from coldspec.rulebook.library import SHIPPED
from coldspec.rulebook.model import Input
from coldspec.tables.whole import Table, read_table

_FOLDER = SHIPPED / "datasets"
TESTED = "tested"


class Dataset(NamedTuple):
    """`inputs` hold for every row; `compare` is the result that `tested` is set against."""

    name: str
    table: Table
    title: str = ""
    credit: str = ""
    note: str = ""
    inputs: Mapping[str, Any] = {}
    compare: str = CAPACITY
    where: tuple[str, ...] = ()
    edition_to_try: str = ""

    def header(self, name: str) -> str | None:
        """The column of this name, whatever its unit; one with its very spelling comes first."""
        names = {header: split_header(header)[0] for header in self.table.columns}
        exact = (header for header, own in names.items() if name in (own, header))
        alike = (
            h for h, own in names.items() if len(own) > 1 and plain_name(own) == plain_name(name)
        )
        return next(exact, None) or next(alike, None)

    def place(self, row: int) -> Place:
        return Place(self.name, self.table.lines[row])

    def labels(self) -> list[str]:
        """Each specimen's `id`, or else its line."""
        header = self.header("id") or self.header("specimen")
        cells = self.table.columns[header] if header else [""] * len(self.table.lines)
        pairs = zip(cells, self.table.lines, strict=True)
        return [cell.strip() or f"line {line}" for cell, line in pairs]


def shipped_datasets() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


def description(name: str) -> Fields:
    return read_fields(decode(read_bytes(_FOLDER / f"{name}.yaml"), name), name)


def open_dataset(reference: str, inputs: Mapping[str, Input], **dialect: str | None) -> Dataset:
    """A shipped data set by its name, or a table by its path."""
    names = shipped_datasets()
    if reference in names:
        fields = description(reference)
        return Dataset(
            reference,
            read_table(_FOLDER / fields["table"], inputs),
            str(fields["title"]),
            str(fields["credit"]),
            str(fields.get("note", "")),
            fields["inputs"],
            str(fields["compare"]),
            (str(fields["where"]),) if "where" in fields else (),
            str(fields.get("try", "")),
        )
    path = Path(reference)
    if not path.suffix and not path.exists() and reference != "-":
        cure = suggestion(reference, names, f"Use one of {', '.join(names)}, or a table's path.")
        raise ColdspecError(f"there is no data set '{reference}'. {cure}")
    dataset = Dataset(reference, read_table(path, inputs, **dialect))
    if dataset.header(TESTED) is None:
        message = "the table has no column 'tested'. Head the test results so, as 'tested [kip]'."
        raise ColdspecError(message, Place(reference))
    if not dataset.table.lines:
        raise ColdspecError("the table has no specimens. Add one a row.", Place(reference))
    return dataset
