"""Standard output and standard error, made to write everything or to say that they cannot."""

import errno
import io
import os
import sys
from typing import Any, TextIO

from coldspec.errors import ColdspecError


class _Outlet(io.RawIOBase):
    """A standard stream's own file, or None if it is closed. It fails once, and then takes all."""

    def __init__(self, raw: Any, *, is_vital: bool) -> None:
        self._raw, self._is_vital, self._has_failed = raw, is_vital, False

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return bool(self._raw and self._raw.isatty())

    def fileno(self) -> int:
        return int(self._raw.fileno()) if self._raw else super().fileno()

    def write(self, data: Any) -> int:
        try:
            return len(data) if self._has_failed else self._write(data)
        except OSError as error:
            self._has_failed = True  # Python flushes once more on its way out, and would complain
            if not self._is_vital:
                return len(data)
            if error.errno == errno.EPIPE or (os.name == "nt" and error.errno == errno.EINVAL):
                raise BrokenPipeError from None
            raise ColdspecError(
                f"cannot write all of the output: {error.strerror}. Make room for it, or name a "
                "file with -o."
            ) from None

    def _write(self, data: Any) -> int:
        if self._raw is None:
            raise OSError(errno.EBADF, "standard output is closed")
        while (written := self._raw.write(data)) is None:  # a full pipe that is set not to block
            import select

            select.select([], [self._raw], [])
        return int(written)


def _whole(stream: TextIO | None, *, is_vital: bool) -> TextIO:
    """Buffered even under PYTHONUNBUFFERED, since it is the buffer that finishes a short write."""
    outlet = _Outlet(stream and getattr(stream.buffer, "raw", stream.buffer), is_vital=is_vital)
    encoding = stream.encoding if stream and (outlet.isatty() or not is_vital) else "utf-8"
    # A title may hold what the console cannot show.
    errors = "replace" if is_vital else "backslashreplace"
    return io.TextIOWrapper(io.BufferedWriter(outlet), encoding, errors, line_buffering=True)


def take_standard_streams() -> None:
    """A remark that cannot be shown leaves the exit status as it is; a lost answer does not."""
    if sys.stdin is None:
        sys.stdin = io.TextIOWrapper(io.BytesIO())
    if sys.stdout is sys.__stdout__:
        sys.stdout = _whole(sys.stdout, is_vital=True)
    if sys.stderr is sys.__stderr__:
        sys.stderr = _whole(sys.stderr, is_vital=False)
