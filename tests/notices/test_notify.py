"""Notices of the demo's market, sent through a real SMTP server on loopback."""

import ssl
from contextlib import contextmanager
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from email import message_from_bytes
from email.policy import SMTP

import pytest
import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.market_time import NEW_YORK
from bidtrace.notices.letter import compose
from bidtrace.notices.matters import read_matters
from bidtrace.notices.postbox import Postbox, read
from tests.support.ports import free_port

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data", "ignore:Requiring AUTH")
NOW = datetime(2024, 3, 18, 9, tzinfo=NEW_YORK)
SENDER = "mitigation@example.com"


class Inbox:
    def __init__(self):
        self.mail, self.is_full, self.hangs_up = [], False, False

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        if self.is_full:
            return "452 No room"
        self.mail.append((envelope.rcpt_tos, message_from_bytes(envelope.content, policy=SMTP)))
        if self.hangs_up:
            server.transport.abort()
        return "250 OK"


@contextmanager
def mail_server(folder, security):
    """Yields the inbox, and the settings that reach it."""
    authority, trust = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(trust)
    authority.cert_pem.write_to_path(folder / "ca.pem")
    login = {
        "auth_required": True,
        "authenticator": lambda *given: AuthResult(
            success=tuple(given[-1]) == (b"iso", b"secret"), handled=False
        ),
    }
    demands = {
        "starttls": login | {"tls_context": trust, "require_starttls": True},
        "tls": login | {"ssl_context": trust, "auth_require_tls": False},
        "none": {},
    }
    inbox = Inbox()
    server = Controller(inbox, "127.0.0.1", free_port(), ready_timeout=30, **demands[security])
    server.start()
    settings = {"HOST": "127.0.0.1", "PORT": server.port, "SECURITY": security}
    if security != "none":
        settings |= {"USER": "iso", "PASSWORD": "secret", "CA_FILE": folder / "ca.pem"}
    try:
        yield inbox, settings
    finally:
        server.stop()


def notify(example, settings=None, *arguments):
    env = {f"BIDTRACE_SMTP_{name}": str(value) for name, value in (settings or {}).items()}
    given = ["notify", "--home", str(example.home.root), "--sender", SENDER, *arguments]
    return CliRunner().invoke(main, given, env=env, catch_exceptions=False)


def files(example, folder):
    return sorted((example.home.root / "notices" / folder).glob("*.eml"))


@pytest.fixture
def matter(example):
    matters = read_matters(example.reader, None, None, NOW.date())
    return next(matter for matter in matters if matter.ground == "reliability")


def test_with_no_server_a_notice_is_written_with_that_partys_bids_alone(example_copy):
    assert notify(example_copy).exit_code == 0
    plant = example_copy.plant("reliability")
    [notice] = [read(path) for path in files(example_copy, "outbox") if plant.party_id in path.name]
    body = notice.get_content()
    assert notice["To"] == f"{plant.party_id.lower()}@example.com"
    assert str(plant.day) in notice["Subject"]
    bids = example_copy.rows("mitigated_bids", f"party_id = '{plant.party_id}'")
    assert body.count(plant.generator_id) == len(bids) > 0
    others = example_copy.rows("generators", f"party_id != '{plant.party_id}'")
    assert [row for row in others if row["generator_id"] in body or row["party_id"] in body] == []
    assert files(example_copy, "sent") == []


@pytest.mark.parametrize("security", ["starttls", "tls", "none"])
def test_a_notice_is_sent_once_and_recorded(example_copy, tmp_path, security):
    before = example_copy.reader.revision.number
    with mail_server(tmp_path, security) as (inbox, settings):
        assert notify(example_copy, settings, "--dry-run").exit_code == 0
        assert inbox.mail == []
        owed = len(files(example_copy, "outbox"))
        assert notify(example_copy, settings).exit_code == 0
        again = notify(example_copy, settings)
    assert len(inbox.mail) == len(files(example_copy, "sent")) == owed > 0
    assert all(recipients == [message["To"]] for recipients, message in inbox.mail)
    assert (again.exit_code, again.stdout, files(example_copy, "outbox")) == (0, "", [])
    assert len(example_copy.rows("consultations", "note = 'Sent by bidtrace notify'")) == owed
    assert example_copy.reader.revision.number == before + 1


def test_a_failed_send_is_kept_for_the_next_call(example_copy, tmp_path):
    trustme.CA().cert_pem.write_to_path(tmp_path / "stranger.pem")
    with mail_server(tmp_path, "starttls") as (inbox, settings):
        for fault, cause in (
            ({"PASSWORD": "wrong"}, "535"),
            ({"CA_FILE": tmp_path / "stranger.pem"}, "certificate"),
            ({"PORT": free_port()}, "refused"),
            ({}, "No room"),
        ):
            inbox.is_full = not fault
            failed = notify(example_copy, settings | fault)
            assert failed.exit_code == 1
            assert cause in failed.stderr
            assert inbox.mail == files(example_copy, "sent") == []
        inbox.is_full, kept = False, files(example_copy, "outbox")
        assert notify(example_copy, settings).exit_code == 0
    assert len(inbox.mail) == len(kept) > 0


def test_nothing_goes_in_the_clear_unless_asked(example_copy, tmp_path):
    with mail_server(tmp_path, "none") as (inbox, settings):
        assert notify(example_copy, settings | {"SECURITY": "starttls"}).exit_code == 1
        assert notify(example_copy, settings | {"USER": "iso", "PASSWORD": "x"}).exit_code == 2
    assert inbox.mail == []


def test_names_cannot_add_headers_or_leave_the_outbox(example_copy, matter):
    name = "../x\r\nBcc: other@example.com"
    postbox = Postbox(example_copy.home)
    for address in ("a@example.com\r\nBcc: other@example.com", "a@example.com, other@example.com"):
        odd = replace(matter, case=(*matter.case[:2], name), email=address)
        path = postbox.write(odd, SENDER, NOW)
        assert path.parent == postbox.outbox
        assert set(read(path)) == set(compose(matter, 1, "plain", SENDER, NOW)) - {"To"}


def test_only_a_change_in_the_mitigation_brings_another_notice(example_copy, matter):
    postbox, sent = Postbox(example_copy.home), []
    cheaper = replace(matter, amount=Decimal("1.00"))
    moved = replace(matter, email="new@example.com", request_due_on=date(2024, 4, 9))
    with postbox.held():
        for version in (matter, moved, cheaper, cheaper, matter):
            if path := postbox.write(version, SENDER, NOW):
                postbox.send(path, sent.append)
    assert [message["Subject"].split()[0] for message in sent] == ["Notice", "Revised", "Revised"]
    assert "$1.00" in sent[1].get_content()


def test_a_notice_given_by_other_means_is_not_repeated(example_copy, matter):
    postbox = Postbox(example_copy.home)
    for stated, is_owed in ((None, False), (matter.amount, False), (Decimal(1), True)):
        told = replace(matter, notices_on_record=[(NOW.date(), stated)])
        assert bool(postbox.write(told, SENDER, NOW)) == is_owed


def test_a_send_that_was_cut_off_is_in_doubt_and_not_repeated(example_copy, matter):
    def cut_off(_):
        raise KeyboardInterrupt

    postbox = Postbox(example_copy.home)
    with postbox.held(), pytest.raises(KeyboardInterrupt):
        postbox.send(postbox.write(matter, SENDER, NOW), cut_off)
    [doubtful] = files(example_copy, "sending")
    assert f"in doubt    {doubtful}" in notify(example_copy).stdout
    assert not (postbox.outbox / doubtful.name).exists()


@pytest.mark.parametrize(("decision", "copies"), [("--mark-sent", 1), ("--resend", 2)])
def test_a_notice_whose_link_drops_at_the_end_waits_for_a_person(
    example_copy, tmp_path, decision, copies
):
    with mail_server(tmp_path, "none") as (inbox, settings):
        inbox.hangs_up = True
        dropped = notify(example_copy, settings)
        assert (dropped.exit_code, "possibly sent" in dropped.stderr) == (1, True)
        [doubtful] = files(example_copy, "sending")
        identity = inbox.mail[0][1]["Message-ID"]

        def received():
            return [message["Message-ID"] for _, message in inbox.mail].count(identity)

        inbox.hangs_up = False
        assert f"in doubt    {doubtful}" in notify(example_copy, settings).stdout
        assert received() == 1
        assert notify(example_copy, settings, decision, doubtful.name).exit_code == 0
        assert received() == copies
        assert notify(example_copy, settings, decision, doubtful.name).exit_code == 2
    assert files(example_copy, "sending") == files(example_copy, "outbox") == []


def test_an_unsent_notice_goes_when_its_mitigation_does(example_copy, matter):
    gone = replace(matter, case=(*matter.case[:2], "P999"))
    path = Postbox(example_copy.home).write(gone, SENDER, NOW)
    notify(example_copy, None, "--from", "2025-01-01")
    assert path.exists()
    notify(example_copy)
    assert not path.exists()
