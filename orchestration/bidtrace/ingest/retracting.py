"""Takes back files that were loaded by mistake. They stay in the archive and the history."""

from collections.abc import Iterable
from pathlib import Path

from bidtrace.errors import RefusedError
from bidtrace.ingest.faults import quoted
from bidtrace.ingest.loading import loading
from bidtrace.store.home import Home
from bidtrace.store.imposed import recorded_files
from bidtrace.store.inputs import retract_files
from bidtrace.store.objects import sha256_of
from bidtrace.store.revision import LoadedFile, Revision

_SHORTEST_HASH = 8


def retract(home: Home, names: Iterable[str], reason: str = "") -> Revision:
    """A name is a file's name as loaded, the start of its SHA-256, or the path of a copy."""
    with loading(home, purpose="retract") as load:
        held = [file for file in load.draft.files if file.retracted_in is None]
        files = {file.sha256: file.name for name in names for file in _named(held, name)}
        for file in held:
            if file.sha256 not in files and (used := files.keys() & file.rests_on):
                raise RefusedError(
                    f"{file.name} ({file.sha256[:12]}) completed an hour with intervals of "
                    f"{files[min(used)]}. Retract both, and load again the one that you need."
                )
        retract_files(load.staged, load.draft, files)
        # A recorded amount stands and goes with the determination that imposed it.
        for sha256, decided in recorded_files(load.staged, load.draft, load.revision).items():
            if not decided:
                retract_files(load.staged, load.draft, [sha256])
            elif sha256 in files:
                raise RefusedError(
                    f"{files[sha256]} records what {quoted(decided[0])} imposed. Load a "
                    "determination with another value, or retract that one."
                )
        what = ", ".join(files.values()) if len(files) <= 3 else f"{len(files):,} files"
        return load.publish("retract", f"Retracted {what}" + (f": {reason}" if reason else ""))


def _named(held: list[LoadedFile], name: str) -> list[LoadedFile]:
    """A zip stands for all of its members."""
    start = sha256_of(Path(name)) if Path(name).is_file() else name.lower()
    if len(start) >= _SHORTEST_HASH:
        found = [f for f in held if f.sha256.startswith(start) or f.archived.startswith(start)]
        if found:
            return found
    found = [file for file in held if f"/{name}/" in f"/{file.name}/"]
    if not found:
        raise RefusedError(
            f"No file in force is called {quoted(name)}. `bidtrace log --files` lists them."
        )
    if len({file.archived for file in found}) > 1:
        listed = [f"{f.sha256[:12]}  {f.name}, loaded in revision {f.revision}" for f in found]
        raise RefusedError(
            "\n  ".join([f"{quoted(name)} could be any of these. Give its hash.", *listed])
        )
    return found
