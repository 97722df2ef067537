"""Files that NumPy, SciPy, hdf5storage, h5py, pyedflib and pandas write, opened by Myosyn."""

from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pyedflib.highlevel
import pytest
import pyxdf
import samples
from numpy.testing import assert_allclose, assert_array_equal
from samples import noise, save_mat


@pytest.mark.parametrize("version", ["4", "6", "7", "7.3"])
@pytest.mark.parametrize("is_transposed", [False, True])
def test_a_plain_matrix_opens_under_any_name(myosyn, version, is_transposed):
    emg = noise(40_003, 5) / 8
    save_mat("file", {"gain": 5.0, "Fs": 512.0, "walking3": emg.T if is_transposed else emg}, version)
    Path("file.mat" if Path("file.mat").exists() else "file").rename("file.txt")
    loaded = myosyn.load("file.txt")
    assert_array_equal(loaded["emg"], emg)
    assert loaded["frequency"] == 512


@pytest.mark.parametrize("version", ["7", "7.3"])
def test_variables_beside_the_matrix_are_understood(myosyn, version):
    emg, labels = noise(900, 3), np.repeat([0, 2, 1], 300)
    names = np.array(["Flexor", "Extensor", "Stärke"], dtype=object)
    trial = {"data": emg, "t": np.arange(900) * 0.5, "labels": labels, "channel_names": names}
    save_mat("file.mat", {"trial": trial}, version)
    loaded = myosyn.load("file.mat")
    assert_array_equal(loaded["restimulus"].ravel(), labels)
    assert (loaded["frequency"], loaded["channel_names"][2].strip()) == (2000, "Stärke")


def test_several_matrices_need_a_choice_and_vectors_are_channels(myosyn):
    save_mat("two.mat", {"left": noise(90, 2), "right": noise(80, 3), "fs": 100.0}, "7")
    assert "(left, right); choose one with --variable" in myosyn.run("info", "two.mat", code=1).stderr
    assert myosyn.load("two.mat", "--variable", "right")["emg"].shape == (80, 3)
    assert myosyn.load("two.mat", "--variable", "right", "--channels-in", "rows")["emg"].shape == (3, 80)
    emg = noise(90, 2)
    save_mat("each.mat", {"biceps": emg[:, 0], "triceps": emg[:, 1], "fs": 100.0}, "7")
    assert_array_equal(myosyn.load("each.mat")["emg"], emg)


@pytest.mark.parametrize("version", ["6", "7", "7.3"])
def test_a_biopatrec_session_is_joined_and_labelled(myosyn, version):
    emg = samples.rec_session("session.mat", version, rate_hz=10_000)
    loaded = myosyn.load("session.mat")
    assert_array_equal(loaded["emg"], emg)
    assert_array_equal(loaded["restimulus"].ravel(), np.kron([1, 2, 3], np.repeat([1, 0, 1, 0], [3000, 2000] * 2)))
    assert (loaded["rerepetition"][5000], loaded["event_text"][1].strip()) == (2, "Close Hand")


@pytest.mark.parametrize("chunks", [None, (7, 3), (5000, 1), (1, 5)])
@pytest.mark.parametrize("library", ["earliest", "v108"])
def test_hdf5_is_read_however_it_is_chunked(myosyn, chunks, library):
    emg = noise(5003, 5).astype(">f4")
    filters = {"compression": "gzip", "shuffle": True, "fletcher32": True} if chunks else {}
    with h5py.File("file.h5", "w", libver=(library, "v108")) as file:
        file.create_dataset("take/emg", data=emg, chunks=chunks, **filters)
        file["fs"] = 250
    assert_array_equal(myosyn.load("file.h5")["emg"], emg)


@pytest.mark.parametrize("kind", ["<f2", ">f8", "<u2", ">i4", "<i8"])
@pytest.mark.parametrize("order", ["C", "F"])
def test_numpy_arrays_of_every_type_and_order(myosyn, kind, order):
    emg = np.abs(noise(300, 4)).astype(kind, order=order)
    np.save("rows.npy", emg.T)
    assert "--rate" in myosyn.run("info", "rows.npy", code=1).stderr
    assert_array_equal(myosyn.load("rows.npy", "--rate", 200)["emg"], emg)
    (np.savez if order == "C" else np.savez_compressed)("all.npz", x=emg, sample_rate=200)
    assert_array_equal(myosyn.load("all.npz")["emg"], emg)


def test_edf_of_mixed_rates_keeps_each_and_lines_them_up(myosyn):
    signals = [noise(3000) / 20, np.linspace(0, 30, 300, endpoint=False)]
    header = pyedflib.highlevel.make_signal_header
    headers = [header("EMG biceps", "uV", 1000), header("Force", "N", 100)]
    pyedflib.highlevel.write_edf("file.edf", signals, headers, {"annotations": [[1.25, 0.5, "Faust ü"]]})
    truth = pyedflib.highlevel.read_edf("file.edf")[0]
    info = myosyn.info("file.edf")
    assert [(each["kind"], each["sample_rate_hz"]) for each in info["channels"]] == [("emg", 1000), ("auxiliary", 100)]
    assert info["annotations"] == [{"onset_s": 1.25, "sample": 1250, "duration_s": 0.5, "text": "Faust ü"}]
    loaded = myosyn.load("file.edf")
    assert_allclose(loaded["emg"].ravel(), truth[0], rtol=1e-6)
    assert_allclose(loaded["auxiliary"].ravel(), np.interp(np.arange(3000) / 10, range(300), truth[1]), atol=1e-5)


def test_xdf_streams_on_different_clocks_line_up_as_in_pyxdf(myosyn):
    emg = samples.xdf(Path("file.xdf"), count=500)
    markers, force, signal = pyxdf.load_xdf("file.xdf")[0]
    loaded = myosyn.load("file.xdf", "--events-as-labels")
    assert_array_equal(loaded["emg"], emg)
    wanted = np.interp(signal["time_stamps"], force["time_stamps"], force["time_series"].ravel())
    assert_allclose(loaded["auxiliary"].ravel(), wanted, atol=1e-4)
    first, end = np.searchsorted(signal["time_stamps"], markers["time_stamps"] - 1e-4)
    assert_array_equal(np.flatnonzero(loaded["restimulus"]), np.arange(first, end))


def test_otb_archives_are_scaled_as_the_makers_readers_scale_them(myosyn):
    emg, force = samples.otb_plus("file.otb+", count=3000)
    loaded = myosyn.load("file.otb+")
    assert_allclose(loaded["emg"], emg, rtol=1e-5)
    assert_allclose(loaded["auxiliary"].ravel(), force, rtol=1e-4)
    # openhdemg's order for this grid at 180 degrees.
    assert_array_equal(loaded["grid_1"][[0, 1, 12]], [[0, 25, 26, 51, 52], [1, 24, 27, 50, 53], [12, 13, 38, 39, 64]])

    emg = samples.otb_four("file.otb4", count=3000)
    loaded = myosyn.load("file.otb4")
    assert_allclose(loaded["emg"], emg, rtol=1e-6)
    assert (loaded["grid_1"].shape, loaded["grid_spacing_mm"]) == ((8, 4), 10)
    assert_allclose(loaded["auxiliary"][1000], 500 * 4.8 / 2**16 * 1000 / 2, rtol=1e-6)


@pytest.mark.parametrize("options", [{}, {"sep": ";", "decimal": ",", "encoding": "cp1252"}, {"sep": "\t", "encoding": "utf-16"}])
def test_a_data_frame_opens_however_pandas_saves_it(myosyn, options):
    emg = noise(30_000, 3) / 7
    frame = pd.DataFrame(emg, columns=["Beuger, tief", "Strecker", 'Daumen "ü"'])
    frame["when"] = pd.date_range("2026-01-01", periods=len(emg), freq="500us")
    frame["note"] = "two\nlines"
    frame.to_csv("file.csv", **options)
    loaded = myosyn.load("file.csv")
    assert_array_equal(loaded["emg"], emg.astype("f4"))
    assert (loaded["frequency"], loaded["channel_names"][2].strip()) == (2000, 'Daumen "ü"')
