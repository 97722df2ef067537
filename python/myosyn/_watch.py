"""The threads, progress and warnings of one long call."""

import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Self, TypeAlias

from ._arguments import whole
from ._errors import MyosynWarning

Progress: TypeAlias = Callable[[float], object] | None


class Watch:
    """The compiled half reads `threads` and `progress`, and adds to `warnings`. They are issued even if the call fails."""

    def __init__(self, progress: Progress = None, threads: int | None = None) -> None:
        if progress is not None and not callable(progress):
            raise TypeError(f"progress is {progress!r}; give a function that takes the share done, from 0 to 1")
        self.progress = progress
        self.threads = None if threads is None else whole("threads", threads, least=1)
        self.warnings: list[str] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for sentence in self.warnings:
            warnings.warn(sentence, MyosynWarning, stacklevel=_callers_level())


def _callers_level() -> int:
    """The `stacklevel` of the first frame outside this package, so that a warning points at the user's own line."""
    frame, level = sys._getframe(1), 1
    while frame.f_back and Path(frame.f_code.co_filename).parent == Path(__file__).parent:
        frame, level = frame.f_back, level + 1
    return level
