"""What lint reports."""

from typing import Any, NamedTuple

from coldspec.language.amounts import Amount
from coldspec.language.printing import short
from coldspec.language.units import Unit
from coldspec.rulebook.model import Known, Provision

GAP, UNREACHED, STEP, NOT_POSITIVE, FALLS = "gap", "unreached", "step", "not_positive", "falls"


class Finding(NamedTuple):
    """`size` is in per cent. `example` is a member that shows it, in the engine's units."""

    kind: str
    provision: Provision
    where: str
    message: str
    is_within: bool
    size: float | None = None
    example: dict[str, Any] | None = None

    @property
    def known(self) -> Known | None:
        """The acknowledgement that covers it, if any does."""
        for known in self.provision.known:
            is_covered = known.up_to is None or abs(self.size or 0) <= known.up_to
            if known.finding == self.kind and is_covered:
                return known
        return None


def quantity(value: float, unit: Unit | None = None, digits: int = 3) -> str:
    return str(Amount(short(float(value), digits), unit.text if unit else ""))


def percent(share: float) -> str:
    if abs(share) > 1000:  # the size of a step beside a pole means nothing
        return "over 1000%"
    return f"{short(abs(share), 2 if abs(share) < 100 else 3)}%"
