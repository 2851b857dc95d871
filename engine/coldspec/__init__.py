"""Cold-formed steel design specifications as versioned rule files, with traces."""

from coldspec.api import Edition, Result, edition
from coldspec.errors import ColdspecError
from coldspec.version import __version__

__all__ = ["ColdspecError", "Edition", "Result", "__version__", "edition"]
