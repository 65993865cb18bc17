"""NYISO's upload files hold a password in clear text, which must never reach the archive."""

import re
from pathlib import Path

from bidtrace.ingest.opening.decoding import marked_encoding

_UPLOAD = re.compile(r"(BID|QUERY)_TYPE\s*=|USERID\s*=", re.IGNORECASE)
# A password may itself hold '&', so it runs to the next of the upload's keys or the line's end.
_NEXT_KEY = r"&[ \t]*(?:DATA_ROWS|USERID|BID_TYPE|QUERY_TYPE)[ \t]*="
_PASSWORD = re.compile(rf"(PASSWORD[ \t]*=)[^\r\n]*?(?={_NEXT_KEY}|&?[\r\n]|&?\Z)", re.IGNORECASE)
_OPENING_BYTES = 65_536


def blank_password(path: Path) -> bool:
    """Rewrites an upload with its password blank and every line where it was."""
    with path.open("rb") as stream:
        opening = stream.read(_OPENING_BYTES)
    if opening.startswith((b"PK", b"\x1f\x8b", b"PAR1", b"\xd0\xcf")):
        return False
    # Latin-1 gives back every byte as it was, whichever one-byte or UTF-8 encoding is in use.
    marked = marked_encoding(opening)
    encoding = marked if marked and not marked.startswith("utf-8") else "latin-1"
    text = opening.decode(encoding, "replace")
    if not (_UPLOAD.search(text) and _PASSWORD.search(text)):
        return False
    blanked = _PASSWORD.sub(r"\1", path.read_bytes().decode(encoding, "replace"))
    path.write_bytes(blanked.encode(encoding))
    return True
