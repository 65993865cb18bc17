"""Who may read. Bids are confidential, so anything but this machine needs the token."""

import hmac
import ipaddress
from collections.abc import Awaitable, Callable
from urllib.parse import quote, urlencode, urlsplit

from fastapi import Request, Response
from fastapi.responses import PlainTextResponse, RedirectResponse

_COOKIE = "bidtrace_token"
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; "
        "img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


class Guard:
    """With no token, the Host header must name loopback, which stops DNS rebinding."""

    def __init__(self, token: str | None) -> None:
        self._token = token

    async def __call__(
        self, request: Request, proceed: Callable[[Request], Awaitable[Response]]
    ) -> Response:
        response = self._refusal(request) or await proceed(request)
        response.headers.update(_HEADERS)
        return response

    def _refusal(self, request: Request) -> Response | None:
        if not self._token:
            if is_loopback(_host_name(request.headers.get("host", ""))):
                return None
            return PlainTextResponse("This server answers only to a loopback name.", 400)
        if self._is_token(request.query_params.get("token")):
            # The token moves to a cookie, so that it stays out of links and history.
            query = urlencode([p for p in request.query_params.multi_items() if p[0] != "token"])
            path = quote(request.scope["path"].lstrip("/\\"))
            response = RedirectResponse(f"/{path}?{query}".rstrip("?"), 303)
            response.set_cookie(_COOKIE, self._token, httponly=True, samesite="lax")
            return response
        bearer = request.headers.get("authorization", "").removeprefix("Bearer ")
        if self._is_token(bearer) or self._is_token(request.cookies.get(_COOKIE)):
            return None
        message = "Add ?token=... to the address, or send it as a Bearer token."
        return PlainTextResponse(message, 401, {"WWW-Authenticate": "Bearer"})

    def _is_token(self, given: str | None) -> bool:
        return bool(
            given and self._token and hmac.compare_digest(given.encode(), self._token.encode())
        )


def _host_name(header: str) -> str:
    try:
        return urlsplit(f"//{header}").hostname or ""
    except ValueError:
        return ""
