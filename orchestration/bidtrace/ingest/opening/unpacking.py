"""Finds the files in folders, zips and gzips. Nothing is written under a member's own name."""

import gzip
import hashlib
import lzma
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from io import BufferedIOBase
from itertools import count
from pathlib import Path, PurePosixPath
from typing import IO

from bidtrace.ingest.faults import JSON_IS_NOT_READ, Fault, Findings, UnreadableError
from bidtrace.ingest.opening import limits
from bidtrace.ingest.opening.passwords import blank_password
from bidtrace.store.objects import sha256_of

_DATA_SUFFIXES = {
    ".csv",
    ".tsv",
    ".txt",
    ".tab",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".parquet",
    ".gz",
    ".zip",
}
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError, ValueError)


@dataclass(frozen=True)
class Source:
    """A private copy of one file, so that what is parsed is what is archived."""

    name: str
    path: Path
    sha256: str
    was_named: bool
    had_password: bool = False


@dataclass(frozen=True)
class Package:
    """A file as the user gave it, and the files in it: itself, unless it is a zip or gzip."""

    whole: Source
    members: list[Source]
    may_hold_password: bool


class Unpacker:
    def __init__(self, folder: Path, findings: Findings) -> None:
        self._folder = folder
        self._findings = findings
        self._numbers = count()
        self._bytes_left = self._members_left = 0

    def packages(self, paths: Iterable[Path], leave_out: Path) -> Iterator[Package]:
        """Each package's copies are deleted when the next is asked for."""
        for name, path, was_named in self._walk(paths, leave_out):
            self._folder.mkdir(parents=True, exist_ok=True)
            try:
                yield self._package(name, path, was_named)
            except UnreadableError as fault:
                self._findings.faults.append(fault.at(name))
            for copy in self._folder.iterdir():
                copy.unlink()

    def _walk(self, paths: Iterable[Path], leave_out: Path) -> Iterator[tuple[str, Path, bool]]:
        for path in paths:
            if not path.is_dir():
                yield _printable(path.name), path, True
                continue
            holds_home = leave_out.is_relative_to(path.resolve())
            for found in sorted(path.rglob("*")):
                if not (
                    found.is_dir() or (holds_home and found.resolve().is_relative_to(leave_out))
                ):
                    name = _printable(found.relative_to(path).as_posix())
                    if self._is_wanted(name, name):
                        yield name, found, False

    def _is_wanted(self, name: str, relative: str) -> bool:
        path = PurePosixPath(relative)
        hidden = any(p.startswith((".", "~$", "__MACOSX")) and p != ".." for p in path.parts)
        if hidden or path.suffix.lower() not in _DATA_SUFFIXES:
            is_json = not hidden and path.suffix.lower() in {".json", ".jsonl", ".ndjson"}
            cause = JSON_IS_NOT_READ if is_json else "it is not a data file."
            self._findings.warnings.append(Fault(name, f"ignored: {cause}"))
            return False
        return True

    def _package(self, name: str, path: Path, was_named: bool) -> Package:
        try:
            size = path.stat().st_size
            if size > limits.FILE_BYTES:
                raise UnreadableError(_too_large())
            stream = path.open("rb")
        except OSError as fault:
            raise UnreadableError(f"cannot be opened: {fault.strerror}.") from None
        self._bytes_left, self._members_left = limits.FILE_BYTES, limits.MEMBERS
        with stream:
            whole = self._copy(name, stream, was_named)
        by_ratio = max(limits.SMALL_BYTES, whole.path.stat().st_size * limits.EXPANSION_RATIO)
        self._bytes_left = min(limits.EXPANDED_BYTES, by_ratio)
        try:
            warned = len(self._findings.warnings)
            members = list(self._members(whole, 0))
            has_unread = len(self._findings.warnings) > warned
            return Package(whole, members, has_unread or any(m.had_password for m in members))
        except (*_DAMAGE, NotImplementedError, OverflowError) as fault:
            raise UnreadableError(f"the archive is damaged or cut short ({fault}).") from None

    def _members(self, source: Source, depth: int) -> Iterator[Source]:
        with source.path.open("rb") as stream:
            mark = stream.read(4)
        is_gzip, is_zip = mark[:2] == b"\x1f\x8b", mark in {b"PK\x03\x04", b"PK\x05\x06"}
        if (is_gzip or is_zip) and depth == limits.NESTING:
            raise UnreadableError(f"archives are nested deeper than the limit of {limits.NESTING}.")
        if is_gzip:
            with gzip.open(source.path) as packed:
                inner = self._copy(source.name, packed, source.was_named)
            yield from self._members(inner, depth + 1)
        elif is_zip:
            yield from self._zip_members(source, depth)
        else:
            yield source

    def _zip_members(self, source: Source, depth: int) -> Iterator[Source]:
        with zipfile.ZipFile(source.path) as archive:
            entries = sorted(archive.infolist(), key=lambda entry: entry.filename)
            self._members_left -= len(entries)
            if self._members_left < 0:
                raise UnreadableError(f"it has more than the limit of {limits.MEMBERS:,} members.")
            if sum(entry.file_size for entry in entries) > self._bytes_left:
                raise UnreadableError(_expands_too_far())
            if "[Content_Types].xml" in archive.namelist():
                yield source
                return
            for entry in entries:
                name = f"{source.name}/{_printable(entry.filename)}"
                if not entry.filename.endswith("/") and self._is_wanted(name, entry.filename):
                    if entry.flag_bits & 1 or entry.header_offset < 0:
                        raise UnreadableError("the zip is encrypted or damaged. Unpack it first.")
                    with archive.open(entry) as packed:
                        inner = self._copy(name, packed, was_named=False)
                    yield from self._members(inner, depth + 1)

    def _copy(self, name: str, stream: IO[bytes] | BufferedIOBase, was_named: bool) -> Source:
        path = self._folder / str(next(self._numbers))
        digest = hashlib.sha256()
        with path.open("wb") as copy:
            while block := stream.read(1 << 20):
                self._bytes_left -= len(block)
                if copy.tell() + len(block) > limits.FILE_BYTES:
                    raise UnreadableError(_too_large())
                if self._bytes_left < 0:
                    raise UnreadableError(_expands_too_far())
                digest.update(block)
                copy.write(block)
        if blank_password(path):
            return Source(name, path, sha256_of(path), was_named, had_password=True)
        return Source(name, path, digest.hexdigest(), was_named)


def _printable(name: str) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in name)


def _too_large() -> str:
    return f"it is larger than the limit of {limits.FILE_BYTES:,} bytes. Split it."


def _expands_too_far() -> str:
    return (
        f"it expands past the limit of {limits.EXPANSION_RATIO} times its size, or of "
        f"{limits.EXPANDED_BYTES:,} bytes. Unpack it first."
    )
