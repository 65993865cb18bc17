"""The envelope and the tree, against their standards' own examples."""

import hashlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bidtrace.store.merkle import prove, proven_root, root_of
from bidtrace.store.signing import SignatureError, SigningKey, open_envelope, signed_bytes


def test_what_is_signed_is_encoded_as_in_dsses_test_vector():
    encoded = signed_bytes("http://example.com/HelloWorld", b"hello world")
    assert encoded == b"DSSEv1 29 http://example.com/HelloWorld 11 hello world"


def test_a_signature_on_one_kind_of_thing_does_not_serve_for_another(tmp_path):
    key = SigningKey(tmp_path / "key.pem")
    key.create()
    envelope = key.sign("a", {"n": 1})
    assert open_envelope(envelope, "a") == (key.public(), {"n": 1})
    for presented in (envelope, envelope | {"payloadType": "b"}):
        with pytest.raises(SignatureError):
            open_envelope(presented, "b")


def test_a_tree_of_three_is_shaped_as_rfc_6962_says():
    def sha(*parts):
        return hashlib.sha256(b"".join(parts)).digest()

    a, b, c = (sha(b"\0", leaf) for leaf in (b"a", b"b", b"c"))
    assert root_of("abc") == sha(b"\1", sha(b"\1", a, b), c).hex()


@given(st.integers(1, 40), st.data())
def test_a_proof_holds_for_the_leaves_shown_and_for_no_others(count, data):
    leaves = [f"leaf {n}" for n in range(count)]
    positions = data.draw(st.sets(st.integers(0, count - 1), min_size=1))
    shown, path = {n: leaves[n] for n in positions}, prove(leaves, positions)
    root = root_of(leaves)
    assert proven_root(shown, count, path) == root
    assert proven_root(shown | {min(positions): "other"}, count, path) != root
    assert proven_root(shown | {count: "beyond"}, count, path) != root
    assert proven_root(shown, count, [*path, root]) != root
