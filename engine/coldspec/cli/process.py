"""Sets the interpreter up for a process that runs one command and ends."""

import gc
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

# More new objects than a whole check makes. Longer commands still collect their garbage.
_OBJECTS_BETWEEN_COLLECTIONS = 400_000


def unwind_on_signals() -> None:
    """Unwinding, rather than dying at once, removes a half-written file."""

    def unwind(number: int, _: object) -> None:
        for each in numbers:  # a terminal that closes sends two, and the second would cut it short
            signal.signal(each, lambda *_: None)
        sys.exit(128 + number)

    known = (getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name))
    numbers = [each for each in known if signal.getsignal(each) != signal.SIG_IGN]  # as by nohup
    for number in numbers:
        signal.signal(number, unwind)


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
