//! The library's errors as Python's exceptions.

use std::io;

use myosyn::{
    Error,
    formats::{ReadError, table::TableError},
};
use pyo3::prelude::*;

pyo3::import_exception!(myosyn._errors, MyosynError);

/// A path that cannot be opened gives the `OSError` that `open` would.
pub fn raised(error: impl Into<Error>) -> PyErr {
    let error = error.into();
    match &error {
        Error::Unreadable { cause, .. } => io::Error::new(cause.kind(), error.to_string()).into(),
        _ => MyosynError::new_err(worded(&error) + remedy(&error)),
    }
}

/// A message, with Python's arguments where it names the command's flags.
pub fn worded(message: &impl ToString) -> String {
    (message.to_string())
        .replace("(--rest)", "with read(rest=...)")
        .replace("(--role)", "with read(roles=...)")
        .replace("(--events-as-labels)", "with read(events_as_labels=True)")
}

/// The end of a message, with the argument that is its remedy.
fn remedy(error: &Error) -> &'static str {
    match error {
        Error::InFile { cause, .. } => remedy(cause),
        Error::Read(error) => remedy_in_reading(error),
        _ => "",
    }
}

fn remedy_in_reading(error: &ReadError) -> &'static str {
    match error {
        ReadError::InFile { cause, .. } => remedy_in_reading(cause),
        ReadError::SeveralPeople => " with read(file_names=...)",
        ReadError::UnknownRate => " with read(rate_hz=...)",
        ReadError::WhichVariable(_) => " with read(variable=...)",
        ReadError::NoEmg(_) => ", or name them with read(roles=...)",
        ReadError::BadLabels(_) => " with read(roles=...)",
        ReadError::Table(TableError::Ambiguous { .. }) => ", or give read(decimal=...)",
        _ => "",
    }
}
