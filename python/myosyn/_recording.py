"""Recordings, from files and from arrays."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _core
from ._arguments import FilePath, Table, read_only, texts
from ._errors import MyosynError
from ._watch import Progress, Watch

EmgUnit: TypeAlias = Literal["V", "mV", "uV", "counts"]
UNITS = ("V", "mV", "uV", "counts")
# No EMG rises at every one of so many samples.
CLOCK_SAMPLES = 1000


@dataclass(frozen=True, eq=False)
class Trace:
    """A force or another signal that is no EMG, with a value for each sample of the EMG."""

    name: str
    unit: str
    values: NDArray[np.float32] = field(repr=False)


class Recording:
    """Unfiltered EMG, with what is known of it. `read` makes one from a file, and this makes one from an array.

    Args:
        emg: Samples by channels, of any real type and memory order; lists and DataFrames do too. It is copied as 32-bit floats.
        rate_hz: Samples per second.
        unit: What the samples are in. They are never rescaled: amplitudes come out in this unit, and a decoder or a
            calibration must be given the unit that it was made from.
        grids: The grids that the channels fill, in order: product codes such as "GR08MM1305", or "ROWSxCOLUMNS:MM" for one
            that is numbered down each column. One alone is repeated. Without any, runs of about 64 channels go together.
        labels: The cued motion at each sample, where 0 is rest.
        repetitions: The repetition of that motion at each sample.
        motion_names: What the labels are called.
        force: The force at each sample, in `force_unit`.
    """

    __module__ = "myosyn"
    warnings: list[str]
    """What had to be mended or assumed in reading it."""

    def __init__(
        self,
        emg: ArrayLike,
        rate_hz: float,
        *,
        unit: EmgUnit | None = None,
        grids: str | Iterable[str] = (),
        labels: ArrayLike | None = None,
        repetitions: ArrayLike | None = None,
        motion_names: Mapping[int, str] | None = None,
        force: ArrayLike | None = None,
        force_unit: str = "%MVC",
    ) -> None:
        array = _arguments.samples("emg", emg)
        count = len(array)
        if unit is not None and unit not in UNITS:
            raise MyosynError(f'there is no unit "{unit}"; give one of {", ".join(UNITS)}')
        if labels is None and (repetitions is not None or motion_names):
            raise MyosynError("repetitions and motion_names describe labels; give labels too")
        if (
            count >= CLOCK_SAMPLES
            and (clocks := np.flatnonzero((array[1:CLOCK_SAMPLES] > array[: CLOCK_SAMPLES - 1]).all(0))).size
        ):
            raise MyosynError(f"the column at index {clocks[0]} only rises, like a time or a counter; give the EMG columns alone")
        names = {
            _arguments.whole("motion_names", label, most=_arguments.MOST_LABEL): name
            for label, name in (motion_names or {}).items()
        }
        description = {
            "rate_hz": rate_hz_of(rate_hz),
            "unit": unit or "",
            "grids": texts(grids),
            "labels": None if labels is None else _arguments.labels("labels", labels, count),
            "repetitions": None if repetitions is None else _arguments.labels("repetitions", repetitions, count),
            "motion_names": names,
            "force": None if force is None else _arguments.trace("force", force, count),
            "force_unit": force_unit,
        }
        self._adopt(_core.Recording.of_array(array, description), [], [])

    def _adopt(self, core: _core.Recording, paths: list[Path], warnings: list[str]) -> None:
        self._core, self._paths, self.warnings = core, paths, warnings

    def __getstate__(self) -> tuple[Any, ...]:
        return _core.VERSION, self._core.to_bytes(), self._paths, self.warnings

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        if state[0] != _core.VERSION:
            raise MyosynError(f"this recording was pickled by Myosyn {state[0]}, and this is {_core.VERSION}; read it again")
        self._adopt(_core.Recording.from_bytes(state[1]), *state[2:])

    def __repr__(self) -> str:
        kind = "simulated " if self.simulated else ""
        return f"<Recording: {self.duration_s:.1f} s of {self._core.shape()[1]} {kind}channels at {self.rate_hz:g} Hz>"

    @cached_property
    def emg(self) -> NDArray[np.float32]:
        """Samples by channels, in the channels' own unit. It is read-only: make a new Recording from a changed copy."""
        return read_only(self._core.emg())

    @property
    def rate_hz(self) -> float:
        """Samples per second."""
        return self._core.rate_hz()

    @property
    def duration_s(self) -> float:
        """How long it lasts."""
        return self._core.shape()[0] / self.rate_hz

    @property
    def unit(self) -> str | None:
        """The unit of the EMG, unless it is not known or the channels differ in it."""
        units = set(map(str, self.channels["unit"]))
        return (units.pop() or None) if len(units) == 1 else None

    @property
    def channels(self) -> Table:
        """The `name` and `unit` of each EMG channel."""
        return self._core.channels()

    @property
    def grids(self) -> list[list[int]]:
        """The indices of the channels that are decomposed together, for each grid."""
        return self._core.groups()

    @cached_property
    def labels(self) -> NDArray[np.int64] | None:
        """The cued motion at each sample, where 0 is rest."""
        return None if (labels := self._core.labels()) is None else read_only(labels)

    @cached_property
    def repetitions(self) -> NDArray[np.int64] | None:
        """The repetition of the cued motion at each sample."""
        return None if (numbers := self._core.repetitions()) is None else read_only(numbers)

    @property
    def motion_names(self) -> dict[int, str]:
        """What the labels are called, where they have names."""
        return self._core.motion_names()

    @cached_property
    def auxiliary(self) -> list[Trace]:
        """The force and any other signals."""
        return [Trace(name, unit, read_only(values)) for name, unit, values in self._core.auxiliary()]

    @property
    def force(self) -> Trace | None:
        """The one of those that is likeliest to be the force, and that is exported and measured as such."""
        return None if (index := self._core.force_index()) is None else self.auxiliary[index]

    @property
    def events(self) -> Table:
        """The `sample`, `onset_s`, `duration_s` and `text` of each event that the file marks."""
        return self._core.events()

    @property
    def stored_units(self) -> list[NDArray[np.int64]]:
        """The discharges of each unit that other software stored in the file."""
        return self._core.stored_units()

    @property
    def simulated(self) -> bool:
        """Whether the samples came from Myosyn's virtual forearm."""
        return self._core.simulated()


Emg: TypeAlias = Recording | FilePath | ArrayLike


def read(
    path: FilePath,
    *more: FilePath,
    rate_hz: float | None = None,
    unit: str | Mapping[str, str] | None = None,
    grids: str | Iterable[str] = (),
    roles: Mapping[str, str] | None = None,
    variable: str | None = None,
    channels_in: Literal["columns", "rows"] | None = None,
    decimal: Literal[".", ","] | None = None,
    encoding: str | None = None,
    file_names: str | None = None,
    events_as_labels: bool = False,
    rest: str | int | None = None,
    progress: Progress = None,
) -> Recording:
    """Reads MAT, OTB+, OTB4, EDF, BDF, BIDS-EMG, C3D, WFDB, XDF, HDF5, NumPy, xlsx or text, or a folder of repetitions.

    The keywords correct how the file is understood, as the command's flags do. Columns are picked by a string, as there:
    a name, a number from 1, or a range such as "2-5".

    Args:
        more: Further files or folders with the same channels, to be joined end to end.
        rate_hz: The sample rate, for a file that does not state it.
        unit: The unit of the EMG, or of some columns, as in {"time": "ms"}.
        grids: As for `Recording`.
        roles: What columns are for, as in {"9": "force", "Gesture": "label"}.
        variable: The variable or sheet that holds the samples.
        channels_in: Which way round a matrix or table is.
        decimal: The decimal mark of text.
        encoding: The code page of text that is not Unicode.
        file_names: Where the names of joined files have their motion, as in "{motion}_*".
        events_as_labels: Whether the file's events are the cued motions.
        rest: The label that is rest, by name or number.
    """
    options = {
        "rate_hz": None if rate_hz is None else rate_hz_of(rate_hz),
        "units": [("", unit)] if isinstance(unit, str) else _by_columns("unit", unit),
        "grids": texts(grids),
        "roles": _by_columns("roles", roles),
        "variable": variable,
        "channels_in": channels_in,
        "decimal": decimal,
        "encoding": encoding,
        "file_names": file_names,
        "events_as_labels": bool(events_as_labels),
        "rest": None if rest is None else str(rest),
    }
    paths, recording = [Path(each) for each in (path, *more)], Recording.__new__(Recording)
    with Watch(progress) as watch:
        recording._adopt(_core.Recording.read(paths, options, watch), [each.resolve() for each in paths], watch.warnings)
    return recording


def _by_columns(name: str, given: Mapping[str, str] | None) -> list[tuple[str, str]]:
    # An integer would look like an index from 0.
    if not all(isinstance(columns, str) for columns in given or {}):
        raise TypeError(f'{name} picks columns by strings; give a name, or a number from 1 such as "9"')
    return list((given or {}).items())


def rate_hz_of(value: Any) -> float:
    """It may be the 1 by 1 array that SciPy loads from MAT."""
    array = np.asarray(value)
    if array.size != 1 or array.dtype.kind not in "fiu":
        raise TypeError(f"rate_hz is {value!r}; give a number of samples per second")
    return float(array.item())


def recording_of(
    emg: Emg,
    rate_hz: float | None,
    unit: EmgUnit | None = None,
    grids: str | Iterable[str] = (),
    *,
    known_hz: float | None = None,
) -> Recording:
    """Whatever stands for a recording in a call. An array without a rate is taken to be at `known_hz`."""
    if isinstance(emg, Recording):
        if unit is not None or texts(grids) or (rate_hz is not None and rate_hz_of(rate_hz) != emg.rate_hz):
            raise MyosynError(f"{emg} has its own rate, unit and grids; give others to read() or Recording()")
        return emg
    if isinstance(emg, str | os.PathLike):
        return read(emg, rate_hz=rate_hz, unit=unit, grids=grids)
    rate_hz = known_hz if rate_hz is None else rate_hz
    if rate_hz is None:
        raise MyosynError("an array does not say its sample rate; give rate_hz, in samples per second")
    return Recording(emg, rate_hz, unit=unit, grids=grids)
