"""Motor units, synergies and prosthetic hand control from EMG.

    recording = myosyn.read("trial.otb+")
    units = myosyn.decompose(recording).units

EMG is samples by channels, and indices count from 0. A table is a dict of equally long NumPy arrays, which
`pandas.DataFrame` takes as it is. Results equal those of the `myosyn` command. Long calls release the GIL, end at Ctrl-C,
and take `progress`, a function that is given the share done, from 0 to 1.
"""

from . import _core
from ._arguments import Table
from ._control import Calibration, Commands, Pipeline, calibrate, recalibrate, run
from ._errors import MyosynError, MyosynWarning
from ._measures import Measures
from ._recording import Recording, Trace, read
from ._synergies import Synergies, synergies
from ._units import Decoder, Decomposition, Unit, decode, decompose

__version__: str = _core.VERSION

__all__ = [
    "Calibration",
    "Commands",
    "Decoder",
    "Decomposition",
    "Measures",
    "MyosynError",
    "MyosynWarning",
    "Pipeline",
    "Recording",
    "Synergies",
    "Table",
    "Trace",
    "Unit",
    "calibrate",
    "decode",
    "decompose",
    "read",
    "recalibrate",
    "run",
    "synergies",
]
