"""What a rule computes, apart from how it is spaced, titled and cited.

Users keep fingerprints in their files, so the same rule must give the same one in every release.
"""

import hashlib
import json

from coldspec.language.tree import Call, Name, Node, Operation
from coldspec.rulebook.model import (
    Body,
    Extreme,
    Formula,
    Interpolation,
    NotCovered,
    Provision,
)


def fingerprint(provision: Provision) -> str:
    """Of its formulas, their constants and units, and when each applies; not of its limits."""
    parts = [
        [
            version.unit and _rounded(version.unit.size),
            list(map(shape_of, version.setting_formulas())),
            [(case.when and shape_of(case.when), _body(case.body)) for case in version.cases],
        ]
        for version in provision.versions_in_use()
    ]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:10]


def shape_of(formula: Formula) -> object:
    """Equal for two formulas that do the same to the same names."""

    def shape(node: Node) -> object:
        if isinstance(node, Operation):
            return [node.operator, *map(shape, node.operands)]
        if not isinstance(node, Name | Call):
            return node.value
        unit = formula.given.get(node.name)
        named: list[object] = [node.name, _rounded(unit.size) if unit else "1"]
        if isinstance(node, Call):
            keywords = {key: shape(node.keywords[key]) for key in sorted(node.keywords)}
            named += [*map(shape, node.arguments), keywords]
        return named

    return shape(formula.expression.root)


def _rounded(size: float) -> str:
    return f"{size:.9g}"


def _body(body: Body) -> object:
    if isinstance(body, Formula):
        return shape_of(body)
    if isinstance(body, Extreme):
        return [body.function, *sorted(candidate.text for candidate in body.candidates)]
    if isinstance(body, Interpolation):
        return [shape_of(body.argument), body.rows]
    if isinstance(body, NotCovered):
        return None
    return [[[item.form, shape_of(item.size)] for item in strip.path] for strip in body.strips]
