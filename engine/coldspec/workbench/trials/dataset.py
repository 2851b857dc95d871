"""A table of tested specimens: one that ships with coldspec, or a user's own."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from coldspec.cases.column_keys import TESTED
from coldspec.cases.values import plain_name, split_header
from coldspec.errors import ColdspecError, Place, suggestion
from coldspec.evaluation.plan import CAPACITY
from coldspec.files import decode, read_bytes
from coldspec.rulebook.documents import Fields, read_fields
from coldspec.rulebook.library import SHIPPED
from coldspec.rulebook.model import Input
from coldspec.tables.frames import TableSource

if TYPE_CHECKING:  # which would load Polars, merely to list the data sets
    from coldspec.tables.cells import Chunk
    from coldspec.tables.opening import Dialect, TableFile

_FOLDER = SHIPPED / "datasets"


class Dataset(NamedTuple):
    """`inputs` hold for every row; `compare` is the result that `tested` is set against."""

    name: str
    table: TableFile
    rows: Chunk
    title: str = ""
    credit: str = ""
    note: str = ""
    inputs: Mapping[str, Any] = {}
    compare: str = CAPACITY
    where: tuple[str, ...] = ()
    edition_to_try: str = ""

    def header(self, name: str) -> str | None:
        """The column of this name, whatever its unit; one with its very spelling comes first."""
        keys, headers = self.table.keys, self.table.kept_headers
        if name == TESTED and (stated := keys.role_of(name, headers)):
            return stated
        names = {header: split_header(header)[0] for header in headers}
        exact = (header for header, own in names.items() if name in (own, header))
        alike = (
            h for h, own in names.items() if len(own) > 1 and plain_name(own) == plain_name(name)
        )
        return next(exact, None) or next(alike, None)

    def place(self, row: int) -> Place:
        return Place(self.name, int(self.rows.lines[row]))

    def words(self, header: str) -> list[str]:
        from coldspec.cases.series import as_text

        return as_text(self.rows.cells[header]).fill_null("").str.strip_chars().to_list()

    def labels(self, header: str | None) -> list[str]:
        """Each specimen's name in that column, or else its line, which also tells twins apart."""
        ids = self.words(header) if header else [""] * self.rows.lines.size
        counts = Counter(ids)
        return [
            name if name and counts[name] == 1 else f"{name}, line {line}".removeprefix(", ")
            for name, line in zip(ids, self.rows.lines, strict=True)
        ]


def shipped_datasets() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


def description(name: str) -> Fields:
    return read_fields(decode(read_bytes(_FOLDER / f"{name}.yaml"), name), name)


def open_dataset(source: TableSource, inputs: Mapping[str, Input], dialect: Dialect) -> Dataset:
    """A shipped data set by its name, a table by its path, or a frame."""
    from coldspec.tables.opening import Dialect, open_table

    names = shipped_datasets()
    if isinstance(source, str) and source in names:
        fields = description(source)
        dialect = Dialect(columns=dialect.columns)
        with open_table(_FOLDER / fields["table"], inputs, dialect) as table:
            return Dataset(
                source,
                table,
                table.whole(),
                str(fields["title"]),
                str(fields["credit"]),
                str(fields.get("note", "")),
                fields["inputs"],
                str(fields["compare"]),
                (str(fields["where"]),) if "where" in fields else (),
                str(fields.get("try", "")),
            )
    if (
        isinstance(source, str)
        and not (Path(source).suffix or Path(source).exists())
        and source != "-"
    ):
        cure = suggestion(source, names, f"Use one of {', '.join(names)}, or a table's path.")
        raise ColdspecError(f"there is no data set '{source}'. {cure}")
    with open_table(source, inputs, dialect) as table:
        name = os.fspath(source) if isinstance(source, str | os.PathLike) else table.name
        dataset = Dataset(name, table, table.whole())
    if dataset.header(TESTED) is None:
        message = (
            "the table has no column 'tested'. Head the test results so, as 'tested [kip]', or "
            'name their column, as in --column "Pt (kN)=tested".'
        )
        raise ColdspecError(message, Place(name))
    if not dataset.rows.lines.size:
        raise ColdspecError("the table has no specimens. Add one a row.", Place(name))
    return dataset
