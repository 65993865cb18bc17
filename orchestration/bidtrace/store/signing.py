"""Ed25519 signatures in DSSE envelopes, and a home's key.

A public key is named by its 32 bytes in hexadecimal, so an envelope can be checked by itself.
Whose key that is, only a copy from its owner can tell.
"""

import base64
import json
import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization as forms
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.store.objects import canonical_json, write_once

Envelope = dict[str, Any]
UNCHECKED = "The issuer is unchecked: anyone can make a key. Give the issuer's with --key."
_PUBLIC_PEM = re.compile(rb"-----BEGIN PUBLIC KEY-----.*?-----END PUBLIC KEY-----", re.DOTALL)


class SignatureError(BidtraceError):
    """An envelope is not as its signer made it."""


class SigningKey:
    def __init__(self, path: Path) -> None:
        self.path = path

    def create(self) -> None:
        """Unless there is one."""
        if not self.path.exists():
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            pem = Ed25519PrivateKey.generate().private_bytes(
                forms.Encoding.PEM, forms.PrivateFormat.PKCS8, forms.NoEncryption()
            )
            with suppress(FileExistsError):
                write_once(self.path, pem, self.path.parent, mode=0o600)

    def is_exposed(self) -> bool:
        return os.access(self.path, os.F_OK) and bool(self.path.stat().st_mode & 0o077)

    def public(self) -> str:
        return self._private().public_key().public_bytes_raw().hex()

    def sign(self, payload_type: str, statement: Any) -> Envelope:
        payload = canonical_json(statement)
        signature = self._private().sign(signed_bytes(payload_type, payload))
        return {
            "payloadType": payload_type,
            "payload": base64.b64encode(payload).decode(),
            "signatures": [{"keyid": self.public(), "sig": base64.b64encode(signature).decode()}],
        }

    def _private(self) -> Ed25519PrivateKey:
        try:
            key = forms.load_pem_private_key(self.path.read_bytes(), password=None)
        except OSError as fault:
            raise BidtraceError(f"The signing key {self.path}: {fault.strerror}.") from None
        except (ValueError, TypeError, UnsupportedAlgorithm):
            key = None
        if not isinstance(key, Ed25519PrivateKey):
            raise BidtraceError(f"{self.path} is not an Ed25519 private key in PEM.")
        return key


def signed_bytes(payload_type: str, payload: bytes) -> bytes:
    """DSSE's pre-authentication encoding."""
    kind = payload_type.encode()
    return b"DSSEv1 %d %b %d %b" % (len(kind), kind, len(payload), payload)


def open_envelope(envelope: Any, payload_type: str) -> tuple[str, Any]:
    """The public key that signed, and what it signed."""
    try:
        (signature,) = envelope["signatures"]
        payload = base64.b64decode(envelope["payload"], validate=True)
        if envelope["payloadType"] != payload_type:
            raise InvalidSignature
        key = Ed25519PublicKey.from_public_bytes(bytes.fromhex(signature["keyid"]))
        key.verify(base64.b64decode(signature["sig"]), signed_bytes(payload_type, payload))
        return key.public_bytes_raw().hex(), json.loads(payload)
    except (InvalidSignature, ValueError, KeyError, TypeError, RecursionError):
        raise SignatureError("its signature is not valid") from None


def public_pem(public: str) -> str:
    key = Ed25519PublicKey.from_public_bytes(bytes.fromhex(public))
    return key.public_bytes(forms.Encoding.PEM, forms.PublicFormat.SubjectPublicKeyInfo).decode()


def read_public_keys(path: Path) -> frozenset[str]:
    """A file may hold several: an issuer's present key, and those before it."""
    content = path.read_bytes()
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        content = content.decode("utf-16", errors="replace").encode()
    try:
        keys = [forms.load_pem_public_key(pem) for pem in _PUBLIC_PEM.findall(content)]
    except (ValueError, UnsupportedAlgorithm):
        keys = []
    own = [key for key in keys if isinstance(key, Ed25519PublicKey)]
    if not own:
        raise RefusedError(f"{path} holds no Ed25519 public key, such as `bidtrace key` prints.")
    return frozenset(key.public_bytes_raw().hex() for key in own)
