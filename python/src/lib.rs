//! `myosyn._core`, the compiled half of the Python package. It only carries values between Python
//! and the `myosyn` crate; defaults, documentation and the checks of arguments are in `myosyn/*.py`.

mod control;
mod convert;
mod error;
mod recording;
mod synergies;
mod units;
mod watch;

#[pyo3::pymodule(name = "_core")]
mod module {
    #[pymodule_export]
    use crate::{
        control::{Calibration, Commands, Pipeline},
        recording::Recording,
        synergies::synergies,
        units::{Decoder, Units},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
