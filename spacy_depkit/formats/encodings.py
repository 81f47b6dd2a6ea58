"""Works out what a file's bytes are: text in some encoding, or another kind of file."""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import Any

import charset_normalizer

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
UNPACK, EXPORT = "Unpack it first, or compress it with gzip", "Save it as plain text or CSV first"
SIGNATURES = {
    rb"BZh[1-9](1AY&SY|\x17rE8P)": f"a bzip2 (bz2) file. {UNPACK}",
    rb"\xfd7zXZ\x00": f"an xz file. {UNPACK}",
    rb"\x28\xb5\x2f\xfd": f"a Zstandard (zst) file. {UNPACK}",
    rb"7z\xbc\xaf\x27\x1c": "a 7z archive. Unpack it first",
    rb"Rar!\x1a\x07": "a RAR archive. Unpack it first",
    rb".{257}ustar(\x00|  \x00)": "a tar archive. Unpack it first",
    rb"PK\x03\x04.*word/": f"a Word document (docx, a zip archive). {EXPORT}",
    rb"PK\x03\x04.*xl/": f"an Excel workbook (xlsx, a zip archive). {EXPORT}",
    rb"PK\x03\x04.*opendocument": f"an OpenDocument file (a zip archive). {EXPORT}",
    rb"PK\x03\x04": "a zip archive. Unpack it first",
    rb"\xd0\xcf\x11\xe0": f"a Word or Excel file (doc or xls). {EXPORT}",
    rb"\{\\rtf1": f"an RTF document. {EXPORT}",
    rb"%PDF-\d": f"a PDF document. {EXPORT}",
    rb"PAR1\x15": f"a Parquet file. {EXPORT}",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "an image",
}
# What spreadsheets and editors save in. Among all codecs, a guess often lands on a rare one.
COMMON_ENCODINGS = [
    *("gb18030", "big5", "cp932", "euc_jp", "cp949", "cp874", "koi8_r"),
    *(f"cp{number}" for number in range(1250, 1259)),
]
# On a few lines, charset-normalizer often takes one of these for another.
COMMONEST_CHARACTERS = {
    "cp932": "のにはをたがでてとしれいるかなもすまっ",
    "euc_jp": "のにはをたがでてとしれいるかなもすまっ",
    "cp949": "이다는의에을를가하고지한로은기서도사어",
    "gb18030": "，的一是了不在有人我这中国大为上个们他年和很好你",
    "big5": "，的一是了不在有人我這中國大為上個們他年和很好你",
}
SURROGATE = re.compile("[\ud800-\udfff]")
MARK_BAD_BYTES = "depkit-mark"


def mark_bad_bytes(error: Any) -> tuple[str, int]:
    """Text is decoded in blocks, so a lone surrogate shows which line a bad byte is on.

    Python's `surrogateescape` does the same, but refuses the low bytes of broken UTF-16.
    """
    return "".join(chr(0xDC00 + byte) for byte in error.object[error.start : error.end]), error.end


codecs.register_error(MARK_BAD_BYTES, mark_bad_bytes)


def is_undecoded(text: str) -> bool:
    return not text.isascii() and SURROGATE.search(text) is not None


def other_kind(start: bytes) -> str | None:
    """What a file that starts so is, and what to do with it, if it is not text."""
    kinds = (kind for signature, kind in SIGNATURES.items() if re.match(signature, start, re.S))
    return next(kinds, None)


def choose_encoding(start: bytes, declared: str | None) -> str:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    if declared and not extends_ascii(declared):
        return declared
    # UTF-16 without a mark shows in zero bytes, nearly all at even or at odd places.
    even, odd = start[0:64:2].count(0), start[1:64:2].count(0)
    if max(even, odd) > max(1, len(start[:64]) / 16, 8 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return declared or "utf-8"


def extends_ascii(encoding: str) -> bool:
    """Raises a LookupError if there is no such encoding."""
    return b"a\n".decode(encoding, "replace") == "a\n"


def decode_mixed(pieces: Iterable[bytes], encoding: str, start: bytes) -> Iterator[str]:
    """Each line as UTF-8 if it is that, and else in a legacy encoding.

    One `--encoding` has to serve a whole corpus, and files that were joined together.
    """
    legacy, rest = codecs.getincrementaldecoder(encoding)(MARK_BAD_BYTES), b""
    has_legacy = as_utf8(start) is None
    for piece in pieces:
        raw, rest = rest + piece, b""
        text = None if legacy.getstate()[0] else as_utf8(raw)
        has_legacy |= text is None
        if text is None or raw.isascii() or (has_legacy and is_chance(text, encoding)):
            yield legacy.decode(raw, final=raw.endswith(b"\n"))
        else:
            rest = raw[len(text.encode()) :]
            yield text


def as_utf8(raw: bytes) -> str | None:
    """The text, less a character that is cut off at its end. None if it is not UTF-8."""
    try:
        return codecs.getincrementaldecoder("utf-8")().decode(raw)
    except UnicodeDecodeError:
        return None


def is_chance(text: str, encoding: str) -> bool:
    """Whether a legacy line may be valid UTF-8 by accident, as one in seven GBK characters is."""
    fits_encoding = all(len(c.encode(encoding, "ignore")) == 1 for c in set(text))
    if fits_encoding or text.startswith("\ufeff"):
        return False
    is_single_byte = len(bytes(range(256)).decode(encoding, "replace")) == 256
    return len(text.encode()) - len(text) < (2 if is_single_byte else 5)


def guess_encoding(sample: bytes) -> str | None:
    """For advice only: a wrong guess that was acted on would garble text in silence."""
    lines = (line for line in sample.splitlines(keepends=True) if as_utf8(line) is None)
    legacy = b"".join(lines)
    if b"\0" in legacy:
        return None
    if is_western(legacy):
        return "cp1252"
    for name, common in COMMONEST_CHARACTERS.items():
        # The sample may end inside a character.
        wide = [c for c in legacy.decode(name, "replace")[:-1] if not c.isascii()]
        if "\ufffd" not in wide and 12 * sum(c in common for c in wide) > len(wide):
            return name
    best = charset_normalizer.from_bytes(legacy, cp_isolation=COMMON_ENCODINGS).best()
    return best.encoding if best else None


def is_western(legacy: bytes) -> bool:
    """Few bytes beyond ASCII, and those are letters and marks of western European languages."""
    others = [c for c in legacy.decode("cp1252", "replace") if not c.isascii()]
    is_sparse = 2 * len(others) < len(legacy) and not re.search(rb"[\x80-\xff]{4}", legacy)
    return is_sparse and not set(others) & set("\ufffd³¹¾¥ðþýÐÞÝ")
