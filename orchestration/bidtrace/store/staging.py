"""A home whose new files wait in a folder aside, so that work can be tried and thrown away."""

from pathlib import Path

from bidtrace.store.home import Home
from bidtrace.store.objects import Objects, sync_folder


class _StagedObjects(Objects):
    def __init__(self, kept: Objects, aside: Path) -> None:
        super().__init__(aside / kept.folder.name, kept.suffix, aside / "scratch")
        self._kept = kept

    def path(self, digest: str) -> Path:
        kept = self._kept.path(digest)
        return kept if kept.exists() else super().path(digest)

    def keep(self) -> None:
        folders = set()
        for staged in self.folder.glob("*/*"):
            target = self._kept.path(staged.stem)
            target.parent.mkdir(parents=True, exist_ok=True)
            staged.replace(target)
            folders |= {target.parent, self._kept.folder}
        for folder in folders:
            sync_folder(folder)


class StagedHome(Home):
    """Reads see the home and what is staged. Nothing reaches the home until `keep`."""

    def __init__(self, home: Home, aside: Path) -> None:
        super().__init__(home.root)
        self.scratch = aside / "scratch"
        self.checkpoints = aside / "checkpoints"
        self._staged = [_StagedObjects(o, aside) for o in (home.archive, home.tables, home.pages)]
        self.archive, self.tables, self.pages = self._staged

    def keep(self) -> None:
        """Needs the folder aside to be on the home's own file system."""
        for objects in self._staged:
            objects.keep()
