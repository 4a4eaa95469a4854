"""Listening, on this computer alone."""

import socket
import threading
import webbrowser
from collections.abc import Sequence
from pathlib import Path

from waitress.server import create_server

from kdsrules.errors import InputError
from kdsrules.web.app import create_app
from kdsrules.web.guards import LOOPBACK, MAX_UPLOAD
from kdsrules.web.words import said


def serve(port: int, rules: Sequence[Path], lang: str, *, opens_browser: bool) -> None:
    app = create_app(rules, lang)
    try:
        listener = socket.create_server((LOOPBACK, port))
    except (OSError, OverflowError):
        raise InputError(f"Port {port} is in use, or is no port. Give another, or --port 0 for any.") from None
    # Waitress takes in a whole request first. Up to its own limit, the page explains the refusal.
    server = create_server(app, sockets=[listener], max_request_body_size=2 * MAX_UPLOAD, ident="kdsrules")
    address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
    print(said("serving", lang, address=address), flush=True)
    if opens_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.run()
