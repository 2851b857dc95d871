"""Reading text however it was saved, and writing it whole or not at all."""

import codecs
import os
from pathlib import Path

from coldspec.errors import ColdspecError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        message = f"cannot read this file: {error.strerror}. Check the path."
        raise ColdspecError(message, Place(str(path))) from None


def decode(data: bytes, source: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or a Windows code page."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:200]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        text = "\0" if encoding else _from_code_page(data)
    if "\0" in text:
        raise ColdspecError("this is not a text file. Save it as UTF-8 text.", Place(source))
    return text


def _from_code_page(data: bytes) -> str:
    from charset_normalizer import from_bytes

    # A few accents cannot tell code pages apart, so the Western one wins where it reads well.
    guess = from_bytes(data, cp_isolation=["cp1252"]).best() or from_bytes(data).best()
    return str(guess) if guess else data.decode("cp1252", errors="replace")


def write_whole(path: Path, data: bytes) -> None:
    """Write a file so that a failure leaves what was there before."""
    try:
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            path.write_bytes(data)
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{os.getpid()}.part")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = f"cannot write this file: {error.strerror}. Choose another path."
        raise ColdspecError(message, Place(str(path))) from None
