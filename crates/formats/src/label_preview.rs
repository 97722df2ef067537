//! What a preview shows of a file's labels. Rest is checked against the samples, so it loads them.

use myosyn_messages::Text;
use serde::{Deserialize, Serialize};

use crate::{Description, Import, Role};

/// A file with more values than this is not loaded for a preview.
const MOST_VALUES: usize = 30_000_000;

/// A file's labels as they would be read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LabelPreview {
    /// The label that is taken for rest, as the file spells it.
    pub rest: Option<String>,
    /// The others.
    pub motions: Vec<String>,
    /// The warnings that loading adds to those of the description.
    pub warnings: Vec<Text>,
}

impl LabelPreview {
    /// None for a file that has no labels, is very large or cannot be loaded yet.
    pub(crate) fn of(seen: &Description, load: impl FnOnce() -> Option<Import>) -> Option<Self> {
        let value_count =
            (seen.columns.iter()).fold(0, |sum, column| column.samples.saturating_add(sum));
        let may_have_labels =
            seen.with_role(Role::Label).next().is_some() || !seen.annotations.is_empty();
        if !may_have_labels || value_count > MOST_VALUES {
            return None;
        }
        let import = load()?;
        let (labels, mut warnings) = (import.recording.labels()?, import.warning_texts());
        warnings.retain(|warning| !seen.warning_texts.contains(warning));
        let spelling = |label| labels.names.spelling(label);
        Some(Self {
            rest: labels.motions.contains(&0).then(|| spelling(0)),
            motions: labels.distinct().into_iter().map(spelling).collect(),
            warnings,
        })
    }
}
