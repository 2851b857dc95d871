"""What a rulebook is made of. Nothing here changes once it is built."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from coldspec.errors import Place
from coldspec.language.tree import Call, Expression, Name, walk
from coldspec.language.units import PURE, Unit
from coldspec.language.vocabulary import ValueType
from coldspec.rulebook.standing import Grade, Status

# The clause of a step that is geometry or statics, and so belongs to no edition.
MECHANICS = "mechanics"
# The results that speak for a whole case, and the key that says how its numbers are to be read.
CAPACITY, UTILISATION, UNITS = "capacity", "utilisation", "units"
# Keys that only say how a report is to look, and what its author takes for granted.
PAPER, ASSUMPTIONS = "paper_size", "assumptions"


class Formula(NamedTuple):
    """An expression, with the units in which its author reads each name."""

    expression: Expression
    given: Mapping[str, Unit]

    @property
    def text(self) -> str:
        return self.expression.text


def names_in(formulas: Iterable[Formula]) -> set[str]:
    nodes = (node for formula in formulas for node in walk(formula.expression.root))
    return {node.name for node in nodes if isinstance(node, Name | Call)}


class Limit(NamedTuple):
    """A condition, and the status of a result that breaks it.

    The status `extrapolated` makes it a limit of applicability, which the user may waive.
    """

    condition: Formula
    otherwise: Status = Status.EXTRAPOLATED
    when: Formula | None = None
    message: str = ""
    key: str = ""
    clause: str = ""
    amended_by: str = ""


class Remark(NamedTuple):
    """Something to tell the user: `heading` is `notes` or `not_checked`."""

    heading: str
    text: str
    when: Formula | None


class Extreme(NamedTuple):
    """The `min` or `max` of those of the named provisions that apply."""

    function: str
    candidates: tuple[Formula, ...]


class Interpolation(NamedTuple):
    """Rows of argument and value, with straight lines between them."""

    argument: Formula
    rows: tuple[tuple[float, float], ...]
    span: Limit


class NotCovered(NamedTuple):
    reason: str


class Stretch(NamedTuple):
    """One item of an outline: `form` is `flat`, `left` or `right`; `size` a width or an angle."""

    form: str
    size: Formula
    name: str
    kind: str
    when: Formula | None


class Strip(NamedTuple):
    """One sheet, placed by the centre and the heading of its middle flat."""

    path: tuple[Stretch, ...]
    centre: tuple[Formula, ...]
    heading: float
    thickness: Formula
    radius: Formula
    plate: bool
    when: Formula | None


class Outline(NamedTuple):
    strips: tuple[Strip, ...]
    symmetry: str
    closed: bool


Body = Formula | Extreme | Interpolation | NotCovered | Outline


class Alternative(NamedTuple):
    body: Body
    when: Formula | None = None
    title: str = ""
    evidence: Grade | None = None
    equation: str = ""  # its number in the book that the provision cites


class Solve(NamedTuple):
    """With `zero` the provision's value makes its body nought; without, it equals its body."""

    low: Formula
    high: Formula
    start: Formula | None
    safe: str
    zero: bool


class Known(NamedTuple):
    """A kind of lint finding that a provision is known to have, `up_to` so many per cent."""

    finding: str
    reason: str
    up_to: float | None


@dataclass(frozen=True, eq=False)
class Provision:
    """One equation or factor. A `unit` of None is that of whichever quantity it passes on."""

    name: str
    place: Place
    rule_set: str
    clause: str
    evidence: Grade | None
    source: str
    given: Mapping[str, Unit]
    cases: tuple[Alternative, ...] = ()
    title: str = ""
    symbol: str = ""
    unit: Unit | None = PURE
    solve: Solve | None = None
    applies: Formula | None = None
    limits: tuple[Limit, ...] = ()
    requires: tuple[Limit, ...] = ()
    remarks: tuple[Remark, ...] = ()
    strength: bool = False
    standalone: bool = False
    checked_by: tuple[str, ...] | None = None  # of a way to fail: the provisions that check it
    as_stated: bool = False  # worked on the case's own values, whatever its callers restate
    inline: bool = False  # a factor that reports write into the formulas that use it
    base: "Provision | None" = None
    amended: bool = False
    replaces: str = ""  # the clause of the edition beneath, if an amendment took its place
    inherited_from: str = ""
    known: tuple[Known, ...] = ()

    @property
    def is_placeholder(self) -> bool:
        """Whether it only says that there is no rule, so that any later file may supply one."""
        return all(isinstance(case.body, NotCovered) for case in self.cases)

    @property
    def equation(self) -> str:
        """The book's number for it, if all its cases have the same one."""
        numbers = {case.equation for case in self.cases}
        return numbers.pop() if len(numbers) == 1 else ""

    @property
    def is_drawn(self) -> bool:
        """Whether some case is the outline of a section, and so no formula."""
        return any(isinstance(case.body, Outline) for case in self.cases)

    @property
    def base_in_use(self) -> "Provision | None":
        """The version before this one, if this one's value calls it as `base`."""
        return self.base if "base" in names_in(self.body_formulas()) else None

    def versions(self) -> Iterator["Provision"]:
        """This provision, then each that it replaced."""
        yield self
        if self.base:
            yield from self.base.versions()

    def versions_in_use(self) -> Iterator["Provision"]:
        """This provision, then each earlier version that is still called as `base`."""
        yield self
        if base := self.base_in_use:
            yield from base.versions_in_use()

    def body_formulas(self) -> Iterator[Formula]:
        for case in self.cases:
            yield from _formulas((case.when, case.body))

    def condition_formulas(self) -> Iterator[Formula]:
        """Those of its limits and remarks, which may read the provision's own value."""
        return _formulas((self.limits, self.requires, self.remarks))

    def setting_formulas(self) -> Iterator[Formula]:
        """Those that are worked before its body."""
        return _formulas((self.applies, self.solve))

    def formulas(self) -> Iterator[Formula]:
        yield from self.setting_formulas()
        yield from self.body_formulas()
        yield from self.condition_formulas()


def _formulas(parts: tuple[object, ...]) -> Iterator[Formula]:
    for part in parts:
        if isinstance(part, Formula):
            yield part
        elif part and isinstance(part, tuple):
            yield from _formulas(part)


class StandsFor(NamedTuple):
    """A table's column gives this other `key` in the rows whose `choice` is `among` these."""

    key: str
    choice: str
    among: tuple[str, ...]


class Input(NamedTuple):
    """A key of a case. Bounds, and the `usual` range of real members, are in the engine's units.

    `aliases` are its other names; `synonyms` pairs other words for its choices with the choices.
    `loose_aliases` are headers that most likely mean it, and are read with a warning. A value under
    that of the input which it is `usually_over` is questioned.
    """

    name: str
    title: str
    value_type: ValueType
    symbol: str = ""
    default: Formula | None = None
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    same_as_absent: float | None = None
    usual: tuple[float, ...] = ()
    aliases: tuple[str, ...] = ()
    synonyms: tuple[tuple[str, str], ...] = ()
    must_count: bool = False
    loose_aliases: tuple[str, ...] = ()
    stands_for: StandsFor | None = None
    usually_over: str = ""


class Need(NamedTuple):
    """A provision that a file calls, and leaves to the edition to supply."""

    title: str
    unit: str


class Checked(NamedTuple):
    """An engineer's record that a rule was checked, when it had this `fingerprint`."""

    fingerprint: str
    against: str
    by: str
    date: str
    rule_set: str


class RuleSet(NamedTuple):
    """The identity of one file."""

    id: str
    version: str
    title: str
    source: str
    sha256: str


@dataclass(frozen=True, eq=False)
class Rulebook:
    """An edition with its amendments applied. `lineage` is its id and those that it extends."""

    name: str
    title: str
    lineage: tuple[str, ...]
    bases: Mapping[str, str]
    provisions: Mapping[str, Provision]
    inputs: Mapping[str, Input]
    limits: Mapping[str, Limit]
    results: tuple[str, ...]
    rule_sets: tuple[RuleSet, ...]
    amendments: tuple[RuleSet, ...] = ()
    needs: Mapping[str, Need] = field(default_factory=dict)
    notes: tuple[str, ...] = ()  # of how its files were read
    checked: Mapping[str, Checked] = field(default_factory=dict)  # by provision

    def versions(self) -> list[Provision]:
        """Every provision, and each that one replaced."""
        return [old for newest in self.provisions.values() for old in newest.versions()]

    def formulas(self) -> list[Formula]:
        """Those of every version, named limit and default."""
        found = [formula for version in self.versions() for formula in version.formulas()]
        found += [f for limit in self.limits.values() for f in (limit.condition, limit.when) if f]
        return found + [entry.default for entry in self.inputs.values() if entry.default]

    def limits_on(self, provision: Provision) -> list[Limit]:
        """The edition's limits that a clause is subject to: those on the names it is given."""
        if provision.clause == MECHANICS:
            return []
        names = provision.given.keys()
        return [limit for limit in self.limits.values() if limit.condition.given.keys() <= names]
