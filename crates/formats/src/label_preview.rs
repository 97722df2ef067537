//! What a preview shows of a file's labels. Rest is checked against the samples, so it loads them.

use crate::{Description, Import, LabelPreview, Role};

/// A file with more values than this is not loaded for a preview.
const MOST_VALUES: usize = 30_000_000;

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
