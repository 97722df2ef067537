//! Earlier names, kept so that code written for them still compiles.

use myosyn_signal::Recording;

use crate::{Person, Progress, Rule, Settings, StudyError, ThreadPool};

#[doc(hidden)]
#[deprecated = "renamed to `ThreadPool`"]
pub type Helpers<'a> = ThreadPool<'a>;

impl Person {
    #[doc(hidden)]
    #[deprecated = "renamed to `analyse`"]
    pub fn examine(
        name: &str,
        recording: &Recording,
        settings: &Settings,
        progress: Progress<'_>,
    ) -> Result<Self, StudyError> {
        Self::analyse(name, recording, settings, progress)
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `analyse_with`"]
    pub fn examine_with(
        pool: ThreadPool<'_>,
        name: &str,
        recording: &Recording,
        settings: &Settings,
        progress: Progress<'_>,
    ) -> Result<Self, StudyError> {
        Self::analyse_with(pool, name, recording, settings, progress)
    }
}

impl Rule {
    #[doc(hidden)]
    #[deprecated = "renamed to `criterion`"]
    pub fn demand(self) -> &'static str {
        self.criterion()
    }
}
