//! The sensors that OpenSignals names, in its text and its HDF5 alike.

use crate::{Role, column::Column, interpret::role_of_name};

/// Says what OpenSignals' sensors measure. Each column's `context` is its sensor, such as `EMGBITREV`.
pub(crate) fn describe_sensors(columns: &mut [Column]) {
    const UNSPECIFIED: [&str; 3] = ["", "RAW", "CUS"];
    let short = |column: &Column| {
        column
            .context
            .chars()
            .take(3)
            .collect::<String>()
            .to_uppercase()
    };
    let has_emg = columns.iter().any(|column| short(column) == "EMG");
    for column in columns.iter_mut().filter(|column| column.role.is_none()) {
        let sensor = short(column);
        match sensor.as_str() {
            "EMG" | "ECG" | "EEG" | "EOG" => column.context = sensor,
            "XYZ" | "ACC" | "GON" => column.role = Some(Role::Motion),
            other if has_emg && !UNSPECIFIED.contains(&other) => {
                column.role = role_of_name(&column.context)
                    .filter(|role| role.kind().is_some())
                    .or(Some(Role::Auxiliary));
            }
            "EDA" => column.context = sensor,
            _ => {}
        }
    }
}
