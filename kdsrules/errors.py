"""The errors that users are meant to read."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Place:
    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class KdsRulesError(ValueError):
    """Something that the user can mend. The text says what, where and how."""

    def __init__(self, message: str, place: Place | None = None, *, korean: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.place = place
        self._korean = korean

    def say(self, lang: str) -> str:
        """The message alone. Mistakes in a value have it in Korean too."""
        return self._korean if lang == "ko" and self._korean else self.message

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class InputError(KdsRulesError):
    """A job, or one of its values, cannot be used."""


class RuleError(KdsRulesError):
    """A rule pack cannot be loaded."""


@contextmanager
def needs_extra(extra: str, task: str) -> Iterator[None]:
    """Around the imports of an optional part."""
    try:
        yield
    except ImportError as error:
        remedy = f'In the folder of kdsrules, run: python -m pip install ".[{extra}]"'
        raise KdsRulesError(f"{task} needs the extra `{extra}` ({error.name} is not installed). {remedy}") from None


@contextmanager
def placed(place: Place) -> Iterator[None]:
    """Gives an error that has no place of its own the line or file that led to it."""
    try:
        yield
    except InputError as error:
        error.place = error.place or place
        raise


def did_you_mean(name: str, known: Iterable[str], lang: str = "en") -> str:
    """A sentence offering the known names nearest to a misspelt one, or nothing."""
    spellings: dict[str, list[str]] = {}
    for candidate in known:
        spellings.setdefault(candidate.lower().replace("_", ""), []).append(candidate)
    nearest = get_close_matches(name[:80].lower().replace("_", ""), spellings, n=3, cutoff=0.6)
    offered = [candidate for key in nearest for candidate in spellings[key]]
    if not offered:
        return ""
    return f" 비슷한 것: {', '.join(offered[:4])}." if lang == "ko" else f" Did you mean {' or '.join(offered[:4])}?"
