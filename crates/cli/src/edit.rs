//! `myosyn edit`

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use myosyn_decomposition::{Edit, Inspector, SavedUnits};
use myosyn_formats::{document, read_trains};
use myosyn_signal::Assessment;

use crate::{
    decompose::tally,
    files::{self, Input, Output},
};

#[derive(clap::Args)]
pub struct Arguments {
    /// Units from `myosyn decompose` or the page, whose edits are replayed
    #[arg(value_name = "UNITS.json")]
    units: PathBuf,
    #[command(flatten)]
    input: Input,
    /// Take over the edits in the file that MUedit saved, or in any other that `compare` takes
    #[arg(long, value_name = "EDITED.mat")]
    from: Option<PathBuf>,
    /// One more edit: add, remove, merge, delete, accept, channel or span, as in
    /// '{"delete":{"train":3}}'. Trains count from 0, so that is the page's Unit 4
    #[arg(long = "edit", value_name = "JSON", value_parser = edit)]
    edits: Vec<Edit>,
    /// Afterwards refit the filters of these trains, counted from 0, and detect with them
    #[arg(long, value_name = "TRAINS", value_delimiter = ',')]
    refit: Vec<usize>,
    /// Where to write the edited units
    #[arg(long, value_name = "EDITED.json")]
    out: PathBuf,
}

fn edit(text: &str) -> Result<Edit, String> {
    serde_json::from_str(text).map_err(|error| error.to_string())
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let others: Vec<_> = [&self.units]
            .into_iter()
            .chain(&self.from)
            .map(PathBuf::as_path)
            .collect();
        let output = Output::new(&self.out, &self.input.with(&others))?;
        let units = files::units(&self.units)?;
        let recording = self.input.recording()?;
        (units.check_origin(&recording)).with_context(|| self.input.name())?;
        let mut curation = units.to_curation();
        let assessment = Assessment::of(recording.montage(), recording.emg());
        let mut inspector = Inspector::new(&recording, &assessment);
        if let Some(path) = &self.from {
            let shown = || path.display().to_string();
            let trains = read_trains(&files::read(path)?).with_context(shown)?;
            let edit = curation.edit_from(&trains).with_context(shown)?;
            eprintln!("{}.", edit.description(units.decomposition.sample_rate_hz));
            curation.edit(edit)?;
        }
        self.edits
            .into_iter()
            .try_for_each(|edit| curation.edit(edit))?;
        for train in self.refit {
            let curated = curation.curated()?;
            let count = curated.trains.len();
            (train < count).then_some(()).ok_or_else(|| {
                anyhow!("there is no train {train}; give --refit numbers below {count}")
            })?;
            curation.edit(inspector.refit(&curated, train)?)?;
        }
        let saved = SavedUnits::edited(curation, &mut inspector, &recording)?.following(units);
        output.write(document::UNITS.write(&saved)?)?;
        eprintln!("{}", tally(&saved.decomposition.units));
        Ok(())
    }
}
