"""Why the results of two calculations differ."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from coldspec.checks.causes import Cause
from coldspec.checks.check import Calculation
from coldspec.checks.compare import Contrast, Difference, SideBySide
from coldspec.evaluation.plan import CAPACITY
from coldspec.language.printing import figures
from coldspec.reports import model as m
from coldspec.reports.calculation import summary
from coldspec.reports.model import Tone
from coldspec.reports.wording import STATUS_WORDS, citation, listed, problem_text, value_text

# Between editions, a change of fewer per cent than this is stated and not explained.
_SLIGHT = 0.5
_MOST_CAUSES = 4
_NO_FORMULA = ("", "true", "false")


def differences_data(contrasts: Sequence[Contrast]) -> list[dict[str, Any]]:
    def cause_data(cause: Cause) -> dict[str, Any]:
        return cause._asdict() | {"widths": [width._asdict() for width in cause.widths]}

    return [
        difference._asdict()
        | {"clauses": [clause._asdict() for clause in difference.clauses]}
        | {"causes": list(map(cause_data, difference.causes))}
        for contrast in contrasts
        for difference in contrast.differences
    ]


def cause_blocks(found: SideBySide, *, brief: bool) -> Iterator[m.Block]:
    """An amended edition is explained against its base, and against the first only if it must."""
    for calculation in found.calculations:
        own = [each for each in found.amendments if each.new is calculation]
        if not any(each.old in found.calculations for each in own):
            own = [*(each for each in found.contrasts if each.new is calculation), *own]
        for contrast in own:
            yield m.Heading(f"Why {contrast.new.book.name} differs from {contrast.old.book.name}")
            yield from _contrast(contrast, brief)


def _contrast(contrast: Contrast, brief: bool) -> Iterator[m.Block]:
    old, new, governing, differences = contrast
    if not differences:
        yield m.Indented([m.Paragraph("It does not, for this case.")])
        return
    yield m.Indented([m.Paragraph(_overall(old, new))])
    # A result that only another is reached through has been explained with that one.
    passed = {name for each in differences if each.result != CAPACITY for name in each.through}
    # A mode that one side lacks has no causes of its own, so the capacity's speak for it.
    if any(each.percent is None and each.result in governing for each in differences):
        governing = [
            *governing,
            *(d.result for d in differences if d.result == CAPACITY and d.causes),
        ]
    leading = {*governing, *old.modes, *new.modes}
    told: set[Hashable] = set()
    rest = []
    for each in differences:
        if each.result not in leading and each.result in {*passed, CAPACITY}:
            continue
        is_slight = each.percent is not None and abs(each.percent) < _SLIGHT
        is_amendment = old.book.lineage == new.book.lineage
        if each.percent is None:
            yield m.Indented([m.Paragraph(_lacking(each, old, new))])
        elif each.result not in governing and (brief or (is_slight and not is_amendment)):
            rest.append(f"{each.result} {_signed(each.percent)}")
        else:
            causes = m.Indented(list(_causes(each.causes, told)))
            yield m.Indented([m.Paragraph(_headline(each, old, new), Tone.STRONG), causes])
    if rest:
        yield m.Indented([m.Paragraph(f"Also: {', '.join(rest)}.", Tone.QUIET)])


def _signed(percent: float) -> str:
    return f"{percent:+.{1 if abs(percent) >= 1 else 2}f}%"


def _change(name: str, old: Calculation, new: Calculation) -> str:
    before, after = (summary.number_of(each, name) for each in (old, new))
    assert before is not None and after is not None
    amount = summary.result_amount(new, name)
    if figures(before) == amount.number and abs(after - before) <= 5e-5 * abs(before):
        return f"stays at {amount}"
    percent = f" ({_signed(100 * (after / before - 1))})" if before else ""
    return f"goes from {figures(before)} to {amount}{percent}"


def _overall(old: Calculation, new: Calculation) -> str:
    """What becomes of the capacity and the verdict."""
    if lacking := [each.book.name for each in (old, new) if not each.governing]:
        return f"There is no capacity under {' or '.join(lacking)}."
    text = f"The capacity {_change(CAPACITY, old, new)}"
    if old.governing != new.governing:
        text += f", and {new.governing} governs in place of {old.governing}"
    if old.verdict and new.verdict and old.verdict != new.verdict:
        text += f". The member now {new.verdict}"
    return f"{text}."


def _lacking(difference: Difference, old: Calculation, new: Calculation) -> m.Text:
    name = m.Symbol(difference.result)
    lacking = next((c for c in (old, new) if summary.number_of(c, name.name) is None), None)
    if lacking is None:
        return [name, f" is 0 under {old.book.name}."]
    why = "no such result."
    if record := lacking.records.get(name.name):
        why = f"{STATUS_WORDS[record.status]}. {problem_text(*record.problems)}"
    return [name, f" under {lacking.book.name}: {why}"]


def _headline(difference: Difference, old: Calculation, new: Calculation) -> str:
    name, title = difference.result, summary.result_title(new, difference.result)
    subject = title if title.lower() == name.lower() else f"{title}, {name},"
    return f"{subject} {_change(name, old, new)}"


def _causes(causes: Sequence[Cause], told: set[Hashable]) -> Iterator[m.Block]:
    """A cause that is `told` already is only named."""
    for cause in causes[:_MOST_CAUSES]:
        share, key = _signed(cause.percent), (cause.provision, cause.old, cause.new)
        title = cause.title
        if cause.old_provision != cause.provision and cause.old_title != title:
            title += f", in place of: {cause.old_title[0].lower()}{cause.old_title[1:]}"
        yield m.Paragraph(f"{title}, as above" if key in told else title, label=share)
        if key not in told:
            yield m.Indented(list(_sides(cause)))
        told.add(key)
    if others := causes[_MOST_CAUSES:]:
        names = ", ".join(cause.provision for cause in others)
        yield m.Paragraph(f"Together: {names}", label=_signed(sum(c.percent for c in others)))


def _sides(cause: Cause) -> Iterator[m.Paragraph]:
    for side, clause, value, formula, numbers in (
        (
            "old",
            citation(cause.old_clause, cause.old_equation),
            cause.old,
            cause.old_formula,
            cause.old_substituted,
        ),
        (
            "new",
            citation(cause.clause, cause.equation),
            cause.new,
            cause.formula,
            cause.substituted,
        ),
    ):
        text: list[m.Inline] = [] if value is None else [m.Amount(value_text(value), cause.unit)]
        if cause.widths:
            widths = (f"{w.element} {figures(getattr(w, side))} {w.unit}" for w in cause.widths)
            text.append(f"{', with' if text else 'with'} effective widths: {', '.join(widths)}")
        else:
            sides = [x for x in (formula, numbers) if x.strip("0123456789.") not in _NO_FORMULA]
            text = m.joined(" = ", [*text, *map(m.Code, sides)]) or ["not used"]
        yield m.Paragraph(text, Tone.QUIET, f"{listed(side, clause.removeprefix('Clause '))}:")
