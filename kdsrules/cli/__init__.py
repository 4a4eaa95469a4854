"""The `kdsrules` command."""

from kdsrules.cli.arguments import main

__all__ = ["main"]
