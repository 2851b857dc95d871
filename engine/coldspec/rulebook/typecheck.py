"""Works out what each expression is (a length, a condition, a section) and refuses a mismatch.

An empirical formula hides units in its numbers (221/sqrt(f) is a pure number), so a product
with a number in it is of unknown unit. Everything else must agree.
"""

import math

from coldspec.errors import ColdspecError, suggestion
from coldspec.language.arithmetic import FUNCTIONS, LOGIC
from coldspec.language.tree import COMPARISONS, Call, Constant, Literal, Name, Node, Operation
from coldspec.language.units import NUMBER, PURE, Unit, kind_of, parse_unit
from coldspec.language.vocabulary import FLAT_FACTS, SECTION_FUNCTIONS, Signature, ValueType, Word
from coldspec.rulebook.model import (
    Body,
    Extreme,
    Formula,
    Interpolation,
    NotCovered,
    Outline,
    Provision,
    Rulebook,
)

# None is a number whose unit cannot be told.
Found = ValueType | None

_NAMES = {"bool": "a condition", "section": "a section", "path": "a list of flats and bends"}


def describe(value_type: Found) -> str:
    if isinstance(value_type, Unit):
        unit = f" in {value_type.text}" if value_type.text and value_type.size != 1 else ""
        return kind_of(value_type.dimension) + unit
    if isinstance(value_type, Word):
        return "a word"
    return "a number" if value_type is None else _NAMES[value_type]


def _is_number(value_type: Found) -> bool:
    return value_type is None or isinstance(value_type, Unit)


def _agree(one: Found, other: Found) -> bool:
    if one is other:
        return True
    if isinstance(one, Unit) and isinstance(other, Unit):
        return one.dimension == other.dimension and math.isclose(one.size, other.size)
    are_words = isinstance(one, Word) and isinstance(other, Word)
    return are_words or one == other or (_is_number(one) and _is_number(other))


def _in_engine_units(value_type: Found) -> Found:
    if isinstance(value_type, Unit) and value_type.size != 1:
        return Unit("", 1.0, value_type.dimension)
    return value_type


class TypeChecker:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._types: dict[Provision, Found] = {}

    def check(self) -> None:
        for provision in self.book.versions():
            self.type_of(provision)
            self._check_the_rest(provision)
        for limit in self.book.limits.values():
            self._expect("bool", "a limit", None, limit.condition, limit.when)
        for entry in self.book.inputs.values():
            self._expect(entry.value_type, f"the default of '{entry.name}'", None, entry.default)

    def _expect(
        self, wanted: Found, what: str, owner: Provision | None, *formulas: Formula | None
    ) -> None:
        """Refuse any of these formulas that is stated, and is not of the type wanted."""
        for formula in filter(None, formulas):
            _FormulaTypes(self, formula, owner).expect(wanted, what)

    def type_of_name(self, name: str) -> Found:
        """What an input, provision or fact of a flat is; None for any other name."""
        if name in self.book.provisions:
            return self.type_of(self.book.provisions[name])
        entry = self.book.inputs.get(name)
        return entry.value_type if entry else FLAT_FACTS.get(name)

    def type_of(self, provision: Provision) -> Found:
        if provision not in self._types:
            # A solve is a number, and its body leads back to it: that is checked afterwards.
            found = provision.unit if provision.solve else self._check_cases(provision)
            self._types[provision] = found
        return self._types[provision]

    def _check_cases(self, provision: Provision) -> Found:
        value_type: Found = provision.unit
        # With no unit stated it may be a condition, a word or a section: its first case decides.
        undecided = provision.unit == PURE
        if provision.base and not provision.base.is_placeholder:
            before = self.type_of(provision.base)
            value_type, undecided = value_type if _is_number(before) else before, False
        for case in provision.cases:
            self._expect("bool", "'when'", provision, case.when)
            if isinstance(case.body, NotCovered):
                continue
            found = self._type_of_body(case.body, provision)
            if undecided and not _is_number(found):
                value_type = Word() if isinstance(found, Word) else found
            if not _agree(found, value_type) and not (provision.solve and provision.solve.zero):
                raise ColdspecError(
                    f"'{provision.name}' should be {describe(value_type)}, but its value is "
                    f"{describe(found)}. Mend the formula or its 'unit'.",
                    (case.body.expression if isinstance(case.body, Formula) else provision).place,
                )
            undecided = undecided and found is None
        return value_type

    def _type_of_body(self, body: Body, provision: Provision) -> Found:
        if isinstance(body, Formula):
            return _FormulaTypes(self, body, provision).value_type()
        if isinstance(body, Extreme):
            for candidate in body.candidates:
                self._expect(provision.unit, f"'{candidate.text}'", provision, candidate)
        elif isinstance(body, Interpolation):
            self._expect(None, "'of'", provision, body.argument)
        elif isinstance(body, Outline):
            self._check_outline(body, provision)
            return "section"
        return None

    def _check_outline(self, outline: Outline, provision: Provision) -> None:
        inch, degree, what = parse_unit("in"), parse_unit("deg"), "this part of an outline"
        for strip in outline.strips:
            self._expect("bool", what, provision, strip.when)
            self._expect(inch, what, provision, *strip.centre, strip.thickness, strip.radius)
            for item in strip.path:
                self._expect(inch if item.form == "flat" else degree, what, provision, item.size)
            self._expect("bool", what, provision, *(item.when for item in strip.path))

    def _check_the_rest(self, provision: Provision) -> None:
        if solve := provision.solve:
            self._check_cases(provision)
            bounds = solve.low, solve.high, solve.start
            self._expect(provision.unit, "a bound of 'solve'", provision, *bounds)
        conditions = provision.applies, *(remark.when for remark in provision.remarks)
        self._expect("bool", "'applies' or 'when'", provision, *conditions)
        for limit in (*provision.limits, *provision.requires):
            self._expect("bool", "a limit", provision, limit.condition, limit.when)
        self._check_given(provision)

    def _check_given(self, provision: Provision) -> None:
        for name, unit in provision.given.items():
            other = self.book.provisions.get(name)
            actual = other.unit if other else self.type_of_name(name)
            if not _agree(_in_engine_units(unit), _in_engine_units(actual)):
                raise ColdspecError(
                    f"'{provision.name}' is given {name} in '{unit.text or 1}', but {name} is "
                    f"{describe(actual)}. Mend the unit under 'given'.",
                    provision.place,
                )


class _FormulaTypes:
    """The types within one formula."""

    def __init__(self, checker: TypeChecker, formula: Formula, owner: Provision | None) -> None:
        self.checker = checker
        self.book = checker.book
        self.formula = formula
        self.given = formula.given
        self.base = owner.base if owner else None  # what `base` means here
        self.unit = owner.unit if owner else None
        # In a formula with units of its own, no quantity may slip in as kip, inch or ksi.
        self.has_own_units = any(unit.size != 1 for unit in self.given.values())

    def error(self, problem: str) -> ColdspecError:
        return ColdspecError(f"in '{self.formula.text}': {problem}", self.formula.expression.place)

    def expect(self, wanted: Found, what: str, node: Node | None = None) -> Found:
        found = self.value_type(node)
        if not _agree(found, wanted):
            raise self.error(f"{what} should be {describe(wanted)}, not {describe(found)}.")
        if isinstance(node or self.formula.expression.root, Literal):
            self._check_word(found, wanted)
        return found

    def value_type(self, node: Node | None = None) -> Found:
        match node := node or self.formula.expression.root:
            case Literal(bool()):
                return "bool"
            case Literal(str() as word):
                return Word((word,))
            case Name(name):
                return self._name(name)
            case Operation():
                return self._operation(node)
            case Call():
                return self._call(node)
        return None

    def _name(self, name: str) -> Found:
        book = self.book
        if name in self.given:
            return self.given[name]
        if name == "base":
            if not self.base:
                raise self.error(
                    "'base' is the value that a provision replaces, and this replaces none."
                )
            before = self.checker.type_of(self.base)
            return self.unit if _is_number(before) else before
        if name not in book.provisions and name not in book.inputs and name not in FLAT_FACTS:
            known = [*self.given, *book.provisions, *book.inputs]
            known += ["base"] if self.base else []
            cure = suggestion(name, known, "Add it to 'given' or 'constants', or define it.")
            raise self.error(f"'{name}' is unknown. {cure}")
        value_type = self.checker.type_of_name(name)
        must_declare = self.has_own_units or name not in book.provisions
        if must_declare and isinstance(value_type, Unit) and value_type.dimension != NUMBER:
            raise self.error(
                f"the unit of '{name}' is not declared. "
                f"Add '{name}: {value_type.text}', or another unit, to 'given'."
            )
        return _in_engine_units(value_type)

    def _operation(self, node: Operation) -> Found:
        operator = node.operator
        if operator in LOGIC:
            for operand in node.operands:
                self.expect("bool", f"what '{operator}' acts on", operand)
            return "bool"
        if operator in ("==", "!="):
            left, right = node.operands
            if isinstance(left, Literal):
                left, right = right, left
            wanted = self.value_type(left)
            self.expect(wanted, f"the other side of '{operator}'", _as_listed(right, wanted))
            return "bool"
        types = [self.expect(None, f"what '{operator}' acts on", part) for part in node.operands]
        units = [value_type for value_type in types if isinstance(value_type, Unit)]
        if operator in ("+", "-", "negative", "abs", "min", "max", *COMPARISONS):
            for unit in units[1:]:
                if not _agree(units[0], unit):
                    sides = f"{describe(units[0])} and {describe(unit)}"
                    raise self.error(f"the units do not match: '{operator}' joins {sides}.")
            return "bool" if operator in COMPARISONS else next(iter(units), None)
        if operator in ("*", "/") and len(units) == 2:
            return _product(units[0], units[1], 1 if operator == "*" else -1)
        exponent = node.operands[-1]
        if operator == "^" and isinstance(exponent, Literal | Constant) and units:
            return _product(PURE, units[0], float(exponent.value))
        return _product(PURE, units[0], 0.5) if operator == "sqrt" and units else None

    def _check_word(self, found: Found, wanted: Found) -> None:
        if isinstance(found, Word) and isinstance(wanted, Word) and wanted.choices:
            word = found.choices[0]
            if word not in wanted.choices:
                cure = suggestion(word, wanted.choices, f"Use one of: {', '.join(wanted.choices)}.")
                raise self.error(f"'{word}' is not one of the choices. {cure}")

    def _call(self, node: Call) -> Found:
        book = self.book
        if node.name == "has":
            names = [a.name for a in node.arguments if isinstance(a, Name)]
            if len(node.arguments) != 1 or node.keywords or not names:
                raise self.error("'has' takes the name of one input or provision.")
            if names[0] not in book.inputs and names[0] not in book.provisions:
                cure = suggestion(names[0], [*book.inputs, *book.provisions], "Name an input.")
                raise self.error(f"'{names[0]}' is unknown. {cure}")
            return "bool"
        if node.name in SECTION_FUNCTIONS:
            return self._section_call(node, SECTION_FUNCTIONS[node.name])
        callee = self.base if node.name == "base" else book.provisions.get(node.name)
        if callee is None:
            known = [*book.provisions, *SECTION_FUNCTIONS, *FUNCTIONS]
            cure = suggestion(node.name, known, "Define it, or write a product with *.")
            raise self.error(f"'{node.name}' is not a provision or function. {cure}")
        positional = dict(zip(callee.given, node.arguments, strict=False))
        if len(positional) < len(node.arguments) or positional.keys() & node.keywords.keys():
            takes = ", ".join(callee.given) or "no arguments"
            raise self.error(f"too many arguments for '{node.name}', which takes {takes}.")
        for name, argument in (positional | node.keywords).items():
            wanted = callee.given.get(name) or self.checker.type_of_name(name)
            self._check_argument(name, wanted, argument)
        return self._name(node.name)

    def _check_argument(self, name: str, wanted: Found, argument: Node) -> None:
        has_unit = isinstance(wanted, Unit) and wanted.dimension != NUMBER
        if has_unit and self.has_own_units and not isinstance(argument, Name):
            raise self.error(
                f"outside kip, in and ksi, pass '{name}' as a name. Define a provision for it."
            )
        found = self.value_type(argument)
        if not _agree(_in_engine_units(found), _in_engine_units(wanted)):
            raise self.error(
                f"the argument '{name}' should be {describe(wanted)}, not {describe(found)}."
            )
        if isinstance(argument, Literal):
            self._check_word(found, wanted)

    def _section_call(self, node: Call, signature: Signature) -> Found:
        wanted = (*signature.arguments, *signature.per_flat)
        if len(node.arguments) != len(wanted) or node.keywords:
            raise self.error(
                f"'{node.name}' takes {', '.join(map(describe, wanted))}, in that order."
            )
        if self.has_own_units:
            raise self.error(
                f"'{node.name}' works in kip, in and ksi. Call it in a provision of its own."
            )
        found = [
            self.expect(value_type, f"an argument of '{node.name}'", argument)
            for value_type, argument in zip(wanted, node.arguments, strict=True)
        ]
        return signature.result or found[-1]


def _as_listed(node: Node, wanted: Found) -> Node:
    """A word as the choices spell it, since a comparison takes no notice of its case."""
    if isinstance(node, Literal) and isinstance(wanted, Word):
        spellings = {choice.casefold(): choice for choice in wanted.choices}
        return Literal(spellings.get(str(node.value).casefold(), node.value))
    return node


def _product(left: Unit, right: Unit, power: float) -> Unit | None:
    if abs(power) > 12:
        return None
    return Unit("", left.size * right.size**power, left.dimension.times(right.dimension, power))
