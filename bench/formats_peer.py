"""The usual Python readers: `write FILE CHANNELS SECONDS`, or `read FILE`, which prints its time."""

import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import pyedflib
from pyedflib import highlevel
from scipy import io

RATE_HZ = 2048


def write(path: Path, channel_count: int, seconds: int) -> None:
    """Noise in an amplifier's steps, which packs about as well as EMG does."""
    emg = np.random.default_rng(0).standard_normal((channel_count, seconds * RATE_HZ), np.float32)
    emg *= 200
    counts = emg.astype(np.int32)
    if path.suffix == ".mat":
        io.savemat(path, {"emg": counts.T * 0.5086, "frequency": RATE_HZ}, do_compression="packed" in path.stem)
    elif path.suffix == ".csv":
        heading = ",".join(["time", *(f"EMG {number + 1}" for number in range(channel_count))])
        rows = np.column_stack([np.arange(counts.shape[1]) / RATE_HZ, counts.T * 0.5086])
        np.savetxt(path, rows, ["%.6f"] + ["%.4f"] * channel_count, ",", header=heading, comments="")
    else:
        names = [f"EMG {number + 1}" for number in range(channel_count)]
        headers = highlevel.make_signal_headers(names, "uV", RATE_HZ, -16384, 16383.5)
        highlevel.write_edf(str(path), counts, headers, digital=True)


def read_edf(path: str) -> object:
    with pyedflib.EdfReader(path) as file:
        return [file.readSignal(index) for index in range(file.signals_in_file)]


READERS: dict[str, Callable[[str], object]] = {".edf": read_edf, ".bdf": read_edf, ".mat": io.loadmat, ".csv": pd.read_csv}

if __name__ == "__main__":
    file_path = Path(sys.argv[2])
    if sys.argv[1] == "write":
        write(file_path, int(sys.argv[3]), int(sys.argv[4]))
    else:
        start_s = time.perf_counter()
        READERS[file_path.suffix](str(file_path))
        print(time.perf_counter() - start_s)
