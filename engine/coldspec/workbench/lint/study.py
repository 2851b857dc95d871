"""Runs every search of lint on every kind of member, and keeps the worst of each finding."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from coldspec.progress import Progress, counted, unwatched
from coldspec.rulebook.model import Provision, Rulebook
from coldspec.workbench.lint import slopes
from coldspec.workbench.lint.branches import Gaps, edges_of, steps_at
from coldspec.workbench.lint.crossings import cross
from coldspec.workbench.lint.findings import GAP, STEP, Finding
from coldspec.workbench.lint.members import ROWS, MemberKind, Members, Rising
from coldspec.workbench.lint.reach import free_names, unreached
from coldspec.workbench.lint.signs import Signs
from coldspec.workbench.lint.survey import IGNORED, WITHIN, Survey, is_rule, provision_of


class Findings(NamedTuple):
    """`not_worked` are the provisions that no member came to; only their conditions were tried."""

    book: Rulebook
    members: int
    findings: list[Finding]
    known: list[Finding]
    notes: list[Finding]
    not_worked: list[str]


def findings_in(book: Rulebook, progress: Progress = unwatched) -> Findings:
    members = Members(book)
    search = _Linter(book, members.rising)
    with np.errstate(all="ignore"):
        for kind in counted(members.kinds, "Kinds of member", progress):
            search.work(kind)
        variants = members.variants(search.first_to_reach)
        for kind in counted(variants, "Kinds with other keys", progress):
            search.work(kind)
        found = search.findings()
    within = [finding for finding in found if finding.is_within]
    rules = filter(is_rule, book.provisions.values())
    return Findings(
        book,
        ROWS * (len(members.kinds) + len(variants)),
        [finding for finding in within if not finding.known],
        [finding for finding in within if finding.known],
        [finding for finding in found if not finding.is_within],
        [p.name for p in rules if p not in search.reached and not p.is_placeholder],
    )


class _Linter:
    def __init__(self, book: Rulebook, rising: Sequence[Rising]) -> None:
        self._book = book
        self._rising = rising
        self._gaps = Gaps()
        self._worst: dict[tuple[Provision, str, str], Finding] = {}
        self._falls: dict[tuple[Provision, str], list[tuple[slopes.Fall, MemberKind]]] = {}
        self.reached: dict[Provision, set[int]] = {}
        self.first_to_reach: dict[str, MemberKind] = {}

    def work(self, kind: MemberKind) -> None:
        survey = Survey(kind.plan(self._book), kind.sizes)
        self._note_cases(survey)
        for provision in self.reached:
            self.first_to_reach.setdefault(provision.name, kind)
        for finding, row in self._gaps.found_in(survey):
            self._keep(finding, kind, survey, row)
        for rising in self._rising:
            for fall in slopes.Slopes(survey, rising).falls():
                key = provision_of(fall.culprit), rising.name
                self._falls.setdefault(key, []).append((fall, kind))
        signs = Signs(survey)
        brackets = {edge: edge.search(survey) for edge in edges_of(survey)}
        edges = {edge: bracket for edge, bracket in brackets.items() if bracket.ends.size}
        searches = [*edges.values(), *map(signs.search, signs.culprits)]
        crossed, crossings = cross(survey, searches)
        for edge, crossing in zip(edges, crossings, strict=False):
            self._gaps.bound(crossed, edge, crossing)
            for finding, row in steps_at(crossed, edge, crossing):
                self._keep(finding, kind, crossed, row)
        for finding, row in self._gaps.found_in(crossed):
            self._keep(finding, kind, crossed, row)
        self._note_cases(crossed)
        for step, crossing in zip(signs.culprits, crossings[len(edges) :], strict=True):
            finding, row = signs.finding(step, crossed, crossing)
            self._keep(finding, kind, survey, row)

    def _note_cases(self, survey: Survey) -> None:
        for step in survey.steps:
            limit_level = survey.limit_level_if_sound(step)
            if limit_level.min() < IGNORED:
                reached = self.reached.setdefault(provision_of(step), set())
                is_within = limit_level == WITHIN
                for position, branch in enumerate(step.branches):
                    if position not in reached and survey[branch.taken][is_within].any():
                        reached.add(position)

    def _keep(
        self, finding: Finding, kind: MemberKind, survey: Survey, row: int, tag: str = ""
    ) -> None:
        key = (finding.provision, finding.kind, finding.where if finding.kind == STEP else tag)
        if key not in self._worst or _weight(finding) > _weight(self._worst[key]):
            self._worst[key] = finding._replace(example=kind.choices | survey.member(row))

    def findings(self) -> list[Finding]:
        for (_, name), falls in self._falls.items():
            falls.sort(key=lambda entry: (entry[0].level, entry[0].slope))
            fall, kind = falls[0]
            if finding := slopes.measured(fall):
                self._keep(finding, kind, fall.survey, fall.row, name)
        found = [self._gaps.described(f) if f.kind == GAP else f for f in self._worst.values()]
        free = free_names(self._book)
        for newest in self._book.provisions.values():
            for provision in newest.versions_in_use():
                found += unreached(self._book, provision, self.reached.get(provision, ()), free)
        order = list(self._book.provisions)
        return sorted(found, key=lambda f: (order.index(f.provision.name), f.kind, f.where))


def _weight(finding: Finding) -> tuple[Any, ...]:
    return finding.is_within, abs(finding.size or 0)
