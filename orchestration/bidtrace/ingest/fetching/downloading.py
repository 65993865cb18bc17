"""Downloads files politely, and never the same bytes twice."""

import json
import tempfile
import time
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from math import ceil
from pathlib import Path

import requests

from bidtrace import __version__
from bidtrace.errors import BidtraceError
from bidtrace.ingest.opening import limits
from bidtrace.store.objects import write_atomically

_VALIDATORS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
_LONGEST_WAIT_SECONDS = 120
# A server that trickles never trips the time-out, so the whole download has a bound too.
_TIME_OUTS_PER_DOWNLOAD = 30


@dataclass(frozen=True)
class Patience:
    """Seconds between requests, which double with each retry, and seconds to wait for bytes."""

    pause: float = 1.0
    timeout: float = 60.0
    retries: int = 3


class _TransientError(Exception):
    def __init__(self, cause: str, retry_after: str = "") -> None:
        super().__init__(cause)
        self.seconds = _seconds_until(retry_after.strip())


def _seconds_until(retry_after: str) -> int:
    """The header holds a number of seconds, or a date."""
    if retry_after.isdecimal():
        return int(retry_after)
    try:
        then = parsedate_to_datetime(retry_after)
    except (ValueError, OverflowError):
        return 0
    return ceil((then.replace(tzinfo=then.tzinfo or UTC) - datetime.now(UTC)).total_seconds())


class Downloader:
    def __init__(self, folder: Path, patience: Patience, progress: Callable[[str], None]) -> None:
        self._folder = folder
        self._patience = patience
        self._progress = progress
        self._session = requests.Session()
        self._session.headers["User-Agent"] = f"bidtrace/{__version__}"
        self._wait = 0.0

    def get(self, url: str) -> Path | None:
        """The file, fetched again only if the server says it has changed. None if it has none."""
        target = self._folder / url.rpartition("/")[2]
        self._folder.mkdir(parents=True, exist_ok=True)
        for attempt in range(1, self._patience.retries + 2):
            time.sleep(min(self._wait, _LONGEST_WAIT_SECONDS))
            self._wait = self._patience.pause
            try:
                return self._attempt(url, target)
            except _TransientError as fault:
                cause = str(fault)
                self._wait = max(self._patience.pause * 2**attempt, fault.seconds)
            if attempt <= self._patience.retries:
                self._progress(f"{target.name}: {cause}. Trying again in {self._wait:g} s")
        raise BidtraceError(f"{url}: {cause}. Nothing was loaded; what did arrive is kept.")

    def _attempt(self, url: str, target: Path) -> Path | None:
        note = target.with_name(f"{target.name}.json")
        known = json.loads(note.read_bytes()) if note.exists() and target.exists() else {}
        asked = known.get(url, {})
        try:
            with self._session.get(
                url, headers=asked, timeout=self._patience.timeout, stream=True
            ) as reply:
                if reply.status_code == HTTPStatus.NOT_FOUND:
                    return None
                if asked and reply.status_code == HTTPStatus.NOT_MODIFIED:
                    self._progress(f"{target.name}: unchanged")
                    return target
                _check_status(url, reply)
                self._save(reply, target)
        except requests.Timeout:
            raise _TransientError(f"no answer in {self._patience.timeout:g} s") from None
        except requests.exceptions.ChunkedEncodingError:
            raise _TransientError("the download was cut short") from None
        except requests.RequestException:
            raise _TransientError("the connection failed") from None
        asked = {
            ask: reply.headers[told] for told, ask in _VALIDATORS.items() if told in reply.headers
        }
        write_atomically(note, json.dumps({url: asked}).encode(), self._folder)
        self._progress(f"{target.name}: {target.stat().st_size:,} bytes")
        return target

    def _save(self, reply: requests.Response, target: Path) -> None:
        deadline = time.monotonic() + self._patience.timeout * _TIME_OUTS_PER_DOWNLOAD
        with tempfile.TemporaryDirectory(dir=self._folder) as folder:
            partial = Path(folder) / target.name
            with partial.open("wb") as stream:
                for block in reply.iter_content(1 << 14):
                    stream.write(block)
                    if stream.tell() > limits.FILE_BYTES:
                        raise BidtraceError(
                            f"{reply.url} is larger than {limits.FILE_BYTES:,} bytes."
                        )
                    if time.monotonic() > deadline:
                        raise _TransientError("the download was too slow")
            _check_content(partial)
            partial.replace(target)


def _check_status(url: str, reply: requests.Response) -> None:
    answer = f"the server answered {reply.status_code}"
    if reply.status_code >= 500 or reply.status_code == HTTPStatus.TOO_MANY_REQUESTS:
        raise _TransientError(answer, reply.headers.get("Retry-After", ""))
    if reply.status_code != HTTPStatus.OK:
        raise BidtraceError(f"{url}: {answer}. Nothing was loaded.")


def _check_content(path: Path) -> None:
    with path.open("rb") as stream:
        if stream.read(1000).lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            raise _TransientError("the server sent a web page, not data")
    if path.suffix == ".zip" and not zipfile.is_zipfile(path):
        raise _TransientError("the zip is cut short or damaged")
