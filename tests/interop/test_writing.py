"""What Myosyn writes, opened by pyedflib, MNE, SciPy, pandas and openhdemg."""

import json
import re
import resource
import signal
import zipfile
from pathlib import Path

import mne
import numpy as np
import openhdemg.library as openhdemg
import pandas as pd
import pyedflib
import pytest
import scipy.io
from conftest import ROOT
from numpy.testing import assert_allclose, assert_array_equal
from samples import noise, save_mat

FIXTURES = ROOT / "crates/cli/tests/fixtures"


def labelled(rate_hz=2048.0, count=4096):
    emg, labels = noise(count, 3) / 16, np.zeros(count)
    labels[1000:1500] = 4
    variables = {"emg": emg, "frequency": rate_hz, "restimulus": labels, "force": np.arange(count) / 4}
    save_mat("in.mat", {**variables, "channel_names": ["=Flexor", "Extensor", "Thumb"], "channel_units": ["µV"] * 3}, "7")
    return emg


@pytest.mark.parametrize(("extension", "bits"), [("edf", 16), ("bdf", 24)])
@pytest.mark.parametrize(("rate_hz", "count"), [(2048.0, 4096), (2048.0, 5001), (1259.259, 3000), (200.0, 1999)])
def test_edf_opens_in_pyedflib_and_mne(myosyn, extension, bits, rate_hz, count):
    emg, name = labelled(rate_hz, count), f"out.{extension}"
    myosyn.run("convert", "in.mat", "--out", name)
    half_step = 0.501 * 250 / 2**bits
    with pyedflib.EdfReader(name) as file:
        assert file.getSignalLabels() == ["=Flexor", "Extensor", "Thumb", "force"]
        assert (file.getPhysicalDimension(0), file.getSampleFrequency(0)) == ("uV", pytest.approx(rate_hz, rel=1e-7))
        assert_allclose(np.transpose([file.readSignal(index)[:count] for index in range(3)]), emg, atol=half_step)
        onset_s, duration_s, text = (column[0] for column in file.readAnnotations())
        assert (round(onset_s * rate_hz), round(duration_s * rate_hz), text) == (1000, 500, "motion 4")
    raw = mne.io.read_raw(name, verbose="error")
    assert_allclose(raw.get_data()[:3, :count].T * 1e6, emg, atol=half_step)
    assert list(raw.annotations.description) == ["motion 4"] + ["BAD_padding"] * int(raw.n_times > count)


def test_csv_opens_in_pandas_without_a_formula(myosyn):
    emg = labelled()
    myosyn.run("convert", "in.mat", "--out", "out.csv")
    frame = pd.read_csv("out.csv")
    assert list(frame) == ["time_s", "'=Flexor [µV]", "Extensor [µV]", "Thumb [µV]", "force", "label"]
    assert_array_equal(frame.iloc[:, 1:4].astype("f4"), emg)
    assert (frame["time_s"][2048], frame["label"].sum()) == (1, 2000)


def test_a_real_grid_goes_to_bids_and_comes_back(myosyn, leg):
    truth = scipy.io.loadmat(leg)["Data"][0, 0]
    myosyn.run("convert", leg, "--to", "bids", "--subject", "07", "--task", "ramp", "--out", "set")
    stem = "set/sub-07/emg/sub-07_task-ramp_"
    raw = mne.io.read_raw(stem + "emg.bdf", verbose="error")
    assert_allclose(raw.get_data()[:64].T * 1e6, truth[:, :64], atol=1e-3)
    channels = pd.read_csv(stem + "channels.tsv", sep="\t")
    assert (list(channels["name"]), list(channels["type"])) == (raw.ch_names, ["EMG"] * 64 + ["MISC"])
    electrodes = pd.read_csv(stem + "electrodes.tsv", sep="\t", index_col="name")
    assert list(electrodes.loc["E13", ["x", "y"]]) == [8, 96]
    assert json.loads(Path(stem + "emg.json").read_text())["SamplingFrequency"] == raw.info["sfreq"]
    assert myosyn.info("set")["grids"][0]["columns"] == myosyn.info(leg)["grids"][0]["columns"]

    myosyn.run("convert", leg, "--to", "bids", "--subject", "07", "--task", "ramp", "--out", "set.zip")
    with zipfile.ZipFile("set.zip") as archive:
        zipped = {name: archive.read(name) for name in archive.namelist()}
    files = (path for path in Path("set").rglob("*") if path.is_file())
    assert zipped == {path.relative_to("set").as_posix(): path.read_bytes() for path in files}


def test_units_open_in_openhdemg_scipy_and_pandas(myosyn):
    units, recording = FIXTURES / "units-1.json", FIXTURES / "recording-1.mat"
    trains = [unit["discharges"] for unit in json.loads(units.read_text())["units"]]
    for name in ("out.json", "out.mat", "out.csv"):
        myosyn.run("export", units, recording, "--out", name)

    file = openhdemg.emg_from_json("out.json")
    assert [list(train) for train in file["MUPULSES"]] == trains
    assert_allclose(file["RAW_SIGNAL"], scipy.io.loadmat(recording)["emg"], rtol=1e-6)
    assert list(np.flatnonzero(file["BINARY_MUS_FIRING"][0])) == trains[0]
    rates_hz = openhdemg.compute_idr(file)[0]["idr"][1:]
    assert_allclose(rates_hz, 2048 / np.diff(trains[0]))
    # The sources peak at the discharges, or this would be near 0.
    assert openhdemg.compute_sil(file["IPTS"][0], file["MUPULSES"][0]) > 0.8

    file = scipy.io.loadmat("out.mat")
    assert [list(train.ravel() - 1) for train in file["MUPulses"][0]] == trains
    assert list(file["unit_number"].ravel()) == list(range(1, len(trains) + 1))
    assert (file["fsamp"], file["IPTs"].shape) == (2048, (len(trains), len(file["emg"])))
    assert pd.read_csv("out.csv").groupby("unit")["sample"].apply(list).tolist() == trains
    assert "give their recording" in myosyn.run("export", units, "--out", "out.json", code=1).stderr


def test_units_stored_by_otbiolab_reach_openhdemg_with_their_force(myosyn, leg):
    truth = scipy.io.loadmat(leg)["Data"][0, 0]
    myosyn.run("export", leg, "--out", "leg.json")
    file = openhdemg.emg_from_json("leg.json")
    assert_array_equal(file["BINARY_MUS_FIRING"], truth[:, 64:69])
    assert_allclose(file["REF_SIGNAL"][0], truth[:, 74], rtol=1e-6)
    assert file["IED"] == 8


def test_a_target_test_becomes_a_table(myosyn):
    myosyn.run("export", FIXTURES / "target-test-1.json", "--out", "out.csv")
    outcomes = json.loads((FIXTURES / "target-test-1.json").read_text())["result"]["outcomes"]
    assert list(pd.read_csv("out.csv")["hit"]) == [outcome["hit"] for outcome in outcomes]


def test_another_test_becomes_a_table(myosyn):
    myosyn.run("export", FIXTURES / "test-result-1.json", "--out", "out.csv")
    trials = json.loads((FIXTURES / "test-result-1.json").read_text())["outcome"]["fitts"]["trials"]
    frame = pd.read_csv("out.csv")
    assert_allclose(frame["time_s"], np.array([trial["reach"]["arrival_s"] for trial in trials], float))
    assert_allclose(frame["difficulty_bits"], np.log2(frame["distance"] / frame["width"] + 1), rtol=1e-6)


def test_the_python_example_in_the_docs_runs(myosyn):
    units, recording = FIXTURES / "units-1.json", FIXTURES / "recording-1.mat"
    myosyn.run("convert", recording, "--out", "trial.bdf")
    for name in ("trial-openhdemg.json", "trial-units.mat"):
        myosyn.run("export", units, recording, "--out", name)
    names = {}
    exec(re.search(r"```python\n(.*?)```", (ROOT / "docs/exports.md").read_text(), re.DOTALL)[1], names)
    assert list(names["first_unit_s"] * 2048) == json.loads(units.read_text())["units"][0]["discharges"]


@pytest.mark.parametrize("is_killed", [False, True])
@pytest.mark.parametrize("out", ["kept.csv", "link.csv"])
def test_a_failed_or_interrupted_write_leaves_the_old_file(myosyn, out, is_killed):
    def fill_the_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL if is_killed else signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    labelled()
    Path("kept.csv").write_text("kept")
    Path("link.csv").symlink_to("kept.csv")
    code = -signal.SIGXFSZ if is_killed else 1
    myosyn.run("convert", "in.mat", "--out", out, code=code, preexec_fn=fill_the_disk)
    assert Path("kept.csv").read_text() == "kept"
    assert is_killed or not list(Path().glob("*.part"))
    myosyn.run("convert", "in.mat", "--out", out)
    assert Path("link.csv").is_symlink() and len(pd.read_csv("kept.csv")) == 4096
