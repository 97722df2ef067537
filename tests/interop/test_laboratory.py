"""Laboratories' files: ours against what ezc3d, wfdb, openpyxl, h5py and SciPy write and read."""

import datetime
import json
import os
import shutil
import struct
import zipfile
from pathlib import Path

import ezc3d
import h5py
import laboratory
import numpy as np
import openpyxl
import pytest
import scipy.io
import wfdb
from conftest import ROOT
from numpy.testing import assert_allclose, assert_array_equal
from samples import noise, save_mat


def roles(myosyn, *words):
    return " ".join(column["role"] for column in myosyn.info(*words, "--columns")["columns"])


def events(myosyn, *words):
    return [(event["text"], event["sample"]) for event in myosyn.info(*words)["annotations"]]


def sums(myosyn, *words):
    return [channel["sum"] for channel in myosyn.info(*words)["channels"]]


@pytest.mark.parametrize(("frame_count", "marker_count"), [(12, 2), (3500, 1), (65_600, 1)])
def test_c3d_gives_its_analogue_channels_and_events(myosyn, frame_count, marker_count):
    emg = laboratory.c3d("walk.c3d", frame_count, marker_count)
    loaded = myosyn.load("walk.c3d")
    assert_array_equal(loaded["emg"], emg)
    assert (loaded["frequency"], roles(myosyn, "walk.c3d")) == (1000, "emg emg force")
    assert events(myosyn, "walk.c3d") == [("Left Foot Strike", 50)]


@pytest.mark.parametrize("processor", ["Intel", "DEC", "MIPS"])
def test_c3d_of_integers_is_scaled_whichever_computer_wrote_it(myosyn, processor):
    order, counts = ">" if processor == "MIPS" else "<", noise(200, 2)

    def floats(*values):
        if processor != "DEC":
            return struct.pack(f"{order}{len(values)}f", *values)
        return b"".join(each[2:] + each[:2] for each in (struct.pack("<f", 4 * value) for value in values))

    def entry(group, name, body):
        return struct.pack("bb", len(name), group) + name + struct.pack(f"{order}h", len(body) + 3) + body + b"\0"

    header = b"\2\x50" + struct.pack(f"{order}5h", 0, 8, 1, 50, 0) + floats(1) + struct.pack(f"{order}2h", 3, 4) + floats(50)
    parameters = bytes([1, 0x50, 1, 84 + ["Intel", "DEC", "MIPS"].index(processor)]) + entry(-1, b"ANALOG", b"")
    parameters += entry(1, b"USED", b"\2\0" + struct.pack(f"{order}h", 2)) + entry(1, b"GEN_SCALE", b"\4\0" + floats(0.5))
    parameters += entry(1, b"SCALE", b"\4\1\2" + floats(0.25, -2)) + entry(
        1, b"OFFSET", b"\2\1\2" + struct.pack(f"{order}2h", 8, -3)
    )
    Path("old.c3d").write_bytes(header.ljust(512, b"\0") + parameters.ljust(512, b"\0") + counts.astype(f"{order}i2").tobytes())
    loaded = myosyn.load("old.c3d")
    assert_array_equal(loaded["emg"], (counts - [8, -3]) * [0.125, -1])
    assert loaded["frequency"] == 200


@pytest.mark.parametrize("storage", ["80", "212", "16", "24", "32"])
def test_a_wfdb_record_opens_by_either_of_its_files(myosyn, storage):
    signals = laboratory.record(".", storage, count=30_001)
    for name in ("take.hea", "take.dat"):
        done = myosyn.run("info", name, "--json")
        assert_allclose([channel["sum"] for channel in json.loads(done.stdout)["channels"]], np.nansum(signals, 0))
        assert "checksum" not in done.stderr
    loaded = myosyn.load("take.hea")
    assert_array_equal(np.delete(loaded["emg"], 5, 0), np.delete(signals, 5, 0))
    assert (loaded["frequency"], loaded["channel_names"][1].strip()) == (500, "right flexor")


@pytest.mark.parametrize(("stated", "scale"), [({}, 1), ({"fs": 1000}, 2)])
def test_wfdb_annotations_are_events(myosyn, stated, scale):
    laboratory.record(".", "16", count=90_000)
    samples, texts = [10, 900, 5000, 80_000], ["fist", "", "(open", "rest again"]
    wfdb.wrann(
        "take", "atr", scale * np.array(samples), ['"', "V", "+", '"'], chan=np.array([0, 1, 1, 0]), aux_note=texts, **stated
    )
    assert events(myosyn, "take.hea") == list(zip(["fist", "V", "open", "rest again"], samples, strict=True))


def test_wfdb_of_two_rates_damaged_or_incomplete(myosyn):
    fast, slow = noise(200).astype(int), noise(100, seed=1).astype(int)
    scaling = {"adc_gain": [4.0, 2.0], "baseline": [0, 0], "fmt": ["16", "16"], "samps_per_frame": [2, 1]}
    wfdb.wrsamp("two", 250, ["mV", "N"], ["EMG", "force"], e_d_signal=[fast, slow], **scaling)
    found = [(channel["sample_rate_hz"], channel["sum"]) for channel in myosyn.info("two.hea")["channels"]]
    assert found == [(500, fast.sum() / 4), (250, slow.sum() / 2)]
    whole = Path("two.dat").read_bytes()
    Path("two.dat").write_bytes(b"\1\1" + whole[2:])
    assert "checksum" in myosyn.run("info", "two.hea").stderr
    Path("two.dat").write_bytes(whole[:300])
    assert "100 of the 200 samples" in myosyn.run("info", "two.hea").stderr
    Path("two.dat").rename("other.dat")
    assert 'samples are in "two.dat"' in myosyn.run("info", "two.hea", code=1).stderr
    assert ".hea file" in myosyn.run("info", "other.dat", code=1).stderr


def test_a_workbook_gives_its_fullest_sheet_or_the_one_asked_for(myosyn):
    emg = laboratory.workbook("trial.xlsx", count=300)
    assert 'The sheet "Trial" is read' in myosyn.run("info", "trial.xlsx").stderr
    loaded = myosyn.load("trial.xlsx", "--variable", "trial")
    assert_allclose(loaded["emg"], emg, rtol=1e-6)
    assert (loaded["frequency"], loaded["restimulus"].sum()) == (500, 150)
    assert '"Notes", "Trial"' in myosyn.run("info", "trial.xlsx", "--variable", "x", code=1).stderr


def test_a_workbook_may_have_times_of_day_and_numbers_as_text(myosyn):
    emg, book = noise(200, 2) / 100, openpyxl.Workbook()
    book.active.append(["When", "A", "B", "Never filled"])
    for row, values in enumerate(emg):
        when = datetime.datetime(2020, 1, 2, 23, 59, 59, 500_000) + datetime.timedelta(milliseconds=5 * row)
        book.active.append([when, *(f"{value:.2f}".replace(".", ",") for value in values)])
    book.save("text.xlsx")
    loaded = myosyn.load("text.xlsx")
    assert_allclose(loaded["emg"], emg, rtol=1e-6)
    assert loaded["frequency"] == 200


def test_no_damage_inside_a_workbook_makes_a_panic(myosyn):
    laboratory.workbook("whole.xlsx", count=20)
    with zipfile.ZipFile("whole.xlsx") as whole:
        parts = {name: whole.read(name) for name in whole.namelist()}
    sheet, strings = "xl/worksheets/sheet2.xml", "xl/sharedStrings.xml"
    changes = [
        (sheet, b'r="D5"', b'r="%s"' % place) for place in (b"XFD5", b"D4000000000", b"ZZZZZZZZ5", b"D0", b"5", b"A1", b"")
    ]
    changes += [(sheet, b'<row r="6"', b'<row r="%s"' % row) for row in (b"0", b"99999999999")]
    changes += [(sheet, b't="n"', b't="%s"' % kind) for kind in (b"s", b"e", b"b", b"d", b"x")]
    changes += [(sheet, b'ref="A1:F24"', b'ref="%s"' % span) for span in (b"F24:A1", b"A1:XFD9999999", b":")]
    changes += [(sheet, b"</sheetData>", b""), (strings, b'uniqueCount="', b'uniqueCount="99999999999'), (strings, b"<si>", b"<")]
    for changed, old, new in changes:
        if changed == strings and strings not in parts:
            continue
        assert old in parts[changed]
        with zipfile.ZipFile("damaged.xlsx", "w") as damaged:
            for name, content in parts.items():
                damaged.writestr(name, content.replace(old, new, 1) if name == changed else content)
        done = myosyn.attempt("info", "damaged.xlsx")
        assert done.returncode in (0, 1) and "panicked" not in done.stderr, (new, done.stderr)


def test_opensignals_hdf5_goes_by_its_attributes(myosyn):
    emg = laboratory.opensignals("take.h5", count=500)
    loaded = myosyn.load("take.h5")
    assert_array_equal(loaded["emg"], emg)
    assert (loaded["frequency"], roles(myosyn, "take.h5")) == (400, "counter annotation emg emg motion")


@pytest.mark.parametrize("holder", ["/", "trial", "trial/signal"])
def test_a_rate_may_be_an_attribute_at_any_level(myosyn, holder):
    with h5py.File("take.h5", "w") as file:
        file["trial/signal"] = noise(300, 3)
        file[holder].attrs["sampling_rate"] = 512.5
    assert myosyn.load("take.h5")["frequency"] == 512.5


@pytest.mark.parametrize("version", ["6", "7", "7.3"])
def test_demuse_gives_its_cells_as_a_grid_with_units_and_force(myosyn, version):
    emg = laboratory.demuse("result.mat", version, count=3000)
    loaded = myosyn.load("result.mat")
    assert_array_equal(loaded["emg"], emg)
    assert_array_equal(loaded["grid_1"], [[0, 3], [1, 4], [2, 5]])
    assert (loaded["frequency"], loaded["grid_spacing_mm"]) == (2048, 8)
    assert roles(myosyn, "result.mat").endswith("emg force discharges discharges")
    assert sums(myosyn, "result.mat")[-2:] == [2, 3]


def test_results_beside_the_emg_are_not_taken_for_it(myosyn):
    emg = noise(600, 3) / 1.0
    save_mat("muedit.mat", {"signal": {"data": emg.T, "Pulsetrain": noise(8, 600) / 1.0, "fsamp": 2048.0}}, "7")
    save_mat("each.mat", {"a": emg[:, 0], "b": emg[:, 1], "c": emg[:, 2], "peaks": noise(20, 3), "fs": 100.0}, "7")
    for name in ("muedit.mat", "each.mat"):
        assert_array_equal(myosyn.load(name)["emg"], emg)
    save_mat("unclear.mat", {"a": emg[:, 0], "b": emg[:, 1:], "fs": 100.0}, "7")
    assert '"b" is taken for the EMG; if that is in another variable ("a")' in myosyn.run("info", "unclear.mat").stderr


@pytest.mark.parametrize("version", ["4", "7"])
def test_labchart_channels_are_cut_out_of_their_one_row(myosyn, version):
    emg = laboratory.labchart("export.mat", version, count=20_000)
    loaded = myosyn.load("export.mat")
    assert_array_equal(loaded["emg"], emg)
    assert (loaded["frequency"], roles(myosyn, "export.mat")) == (1000, "emg emg force")
    assert events(myosyn, "export.mat") == [("squeeze", 20_007)]


@pytest.mark.parametrize("version", ["7", "7.3"])
def test_spike2_structures_are_channels(myosyn, version):
    emg = laboratory.spike2("export.mat", version, count=900)
    loaded = myosyn.load("export.mat")
    assert_array_equal(loaded["emg"], emg)
    assert (loaded["frequency"], roles(myosyn, "export.mat")) == (2000, "emg emg force")
    assert events(myosyn, "export.mat") == [("Keyboard g", 20)]


@pytest.mark.parametrize(("timing", "rate_hz"), [({"isi": 0.8, "isi_units": "ms"}, 1250), ({"dt": 0.0004}, 2500)])
def test_an_interval_gives_the_rate(myosyn, timing, rate_hz):
    names = {"labels": np.array(["EMG100C", "Clench "]), "units": np.array(["mV", "kg"])}
    save_mat("biopac.mat", {"data": noise(300, 2) / 1.0, **names, **timing}, "6")
    found = [(channel["kind"], channel["unit"], channel["sample_rate_hz"]) for channel in myosyn.info("biopac.mat")["channels"]]
    assert found == [("emg", "mV", rate_hz), ("auxiliary", "kg", rate_hz)]


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("R_{repetition}_C_{motion}.csv", []),
        ("class{motion}/{repetition}.npy", []),
        ("{repetition}_{motion}.txt", ["--file-names", "*_{motion}"]),
    ],
)
def test_a_folder_or_its_zip_is_one_labelled_recording(myosyn, name, flags):
    emg = laboratory.repetitions("person", name, count=100)
    Path("person/metadata.json").write_text("{}")
    Path("person/notes.txt").write_text("The band slipped.")
    for source in ("person", shutil.make_archive("person", "zip", ".", "person")):
        loaded = myosyn.load(source, "--rate", 200, *flags)
        assert_array_equal(loaded["emg"], emg)
        assert_array_equal(loaded["restimulus"].ravel(), np.repeat([0, 1, 2, 0, 1, 2], 100))
        assert_array_equal(loaded["rerepetition"].ravel()[[150, 450]], [1, 2])


def test_files_are_joined_in_the_order_given(myosyn):
    emg = noise(2, 200, 3)
    for name, samples in zip("ba", emg, strict=True):
        save_mat(f"{name}.mat", {"emg": samples, "frequency": 200.0, "restimulus": np.repeat([0, 1], 100)}, "7")
    assert_array_equal(myosyn.load("b.mat", "a.mat")["emg"], np.concatenate(emg))
    assert "is an input" in myosyn.run("convert", "b.mat", "a.mat", "--out", "a.mat", code=1).stderr


def test_joined_files_that_number_their_motions_differently_meet_by_name(myosyn):
    for name, motions in [("one", ["fist", "open"]), ("two", ["open", "fist"])]:
        labels = {"restimulus": np.repeat([0, 1, 2], 100), "motion_names": np.array(motions)}
        save_mat(f"{name}.mat", {"emg": noise(300, 3), "frequency": 200.0, **labels}, "7")
    assert_array_equal(myosyn.load("one.mat", "two.mat")["restimulus"].ravel()[50::100], [0, 1, 2, 0, 2, 1])


@pytest.fixture
def field():
    path = ROOT / os.environ.get("MYOSYN_DATA", "../shared/data") / "field"
    if not path.exists() and os.environ.get("CI") != "true":
        pytest.skip("the recordings are missing; set MYOSYN_DATA")
    return path


def test_each_case_from_the_field_gives_its_channels(myosyn, field):
    cases = [case for case in json.loads((field / "cases.json").read_text()) if case["command"][0] == "info"]
    assert len(cases) > 20
    for case in cases:
        expected, (_, name, _, *flags) = case["expected"], case["command"]
        emg = [channel for channel in myosyn.info(field / name, *flags)["channels"] if channel["kind"] == "emg"]
        found = {(channel["sample_rate_hz"], channel["samples"]) for channel in emg}
        assert found == {(expected["sample_rate_hz"], expected["samples"])}, name
        assert_allclose([channel["sum"] for channel in emg], expected["sums"], 1e-7, 1e-7, err_msg=name)


def test_real_files_agree_with_other_readers(myosyn, field):
    real = field / "real"
    analogs = ezc3d.c3d(str(real / "vicon-delsys.c3d"))["data"]["analogs"][0].T
    assert_allclose(myosyn.load(real / "vicon-delsys.c3d", "--role", "1-38=emg")["emg"], analogs, rtol=1e-6)

    rows = openpyxl.load_workbook(real / "vicon.xlsx").active.iter_rows(min_row=6, min_col=3, values_only=True)
    loaded = myosyn.load(real / "vicon.xlsx")
    assert_allclose(loaded["emg"], [row for row in rows if row[0] is not None], rtol=1e-6)
    assert loaded["frequency"] == 2000

    with h5py.File(real / "opensignals-emg.h5") as file:
        (device,), loaded = file.values(), myosyn.load(real / "opensignals-emg.h5")
        assert_array_equal(loaded["emg"], device["raw/channel_3"])
        assert loaded["frequency"] == device.attrs["sampling rate"]

    movements = scipy.io.loadmat(real / "biopatrec-10-movements.mat", simplify_cells=True)["recSession"]["tdata"]
    assert_allclose(
        myosyn.load(real / "biopatrec-10-movements.mat")["emg"], np.concatenate(movements.transpose(2, 0, 1)), rtol=1e-6
    )

    table = np.loadtxt(real / "opensignals-emg-accelerometer.txt")
    assert_array_equal(myosyn.load(real / "opensignals-emg-accelerometer.txt")["emg"], table[:, 2:4])
    table = np.loadtxt(real / "labchart_head.txt", skiprows=9, encoding="latin-1")
    assert_allclose(myosyn.load(real / "labchart_head.txt")["emg"], table[:, 3:4], rtol=1e-6)
