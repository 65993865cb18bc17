"""Checks a bundle: its signature, its rules, its rows, its penalty and its report."""

import json
import tempfile
from dataclasses import asdict
from pathlib import Path

import duckdb
from pydantic import TypeAdapter

from bidtrace.evidence.attesting import attested
from bidtrace.evidence.holdings import row_faults, text_faults
from bidtrace.evidence.layout import departures
from bidtrace.evidence.manifest import CATALOG, PROOF, REPORT, SIGNATURE
from bidtrace.evidence.proving import Proof, proof_faults
from bidtrace.evidence.releases import earlier_releases, release_of
from bidtrace.evidence.report import renderer_version, summary_of, without_released_style
from bidtrace.evidence.sandbox import MEMORY_MB, SECONDS, RecomputeError, Sandbox
from bidtrace.evidence.unpacking import unpack
from bidtrace.evidence.verdict import Verdict
from bidtrace.project.catalog import Catalog
from bidtrace.project.meaning import rules_meaning
from bidtrace.store.ledger import REVISION_TYPE
from bidtrace.store.objects import canonical_json, sha256_of
from bidtrace.store.signing import SignatureError, open_envelope
from bidtrace.store.sql import Connection, connect, use_one_thread

__all__ = ["Verdict", "check_bundle"]

_FIRST_RELEASE = "0.1.0"
_MALFORMED = (ValueError, KeyError, TypeError, AttributeError, RecursionError)


def check_bundle(
    path: Path, seconds: float = SECONDS, keys: frozenset[str] | None = None
) -> Verdict:
    """With `keys`, one of those public keys must have signed it."""
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as scratch:
        unpacked = unpack(path, Path(scratch))
        verdict = Verdict(unpacked.manifest, sha256_of(path), unpacked.faults)
        check = _Check(Path(scratch), verdict, keys)
        check.signature(unpacked.digests)
        if unpacked.is_whole:
            check.rules()
            check.rows()
            with Sandbox(Path(scratch), seconds) as sandbox:
                check.penalty(sandbox)
                if not verdict.faults:
                    check.report(sandbox)
    verdict.faults = list(dict.fromkeys(verdict.faults))
    return verdict


class _Check:
    def __init__(self, folder: Path, verdict: Verdict, keys: frozenset[str] | None) -> None:
        self.folder, self.verdict, self.keys = folder, verdict, keys
        self.manifest, self.faults = verdict.manifest, verdict.faults

    def signature(self, digests: dict[str, str]) -> None:
        if digests.pop(SIGNATURE, None):
            try:
                signer, signed = attested(json.loads((self.folder / SIGNATURE).read_bytes()))
            except (SignatureError, *_MALFORMED):
                self.faults.append(f"{SIGNATURE} is not a valid signature")
            else:
                self.verdict.signer = signer
                names = sorted(signed.keys() | digests.keys())
                odd = [name for name in names if signed.get(name) != digests.get(name)]
                self.faults += [f"{name} is not what was signed" for name in odd]
                if signer != self.manifest.signer:
                    self.faults.append("it is not signed by the key that it names")
        if self.keys is not None:
            signer = self.verdict.signer or ""
            self.verdict.is_issuer_checked = signer in self.keys
            if signer not in self.keys:
                self.faults.append(
                    f"it is signed by another key, {signer}" if signer else "it is not signed"
                )

    def rules(self) -> None:
        """The version that a bundle names proves nothing, so its rules are compared with it."""
        try:
            catalog, version = self._catalog()
            faults = [*departures(self.manifest, catalog)]
            faults += text_faults(self.folder, self.manifest, catalog)
        except _MALFORMED:
            self.faults.append(f"{CATALOG} cannot be read")
            return
        if version != self.manifest.rules_version:
            faults.append("its rules_version is not that of any rules that it holds")
        self.faults += faults
        if not faults and (known := release_of(catalog)):
            self.verdict.release = known[0]
            if (known[1].nodes, known[1].words) != (catalog.nodes, catalog.words):
                self.verdict.on_trust.append(
                    "the rules' comments, labels and sections, which differ from the release's"
                )

    def _catalog(self) -> tuple[Catalog, str]:
        """With the version that the manifest should give."""
        if self.manifest.format > 1:
            catalog = Catalog.from_json(json.loads((self.folder / CATALOG).read_bytes()))
            TypeAdapter(Catalog).validate_python(asdict(catalog))
            return catalog, rules_meaning(catalog)
        catalog = earlier_releases()[_FIRST_RELEASE]
        (self.folder / CATALOG).write_bytes(canonical_json(catalog.to_json()))
        if self.manifest.bidtrace_version != _FIRST_RELEASE:
            self.faults.append(f"only bidtrace {_FIRST_RELEASE} made bundles of format 1")
        return catalog, catalog.rules_version

    def rows(self) -> None:
        with connect() as connection:
            use_one_thread(connection)
            connection.execute(f"set memory_limit = '{MEMORY_MB}MB'; set temp_directory = ''")
            try:
                self.faults += row_faults(connection, self.folder, self.manifest)
                if PROOF in self.manifest.parts and self.manifest.format > 1:
                    self._proof(connection)
                elif self.verdict.release in {_FIRST_RELEASE, None}:
                    self.verdict.on_trust.append(
                        f"that the rows are those of revision {self.manifest.revision}: a day "
                        f"that bidtrace {_FIRST_RELEASE} assessed has no proof of it"
                    )
                else:
                    self.faults.append(f"{PROOF} is missing")
            except (duckdb.Error, ValueError) as fault:
                cause = str(fault).partition("\n")[0][:300]
                self.faults.append(f"its rows cannot be read: {cause}")

    def _proof(self, connection: Connection) -> None:
        manifest = self.manifest
        try:
            proof = Proof.model_validate_json((self.folder / PROOF).read_bytes())
            signer, revision = open_envelope(proof.revision, REVISION_TYPE)
            named = [revision[name] for name in ("number", "hash", "bidtrace_version")]
            root = str(revision["days"])
        except (SignatureError, OSError, *_MALFORMED):
            self.faults.append(f"{PROOF} does not hold a signed revision and a path to its rows")
            return
        faults = list(proof_faults(connection, self.folder, manifest, proof, root))
        if named != [manifest.revision, manifest.revision_hash, manifest.bidtrace_version]:
            faults.append("the revision that it names is not the one that was signed")
        if not manifest.published:
            faults.append("it lacks the penalty as published")
        if signer not in {self.verdict.signer, *(self.keys or ())}:
            self.verdict.on_trust.append(
                f"that the key {signer}, which signed the revision, is the issuer's"
            )
        self.faults += faults
        self.verdict.is_proven = not faults

    def penalty(self, sandbox: Sandbox) -> None:
        stated = self.manifest.penalty
        try:
            rows = sandbox.penalty()
        except RecomputeError as fault:
            self.faults.append(f"the penalty cannot be recomputed: {fault}")
            return
        if len(rows) != 1:
            self.faults.append("the bundle's rows and SQL do not give this penalty")
            return
        differences = [
            f"{name} is stated as {stated.get(name)}, and comes to {rows[0].get(name)}"
            for name in rows[0] | stated
            if stated.get(name) != rows[0].get(name)
        ]
        self.faults += differences
        self.verdict.is_recomputed = not differences

    def report(self, sandbox: Sandbox) -> None:
        try:
            remade = sandbox.report()
        except RecomputeError as fault:
            self.faults.append(f"{REPORT} cannot be made again: {fault}")
            return
        held, remade = map(without_released_style, ((self.folder / REPORT).read_bytes(), remade))
        is_of_other_code = self.manifest.renderer not in {None, renderer_version()}
        # Such a report was traced from rows that the bundle does not hold.
        is_beyond_rows = self.manifest.format == 1 and self.manifest.given_results()
        if held == remade:
            self.verdict.is_report_remade = True
        elif is_beyond_rows and summary_of(held) == summary_of(remade):
            self.verdict.on_trust.append(f"the trace in {REPORT}, but for its summary")
        elif is_of_other_code and self.verdict.is_issuer_checked:
            self.verdict.on_trust.append(f"{REPORT}, which another version of bidtrace worded")
        else:
            advice = ". Another version made it: verify with that, or with --key" * is_of_other_code
            self.faults.append(f"{REPORT} does not follow from the bundle's rows{advice}")
