"""Times the Python package against the command, turn by turn: python_call.py COMMAND RECORDING"""

import json
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from resource import RUSAGE_CHILDREN, RUSAGE_SELF, getrusage

import myosyn

ROUNDS = 7
MOST_RATIO = 1.1


def clocks_s() -> tuple[float, float]:
    """Elapsed time, and the processor time of this process and its children."""
    usages = [getrusage(who) for who in (RUSAGE_SELF, RUSAGE_CHILDREN)]
    return time.perf_counter(), sum(usage.ru_utime + usage.ru_stime for usage in usages)


def timed(work: Callable[[], object]) -> dict[str, float]:
    before = clocks_s()
    work()
    return {clock: end - start for clock, start, end in zip(("wall", "cpu"), before, clocks_s(), strict=True)}


def main(command: str, file: str, folder: Path) -> None:
    warnings.simplefilter("ignore", myosyn.MyosynWarning)
    recording = myosyn.read(file)
    # The dearest kind of array: it has to be both converted and reordered.
    array = recording.emg.astype("float64", order="F")
    words = [command, "decompose", file, "--threads", "1", "--out", str(folder / "command.json")]
    ways: dict[str, Callable[[], object]] = {
        "command": lambda: subprocess.run(words, check=True, capture_output=True),
        "file": lambda: myosyn.decompose(file, threads=1, progress=lambda _: None).save(folder / "python.json"),
        "array": lambda: myosyn.decompose(array, recording.rate_hz, threads=1),
    }
    rounds = [{way: timed(work) for way, work in ways.items()} for _ in range(ROUNDS)]
    if (folder / "command.json").read_bytes() != (folder / "python.json").read_bytes():
        sys.exit("error: the package and the command found different units; build both from one commit.")
    figures = {}
    for clock in ("wall", "cpu"):
        figures[f"command_{clock}_s"] = statistics.median(each["command"][clock] for each in rounds)
        for way in ("file", "array"):
            figures[f"{way}_{clock}_ratio"] = statistics.median(each[way][clock] / each["command"][clock] for each in rounds)
    is_met = all(value <= MOST_RATIO for name, value in figures.items() if name.endswith("ratio"))
    print(json.dumps({**figures, "within_a_tenth": is_met}))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as place:
        main(sys.argv[1], sys.argv[2], Path(place))
