"""A bundle's signature: an in-toto statement of the hash of every other part, in DSSE."""

from collections.abc import Mapping
from typing import Any

from bidtrace.store.objects import canonical_json
from bidtrace.store.signing import SignatureError, SigningKey, open_envelope

_PAYLOAD_TYPE = "application/vnd.in-toto+json"
_HEADING = {
    "_type": "https://in-toto.io/Statement/v1",
    "predicateType": "urn:bidtrace:evidence-bundle:2",
}


def attest(key: SigningKey, digests: Mapping[str, str]) -> bytes:
    subjects = [{"name": name, "digest": {"sha256": digests[name]}} for name in sorted(digests)]
    return canonical_json(key.sign(_PAYLOAD_TYPE, _HEADING | {"subject": subjects}))


def attested(envelope: Any) -> tuple[str, dict[str, str]]:
    """The signer, and the hash that it signed for each part."""
    signer, statement = open_envelope(envelope, _PAYLOAD_TYPE)
    try:
        if all(statement[name] == value for name, value in _HEADING.items()):
            return signer, {str(s["name"]): s["digest"]["sha256"] for s in statement["subject"]}
    except (KeyError, TypeError):
        pass
    raise SignatureError("its signature is not that of a bundle")
