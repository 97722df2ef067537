"""The code of docs/python.md, as it stands there. `TUTORIAL_PICTURES=1` also makes its pictures anew."""

import json
import os
import re
import shutil
from pathlib import Path

import matplotlib
import numpy as np
import pytest
import scipy.io
from conftest import ROOT, long
from PIL import Image

PAGE = (ROOT / "docs/python.md").read_text()
BLOCKS = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
GRID = ROOT / "crates/cli/tests/fixtures/recording-1.mat"
matplotlib.use("Agg")
pytestmark = pytest.mark.filterwarnings("ignore::myosyn.MyosynWarning")


def execute(blocks, **names):
    for block in blocks:
        exec(compile(block, "docs/python.md", "exec"), names)
    return names


def tutorial():
    names = execute(block for block in BLOCKS if "dask" not in block)
    kept = [list(unit.discharges) for unit in names["found"].units if (unit.two_source_agreement or 0) >= 0.9]
    assert [list(train) for train in names["emgfile"]["MUPULSES"]] == kept != []
    assert names["units"] and len(names["commands"]["motor_1"]) == 1
    pictures = re.findall(r"!\[.*\]\((.*)\)", PAGE)
    assert sorted(pictures) == sorted(path.name for path in Path().glob("*.png"))
    return names, pictures


def test_the_tutorial_runs_on_a_small_grid(myosyn):
    shutil.copy(GRID, "trial.mat")
    tutorial()


@long
def test_the_tutorial_finds_the_true_units_of_its_own_recording(myosyn):
    myosyn.run(*re.search(r"`myosyn (simulate .*?)`", PAGE)[1].split())
    names, pictures = tutorial()
    file = scipy.io.loadmat("trial.mat", squeeze_me=True)
    truth = [file["truth_sample"][file["truth_unit"] == unit] for unit in np.unique(file["truth_unit"])]

    def agreement(found, true):
        # An action potential reaches the skin some milliseconds after its discharge.
        lags = (found[:, None] - true).ravel()
        common = np.convolve(np.bincount((lags[abs(lags) <= 60] + 60).astype(int), minlength=121), np.ones(3)).max()
        return common / (len(found) + len(true) - common)

    scores = [max(agreement(unit.discharges, true) for true in truth) for unit in names["found"].units]
    assert len(scores) >= 10 and np.median(scores) > 0.9
    if os.environ.get("TUTORIAL_PICTURES"):
        for name in pictures:
            Image.open(name).convert("RGB").quantize(64).save(ROOT / "docs" / name, optimize=True)


@long
def test_dask_maps_the_package_over_files_and_past_a_bad_one(myosyn, capsys):
    Path("cohort").mkdir()
    shutil.copy(GRID, "cohort/a.mat")
    Path("cohort/b.mat").touch()
    myosyn.run("convert", GRID, "--role", "1-4=ignored", "--grid", "none", "--out", "cohort/c.mat")
    names = execute((block for block in BLOCKS if "dask" in block), __name__="__main__")
    assert re.search("Skipped b.mat: .*empty", capsys.readouterr().out)
    for person in "ac":
        myosyn.run("decompose", f"cohort/{person}.mat", "--out", "units.json")
        assert Path(f"cohort/{person}-units.json").read_bytes() == Path("units.json").read_bytes()
        assert len(names["cohort"].loc[person]) == len(json.loads(Path("units.json").read_text())["units"]) > 0
