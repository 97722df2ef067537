"""The synergies of a recording."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from . import _core, _files
from ._arguments import MOST_LABEL, FilePath, Table, whole
from ._recording import Emg, recording_of
from ._watch import Progress, Watch


@dataclass(frozen=True, eq=False)
class Synergies:
    """What `synergies` found."""

    count: int
    """How many there are: the rank that was asked for, or else the rule's, or else the highest that was tried."""
    rule_count: int | None
    """The rank that meets the rule, if any does."""
    weights: NDArray[np.float64] = field(repr=False)
    """Synergies by channels, after the channels' scaling. Each synergy's largest weight is 1."""
    scales: NDArray[np.float64] = field(repr=False)
    """What each channel's envelope was divided by."""
    channels: list[str] = field(repr=False)
    """The names of the channels that have weights. Flat ones are left out."""
    curve: Table = field(repr=False)
    """At each `rank`: `vaf` and `worst_channel_vaf`, in per cent, and `r_squared`."""
    simulated: bool
    warnings: list[str] = field(repr=False)
    _json: str = field(repr=False)
    _inputs: list[Path] = field(repr=False)

    def save(self, path: FilePath) -> None:
        """Writes what `myosyn synergies --json` prints."""
        _files.write(path, self._json + "\n", self._inputs)


def synergies(
    emg: Emg,
    rate_hz: float | None = None,
    *,
    rule: Literal["r2", "mse", "cross-validated", "vaf-gain"] = "cross-validated",
    rank: int | None = None,
    restarts: int | None = None,
    seed: int = 0,
    channels: Iterable[int] = (),
    movements: Iterable[int] = (),
    signal: Literal["raw", "envelope", "ready"] | None = None,
    threads: int | None = None,
    progress: Progress = None,
) -> Synergies:
    """Counts the synergies of a recording, by one of the papers' recipes.

    Args:
        emg: An array of samples by channels with its `rate_hz`, a Recording, or the path of a file.
        rule: The recipe: a paper's filters, scaling and rule for the number of synergies.
        rank: This many synergies, in place of the rule's number.
        restarts: How many starts each factorisation gets, if not as many as in the paper.
        seed: Decides every start and split.
        channels: The indices of the channels to use, if not all.
        movements: The labels of the movements to use, if not all.
        signal: What the samples are, if that is not to be recognised. "ready" ones are neither filtered nor scaled.
        threads: How many ranks to try at once, if not one for each core.
    """
    recording = recording_of(emg, rate_hz)
    last = recording._core.shape()[1] - 1
    options = {
        "rule": rule,
        "rank": None if rank is None else whole("rank", rank, least=1),
        "restarts": None if restarts is None else whole("restarts", restarts, least=1),
        "seed": whole("seed", seed),
        "channel_numbers": [whole("channels", index, most=last) + 1 for index in channels],
        "movements": [whole("movements", label, most=MOST_LABEL) for label in movements],
        "signal": signal,
        "given_rate_hz": None if rate_hz is None else recording.rate_hz,
    }
    with Watch(progress, threads) as watch:
        text = _core.synergies(recording._core, options, watch)
    found = json.loads(text)
    return Synergies(
        count=found["count"],
        rule_count=found["rule_count"],
        weights=np.array(found["weights"]),
        scales=np.array(found["scales"]),
        channels=found["channels"],
        curve={
            name: np.array([fit[name] for fit in found["curve"]]) for name in ("rank", "vaf", "worst_channel_vaf", "r_squared")
        },
        simulated=found["simulated"],
        warnings=recording.warnings + watch.warnings,
        _json=text,
        _inputs=recording._paths,
    )
