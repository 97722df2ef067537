"""The measures of a real muscle's units against openhdemg and SciPy, and their way through MUedit."""

import json
from pathlib import Path
from types import SimpleNamespace

import hdf5storage
import numpy as np
import openhdemg.library as openhdemg
import pandas as pd
import pytest
import scipy.io
import scipy.signal
from conftest import ROOT, Command, long
from numpy.testing import assert_allclose, assert_array_equal

FIXTURES = ROOT / "crates/cli/tests/fixtures"
UNITS, RECORDING = FIXTURES / "units-1.json", FIXTURES / "recording-1.mat"
RATE_HZ = 2048


@pytest.fixture(scope="module")
def vastus(leg, tmp_path_factory):
    units, export = (tmp_path_factory.mktemp("vastus") / name for name in ("units.json", "openhdemg.json"))
    Command().run("decompose", leg, "--validate", "--out", units)
    Command().run("export", units, leg, "--out", export)
    measures = json.loads(Command().run("measures", units, leg, "--json").stdout)
    plateau = measures["plateau"]["samples"]
    return SimpleNamespace(
        units=json.loads(units.read_text())["units"],
        path=units,
        measures=measures,
        ours=pd.DataFrame(measures["units"]),
        file=openhdemg.emg_from_json(export),
        steady={"start_steady": plateau["start"], "end_steady": plateau["end"] - 1},
    )


def agree(ours, theirs, tolerance):
    ours, theirs = np.asarray(ours, float), np.asarray(theirs, float)
    print(f"largest difference {np.nanmax(abs(ours - theirs)):.2g} over {np.isfinite(ours).sum()} values")
    assert_allclose(ours, theirs, rtol=0, atol=tolerance)


def test_quality_is_what_openhdemg_computes_from_the_export(vastus):
    sources = [(vastus.file["IPTS"][unit], train) for unit, train in enumerate(vastus.file["MUPULSES"])]
    agree(vastus.ours.pulse_to_noise_db, [openhdemg.compute_pnr(*source, RATE_HZ) for source in sources], 0.001)
    agree(vastus.ours.openhdemg_silhouette, [openhdemg.compute_sil(*source) for source in sources], 1e-5)
    agree(vastus.ours.silhouette, vastus.file["ACCURACY"][0], 1e-6)
    assert (vastus.ours.isolated_pulse_to_noise_db > vastus.ours.pulse_to_noise_db).all()


def test_the_silhouette_separates_the_discharges_from_the_other_peaks(vastus):
    def silhouette(pulses, train):
        peaks = scipy.signal.find_peaks(pulses, height=0, distance=20)[0]
        others = peaks[abs(peaks[:, None] - train).min(axis=1) >= 20]
        own = np.max([pulses[train + step] for step in (-1, 0, 1)], axis=0)
        within, between = (((own - centre) ** 2).sum() for centre in (own.mean(), pulses[others].mean()))
        return (between - within) / max(within, between)

    theirs = [silhouette(vastus.file["IPTS"][unit].to_numpy(), train) for unit, train in enumerate(vastus.file["MUPULSES"])]
    agree(vastus.ours.silhouette, theirs, 1e-4)


def test_most_units_are_found_in_both_halves_of_the_channels(vastus):
    assert_array_equal(pd.DataFrame(vastus.units).two_source_agreement, vastus.ours.two_source_agreement)
    assert (vastus.ours.two_source_agreement >= 0.9).sum() >= 24


def test_the_plateau_and_its_steadiness(vastus):
    force, plateau = vastus.file["REF_SIGNAL"][0], vastus.measures["plateau"]["samples"]
    first, *_, last = np.flatnonzero(force > 0.95 * force[force > 20].median())
    assert first <= plateau["start"] and plateau["end"] <= last and plateau["end"] - plateau["start"] > 0.9 * (last - first)
    ours = vastus.measures["force"]["steadiness"]["variation_percent"]
    agree([ours], [openhdemg.compute_covsteady(vastus.file, **vastus.steady)], 1e-4)


def test_thresholds_rates_and_interval_variation(vastus):
    ours, thresholds = vastus.ours, openhdemg.compute_thresholds(vastus.file, type_="rel")
    agree(ours.recruitment_threshold, thresholds.rel_RT, 1e-4)
    agree(ours.derecruitment_threshold, thresholds.rel_DERT, 1e-4)
    ends = openhdemg.compute_dr(vastus.file, event_="rec_derec")
    agree(ours.recruitment_rate_hz, ends.DR_rec, 1e-4)
    agree(ours.derecruitment_rate_hz, ends.DR_derec, 1e-4)
    # openhdemg's own plateau also takes the interval that crosses one of its ends, so it is given the trains cut.
    start, end = vastus.steady.values()
    cut = {**vastus.file, "MUPULSES": [train[(start <= train) & (train <= end)] for train in vastus.file["MUPULSES"]]}
    for prefix, file in (("", vastus.file), ("plateau_", cut)):
        rates = openhdemg.compute_dr(file, **vastus.steady, idr_range=[3.9999, 1e4])
        agree(ours[f"{prefix or 'mean_'}rate_hz"], rates.DR_all, 1e-4)
        variation = openhdemg.compute_covisi(file, **vastus.steady, idr_range=[3.9999, 1e4])
        agree(ours[f"{prefix}interval_variation_percent"], variation.COVisi_all, 1e-3)


def test_amplitude_and_conduction_velocity(vastus):
    grid = openhdemg.sort_rawemg(vastus.file, code="GR08MM1305", orientation=180)

    def potentials(signals):
        return openhdemg.sta(vastus.file, signals, firings="all", timewindow=40)

    def largest(potential):
        return max(np.nanmax(column.max() - column.min()) for column in potential.values())

    for name, signals in (("monopolar_amplitude", grid), ("differential_amplitude", openhdemg.diff(grid))):
        agree(vastus.ours[name] / [largest(each) for each in potentials(signals).values()], 1, 1e-4)

    emg, measured = vastus.file["RAW_SIGNAL"].to_numpy(), vastus.ours.dropna(subset="conduction")
    assert len(measured) >= 30 and measured.conduction_velocity_m_per_s.between(2.5, 6.5).all()
    theirs = []
    for unit, conduction in measured.conduction.items():
        potential = emg[vastus.file["MUPULSES"][unit][:, None] + np.arange(-41, 42)][:, :, conduction["channels"]].mean(axis=0)
        potential = potential - np.linspace(potential[0], potential[-1], len(potential))
        # Our estimate leaves out what lies above 1000 Hz, which is only noise.
        in_band = np.fft.rfftfreq(len(potential), 1 / RATE_HZ)[:, None] <= 1000
        potential = np.fft.irfft(in_band * np.fft.rfft(potential, axis=0), len(potential), axis=0)
        theirs.append(openhdemg.estimate_cv_via_mle(vastus.file, pd.DataFrame(-np.diff(potential, 2, axis=1))))
    agree(measured.conduction_velocity_m_per_s, theirs, 0.002)


@long
def test_delta_f_of_units_from_another_program(vastus, myosyn, leg):
    # Every third unit: openhdemg takes 20 s over all the pairs.
    units = [{"discharges": unit["discharges"]} for unit in vastus.units[::3]]
    file = openhdemg.delete_mus(vastus.file, [unit for unit in range(len(vastus.units)) if unit % 3])
    theirs = openhdemg.compute_deltaf(file, openhdemg.compute_svr(file)["gensvr"]).dF
    Path("others.json").write_text(json.dumps({"sample_rate_hz": RATE_HZ, "units": units}))
    measures = json.loads(myosyn.run("measures", "others.json", leg, "--json").stdout)
    assert "identified with other software" in measures["methods"]
    ours = pd.DataFrame(measures["units"]).delta_f_hz
    assert ours.count() >= 5
    agree(ours, theirs, 0.01)


def test_coherence(vastus):
    found, start, end = vastus.measures["coherence"], vastus.steady["start_steady"], vastus.steady["end_steady"] + 1
    fires = vastus.file["BINARY_MUS_FIRING"].to_numpy(float)[start:end].T
    groups = np.reshape(found["splits"], (-1, 2, found["group_size"])) - 1
    assert all(len(set(split)) == len(split) for split in found["splits"])
    first, second = (np.array([fires[group].sum(axis=0) for group in groups[:, side]]) for side in (0, 1))
    frequencies_hz, values = scipy.signal.coherence(first, second, RATE_HZ, nperseg=RATE_HZ, noverlap=0)
    assert_array_equal(found["frequencies_hz"], frequencies_hz[1:51])
    agree(found["values"], values.mean(axis=0)[1:51], 1e-5)
    assert found["delta"] > found["confidence_limit"]


@long
def test_an_excluded_time_makes_no_coherence_and_no_threshold(vastus, myosyn, leg):
    spans = [{"start": 0, "end": 6 * RATE_HZ}, {"start": 25_600, "end": 26_112}]
    edits = [word for span in spans for word in ("--edit", json.dumps({"span": {"samples": span}}))]
    myosyn.run("edit", vastus.path, leg, *edits, "--out", "cut.json")
    cut, whole = json.loads(myosyn.run("measures", "cut.json", leg, "--json").stdout), vastus.measures["coherence"]
    assert cut["coherence"]["segment_count"] == whole["segment_count"] - 1
    assert cut["coherence"]["delta"] == pytest.approx(whole["delta"], abs=0.05)
    ours, is_early = pd.DataFrame(cut["units"]), vastus.ours.sustained_firing_onset < 15
    assert is_early.sum() > 20 and ours.recruitment_threshold[is_early].isna().all()
    assert_array_equal(ours.derecruitment_threshold, vastus.ours.derecruitment_threshold)
    assert "0.00 to 6.00 s, 12.50 to 12.75 s" in cut["methods"]


def measured(myosyn, *flags, units=UNITS):
    return json.loads(myosyn.run("measures", units, RECORDING, "--json", *flags).stdout)


def test_every_export_follows_the_filter_and_the_methods_say_it(myosyn):
    every = pd.DataFrame(measured(myosyn)["units"])
    least = round(every.pulse_to_noise_db.median(), 1)
    keep, wanted = ("--keep", f"pulse_to_noise_db>={least}"), every[every.pulse_to_noise_db >= least]
    assert 0 < len(wanted) < len(every)
    assert f"the {len(wanted)} with pulse-to-noise ratio ≥ {least:g} dB" in measured(myosyn, *keep)["methods"]
    for name in ("out.json", "out.mat", "out.csv"):
        myosyn.run("export", UNITS, RECORDING, *keep, "--out", name)
    myosyn.run("measures", UNITS, RECORDING, *keep, "--out", "table.csv")
    assert_allclose(openhdemg.emg_from_json("out.json")["ACCURACY"][0], wanted.silhouette)
    tables = [scipy.io.loadmat("out.mat"), pd.read_csv("out.csv").groupby("unit").first(), pd.read_csv("table.csv")]
    for table in tables:
        for name in ("silhouette", "pulse_to_noise_db", "isolated_silhouette"):
            assert_allclose(np.ravel(table[name]), wanted[name], rtol=1e-6)
    assert len(measured(myosyn, *keep, "--keep", "silhouette>=2", "--keep-any")["units"]) == len(wanted)
    refusal = myosyn.run("export", UNITS, RECORDING, "--keep", "two_source_agreement>=0.9", "--out", "none.csv", code=1)
    assert "validated" in refusal.stderr and not Path("none.csv").exists()


def test_a_plateau_can_be_given_but_only_within_the_recording(myosyn):
    found = measured(myosyn, "--plateau", "0.5-2.5")
    assert found["plateau"]["samples"] == {"start": 1024, "end": 5120} and "selected manually" in found["methods"]
    train = np.array(json.loads(UNITS.read_text())["units"][0]["discharges"])
    intervals = np.diff(train[(train >= 1024) & (train < 5120)])
    assert found["units"][0]["plateau_rate_hz"] == pytest.approx(np.mean(RATE_HZ / intervals[intervals <= 512]))
    assert "within the recording" in myosyn.run("measures", UNITS, RECORDING, "--plateau", "1-900", code=1).stderr


def test_units_go_to_muedit_and_come_back_edited(myosyn):
    """Does with the file what MUedit's import and save do, by their source."""
    myosyn.run("export", UNITS, RECORDING, "--to", "muedit", "--out", "trial_decomp.mat")
    file = scipy.io.loadmat("trial_decomp.mat")
    signal = {name: file["signal"][0, 0][name] for name in file["signal"].dtype.names}
    trains = [np.array(unit["discharges"]) for unit in json.loads(UNITS.read_text())["units"]]
    emg = scipy.io.loadmat(RECORDING)["emg"]
    assert_array_equal(signal["data"], emg.T)
    assert (signal["fsamp"], signal["ngrid"], signal["emgtype"]) == (RATE_HZ, 1, 1) and "parameters" in file
    assert signal["EMGmask"][0, 0].shape == (emg.shape[1], 1) and signal["target"].shape == (1, len(emg))
    assert signal["Dischargetimes"].shape == (1, len(trains))
    for pulses, cell, train in zip(signal["Pulsetrain"][0, 0], signal["Dischargetimes"][0], trains, strict=True):
        assert_array_equal(cell, [train + 1])
        assert np.median(pulses[train]) == pytest.approx(1, abs=0.1)

    # The first unit is deleted, the second loses a discharge and is retimed, and a stranger is added.
    stranger = np.cumsum(np.random.default_rng(0).integers(200, 300, 20))
    left = [np.delete(trains[1], 5) + 3, *trains[2:], stranger]
    cells = np.empty((1, len(left)), object)
    cells[0] = [np.array([train + 1.0]) for train in left]
    edited = {"signal": signal, "parameters": {"software": "Myosyn"}, "edition": {"Dischargetimes": cells}}
    hdf5storage.savemat("trial_decomp.mat_edited.mat", edited, store_python_metadata=False)
    done = myosyn.run("edit", UNITS, RECORDING, "--from", "trial_decomp.mat_edited.mat", "--out", "edited.json")
    assert "1 changed, 1 deleted and 1 new" in done.stderr
    back = [unit["discharges"] for unit in json.loads(Path("edited.json").read_text())["units"]]
    assert back == [list(train) for train in (np.delete(trains[1], 5), *trains[2:], stranger)]
    found = measured(myosyn, units="edited.json")
    assert found["units"][0]["unit"] == 2 and "1 unit came back changed and 1 new" in found["methods"]
    assert found["units"][-1]["silhouette"] < 0.8

    Path("other.json").write_text(json.dumps({"sample_rate_hz": RATE_HZ, "units": [{"discharges": stranger.tolist()}]}))
    assert "do not fit" in myosyn.run("edit", UNITS, RECORDING, "--from", "other.json", "--out", "no.json", code=1).stderr
