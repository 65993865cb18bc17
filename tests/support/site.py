"""A stand-in for NYISO's site: a real HTTP server on loopback."""

import hashlib
import io
import threading
import time
import zipfile
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Site(BaseHTTPRequestHandler):
    """Serves `files`, after going through the `mishaps` one request at a time."""

    def do_GET(self):
        server = self.server
        body = server.files.get(self.path)
        mishap = server.mishaps.pop(0) if server.mishaps else None
        tag = hashlib.sha256(body or b"").hexdigest()
        status = 404 if body is None else 304 if self.headers["If-None-Match"] == tag else 200
        status = mishap if isinstance(mishap, int) else status
        server.answers.append((time.monotonic(), status))
        if mishap == "silence":
            time.sleep(1)
            return
        body = {"page": b"<html>Busy</html>", "cut": (body or b"")[:900]}.get(mishap, body)
        body = body if status == 200 else b""
        self.send_response(status)
        self.send_header("ETag", tag)
        if status == 429:
            self.send_header("Retry-After", server.retry_after)
        self.send_header("Content-Length", len(body) + (mishap == "dropped"))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def site_of(files: dict[str, bytes]):
    with ThreadingHTTPServer(("127.0.0.1", 0), Site) as server:
        server.files, server.mishaps, server.answers = files, [], []
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def zipped(name: str, content: bytes) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    return stream.getvalue()
