"""The built command, run in a folder of each test's own."""

import json
import os
import subprocess
from pathlib import Path

import pytest
import scipy.io

ROOT = Path(__file__).resolve().parents[2]

long = pytest.mark.skipif(not os.environ.get("ALL_TESTS"), reason="long; ./run test --all runs it")


class Command:
    path = ROOT / os.environ.get("MYOSYN_COMMAND", "target/release/myosyn")

    def attempt(self, *words, **options):
        return subprocess.run([self.path, *map(str, words)], capture_output=True, text=True, check=False, **options)

    def run(self, *words, code=0, **options):
        done = self.attempt(*words, **options)
        assert done.returncode == code, done.stderr
        return done

    def info(self, *words):
        return json.loads(self.run("info", *words, "--json").stdout)

    def load(self, *words):
        """What Myosyn loads from a file, by way of MAT."""
        self.run("convert", *words, "--out", "loaded.mat")
        return scipy.io.loadmat("loaded.mat")


@pytest.fixture
def myosyn(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Command()


@pytest.fixture(scope="session")
def leg():
    """A real OTBioLab+ export, with a grid, five units and a force."""
    path = ROOT / os.environ.get("MYOSYN_DATA", "../shared/data") / "motor-units/vastus-lateralis.mat"
    if not path.exists() and os.environ.get("CI") != "true":
        pytest.skip("the recording is missing; set MYOSYN_DATA")
    return path
