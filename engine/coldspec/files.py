"""Reading text however it was saved, and writing files whole or not at all."""

import codecs
import io
import os
import re
import stat
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import BinaryIO, NamedTuple

from coldspec.errors import ColdspecError, Place
from coldspec.sources import note_file, refuse_overwrite

MOST_BYTES = 1_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "cp1252"
_CODE_PAGES = (_WESTERN, "cp1251", "cp932", "cp949", "gbk", "cp950", "cp1253", "cp1250")
# A few words are too few for statistics, but show their script: kana, Cyrillic words with no
# capital inside, Hangul or Han.
_SCRIPTS = {
    "cp932": r"[^\uff61-\uff9f]*?[\u3041-\u30fc][^\uff61-\uff9f]*",
    "cp1251": r"(?:(?:[\u0400-\u042f]++|(?:[\u0401-\u040e]|[\u0410-\u042f]*+)"
    r"[\u0430-\u0457\u045e]*+)(?:[ \xa0\xab\xbb\u2013\u2014]|\u2116(?!\w)|$))++",
    "cp949": r"[\uac00-\ud7a3 ]+",
    "gbk": r"[\u4e00-\u9fff\u3000-\u3011\uff01-\uff1f ]+",
}
# By Unicode's name: no doubled first consonant, and a last one that is said as it is written.
_USUAL_HANGUL = r"[GNDRMBSJCKTPH]?(?:[AEIOU]|AE|EO|EU|OE|W(?:A|EO|I)|YEO|YE|YO)(?:[GNLMB]|NG)?"
_USUAL_HANGUL += r"|(?:Y[AUI]|RY[AU]|[GH]YU|HYA)(?:[GNL]|NG)?"
_CONTROL = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_SAMPLE = 65536

# The way to decode: a stray byte, pasted into UTF-8 from elsewhere, is a Western letter.
STRAYS = "coldspec-strays"


def _read_stray(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode(_WESTERN, "replace"), error.end


codecs.register_error(STRAYS, _read_stray)


class Encoding(NamedTuple):
    """`doubt` is what to tell the user where the name is a guess."""

    name: str
    doubt: str = ""


@contextmanager
def reading(path: Path) -> Iterator[None]:
    try:
        note_file(path)
        yield
    except OSError as error:
        message = f"cannot read this file: {error.strerror or error}. Check the path."
        raise ColdspecError(message, Place(str(path))) from None


def from_home(path: str | Path) -> Path:
    """With a leading ~ as the home folder. A ~name that is nobody's stays as it is."""
    return Path(os.path.expanduser(path))  # noqa: PTH111 (Path's own raises an error)


def read_bytes(path: Path) -> bytes:
    """The whole of a case file or a rule file."""
    with reading(path), path.open("rb") as file:
        data = file.read(MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        message = f"the file is over {MOST_BYTES:,} bytes. Check the path, or split the file."
        raise ColdspecError(message, Place(str(path)))
    return data


def decode(data: bytes, source: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or a Windows code page."""
    return data.decode(encoding_of([data], source).name, STRAYS).replace("\0", "")


def guess_note(data: bytes, source: str) -> str:
    """What to tell the user of a file whose encoding `decode` has to guess; else nothing."""
    doubt = encoding_of([data], source).doubt
    return doubt and f"{source}: {doubt} If its text looks wrong, save it as UTF-8."


def encoding_of(blocks: Iterable[bytes], source: str) -> Encoding:
    """The encoding of a file, given in blocks of whole lines."""
    blocks = iter(blocks)
    first = next(blocks, b"")
    head = first[:_SAMPLE]
    marked = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    if marked is None and 4 * head.count(0) > len(head):
        marked = "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    opening = head.decode(marked or "latin-1", "replace")
    if 50 * len(_CONTROL.findall(opening)) > len(opening):
        raise ColdspecError("this is not a text file. Save it as UTF-8 text.", Place(source))
    if marked:
        return Encoding(marked)
    for block in chain([first], blocks):
        try:
            block.decode()
        except UnicodeDecodeError:
            name = _code_page([line for line in block.splitlines() if not line.isascii()][:500])
            guess = f"{_WESTERN} where it is not" if name == "utf-8" else name
            return Encoding(name, f"the file is not all UTF-8, and was read as {guess}.")
    return Encoding("utf-8")


def _code_page(lines: list[bytes]) -> str:
    sample = b"\n".join(lines)
    strays = len(re.findall("[\udc80-\udcff]", sample.decode(errors="surrogateescape")))
    if len(re.findall("[^\0-\x7f]", sample.decode(errors="ignore"))) > strays:
        return "utf-8"
    # Accents and signs stand alone among plain letters; other scripts come in runs.
    if not re.search(rb"[\x80-\xff]{4}", sample):
        return _WESTERN
    for name, script in _SCRIPTS.items():
        with suppress(UnicodeDecodeError):
            words = re.findall("[^\0-\x7f]+", sample.decode(name))
            text = " ".join(words)[:1000]
            if re.fullmatch(script, text) and (name != "cp949" or _is_likely_korean(text)):
                return name
    from charset_normalizer import from_bytes

    guesses = (name for match in from_bytes(sample) for name in match.could_be_from_charset)
    return next((name for name in guesses if name in _CODE_PAGES), _WESTERN)


def _is_likely_korean(text: str) -> bool:
    """Half of the common Chinese characters also read as Hangul, but mostly as odd syllables."""
    syllables = [unicodedata.name(each).split()[-1] for each in text if each != " "]
    return 4 * sum(not re.fullmatch(_USUAL_HANGUL, each) for each in syllables) <= len(syllables)


def refuse_to_replace(path: Path) -> None:
    """Refuse a file that is being read, or is read-only, though its folder would allow it."""
    refuse_overwrite(path)
    with suppress(OSError):  # which the writing will meet, and report
        if path.is_file() and not (path.stat().st_mode & stat.S_IWUSR and os.access(path, os.W_OK)):
            message = "this file is read-only. Choose another name, or make it writable."
            raise ColdspecError(message, Place(str(path)))


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """A file to write, which takes the place of `path` only once all has gone well."""
    refuse_to_replace(path)
    try:
        with suppress(FileNotFoundError):
            path.stat()  # an OSError for a circle of links, where `resolve` has a RuntimeError
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            with path.open("wb") as file:
                yield file
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name[:50]}.{os.getpid()}.part")
        try:
            with draft.open("wb") as file:
                if target.exists():
                    draft.chmod(target.stat().st_mode)
                yield file
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        message = f"cannot write this file: {error.strerror or error}. Choose another path."
        raise ColdspecError(message, Place(str(path))) from None


@contextmanager
def buffered(file: BinaryIO) -> Iterator[BinaryIO]:
    """A caller's open file. One with no buffer may take part of a write, and drop the rest."""
    with suppress(OSError, AttributeError):  # it need have no descriptor
        refuse_overwrite(file.fileno())
    if not isinstance(file, io.RawIOBase):
        yield file
        return
    # By a stand-in, since a buffer closes what it wraps.
    stand_in = io.RawIOBase()
    vars(stand_in).update(write=file.write, writable=file.writable)
    with io.BufferedWriter(stand_in) as whole:
        yield whole


def write_whole(path: Path, data: bytes) -> None:
    """Write a file so that a failure leaves what was there before."""
    with atomic_write(path) as file:
        file.write(data)
