"""The command as a process of its own."""

import gc
import sys

from kdsrules.cli import main


def run() -> None:
    # A rulebook is some 200,000 objects that live to the end. Sweeping them would take a third of a check's time.
    gc.set_threshold(1_000_000)
    status = main()
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    run()
