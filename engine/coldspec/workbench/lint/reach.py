"""Cases that nothing can reach, whatever values the names in their conditions take."""

from collections.abc import Collection, Iterator

import numpy as np

from coldspec.language.tree import Call, walk
from coldspec.rulebook.model import Provision, Rulebook
from coldspec.workbench.algebra.expansion import Expansion
from coldspec.workbench.algebra.sampling import on_columns, sample
from coldspec.workbench.lint.findings import UNREACHED, Finding

# Conditions that call others are followed this deep.
_DEPTH = 2


def free_names(book: Rulebook) -> set[str]:
    """Those that their own formulas do not bind: what a caller restates, and editions' switches."""
    nodes = (n for p in book.versions() for f in p.formulas() for n in walk(f.expression.root))
    restated = {name for node in nodes if isinstance(node, Call) for name in node.keywords}
    return restated | {
        provision.name
        for provision in book.provisions.values()
        if [formula.text for formula in provision.body_formulas()] in (["true"], ["false"])
    }


def unreached(
    book: Rulebook, provision: Provision, reached: Collection[int], free: Collection[str]
) -> Iterator[Finding]:
    """`reached` holds the positions of the cases that some member within the limits took."""
    if len(reached) == len(provision.cases) or not provision.cases[0].when:
        return
    expansion = Expansion(book, lambda callee, depth: depth <= _DEPTH and callee.name not in free)
    conditions = [expansion.formula(c.when, provision) for c in provision.cases if c.when]
    limits = [limit for limit in (*provision.limits, *book.limits_on(provision)) if not limit.when]
    bounds = [expansion.formula(limit.condition, provision) for limit in limits]
    columns = sample([*conditions, *bounds], expansion.leaves, book.inputs)
    is_within = np.True_
    for bound in bounds:
        is_within = is_within & on_columns(bound, columns)
    is_open = np.True_
    for position, case in enumerate(provision.cases):
        holds = np.asarray(on_columns(conditions[position], columns) if case.when else True, bool)
        where = f"case {position + 1} ({case.when.text if case.when else 'otherwise'})"
        if position not in reached and not np.any(is_open & holds):
            why = "the cases before it leave it nothing" if holds.any() else "it never holds"
            yield Finding(UNREACHED, provision, where, f"never reaches {where}: {why}", True)
        elif position not in reached and not np.any(is_open & holds & is_within):
            message = f"reaches {where} only past its limits"
            yield Finding(UNREACHED, provision, where, message, False)
        is_open = is_open & ~holds
