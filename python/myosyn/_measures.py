"""The numbers that a paper reports of motor units."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _files
from ._arguments import FilePath, texts
from ._errors import MyosynError
from ._recording import Recording


class Measures(dict[str, NDArray[Any]]):
    """A table with a row for each `unit` that is kept, and a column for each measure. What has no value is NaN.

    Its attributes are the measures of the recording as a whole.
    """

    __module__ = "myosyn"
    column_units: dict[str, str]
    """The unit of each measure, which is empty where it has none or the recording does not say."""
    plateau_s: tuple[float, float] | None
    """The start and the end of the steady part, if there is one."""
    steadiness: dict[str, float] | None
    """The `mean`, `standard_deviation` and `variation_percent` of the force on it."""
    coherence: dict[str, Any] | None
    """That of the pooled trains on it: the arrays `frequencies_hz` and `values`, their `confidence_limit`, and their means
    in the bands `delta`, `alpha` and `beta`."""
    methods: str
    """A paragraph that says how all this was obtained."""
    simulated: bool
    warnings: list[str]

    def __init__(
        self, text: str, csv: str, columns: Sequence[tuple[str, str]], warnings: list[str], inputs: Sequence[Path]
    ) -> None:
        found = json.loads(text)
        self.column_units = dict(columns)
        for name in ("unit", *self.column_units):
            self[name] = np.array(
                [unit[name] for unit in found["units"]], np.int64 if name in ("unit", "discharge_count") else float
            )
        plateau, coherence = found["plateau"], found["coherence"]
        self.plateau_s = plateau and (plateau["start_s"], plateau["end_s"])
        self.steadiness = found["force"] and found["force"]["steadiness"]
        self.coherence = coherence and coherence | {name: np.array(coherence[name]) for name in ("frequencies_hz", "values")}
        self.methods, self.simulated, self.warnings = found["methods"], found["simulated"], warnings
        self._json, self._csv, self._inputs = text, csv, inputs

    def save(self, path: FilePath) -> None:
        """Writes the file of `myosyn measures --out`: the table as .csv, the methods as .txt, or everything as .json."""
        content = {".csv": self._csv, ".txt": self.methods + "\n", ".json": self._json}.get(Path(path).suffix.lower())
        if content is None:
            raise MyosynError("the format to write is not known; end the path in .csv, .txt or .json")
        _files.write(path, content, self._inputs)


def selection(
    recording: Recording | None,
    keep: str | Iterable[str],
    keep_any: bool,
    plateau_s: tuple[float, float] | None,
    force: str | None,
) -> dict[str, Any]:
    """What measuring and exporting share, as the compiled half takes it."""
    if plateau_s is not None and np.shape(plateau_s) != (2,):
        raise MyosynError(f"plateau_s is {plateau_s}; give a start and an end, as in (8, 24)")
    return {
        "keep": texts(keep),
        "keep_any": bool(keep_any),
        "plateau_s": None if plateau_s is None else [float(time_s) for time_s in plateau_s],
        "force": recording and _force_index(recording, force),
    }


def _force_index(recording: Recording, wanted: str | None) -> int | None:
    if wanted is None:
        return recording._core.force_index()
    if not isinstance(wanted, str):
        raise TypeError("force is the name of an auxiliary channel; give samples to Recording(emg, rate_hz, force=...)")
    names = [trace.name.strip() for trace in recording.auxiliary]
    index = next((index for index, name in enumerate(names) if name.lower() == wanted.strip().lower()), None)
    if index is None and wanted != "none":
        raise MyosynError(f'there is no auxiliary channel "{wanted}"; give force one of {[*names, "none"]}')
    return index
