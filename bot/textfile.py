"""Reading the policy, `.env` and secrets however an editor saved them."""

import codecs
import re
from pathlib import Path

LARGEST = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# A line up to its comment, if it has one outside quotes.
_BEFORE_COMMENT = re.compile(rb"""(?:"[^"]*"|'[^']*'|[^#])*""")


class UnreadableFile(ValueError):
    pass


def read_text(path: Path, *, called: str = "") -> str:
    """`called` stands for the path in errors."""
    name = called or str(path)
    try:
        with path.open("rb") as file:
            raw = file.read(LARGEST + 1)
    except OSError as error:
        raise UnreadableFile(f"{name} cannot be read: {error.strerror}.") from None
    if len(raw) > LARGEST:
        raise UnreadableFile(f"{name} is larger than the limit of {LARGEST // 1_000_000} MB. Is it the right file?")
    try:
        text = _decode(raw, name)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise UnreadableFile(f"{name} is not a text file, or is damaged. Save it as UTF-8.")
    return re.sub("\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a")).replace("\xa0", " ")


def _decode(raw: bytes, name: str) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding)
    if b"\0" in raw[:2]:
        return raw.decode("utf-16-le" if raw[0] else "utf-16-be")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return "\n".join(
            _decode_legacy(line, f"{name}, line {number}") for number, line in enumerate(raw.splitlines(), 1)
        )


def _decode_legacy(line: bytes, where: str) -> str:
    """A code page is not marked, so outside comments only what the two Latin ones agree on is accepted."""
    content = _BEFORE_COMMENT.findall(line)[0]
    western, central = (content.decode(page, "replace") for page in ("cp1252", "cp1250"))
    if western != central or "\ufffd" in western:
        raise UnreadableFile(
            f"{where} is in an old Windows code page, and its accented letters could be read in more than one way. "
            "Save the file as UTF-8."
        )
    return line.decode("cp1252", "replace")
