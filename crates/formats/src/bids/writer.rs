//! A recording as a BIDS data set of its own, or as an addition to one.

use std::io::Write;

use myosyn_signal::Grid;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::{
    Import, WriteError,
    error::Cause,
    export::{Zip, edf, edf_labels::labels, events_and_cues, left_behind},
    table::{guarded, quotation},
};

/// Whose recording it is, and of what.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BidsNames {
    /// Letters and digits.
    pub subject: String,
    /// Letters and digits.
    pub task: String,
}

/// The files of a recording, by their paths in the data set.
pub struct BidsFiles {
    /// Where [`BidsFiles::write_samples`] is to write.
    pub recording_path: String,
    /// The recording's own sidecars.
    pub sidecars: Vec<(String, String)>,
    /// Files of the whole data set, which are written only where it has none.
    pub shared: Vec<(String, String)>,
}

/// One line of a table. A cell never becomes a formula or breaks the line.
fn line<Cell: AsRef<str>>(cells: impl IntoIterator<Item = Cell>) -> String {
    let cell = |cell: Cell| match cell
        .as_ref()
        .replace(char::is_control, " ")
        .replace('"', "'")
        .trim()
    {
        "" => "n/a".into(),
        words => guarded(words),
    };
    cells.into_iter().map(cell).collect::<Vec<_>>().join("\t") + "\n"
}

fn pretty(value: &Value) -> String {
    format!("{value:#}\n")
}

impl BidsFiles {
    /// Writes the whole data set as a zip archive. Returns what it could not keep.
    ///
    /// # Errors
    /// Where the format cannot hold the recording, or `out` fails.
    pub fn write_zip(
        &self,
        import: &Import,
        out: &mut dyn Write,
    ) -> Result<Vec<String>, WriteError> {
        let mut zip = Zip::new(out);
        for (path, text) in self.shared.iter().chain(&self.sidecars) {
            zip.add(path, |out| Ok(out.write_all(text.as_bytes())?))?;
        }
        let losses = zip.add(&self.recording_path, |out| Self::write_samples(import, out))?;
        zip.finish().map(|()| losses)
    }

    /// Lays a recording out.
    ///
    /// # Errors
    /// Where a name is not one that BIDS allows.
    pub fn new(import: &Import, names: &BidsNames) -> Result<Self, WriteError> {
        Self::of_run(import, names, None)
    }

    /// The same, as one of several runs of the task if `run` is given.
    ///
    /// # Errors
    /// As there.
    pub fn of_run(
        import: &Import,
        BidsNames { subject, task }: &BidsNames,
        run: Option<u32>,
    ) -> Result<Self, WriteError> {
        let is_bad = |name: &&String| {
            name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        };
        if let Some(name) = [subject, task].into_iter().find(is_bad) {
            return Err(WriteError::Unfit(
                Cause::BidsName {
                    name: quotation(name),
                }
                .to_string(),
            ));
        }
        let (recording, montage) = (&import.recording, import.recording.montage());
        let stem = format!("sub-{subject}/emg/sub-{subject}_task-{task}");
        let entity = run.map(|run| format!("_run-{run}")).unwrap_or_default();
        let path = |ending: &str| format!("{stem}{entity}_{ending}");
        let origin = if recording.is_simulated() {
            "Simulated by Myosyn"
        } else {
            "Not recorded in the source file"
        };
        let description = json!({
            "TaskName": task,
            "SamplingFrequency": montage.sample_rate_hz,
            "RecordingDuration": recording.duration_s(),
            "RecordingType": "continuous",
            "EMGChannelCount": montage.channels.len(),
            "EMGPlacementScheme": "Other",
            "EMGPlacementSchemeDescription": origin,
            "EMGReference": "n/a",
            "PowerLineFrequency": "n/a",
            "SoftwareFilters": "n/a",
        });
        let channels =
            (montage.channels.iter()).chain(import.auxiliary.iter().map(|(channel, _)| channel));
        let labels = labels(import);
        let mut table = line([
            "name",
            "type",
            "units",
            "description",
            "signal_electrode",
            "group",
        ]);
        for (index, (channel, label)) in channels.zip(&labels).enumerate() {
            let grid =
                (montage.grids.iter()).position(|grid| grid.channels().any(|each| each == index));
            let electrode = grid.map(|_| format!("E{}", index + 1)).unwrap_or_default();
            let group = grid
                .map(|grid| format!("grid{}", grid + 1))
                .unwrap_or_default();
            let kind = if index < montage.channels.len() {
                "EMG"
            } else {
                "MISC"
            };
            table += &line([
                label,
                kind,
                &channel.unit,
                &channel.name,
                &electrode,
                &group,
            ]);
        }
        let mut sidecars = vec![
            (path("emg.json"), pretty(&description)),
            (path("channels.tsv"), table),
        ];
        let events = events_and_cues(import);
        if !events.is_empty() {
            let rows = events.into_iter().map(|event| {
                let duration_s = event.duration_s.unwrap_or(0.0).max(0.0);
                line([
                    event.onset_s.to_string(),
                    duration_s.to_string(),
                    event.text,
                ])
            });
            sidecars.push((
                path("events.tsv"),
                line(["onset", "duration", "trial_type"]) + &rows.collect::<String>(),
            ));
        }
        if !montage.grids.is_empty() {
            let (table, systems) = electrodes(&montage.grids, &stem, run);
            sidecars.extend(systems);
            sidecars.push((path("electrodes.tsv"), table));
        }
        let data_set = json!({
            "Name": if recording.is_simulated() { "Simulated EMG" } else { "EMG" },
            "BIDSVersion": "1.11.0",
            "DatasetType": "raw",
            "GeneratedBy": [{ "Name": "Myosyn", "Version": env!("CARGO_PKG_VERSION") }],
        });
        Ok(Self {
            recording_path: path("emg.bdf"),
            sidecars,
            shared: vec![("dataset_description.json".into(), pretty(&data_set))],
        })
    }

    /// Writes the samples as BDF. Returns what could not be kept, a sentence each.
    ///
    /// # Errors
    /// Where BDF cannot hold them, or `out` fails.
    pub fn write_samples(import: &Import, out: &mut dyn Write) -> Result<Vec<String>, WriteError> {
        let mut losses = edf::write(import, 3, out)?;
        losses.extend(left_behind(import));
        Ok(losses)
    }
}

/// The table of the electrodes' places, and the file of each grid's coordinate system.
fn electrodes(grids: &[Grid], stem: &str, run: Option<u32>) -> (String, Vec<(String, String)>) {
    // BIDS allows no run in the name of a coordinate system's file, so the system is named for it.
    let prefix = run.map(|run| format!("run{run}")).unwrap_or_default();
    let (mut table, mut files) = (
        line(["name", "x", "y", "z", "coordinate_system", "group"]),
        Vec::new(),
    );
    for (number, grid) in (1..).zip(grids) {
        let (group, step) = (format!("grid{number}"), grid.spacing_mm.unwrap_or(1.0));
        let space = format!("{prefix}{group}");
        for (across, column) in grid.columns.iter().enumerate() {
            for (along, channel) in column
                .iter()
                .enumerate()
                .filter_map(|(row, channel)| Some((row, (*channel)?)))
            {
                let [x, y] = [across, along].map(|steps| (steps as f32 * step).to_string());
                table += &line([&format!("E{}", channel + 1), &x, &y, "0", &space, &group]);
            }
        }
        let system = json!({
            "EMGCoordinateSystem": "Other",
            "EMGCoordinateUnits": if grid.spacing_mm.is_some() { "mm" } else { "n/a" },
            "EMGCoordinateSystemDescription": format!("{}: x runs across its columns, and y along them.", grid.name),
        });
        files.push((
            format!("{stem}_space-{space}_coordsystem.json"),
            pretty(&system),
        ));
    }
    (table, files)
}
