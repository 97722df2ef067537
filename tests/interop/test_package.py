"""The Python package: its results against the command's, what it refuses, and how it behaves in a long call."""

import json
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from pathlib import Path

import myosyn
import numpy as np
import pandas as pd
import pytest
import scipy.io
from conftest import ROOT, Command, long
from numpy.testing import assert_allclose, assert_array_equal

GRID = ROOT / "crates/cli/tests/fixtures/recording-1.mat"
command = Command()
pytestmark = pytest.mark.filterwarnings("ignore::myosyn.MyosynWarning")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module")
def emg():
    return scipy.io.loadmat(GRID)["emg"]


@pytest.fixture(scope="module")
def found():
    return myosyn.decompose(GRID)


@pytest.fixture(scope="module")
def band(tmp_path_factory):
    path = tmp_path_factory.mktemp("band") / "band.mat"
    command.run("simulate", "--preset", "armband", "--postures", "4,8,21", "--repetitions", "2", "--out", path)
    return path


def assert_same_files(one="python", other="command"):
    assert Path(one).read_bytes() == Path(other).read_bytes()


def trains(decomposition):
    return [unit.discharges.tolist() for unit in decomposition.units]


def in_packets(samples):
    """Of uneven lengths, with empty ones among them."""
    return np.split(samples, np.sort([0, 1, 1, *np.random.default_rng(1).integers(0, len(samples), 150)]))


def test_units_are_the_commands(emg, found):
    command.run("decompose", GRID, "--out", "command")
    found.save("python")
    assert_same_files()
    stored = json.loads(Path("command").read_text())["units"]
    assert trains(found) == [unit["discharges"] for unit in stored] != []
    assert trains(myosyn.Decomposition.load("command")) == trains(found)

    command.run("decompose", GRID, "--seed", 3, "--exclude-channels", "1,5", "--exclude-time", "0-1.5", "--out", "command")
    myosyn.decompose(GRID, seed=3, exclude_channels=np.array([0, 4]), exclude_times_s=[(0, 1.5)], threads=1).save("python")
    assert_same_files()

    np.save("emg.npy", emg)
    command.run("decompose", "emg.npy", "--rate", 2048, "--grid", "6x4:10", "--out", "command")
    myosyn.decompose(emg, 2048, unit="uV", grids="6x4:10").save("python")
    assert_same_files()


def test_any_array_of_numbers_is_taken_as_it_is(emg):
    whole = emg[:300].round().clip(-127, 127)
    packed = np.frombuffer(b"\0" + whole.astype("f4").tobytes(), "f4", offset=1).reshape(whole.shape)
    forms = [whole.astype(kind, order=order) for kind in ("f2", "f4", ">f4", "f8", "g", "i1", ">i2", "i8") for order in "CF"]
    forms += [whole.tolist(), pd.DataFrame(whole), pd.DataFrame(whole).astype("Int64"), packed, np.ma.array(whole)]
    forms += [np.repeat(whole, 2, axis=1)[:, ::2], whole[::-1].copy()[::-1]]
    for form in forms:
        assert_array_equal(myosyn.Recording(form, np.array([[2048]])).emg, whole)
    assert_array_equal(myosyn.Recording((whole + 128).astype("u2"), 2048).emg, whole + 128)


def spoilt(emg, value):
    emg = emg.astype(float)
    emg[100, 2] = value
    return emg


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda emg: myosyn.decompose(emg.T, 2048), "24 by 13312.*transpose it"),
        (lambda emg: myosyn.decompose(spoilt(emg, np.nan), 2048), "sample 100 of channel 3 is NaN"),
        (lambda emg: myosyn.decompose(spoilt(emg, 1e300), 2048), "sample 100 of channel 3 is NaN or infinite"),
        (lambda emg: myosyn.decompose(np.ma.masked_equal(spoilt(emg, 1e6), 1e6), 2048), "sample 100 of channel 3"),
        (lambda emg: myosyn.decompose(emg, 2.048), "2.048 Hz is not a plausible sample rate"),
        (lambda emg: myosyn.decompose(emg, np.nan), "not a plausible sample rate"),
        (lambda emg: myosyn.decompose(emg, 500), "500 Hz is too low"),
        (lambda emg: myosyn.decompose(emg), "give rate_hz"),
        (lambda emg: myosyn.decompose(myosyn.Recording(emg, 2048), 2000), "has its own rate"),
        (lambda emg: myosyn.decompose(emg[:, 0], 2048), "give two axes"),
        (lambda emg: myosyn.decompose(emg[:0], 2048), "no EMG samples"),
        (lambda emg: myosyn.decompose(emg[:, :8], 2048), "too few EMG channels"),
        (lambda emg: myosyn.decompose(emg[:2048], 2048), "too short"),
        (lambda emg: myosyn.decompose(emg * 1j, 2048), "no array of real numbers"),
        (lambda emg: myosyn.decompose([[1, 2], [3]], 2048), "no array of real numbers"),
        (lambda emg: myosyn.decompose(pd.DataFrame(emg).assign(motion="fist"), 2048), "no array of real numbers"),
        (lambda emg: myosyn.decompose(pd.DataFrame(emg).reset_index(), 2048), "index 0 only rises"),
        (lambda emg: myosyn.decompose(emg, 2048, unit="mv"), "give one of V, mV, uV"),
        (lambda emg: myosyn.decompose(emg, 2048, grids="GR08MM1305"), "64.*24"),
        (lambda emg: myosyn.decompose(emg, 2048, exclude_channels=[24]), "no channel at index 24"),
        (lambda emg: myosyn.decompose(emg, 2048, exclude_channels=[-1]), "0 or more"),
        (lambda emg: myosyn.decompose(emg, 2048, exclude_channels=[True, False]), "has True"),
        (lambda emg: myosyn.decompose(emg, 2048, exclude_times_s=[(2, 1)]), "a later end"),
        (lambda emg: myosyn.decompose(emg, 2048, exclude_times_s=(1, 2)), "give pairs"),
        (lambda emg: myosyn.decompose(emg, 2048, threads=0), "1 or more"),
        (lambda emg: myosyn.Recording(emg, 2048, labels=[1, 2]), "each of the 13312 samples"),
        (lambda emg: myosyn.Recording(emg, 2048, labels=np.full(len(emg), -1)), "labels has -1"),
        (lambda emg: myosyn.synergies(emg, 2048, rule="best"), "give one of r2, mse"),
        (lambda emg: myosyn.calibrate(emg, "pattern"), "no motion labels"),
        (lambda emg: myosyn.calibrate(myosyn.Recording(emg, 2048), "pattern"), r"no motion labels.* with read\(roles="),
        (lambda emg: myosyn.calibrate(GRID, "guess"), "give one of .*muscle-synergy"),
    ],
)
def test_bad_input_is_refused_with_its_cause(emg, call, words):
    with pytest.raises(myosyn.MyosynError, match=words):
        call(emg)


def test_bad_files_get_the_commands_messages(emg):
    Path("empty.mat").touch()
    for name, kind in [("absent.mat", FileNotFoundError), ("empty.mat", myosyn.MyosynError)]:
        with pytest.raises(kind) as caught:
            myosyn.read(name)
        assert command.run("decompose", name, "--out", "out", code=1).stderr == f"error: {caught.value}.\n"
    with pytest.raises(myosyn.MyosynError, match="^empty.mat: "):
        myosyn.Calibration.load("empty.mat")
    np.save("emg.npy", emg)
    with pytest.raises(myosyn.MyosynError, match=r"give the rate in Hz with read\(rate_hz=...\)$"):
        myosyn.read("emg.npy")


def test_a_file_is_read_with_its_corrections(emg):
    table = pd.DataFrame(emg[:2000, :4].astype(float), columns=list("abcd")).assign(cue=np.repeat(["rest", "fist"], 1000))
    table.to_csv("table.csv", index=False)
    read = myosyn.read("table.csv", rate_hz=1000, unit="mV", roles={"d": "force", "5": "label"})
    for recording in (read, pickle.loads(pickle.dumps(read))):
        assert_array_equal(recording.emg, emg[:2000, :3])
        assert_array_equal(recording.force.values, emg[:2000, 3])
        assert_array_equal(recording.labels, np.repeat([0, 1], 1000))
        assert (recording.rate_hz, recording.unit, recording.motion_names[1]) == (1000, "mV", "fist")
        assert list(pd.DataFrame(recording.channels)["name"]) == list("abc")
    with pytest.raises(ValueError, match="read-only"):
        read.emg[0] = 0


def test_warnings_point_at_the_callers_line_even_if_the_call_fails(emg):
    flat = emg[:, :16] * (np.arange(16) != 2)
    with pytest.warns(myosyn.MyosynWarning, match="Channel 3 is flat") as caught:
        with pytest.raises(myosyn.MyosynError, match="15 usable"):
            myosyn.decompose(flat, 2048)
    assert caught[0].filename == __file__


def test_results_pickle_and_make_tables(found):
    pickle.loads(pickle.dumps(found)).save("python")
    found.save("command")
    assert_same_files()
    table, discharges = pd.DataFrame(found.table), pd.DataFrame(found.discharges)
    assert list(table["discharge_count"]) == list(map(len, trains(found)))
    assert [list(own["sample"]) for _, own in discharges.groupby("unit")] == trains(found)
    assert len(pd.DataFrame(found.units)) == len(table)


def test_no_units_is_a_warning_and_empty_tables():
    with pytest.warns(myosyn.MyosynWarning, match="No credible motor units"):
        nothing = myosyn.decompose(np.random.default_rng(1).normal(size=(8192, 16)), 2048)
    assert nothing.units == [] and pd.DataFrame(nothing.table).empty and pd.DataFrame(nothing.discharges).empty


def test_exports_are_the_commands_and_harm_no_input(emg, found):
    found.save("units.json")
    for ending in ("json", "mat", "csv"):
        command.run("export", "units.json", GRID, "--out", f"command.{ending}")
        found.export(f"python.{ending}", GRID)
        assert_same_files(f"python.{ending}", f"command.{ending}")
    with pytest.raises(myosyn.MyosynError, match="use the one that was decomposed"):
        found.to_openhdemg("other.json", emg[::-1])
    Path("own.mat").write_bytes(GRID.read_bytes())
    with pytest.raises(myosyn.MyosynError, match="is an input"):
        found.export("own.mat", "own.mat")
    assert_same_files("own.mat", GRID)
    assert not list(Path().glob("*.part")) and not Path("other.json").exists()


def test_validation_and_measures_are_the_commands(emg):
    force = np.interp(np.arange(len(emg)), np.array([0, 0.2, 0.8, 1]) * len(emg), [0, 30, 30, 0]).astype("f4")
    np.save("emg.npy", np.column_stack([emg, force]))
    flags = ["--rate", 2048, "--grid", "6x4:10", "--unit", "uV", "--role", "25=force"]
    recording = myosyn.read("emg.npy", rate_hz=2048, grids="6x4:10", unit="uV", roles={"25": "force"})
    command.run("decompose", "emg.npy", *flags, "--validate", "--out", "units.json")
    found = myosyn.decompose(recording, validate=True)
    for same in (found, myosyn.decompose(recording).validated(recording)):
        same.save("python")
        assert_same_files("python", "units.json")
    assert np.nanmax(found.table["two_source_agreement"]) > 0.9

    limit = f"discharge_count>={np.median(found.table['discharge_count']) + 0.1}"
    measures = pickle.loads(pickle.dumps(found.measures(recording, keep=limit, plateau_s=(2, 5))))
    for ending in ("json", "csv"):
        command.run(
            "measures", "units.json", "emg.npy", *flags, "--keep", limit, "--plateau", "2-5", "--out", f"command.{ending}"
        )
        measures.save(f"python.{ending}")
        assert_same_files(f"python.{ending}", f"command.{ending}")
    with pytest.raises(myosyn.MyosynError, match="end the path in"):
        measures.save("python.xlsx")
    assert ".csv, .txt or .json" in command.run("measures", "units.json", "emg.npy", "--out", "command.xlsx", code=1).stderr
    table = pd.DataFrame(measures)
    pd.testing.assert_frame_equal(table, pd.read_csv("command.csv")[table.columns], check_dtype=False)
    assert 0 < len(table) < len(found.units) and measures.plateau_s == (2, 5) and measures.steadiness["mean"] == pytest.approx(30)
    found.export("kept.csv", recording, keep=limit)
    assert set(pd.read_csv("kept.csv")["unit"]) == set(table["unit"])

    own = found.measures(myosyn.Recording(emg, 2048, unit="uV", grids="6x4:10", force=force), keep=limit, plateau_s=(2, 5))
    pd.testing.assert_frame_equal(pd.DataFrame(own), table)
    assert (own.column_units["monopolar_amplitude"], own.column_units["recruitment_threshold"]) == ("uV", "%MVC")
    assert np.isnan(found.measures(recording, force="none")["recruitment_threshold"]).all()
    for options, words in [({"keep": "sil>=1"}, "silhouette"), ({"plateau_s": (5, 99)}, "plateau"), ({"force": "grip"}, "grip")]:
        with pytest.raises(myosyn.MyosynError, match=words):
            found.measures(recording, **options)


@pytest.mark.parametrize("fixed", [False, True])
def test_decoding_is_the_commands_in_packets_of_any_size(emg, found, fixed):
    found.save("units.json")
    command.run("decode", "units.json", GRID, *["--fixed-filters"] * fixed, "--out", "command")
    decoded = myosyn.decode(found, GRID, fixed_filters=fixed)
    decoded.save("python")
    assert_same_files()

    decoder = myosyn.Decoder(found, fixed_filters=fixed)
    for packet, words in [(emg[:9, :3], "24 channels and this packet has 3"), (spoilt(emg, np.nan), "is NaN")]:
        with pytest.raises(myosyn.MyosynError, match=words):
            decoder.push(packet)
    live = pd.concat(map(pd.DataFrame, [*map(decoder.push, in_packets(emg)), decoder.finish()]))
    assert [list(own["sample"]) for _, own in live.groupby("unit")] == trains(decoded)
    with pytest.raises(myosyn.MyosynError, match="has ended"):
        decoder.push(emg[:9])


def test_synergies_are_the_commands(band):
    printed = command.run("synergies", band, "--rule", "vaf-gain", "--restarts", 2, "--channels", "2-7", "--json").stdout
    synergies = myosyn.synergies(band, rule="vaf-gain", restarts=2, channels=range(1, 7))
    pickle.loads(pickle.dumps(synergies)).save("python")
    assert Path("python").read_text() == printed
    assert synergies.weights.shape == (synergies.count, 6)
    assert pd.DataFrame(synergies.curve).to_dict("records") == json.loads(printed)["curve"]


@pytest.mark.parametrize(
    ("method", "flags", "options"),
    [
        ("muscle-synergy", "--rank 3 --place 21=0.2,0.7", {"rank": 3, "assign": {21: (0.2, 0.7)}}),
        pytest.param(
            "differential", "--sites 1,5 --thresholds 8,14", {"sites": (0, 4), "thresholds_percent": (8, 14)}, marks=long
        ),
        pytest.param(
            "pattern", "--motions 4,8 --only --no-learning", {"motions": [4, 8], "only": True, "learning": False}, marks=long
        ),
        pytest.param(
            "combined", "--combine 9=4+21 --tie 21=peace-sign", {"combine": "9=4+21", "assign": {21: "peace-sign"}}, marks=long
        ),
    ],
)
def test_control_is_the_commands_in_packets_of_any_size(band, method, flags, options):
    command.run("calibrate", band, "--method", method, *flags.split(), "--out", "hand.json")
    calibration = pickle.loads(pickle.dumps(myosyn.calibrate(band, method, **options)))
    calibration.save("python")
    assert_same_files("python", "hand.json")

    command.run("replay", "hand.json", band, "--details", "--out", "command")
    commands = pickle.loads(pickle.dumps(myosyn.run(calibration, band)))
    commands.save("python", details=True)
    assert_same_files()
    table = pd.DataFrame(commands.table)
    pd.testing.assert_frame_equal(table, pd.read_csv("command"), check_dtype=False, atol=6e-5, rtol=0)
    assert table["motion"].nunique() > 2

    pipeline, samples = myosyn.Pipeline(calibration), myosyn.read(band).emg
    with pytest.raises(myosyn.MyosynError, match="8 channels and this packet has 2"):
        pipeline.push(samples[:, :2])
    parts = [pipeline.push(packet) for packet in in_packets(samples)]
    for name, column in commands.table.items():
        assert_array_equal(np.concatenate([part[name] for part in parts]), column)


@long
def test_labelled_arrays_calibrate_recalibrate_and_learn(band):
    read = myosyn.read(band)
    names = {4: "fist", 8: "open", 21: "flexion"}
    recording = myosyn.Recording(read.emg, read.rate_hz, labels=read.labels, repetitions=read.repetitions, motion_names=names)
    calibration = myosyn.calibrate(recording, "pattern")
    assert list(calibration.motions["name"]) == list(names.values()) and calibration.accuracy > 0.8
    with pytest.raises(myosyn.MyosynError, match="record at the same rate"):
        myosyn.Pipeline(calibration, 1000)

    calibration = myosyn.calibrate(band, "pattern")
    calibration.save("hand.json")
    command.run("recalibrate", "hand.json", band, "--out", "command")
    myosyn.recalibrate(calibration, band).save("python")
    assert_same_files()

    command.run("replay", "hand.json", band, "--learn-from-cues", "--details", "--out", "command")
    commands = myosyn.run(calibration, band, learn_from_cues=True)
    commands.save("python", details=True)
    assert_same_files()
    pipeline, activations = myosyn.Pipeline(calibration), []
    for first in range(0, len(read.emg), pipeline.step_samples):
        pipeline.cue(read.labels[first])
        activations.extend(pipeline.push(read.emg[first : first + pipeline.step_samples])["activation_1"])
    assert_allclose(activations, commands.table["activation_1"])


@pytest.fixture
def many_grids(emg):
    """Several seconds of work for one thread, so that it can be stopped early."""
    return myosyn.Recording(np.tile(emg, (1, 32)), 2048, grids="6x4")


def test_progress_rises_to_one_on_the_callers_thread(emg):
    calls = []
    myosyn.decompose(emg, 2048, progress=lambda share: calls.append((share, threading.current_thread())))
    shares, threads = zip(*calls, strict=True)
    assert (shares[0], shares[-1]) == (0, 1) and list(shares) == sorted(set(shares))
    assert set(threads) == {threading.current_thread()}


def test_an_exception_from_progress_cancels(many_grids):
    def progress(share):
        if 0 < share < 1:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        myosyn.decompose(many_grids, threads=1, progress=progress)


def test_other_threads_run_meanwhile_and_ctrl_c_ends_the_call(many_grids):
    # `put` is no Python code, so it neither handles signals nor lets other threads run. Only the package can.
    shares = queue.SimpleQueue()

    def interrupt():
        while shares.get() == 0:
            pass
        os.kill(os.getpid(), signal.SIGINT)

    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        threading.Thread(target=interrupt, daemon=True).start()
        with pytest.raises(KeyboardInterrupt):
            myosyn.decompose(many_grids, threads=1, progress=shares.put)
    finally:
        signal.signal(signal.SIGINT, handler)
    assert all(shares.get() < 1 for _ in range(shares.qsize()))


@long
def test_the_stubs_are_those_of_the_compiled_module():
    place = str(Path(myosyn.__file__).parents[1])
    words = [sys.executable, "-m", "mypy.stubtest", "myosyn._core"]
    done = subprocess.run(words, env={**os.environ, "PYTHONPATH": place, "MYPYPATH": place}, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
