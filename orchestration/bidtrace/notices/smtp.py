"""Hands a notice to the operator's mail server."""

import smtplib
import ssl
from contextlib import closing, suppress
from dataclasses import dataclass, field
from email.message import EmailMessage
from pathlib import Path

from bidtrace.errors import BidtraceError, RefusedError

USUAL_PORTS = {"starttls": 587, "tls": 465, "none": 25}
_TIMEOUT_SECONDS = 30
_OK, _WILL_FORWARD = 250, 251


class NoticeRejectedError(BidtraceError):
    """The server would not take this notice, though it may take others."""


class NoticeInDoubtError(BidtraceError):
    """The link failed once the notice was on its way, so the server may have taken it."""


@dataclass(frozen=True)
class MailServer:
    host: str
    port: int
    security: str
    user: str | None = None
    password: str | None = field(default=None, repr=False)
    ca_file: Path | None = None

    def __post_init__(self) -> None:
        if self.user and self.security == "none":
            raise RefusedError("A login needs TLS, or the password would cross the network bare.")
        if self.user and not self.password:
            raise RefusedError("--smtp-user needs its password in BIDTRACE_SMTP_PASSWORD.")

    def deliver(self, message: EmailMessage) -> None:
        try:
            with closing(self._connect()) as session:
                if self.security == "starttls":
                    session.starttls(context=self._trust())
                if self.user and self.password:
                    session.login(self.user, self.password)
                self._hand_over(session, message)
                # The server has the notice now, so a fault in parting is no failure.
                with suppress(OSError):
                    session.quit()
        except (smtplib.SMTPRecipientsRefused, smtplib.SMTPDataError) as fault:
            raise NoticeRejectedError(f"{self.host} rejected it: {fault}") from None
        except (OSError, UnicodeError) as fault:
            raise BidtraceError(f"Cannot send through {self.host}:{self.port}: {fault}") from None

    def _hand_over(self, session: smtplib.SMTP, message: EmailMessage) -> None:
        """Step by step, since only a failure in the last leaves any doubt."""
        session.ehlo_or_helo_if_needed()
        sender, recipient = str(message["From"]), str(message["To"])
        code, answer = session.mail(sender)
        if code != _OK:
            raise smtplib.SMTPSenderRefused(code, answer, sender)
        code, answer = session.rcpt(recipient)
        if code not in {_OK, _WILL_FORWARD}:
            raise smtplib.SMTPRecipientsRefused({recipient: (code, answer)})
        try:
            code, answer = session.data(bytes(message))
        except smtplib.SMTPDataError:
            raise
        except OSError as fault:
            raise NoticeInDoubtError(f"{self.host} did not say that it has it: {fault}") from None
        if code not in range(400, 600) and code != _OK:
            raise NoticeInDoubtError(f"{self.host} gave an answer that means nothing: {answer!r}")
        if code != _OK:
            raise smtplib.SMTPDataError(code, answer)

    def _connect(self) -> smtplib.SMTP:
        if self.security == "tls":
            trust = self._trust()
            return smtplib.SMTP_SSL(self.host, self.port, timeout=_TIMEOUT_SECONDS, context=trust)
        return smtplib.SMTP(self.host, self.port, timeout=_TIMEOUT_SECONDS)

    def _trust(self) -> ssl.SSLContext:
        return ssl.create_default_context(cafile=self.ca_file)
