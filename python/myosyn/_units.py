"""Motor units: finding them, following them, and handing them on."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core, _files
from ._arguments import MOST_LABEL, FilePath, Table, expect, read_only, samples, whole
from ._errors import MyosynError
from ._measures import Measures, selection
from ._recording import Emg, EmgUnit, recording_of
from ._watch import Progress, Watch

FORMATS_BY_EXTENSION = {".json": "openhdemg", ".mat": "mat", ".csv": "csv"}


@dataclass(frozen=True, eq=False)
class Unit:
    """One motor unit."""

    number: int
    """What the app, the tables and the exports call it, from 1."""
    discharges: NDArray[np.int64] = field(repr=False)
    """When it discharged, as ascending sample indices."""
    isolated_silhouette: float
    """How far its discharges stand out with the other units cancelled. The field's silhouette is among the measures."""
    two_source_agreement: float | None
    """How well its odd and its even channels agree on it, if it was validated and has a value."""
    grid: int | None
    """The index of the grid that it was found in."""
    regular: bool
    """Whether it fires as steadily as a motor neuron."""


class Decomposition:
    """The motor units of a recording and their decoder, from `decompose`, `decode` or `Decomposition.load`.

    It does not hold the recording, so it is small to pickle.
    """

    __module__ = "myosyn"
    units: list[Unit]
    """The accepted units. Changing the list changes nothing that is saved, exported or decoded."""
    warnings: list[str]
    """Those of the call that made it."""

    def __init__(self, core: _core.Units, warnings: Sequence[str] = (), inputs: Sequence[Path] = ()) -> None:
        self._adopt(core, warnings, inputs)

    def _adopt(self, core: _core.Units, warnings: Sequence[str], inputs: Sequence[Path]) -> None:
        self._core, self.warnings, self._inputs = core, list(warnings), inputs
        self.units = [Unit(**fields) for fields in core.units()]
        for unit in self.units:
            read_only(unit.discharges)

    @classmethod
    def load(cls, path: FilePath) -> Self:
        """Opens units that were saved here, by the command or by the app."""
        return cls(_core.Units.open(Path(path)))

    def save(self, path: FilePath) -> None:
        """Writes the file of `myosyn decompose`, which the app opens too."""
        _files.write(path, self._core.to_json(), self._inputs)

    def __getstate__(self) -> tuple[Any, ...]:
        return self._core.to_json(), self.warnings, self._inputs

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._adopt(_core.Units.from_json(state[0]), *state[1:])

    def __repr__(self) -> str:
        kind = "simulated " if self.simulated else ""
        return (
            f"<Decomposition: {len(self.units)} {kind}units in {self.sample_count / self.rate_hz:.1f} s at {self.rate_hz:g} Hz>"
        )

    @property
    def rate_hz(self) -> float:
        """The rate of the recording."""
        return self._core.rate_hz()

    @property
    def sample_count(self) -> int:
        """Its length."""
        return self._core.sample_count()

    @property
    def simulated(self) -> bool:
        """Whether it came from the virtual forearm."""
        return self._core.simulated()

    @property
    def table(self) -> Table:
        """A row for each `unit`, with its `discharge_count` and the other fields of `Unit`. What is not known is NaN."""
        return {
            "unit": np.array([unit.number for unit in self.units], np.int64),
            "grid": np.array([np.nan if unit.grid is None else unit.grid for unit in self.units]),
            "discharge_count": np.array([len(unit.discharges) for unit in self.units], np.int64),
            "isolated_silhouette": np.array([unit.isolated_silhouette for unit in self.units]),
            "two_source_agreement": np.array([unit.two_source_agreement for unit in self.units], float),
            "regular": np.array([unit.regular for unit in self.units], bool),
        }

    @property
    def discharges(self) -> Table:
        """A row for each discharge: the number of its `unit`, its `sample` and its `time_s`."""
        table = self.table
        sample = np.concatenate([np.empty(0, np.int64), *(unit.discharges for unit in self.units)])
        return {"unit": np.repeat(table["unit"], table["discharge_count"]), "sample": sample, "time_s": sample / self.rate_hz}

    def validated(self, emg: Emg, *, threads: int | None = None, progress: Progress = None) -> "Decomposition":
        """The same units with their two-source agreement, as from `decompose(validate=True)`. `emg` is what was decomposed."""
        recording = recording_of(emg, None, known_hz=self.rate_hz)
        with Watch(progress, threads) as watch:
            core = self._core.validate(recording._core, watch)
        return Decomposition(core, self.warnings + watch.warnings, [*recording._paths, *self._inputs])

    def measures(
        self,
        emg: Emg,
        *,
        keep: str | Iterable[str] = (),
        keep_any: bool = False,
        plateau_s: tuple[float, float] | None = None,
        force: str | None = None,
        coherence_units: int | None = None,
        progress: Progress = None,
    ) -> Measures:
        """The units' quality, rates, thresholds and action potentials by the field's definitions, as `myosyn measures` has them.

        Args:
            emg: What was decomposed; any other recording is refused. Thresholds need its force, and conduction velocities
                its grids, so give a path or a Recording for those.
            keep: Take only the units that meet these limits, as in ["silhouette>=0.9", "interval_variation_percent<=30"].
            keep_any: Meeting one of the limits is enough.
            plateau_s: The start and the end of the plateau, in place of the one that is found.
            force: The name of the auxiliary channel that is the force, or "none", in place of the likeliest.
            coherence_units: The units in each group of the coherence, in place of half of those that fire on the plateau.
        """
        recording = recording_of(emg, None, known_hz=self.rate_hz)
        options = selection(recording, keep, keep_any, plateau_s, force)
        group_size = None if coherence_units is None else whole("coherence_units", coherence_units, least=1, most=MOST_LABEL)
        with Watch(progress) as watch:
            text, csv, columns = self._core.measure(recording._core, options, group_size, watch)
        return Measures(text, csv, columns, watch.warnings, [*recording._paths, *self._inputs])

    def export(
        self,
        path: FilePath,
        emg: Emg | None = None,
        *,
        format: Literal["openhdemg", "mat", "csv", "muedit"] | None = None,
        keep: str | Iterable[str] = (),
        keep_any: bool = False,
        plateau_s: tuple[float, float] | None = None,
        force: str | None = None,
    ) -> None:
        """Writes the units for another program, as `myosyn export` does.

        Args:
            emg: What was decomposed, to be written with them. openhdemg, MUedit and the silhouettes need it.
            format: By default that of the extension, where .json is openhdemg's.
            keep, keep_any, plateau_s, force: As for `measures`.
        """
        chosen = format or FORMATS_BY_EXTENSION.get(Path(path).suffix.lower())
        if chosen is None:
            raise MyosynError("the format to write is not known; end the path in .json, .mat or .csv, or give format")
        recording = None if emg is None else recording_of(emg, None, known_hz=self.rate_hz)
        options = selection(recording, keep, keep_any, plateau_s, force)
        inputs = [*(recording._paths if recording else []), *self._inputs]
        name = Path(inputs[0] if inputs else path).name
        with Watch() as watch:
            content = self._core.export(chosen, recording._core if recording else None, name, options, watch)
            if recording is None:
                watch.warnings.append("Without their recording the units have no silhouette or pulse-to-noise ratio; give emg.")
        _files.write(path, content, inputs)

    def to_openhdemg(self, path: FilePath, emg: Emg, *, keep: str | Iterable[str] = (), keep_any: bool = False) -> None:
        """Writes the units, with the recording that was decomposed, for openhdemg's `emg_from_json`. See `export`."""
        self.export(path, emg, format="openhdemg", keep=keep, keep_any=keep_any)


def decompose(
    emg: Emg,
    rate_hz: float | None = None,
    *,
    unit: EmgUnit | None = None,
    grids: str | Iterable[str] = (),
    validate: bool = False,
    seed: int = 0,
    exclude_channels: Iterable[int] = (),
    exclude_times_s: Iterable[tuple[float, float]] = (),
    threads: int | None = None,
    progress: Progress = None,
) -> Decomposition:
    """Finds the motor units in high-density EMG. Finding none is a warning.

    Args:
        emg: An array of unfiltered samples by channels with its `rate_hz`, a Recording, or the path of a file.
        unit, grids: As for `Recording`.
        validate: Give each unit its two-source agreement, which takes up to three times as long in all.
        seed: Decides where the search starts. The same seed gives the same units, on any number of threads.
        exclude_channels: The indices of channels to leave out, beside those that are found faulty.
        exclude_times_s: The start and end of each time to leave out, as in [(0, 2.5)].
        threads: How many grids to work on at once, if not one for each core.
        progress: Called on this thread with the share done, from 0 to 1. An exception from it cancels the work.
    """
    spans = list(exclude_times_s)
    if any(np.shape(span) != (2,) for span in spans):
        raise MyosynError(f"exclude_times_s is {spans}; give pairs of a start and an end, as in [(0, 2.5)]")
    options = {
        "validate": bool(validate),
        "seed": whole("seed", seed),
        "exclude_channels": [whole("exclude_channels", index) for index in exclude_channels],
        "exclude_times_s": [(float(start), float(end)) for start, end in spans],
    }
    with Watch(progress, threads) as watch:
        recording = recording_of(emg, rate_hz, unit, grids)
        core = _core.Units.decompose(recording._core, options, watch)
    return Decomposition(core, recording.warnings + watch.warnings, recording._paths)


def decode(
    units: Decomposition, emg: Emg, rate_hz: float | None = None, *, fixed_filters: bool = False, progress: Progress = None
) -> Decomposition:
    """The same units with their discharges in another recording, as the online decoder finds them.

    Args:
        emg: An array of samples by channels, a Recording, or the path of a file. It must be from the same electrodes and in
            the same unit. An array is taken to be at the units' rate, unless `rate_hz` says.
        fixed_filters: Do not let the filters follow action potentials that drift.
    """
    expect("units", units, Decomposition)
    recording = recording_of(emg, rate_hz, known_hz=units.rate_hz)
    with Watch(progress) as watch:
        core = units._core.decode(recording._core, bool(fixed_filters), watch)
    return Decomposition(core, recording.warnings + watch.warnings, recording._paths)


class Decoder:
    """Follows known units through a stream from the same electrodes, at the same rate and in the same unit."""

    __module__ = "myosyn"

    def __init__(self, units: Decomposition, *, fixed_filters: bool = False) -> None:
        expect("units", units, Decomposition)
        self._core = _core.Decoder(units._core, bool(fixed_filters))

    @property
    def delay_samples(self) -> int:
        """The most samples that can follow a discharge before it is reported."""
        return self._core.delay_samples

    def push(self, packet: ArrayLike) -> Table:
        """Takes any number of next samples, unfiltered and by channels, and gives the discharges that have become final.

        Each has the number of its `unit`, and its `sample` counted from the first that was pushed. A packet with a sample
        that is not finite is refused whole.
        """
        return self._core.push(samples("packet", packet))

    def finish(self) -> Table:
        """Ends the stream, and gives the discharges that were still held back."""
        return self._core.finish()
