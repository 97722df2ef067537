"""The cross-validated count of a Ninapro envelope file by scikit-learn: FILE RATE RESTARTS."""

import json
import sys
import time
import warnings

import numpy as np
from numpy.typing import NDArray
from scipy import io, signal
from sklearn.decomposition import NMF
from sklearn.exceptions import ConvergenceWarning

Matrix = NDArray[np.float64]


def held_out_vafs(activity: Matrix, rank: int, seed: int) -> tuple[float, float]:
    """The global and the worst channel's VAF on a random quarter."""
    order = np.random.default_rng(seed).permutation(len(activity))
    held, extraction = activity[order[: len(order) // 4]], activity[order[len(order) // 4 :]]
    model = NMF(rank, init="random", random_state=seed).fit(extraction)
    errors = ((held - model.transform(held) @ model.components_) ** 2).sum(axis=0)
    powers = (held**2).sum(axis=0)
    return 100 * (1 - errors.sum() / powers.sum()), 100 * (1 - (errors / powers).max())


def count(emg: Matrix, is_moving: NDArray[np.bool_], rate_hz: float, restarts: int) -> int:
    """It stops at the count, and so does less than Myosyn, which goes on to the last rank."""
    envelopes = signal.sosfiltfilt(signal.butter(4, 3, fs=rate_hz, output="sos"), emg, axis=0)
    activity = np.maximum(envelopes[is_moving], 0)
    activity /= activity.std(axis=0)
    for rank in range(1, emg.shape[1]):
        vaf, worst = max(held_out_vafs(activity, rank, seed) for seed in range(restarts))
        if vaf > 95 and worst > 85:
            return rank
    return int(emg.shape[1])


if __name__ == "__main__":
    warnings.simplefilter("ignore", ConvergenceWarning)
    file = io.loadmat(sys.argv[1])
    start_s = time.process_time()
    found = count(file["emg"], file["restimulus"].ravel() != 0, float(sys.argv[2]), int(sys.argv[3]))
    print(json.dumps({"count": found, "cpu_s": time.process_time() - start_s}))
