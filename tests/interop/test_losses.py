"""Writing loses nothing unannounced, as outside readers see it."""

import json
import re
import signal
import struct
import subprocess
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
from samples import noise, otb_four, save_mat, save_tar

FIXTURES = ROOT / "crates/cli/tests/fixtures"


def writing(myosyn, **options):
    """A conversion that has been stopped part of the way through its file."""
    np.save("long.npy", noise(100_000, 64))
    Path("kept.csv").write_text("kept")
    process = subprocess.Popen([myosyn.path, "convert", "long.npy", "--rate", "2048", "--out", "kept.csv"], **options)
    while not list(Path().glob("*.part")):
        assert process.poll() is None
    process.send_signal(signal.SIGSTOP)
    return process


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interruption_leaves_no_part(myosyn, number):
    process = writing(myosyn, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
    process.send_signal(number)
    process.send_signal(signal.SIGCONT)
    assert process.wait() == -number
    assert (sorted(map(str, Path().iterdir())), Path("kept.csv").read_text()) == (["kept.csv", "long.npy"], "kept")


def test_under_nohup_a_hangup_stops_nothing(myosyn):
    process = writing(myosyn, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
    process.send_signal(signal.SIGHUP)
    process.send_signal(signal.SIGCONT)
    assert process.wait() == 0


def test_a_result_can_go_down_a_pipe(myosyn):
    assert myosyn.run("export", FIXTURES / "units-1.json", "--to", "csv", "--out", "/dev/stdout").stdout.startswith("unit,")


@pytest.mark.parametrize("rate_hz", [1000, 4000])
def test_a_slower_channel_is_whole_after_a_rate_correction(myosyn, rate_hz):
    otb_four("in.otb4", count=2000)
    myosyn.run("convert", "in.otb4", "--rate", rate_hz, "--out", "out.bdf")
    with pyedflib.EdfReader("out.bdf") as file:
        assert_allclose(file.readSignal(32)[:1999], np.arange(1999) / 2 * 4.8 / 2**16 * 1000 / 2, atol=1e-4)


@pytest.mark.parametrize("name", ["out.edf", "out.bdf"])
def test_labels_keep_their_type_and_the_rounding_is_as_announced(myosyn, name):
    emg = (noise(2000, 2) / 7).astype("f4")
    names = ["Flexor carpi radialis, left", "Flexor carpi radialis, right"]
    save_mat("in.mat", {"emg": emg, "frequency": 1000.0, "channel_names": names, "channel_units": ["uV"] * 2}, "7")
    announced = float(re.search(r"rounded by up to (\S+) uV", myosyn.run("convert", "in.mat", "--out", name).stderr)[1])
    with pyedflib.EdfReader(name) as file:
        error = np.abs(np.transpose([file.readSignal(index) for index in range(2)]) - emg).max()
    assert error <= announced <= 1.1 * error
    raw = mne.io.read_raw(name, infer_types=True, verbose="error")
    assert raw.get_channel_types() == ["emg"] * 2
    assert "lef" in raw.ch_names[0] and "rig" in raw.ch_names[1]


def test_units_that_openhdemg_saved_again_can_be_compared(myosyn):
    units = FIXTURES / "units-1.json"
    myosyn.run("export", units, FIXTURES / "recording-1.mat", "--out", "out.json")
    openhdemg.save_json_emgfile(openhdemg.emg_from_json("out.json"), "again.json")
    assert myosyn.run("compare", units, "again.json").stdout == myosyn.run("compare", units, units).stdout


def test_thresholds_from_an_otb_archive_are_in_percent_of_mvc(myosyn):
    emg = scipy.io.loadmat(FIXTURES / "recording-1.mat")["emg"]
    count, size = emg.shape
    counts = np.column_stack([emg * 30_000 / np.abs(emg).max(), np.arange(count) % 100]).astype("<i2")
    electrodes = '<Channel ID="Array"/>' * size
    device = (
        f'<Device Name="QUATTROCENTO" SampleFrequency="2048" ad_bits="16"><Channels><Adapter ID="AD64F">{electrodes}</Adapter>'
        '<Adapter ID="Direct connection"><Channel ID="AUX Force"/></Adapter></Channels></Device>'
    )
    path = "<description>performed path</description><fsample>64</fsample><unity_of_measurement>%(MVC)</unity_of_measurement>"
    ramp = b"".join(struct.pack("<d", 10 + 2 * step / 64) for step in range(count // 32 + 2))
    save_tar("in.otb+", {"a.xml": device.encode(), "a.sig": counts.tobytes(), "b.pro": f"<S>{path}</S>".encode(), "b.sip": ramp})
    myosyn.run("export", FIXTURES / "units-1.json", "in.otb+", "--out", "out.json")
    found = openhdemg.compute_thresholds(openhdemg.emg_from_json("out.json"), event_="rt", type_="rel", mvc=100)
    firsts = [unit["discharges"][0] for unit in json.loads((FIXTURES / "units-1.json").read_text())["units"]]
    assert_allclose(found["rel_RT"], 10 + 2 * np.array(firsts) / 2048, rtol=1e-6)


def test_the_8_by_8_grid_is_in_the_order_of_openhdemg(myosyn):
    np.save("in.npy", noise(200, 64))
    grid = myosyn.load("in.npy", "--rate", 2048, "--grid", "GR10MM0808")["grid_1"]
    numbers = {"RAW_SIGNAL": pd.DataFrame([np.arange(1, 65)])}
    ordered = openhdemg.sort_rawemg(numbers, code="GR10MM0808", orientation=180, dividebycolumn=False)
    assert_array_equal(grid.ravel("F"), ordered.iloc[0])
