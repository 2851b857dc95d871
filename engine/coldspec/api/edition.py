"""An edition, and what can be asked of it."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any

from coldspec.errors import ColdspecError, warn
from coldspec.evaluation.plans import Plans
from coldspec.sources import Sourced, note_sources, remembering

# The other modules of the interface import this one, so it loads them only when they are called.
if TYPE_CHECKING:
    from coldspec.api import checks, tables, trials, workbench
    from coldspec.api import impact as impacts
    from coldspec.rulebook.assembly import Assembly


class _Method:
    """The function of the same name in a module of the interface, loaded when it is first used."""

    def __init__(self, module: str) -> None:
        self._module = f"coldspec.api.{module}"

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @cached_property
    def _function(self) -> Any:
        return remembering(getattr(import_module(self._module), self._name))

    def __get__(self, spec: Edition | None, owner: type | None = None) -> Any:
        return self._function.__get__(spec, owner)


@dataclass(frozen=True, repr=False)
class Edition(Sourced):
    """An edition with its amendments. Make one with `coldspec.edition`. It never changes."""

    _plans: Plans
    _assembly: Assembly | None = None

    def __repr__(self) -> str:
        return f"coldspec.edition({self.name!r})"

    @property
    def name(self) -> str:
        """The edition and its amendments, as every report gives it."""
        return self._plans.book.name

    @property
    def constants(self) -> dict[str, float]:
        """The numbers that its amendments name under `constants`."""
        files = assembly_of(self).files
        return {name: value for file in files for name, value in file.constants.items()}

    @remembering
    def amend(self, amendment: str | os.PathLike[str] | Mapping[str, Any]) -> Edition:
        """This edition with one more amendment: a shipped one's name, a path, or a mapping.

        A mapping has the keys of an amendment's file, and needs no `amends`. Its `id` names it.
        """
        from coldspec.rulebook.documents import placed_by_key
        from coldspec.rulebook.library import amendment_from, open_file

        assembly = assembly_of(self)
        if isinstance(amendment, Mapping):
            file = amendment_from(amendment, assembly.edition.lineage[0])
            with placed_by_key(file.fields):
                return _told(edition_from(assembly.amended(file, file.identity.id)), self)
        name = _name(amendment, "an amendment is a name, a path or a mapping")
        return _told(edition_from(assembly.amended(open_file(name, "amendment"), name)), self)

    @remembering
    def with_constants(self, /, **values: float) -> Edition:
        """This edition with other values for its amendments' `constants`. Its name tells them."""
        return edition_from(assembly_of(self).with_constants(values))

    # Each of these has its signature and its docstring in the module that is named.
    if TYPE_CHECKING:
        check = checks.check
        calc = checks.calc
        impact = impacts.impact
        show = workbench.show
        expand = workbench.expand
        draft = workbench.draft
        lint = workbench.lint
        batch = tables.batch
        check_row = tables.check_row
        select = tables.select
        fit = trials.fit
    else:
        check = _Method("checks")
        calc = _Method("checks")
        impact = _Method("impact")
        show = _Method("workbench")
        expand = _Method("workbench")
        draft = _Method("workbench")
        lint = _Method("workbench")
        batch = _Method("tables")
        check_row = _Method("tables")
        select = _Method("tables")
        fit = _Method("trials")


EditionSource = Edition | str | os.PathLike[str]


@remembering
def edition(name: str | os.PathLike[str]) -> Edition:
    """Load `BASE+amendment+./mine.yaml`: an edition, then its amendments from left to right."""
    from coldspec.rulebook.assembly import assemble

    name = _name(name, "an edition is a name, a path or an Edition")
    return _told(edition_from(assemble(name)))


@remembering
def cached_edition(name: str) -> Edition:
    """For a command, which is over too soon to gain from keeping its plans in memory alone."""
    from coldspec.evaluation.cache import cached_plans

    return _told(Edition(cached_plans(name)))


def _told(spec: Edition, base: Edition | None = None) -> Edition:
    """Warn of any guess in reading its files, but for those that its `base` has warned of."""
    for note in spec._plans.book.notes[len(base._plans.book.notes) if base else 0 :]:
        warn(note)
    return spec


def edition_from(assembly: Assembly) -> Edition:
    return Edition(Plans(assembly.linked()), assembly)


def edition_of(source: EditionSource) -> Edition:
    return source if isinstance(source, Edition) else edition(source)


def editions_of(sources: EditionSource | Iterable[EditionSource]) -> list[Edition]:
    """One edition or several, each of which may be given by name."""
    if isinstance(sources, str) or not isinstance(sources, Iterable):
        return [edition_of(sources)]
    found = [edition_of(source) for source in sources]
    if not found:
        raise ColdspecError("no edition is given. 'coldspec editions' lists them.")
    rules = {spec.name: spec._plans.book.rule_sets for spec in found}
    for spec in found:
        if rules[spec.name] != spec._plans.book.rule_sets:
            message = (
                f"two editions differ, but both are named {spec.name}. Give each its own 'id'."
            )
            raise ColdspecError(message)
    return found


def plans_of(source: EditionSource) -> Plans:
    note_sources(spec := edition_of(source))
    return spec._plans


def assembly_of(spec: Edition) -> Assembly:
    from coldspec.rulebook.assembly import assemble

    return spec._assembly or assemble(spec.name)  # the cache keeps no assembly


def _name(given: object, wanted: str) -> str:
    if not isinstance(given, str | os.PathLike):
        raise ColdspecError(f"{wanted}, not {type(given).__name__}.")
    return os.fspath(given)
