"""Checks an installed package with nothing but NumPy beside it: check_installed.py RECORDING"""

import pickle
import sys
from pathlib import Path

import myosyn

package = Path(myosyn.__file__).resolve().parent
assert package.is_relative_to(Path(sys.prefix).resolve()), f"{package} is not the installed package"
assert (package / "py.typed").exists() and (package / "_core.pyi").exists(), "the types are missing"

recording = myosyn.read(sys.argv[1])
found = pickle.loads(pickle.dumps(myosyn.decompose(recording.emg, recording.rate_hz)))
assert any(unit.regular for unit in found.units), "no regular unit was found"
print(found)
