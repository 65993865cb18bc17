"""What was found out about a bundle, and what could not be."""

from dataclasses import dataclass, field

from bidtrace import __version__
from bidtrace.evidence.manifest import Manifest
from bidtrace.reports.layout import printable
from bidtrace.store.signing import UNCHECKED


@dataclass
class Verdict:
    """`release` is the one whose rules these are. `on_trust` adds to the manifest's givens."""

    manifest: Manifest
    sha256: str
    faults: list[str] = field(default_factory=list)
    is_recomputed: bool = False
    release: str | None = None
    is_report_remade: bool = False
    is_proven: bool = False
    signer: str | None = None
    is_issuer_checked: bool = False
    on_trust: list[str] = field(default_factory=list)

    @property
    def has_installed_rules(self) -> bool:
        return self.release == __version__

    def describe(self) -> str:
        manifest, penalty = self.manifest, self.manifest.penalty
        lines = [
            f"{manifest.penalty_id}: ${penalty.get('amount')}, {penalty.get('status')}, "
            f"from revision {manifest.revision} ({manifest.revision_hash})",
            f"SHA-256 of the bundle: {self.sha256}",
            *(f"FAULT: {fault}" for fault in self.faults),
        ]
        if not self.faults:
            lines += [*self._findings(), "Taken as given, on trust:"]
            lines += [f"  {given}" for given in (*manifest.givens(), *self.on_trust)]
        lines += [self._rules(), *self._issuer()]
        return "\n".join(map(printable, lines))

    def _findings(self) -> list[str]:
        found = {
            f"All {len(self.manifest.parts)} parts match the manifest.": True,
            "The bundle's rows and SQL give this penalty, to the cent.": self.is_recomputed,
            "The report follows from them, word for word.": self.is_report_remade,
            "The rules, the rows and the penalty are those of the signed revision.": self.is_proven,
        }
        return [finding for finding, holds in found.items() if holds]

    def _rules(self) -> str:
        if self.has_installed_rules:
            return "The SQL and the rulebook are those of the installed release."
        if self.release:
            return f"The SQL and the rulebook are those of an earlier release, {self.release}."
        return (
            "The SQL and the rulebook are NOT those of the installed release, or of an earlier "
            f"one. The bundle names bidtrace {self.manifest.bidtrace_version}: verify it with "
            "that, or read its SQL."
        )

    def _issuer(self) -> list[str]:
        if self.is_issuer_checked:
            return [] if self.faults else [f"Signed by the key that you gave, {self.signer}."]
        if self.signer:
            return [f"Signed by the key {self.signer}.", UNCHECKED]
        return ["It has no valid signature, so the issuer is unchecked. Ask them for its SHA-256."]
