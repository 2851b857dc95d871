"""Which steps count towards a case's answer, so that nothing is passed over in silence."""

from collections import defaultdict
from collections.abc import Sequence

from coldspec.compute.terms import Truth, both, some
from coldspec.evaluation.steps import Step, Use, in_order
from coldspec.rulebook.model import Input


class Coverage:
    """A step counts where a chain of uses leads from one of the `roots` to its value.

    Asking whether an input is given is no use of it, and nor is reading it for a note.
    """

    def __init__(self, roots: Sequence[Step]) -> None:
        self._users: dict[Step, list[Use]] = defaultdict(list)
        self._counts: dict[Step, Truth] = dict.fromkeys(roots, True)
        self._named: dict[str, list[Step]] = defaultdict(list)
        for step in reversed(in_order(list(roots))):
            if not step.is_presence:
                self._named[step.name].append(step)
            for used, guard in step.uses[: step.uses_that_count]:
                self._users[used].append(Use(step, guard))
                # Most steps count in every case, and need no term to say so.
                if guard is True and self._counts.get(step) is True:
                    self._counts[used] = True

    def counts(self, name: str) -> Truth:
        """Where an input's value counts, or a provision applies and counts."""
        steps = self._named.get(name, [])
        if any(self._counts.get(step) is True and step.present is True for step in steps):
            return True
        return some(both(step.present, self._count(step)) for step in steps)

    def _count(self, step: Step) -> Truth:
        if step not in self._counts:
            chains = (both(guard, self._count(user)) for user, guard in self._users[step])
            self._counts[step] = some(chains)
        return self._counts[step]


def is_superseded(name: str, inputs: Sequence[Input], given: Sequence[str]) -> bool:
    """Whether an input is only the default of others, all of which are given."""
    heirs = [entry.name for entry in inputs if entry.default and entry.default.text == name]
    return bool(heirs) and all(heir in given for heir in heirs)
