//! The library's errors and warnings, with the flags that are their remedies.

use anyhow::anyhow;
use myosyn::{Error, Warning};
use myosyn_formats::{ReadError, table::TableError};

pub fn warning(warning: &Warning) -> String {
    match warning {
        Warning::Held { .. } => format!("{warning} --details gives every step's state."),
        other => other.to_string(),
    }
}

pub fn with_flag(error: Error) -> anyhow::Error {
    match error {
        Error::InFile { path, cause } => with_flag(*cause).context(path),
        Error::Read(error) => of_reading(error),
        Error::NoChannel { index, count } => anyhow!(
            "there is no channel {}; give --exclude-channels numbers from 1 to {count}",
            index + 1
        ),
        Error::NoCues => {
            anyhow!("it has no motion labels to learn from; replay it without --learn-from-cues")
        }
        Error::LearningOff => {
            anyhow!("learning is switched off in it; calibrate without --no-learning")
        }
        other => other.into(),
    }
}

fn of_reading(error: ReadError) -> anyhow::Error {
    let cause = if let ReadError::InFile { cause, .. } = &error {
        cause
    } else {
        &error
    };
    match cause {
        ReadError::SeveralPeople => anyhow!("{error} with --file-names"),
        ReadError::UnknownRate => anyhow!("{error} with --rate"),
        ReadError::WhichVariable(_) => anyhow!("{error} with --variable"),
        ReadError::NoEmg(_) => anyhow!("{error}, or name them with --role"),
        ReadError::BadLabels(_) => anyhow!("{error} with --role"),
        ReadError::Table(TableError::Ambiguous { .. }) => anyhow!("{error}, or give --decimal"),
        _ => error.into(),
    }
}
