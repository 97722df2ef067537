"""Laboratories' recordings as ezc3d, wfdb, openpyxl, h5py and SciPy write them, each with its EMG.

Run with a folder to write the small ones that crates/formats damages in its tests.
"""

import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import ezc3d
import h5py
import numpy as np
import openpyxl
import wfdb
from samples import noise, save_mat


def c3d(path, frame_count=12, marker_count=2):
    """Two electrodes and a force at 1000 Hz beside markers at 100 Hz, with an event after 0.05 s."""
    signals, file = noise(10 * frame_count, 3) / 8, ezc3d.c3d()
    groups = file["parameters"]
    groups["POINT"]["RATE"]["value"], groups["ANALOG"]["RATE"]["value"] = [100], [1000]
    groups["POINT"]["LABELS"]["value"] = [f"marker{number}" for number in range(marker_count)]
    groups["ANALOG"]["LABELS"]["value"], groups["ANALOG"]["UNITS"]["value"] = ["Biceps", "Triceps", "Fz1"], ["mV", "mV", "N"]
    file["data"]["points"], file["data"]["analogs"] = np.ones((4, marker_count, frame_count)), signals.T[None]
    file.add_event([0, 0.05], label="Foot Strike", context="Left")
    file.write(str(path))
    return signals[:, :2]


def record(folder, storage="16", count=61):
    """A WFDB record of three signals at 500 Hz, with a missing sample."""
    counts = noise(count, 3).astype(int) // 16
    counts[5, 1] = {"80": -(2**7), "212": -(2**11), "16": -(2**15), "24": -(2**23), "32": -(2**31)}[storage]
    names, scaling = ["EMG 1", "right flexor", "EMG 3"], {"adc_gain": [8.0, 4.0, 0.5], "baseline": [0, -7, 3]}
    wfdb.wrsamp("take", 500, ["mV"] * 3, names, d_signal=counts, fmt=[storage] * 3, write_dir=str(folder), **scaling)
    return wfdb.rdrecord(str(Path(folder) / "take")).p_signal


def workbook(path, count=40):
    """Notes on one sheet, and on the next a title and a table that starts in C4."""
    emg, book = noise(count, 2) / 1000, openpyxl.Workbook()
    book.active.title = "Notes"
    book.active.append(["Age", 41])
    sheet = book.create_sheet("Trial")
    sheet["A1"] = "Second visit"
    rows = [["Time (s)", "Flexor (mV)", "Extensor (mV)", "Label"]]
    rows += [[row / 500, *values, "rest" if row < count / 2 else "fist"] for row, values in enumerate(emg.tolist())]
    for row, values in enumerate(rows, 4):
        for column, value in enumerate(values, 3):
            sheet.cell(row, column, value)
    book.save(path)
    return emg


def opensignals(path, count=70):
    """Channel 10 is an accelerometer. The sensors' names are strings of both of HDF5's kinds."""
    signals = (noise(count, 3).astype(int) + 32768).astype(np.uint16)
    with h5py.File(path, "w") as file:
        device = file.create_group("00:07:80:00:00:01")
        device.attrs["sampling rate"] = 400
        device["raw/nSeq"] = np.arange(count, dtype=np.uint16)[:, None]
        device["digital/digital_1"] = (np.arange(count) >= 30).astype(np.uint16)[:, None]
        for column, (number, sensor) in enumerate([(1, "EMG"), (2, np.bytes_("EMGBITREV")), (10, "XYZ")]):
            channel = device.create_dataset(f"raw/channel_{number}", data=signals[:, column : column + 1], chunks=(32, 1))
            channel.attrs["sensor"] = sensor
    return signals[:, :2]


def cells(arrays, shape):
    array = np.empty(len(arrays), dtype=object)
    for index, each in enumerate(arrays):
        array[index] = each
    return array.reshape(shape, order="F")


def demuse(path, version, count=70):
    """A grid of 3 x 2 without its first corner, two units, their sources and a force."""
    emg = noise(count, 5) / 4
    variables = {
        "SIG": cells([np.zeros((0, 0)), *emg.T[:, None]], (3, 2)),
        "IPTs": noise(2, count, seed=1) / 1.0,
        "MUPulses": cells([np.array([[3.0, 40.0]]), np.array([[1.0, 9.0, count]])], (1, 2)),
        "ref_signal": np.linspace(0, 20, count)[None],
        "fsamp": 2048.0,
        "IED": 8.0,
    }
    save_mat(path, variables, version)
    return emg


def labchart(path, version, count=40):
    """Two blocks of two electrodes, a channel that is off and a force at half the rate, with a comment in the second."""
    emg, pieces = noise(2 * count, 2) / 4, []
    for block in np.split(emg, 2):
        pieces += [block[:, 0], np.zeros(0), block[:, 1], np.ones(count // 2)]
    lengths = np.array([len(piece) for piece in pieces])
    ends = np.cumsum(lengths)

    def table(values):
        return np.where(lengths > 0, values, -1.0).reshape(2, 4).T

    variables = {
        "data": np.concatenate(pieces)[None],
        "datastart": table(ends - lengths + 1),
        "dataend": table(ends),
        "samplerate": table(np.tile([1000, 0, 1000, 500], 2)),
        "unittextmap": table(np.tile([1, 1, 1, 2], 2)),
        "titles": np.array(["Soleus", "Spare ", "TA    ", "Grip  "]),
        "unittext": np.array(["mV", "N "]),
        "tickrate": np.array([[1000.0], [1000.0]]),
        "com": np.array([[-1.0, 2, 7, 1, 1]]),
        "comtext": np.array(["squeeze"]),
    }
    save_mat(path, variables, version)
    return emg


def spike2(path, version, count=70):
    """Two electrodes, the second as 16-bit integers, a force at half the rate, and a key that is pressed after 10 ms."""
    emg = noise(count, 2)

    def waveform(title, unit, interval_s, values, **others):
        return {"title": title, "units": unit, "interval": interval_s, "start": 2.0, "values": values[:, None], **others}

    variables = {
        "take_Ch1": waveform("FDI", "mV", 0.0005, emg[:, 0] / 4 + 1, scale=0.25, offset=1.0),
        "take_Ch2": waveform("APB", "mV", 0.0005, emg[:, 1], scale=0.25, offset=1.0),
        "take_Ch3": waveform("Force", "N", 0.001, np.arange(count / 2)),
        "take_Ch31": {"title": "Keyboard", "times": np.array([[2.01]]), "codes": np.array([[ord("g"), 0, 0, 0]], np.uint8)},
    }
    save_mat(path, variables, version)
    return emg / 4 + 1


def repetitions(folder, name="R_{repetition}_C_{motion}.csv", motions=(0, 1, 2), count=24):
    """Two repetitions of each motion. Gives the EMG in the order of the cues."""
    emg = noise(2 * len(motions), count, 2)
    for index, samples in enumerate(emg):
        path = Path(folder) / name.format(repetition=index // len(motions), motion=motions[index % len(motions)])
        path.parent.mkdir(parents=True, exist_ok=True)
        np.save(path, samples) if path.suffix == ".npy" else np.savetxt(path, samples, "%d", ",")
    return np.concatenate(emg)


def packed(path, write):
    with TemporaryDirectory() as folder, tarfile.open(path, "w:", format=tarfile.USTAR_FORMAT) as archive:
        write(folder)
        for file in sorted(Path(folder).iterdir()):
            entry = tarfile.TarInfo(file.name)
            entry.size = file.stat().st_size
            with file.open("rb") as content:
                archive.addfile(entry, content)


if __name__ == "__main__":
    fixtures = Path(sys.argv[1])
    c3d(fixtures / "walk.c3d")
    packed(fixtures / "record-212.tar", lambda folder: record(folder, "212"))
    packed(fixtures / "repetitions.tar", repetitions)
    workbook(fixtures / "trial.xlsx")
    opensignals(fixtures / "opensignals.h5")
    for write in (demuse, labchart, spike2):
        write(fixtures / f"{write.__name__}.mat", "6")
