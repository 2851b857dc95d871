"""Sets the interpreter up for a process that runs one command and ends."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager

# More new objects than a whole check makes. Longer commands still collect their garbage.
_OBJECTS_BETWEEN_COLLECTIONS = 400_000


@contextmanager
def quick_process() -> Iterator[None]:
    """Enter it before NumPy is imported."""
    # NumPy would start a thread a core for linear algebra, and no command has any that is large.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.freeze()  # Python would search every object for cycles on its way out
