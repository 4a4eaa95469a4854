"""Any site that the browser has open can send requests to this computer. Only the page's own are served."""

from urllib.parse import urlsplit

from flask import Flask, Response, abort, request

LOOPBACK = "127.0.0.1"
MAX_UPLOAD = 50_000_000
MAX_FIELDS = 5000

_HOSTS = (LOOPBACK, "localhost")
_HEADERS = {
    # A sheet carries its own styles and font.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; "
        "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask) -> None:
    app.config.update(MAX_CONTENT_LENGTH=MAX_UPLOAD, MAX_FORM_PARTS=MAX_FIELDS)
    app.before_request(_refuse_strangers)
    app.after_request(_with_headers)


def _refuse_strangers() -> None:
    host = request.headers.get("Host", "")
    if host.partition(":")[0].lower() not in _HOSTS:  # another name could be made to lead here
        abort(403)
    is_link = request.method in ("GET", "HEAD") and request.headers.get("Sec-Fetch-Mode", "navigate") == "navigate"
    if not is_link and not _is_from(host):
        abort(403)
    if len(request.args) > MAX_FIELDS or len(request.form) > MAX_FIELDS:
        abort(413)


def _is_from(host: str) -> bool:
    """A program that is not a browser names no origin, and no site can make it send anything."""
    named = request.headers.get("Origin") or request.headers.get("Referer") or f"http://{host}"
    try:
        is_same = urlsplit(named)[:2] == ("http", host)
    except ValueError:
        return False
    return is_same and request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
