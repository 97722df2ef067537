"""The other end of Myosyn's streams, on pylsl and python-osc: peer.py ROLE OPTIONS_AS_JSON. It answers in lines of JSON."""

import contextlib
import json
import sys
import threading
import time
from typing import Any

import numpy as np
import pylsl
from numpy.typing import NDArray
from pythonosc.dispatcher import Dispatcher
from pythonosc.osc_server import BlockingOSCUDPServer

TABLE_ROWS = 4099
PUSH_PERIOD_S = 1 / 128


def say(answer: object) -> None:
    print(json.dumps(answer), flush=True)


def inlet_of(name: str) -> Any:
    inlet = pylsl.StreamInlet(pylsl.resolve_byprop("name", name)[0], recover=False)
    inlet.open_stream()
    return inlet


def describe(inlet: Any) -> dict[str, object]:
    info = inlet.info()
    return {
        "type": info.type(),
        "rate_hz": info.nominal_srate(),
        "labels": info.get_channel_labels(),
        "units": info.get_channel_units(),
        "simulated": info.desc().child("acquisition").child_value("simulated"),
    }


class Amplifier:
    """Sends known noise in real time. Sample n is row n of a table, round and round, and is stamped n / rate after the start."""

    def __init__(
        self,
        name: str = "Arm",
        kind: str = "EMG",
        channels: int = 8,
        rate_hz: float = 2048,
        format: str = "float32",
        labels: list[str] | None = None,
        unit: str | None = None,
    ) -> None:
        info = pylsl.StreamInfo(name, kind, channels, rate_hz, format, f"{name}-1")
        if labels:
            info.set_channel_labels(labels)
        if unit:
            info.set_channel_units(unit)
        self.outlet, self.rate_hz = pylsl.StreamOutlet(info), rate_hz
        self.table = np.random.default_rng(1).normal(0, 25, (TABLE_ROWS, channels)).round().clip(-127, 127)
        self.start_s = pylsl.local_clock()
        # How many samples had gone after each push, and when that began.
        self.pushes: list[tuple[int, float]] = []
        if rate_hz and format != "string":
            threading.Thread(target=self.run, args=[format.replace("double", "float")], daemon=True).start()

    def run(self, number_type: str) -> None:
        sent = 0
        while True:
            time.sleep(PUSH_PERIOD_S)
            due = int((pylsl.local_clock() - self.start_s) * self.rate_hz)
            if due > sent:
                chunk = self.table[np.arange(sent, due) % TABLE_ROWS].astype(number_type)
                self.pushes.append((due, pylsl.local_clock()))
                self.outlet.push_chunk(chunk, self.start_s + (due - 1) / self.rate_hz)
                sent = due

    def receive(self, inlet: Any, seconds: float, factor: float) -> dict[str, object]:
        """Checks every sample that comes back, by its stamp and its values."""
        buffer = np.empty((4096, inlet.channel_count), np.float32)
        indices: list[NDArray[np.int64]] = []
        arrivals_s, wrong, stamp_error_s = [], 0, 0.0
        while not indices or indices[-1][-1] - indices[0][0] < seconds * self.rate_hz:
            first, first_s = inlet.pull_sample(timeout=60)
            _, stamps_s = inlet.pull_chunk(max_samples=len(buffer), dest_obj=buffer)
            arrivals_s.append(pylsl.local_clock())
            places = (np.array([first_s, *stamps_s]) - self.start_s) * self.rate_hz
            indices.append(places.round().astype(np.int64))
            stamp_error_s = max(stamp_error_s, np.abs(places - indices[-1]).max() / self.rate_hz)
            expected = self.table[indices[-1] % TABLE_ROWS, : inlet.channel_count] * factor
            wrong += int((np.vstack([first, buffer[: len(stamps_s)]]) != expected).any(axis=1).sum())
        every = np.concatenate(indices)
        counts, pushed_s = np.array(self.pushes[:]).T
        delays_s = np.repeat(arrivals_s, [len(each) for each in indices]) - pushed_s[np.searchsorted(counts, every, "right")]
        packet = round(self.rate_hz / 16)
        return {
            "received": len(every),
            "lost": int(np.abs(np.diff(every) - 1).sum()),
            "wrong": wrong,
            "stamp_error_ms": 1000 * stamp_error_s,
            "delay_ms": spread(delays_s),
            "packet_end_delay_ms": spread(delays_s[packet - 1 :: packet]),
        }


def spread(times_s: NDArray[np.float64]) -> dict[str, float]:
    return dict(zip(["median", "p99", "most"], (1000 * np.percentile(times_s, [50, 99, 100])).round(1), strict=True))


def amplifier(**options: Any) -> None:
    source = Amplifier(**options)
    say(source.rate_hz)
    sys.stdin.read()


def round_trip(seconds: float, factor: float = 1, with_direct: bool = False, **options: Any) -> None:
    """Sends EMG and reads Myosyn's copy; and, for comparison, its own stream."""
    source = Amplifier(**options)
    inlet, answer = inlet_of("Myosyn-emg"), dict[str, object]()
    direct = threading.Thread(target=lambda: answer.update(direct=source.receive(inlet_of("Arm"), seconds, 1)))
    if with_direct:
        direct.start()
    through = source.receive(inlet, seconds, factor)
    if with_direct:
        direct.join()
    say({**describe(inlet), **through, **answer})
    sys.stdin.read()


def decoder() -> None:
    """Keeps sending the last line that it was given: commands, or [] for nothing."""
    outlet, latest = pylsl.StreamOutlet(pylsl.StreamInfo("Mine", "Control", 2, source_id="mine")), list[float]()

    def run() -> None:
        while True:
            if commands := latest[:]:
                outlet.push_sample(commands)
            time.sleep(0.02)

    threading.Thread(target=run, daemon=True).start()
    for line in sys.stdin:
        latest[:] = map(float, json.loads(line))


def listen(name: str) -> None:
    """Gives a stream's description, and then each sample with its age."""
    inlet = inlet_of(name)
    say(describe(inlet))
    with contextlib.suppress(pylsl.util.LostError):
        while True:
            values, stamp_s = inlet.pull_sample()
            say({"values": values, "stamp_s": stamp_s, "age_s": pylsl.local_clock() - stamp_s})


def names() -> None:
    say(sorted(info.name() for info in pylsl.resolve_streams(2)))


def osc() -> None:
    """Gives its port, and then each message."""
    dispatcher = Dispatcher()
    dispatcher.set_default_handler(lambda *message: say(message))
    server = BlockingOSCUDPServer(("127.0.0.1", 0), dispatcher)
    say(server.server_address[1])
    server.serve_forever()


if __name__ == "__main__":
    globals()[sys.argv[1]](**json.loads(sys.argv[2]))
