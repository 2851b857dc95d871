"""Cold-formed steel design specifications as versioned rule files, with traces."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from coldspec.errors import ColdspecError, ColdspecNote, ColdspecWarning
from coldspec.version import __version__

__all__ = ["ColdspecError", "ColdspecNote", "ColdspecWarning", "__version__"]
__all__ += ["Edition", "compare", "diff", "edition", "editions", "sweep", "validate"]
__all__ += ["BatchSummary", "Comparison", "Diff", "Fit", "Lint", "Result", "Selection", "Sweep"]
__all__ += ["Validation"]

# The module of `api` that holds each name.
_HOMES = {"Edition": "edition", "edition": "edition", "Result": "checks"}
_HOMES |= dict.fromkeys(("Diff", "Lint", "diff", "editions"), "workbench")
_HOMES |= dict.fromkeys(("Comparison", "compare"), "comparison")
_HOMES |= dict.fromkeys(("BatchSummary", "Selection", "Sweep", "sweep"), "tables")
_HOMES |= dict.fromkeys(("Fit", "Validation", "validate"), "trials")

if TYPE_CHECKING:
    from coldspec.api.checks import Result
    from coldspec.api.comparison import Comparison, compare
    from coldspec.api.edition import Edition, edition
    from coldspec.api.tables import BatchSummary, Selection, Sweep, sweep
    from coldspec.api.trials import Fit, Validation, validate
    from coldspec.api.workbench import Diff, Lint, diff, editions
else:
    # The interface loads when it is first used, so that a command imports only what it needs.
    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'coldspec' has no attribute '{name}'")
        return getattr(import_module(f"coldspec.api.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
