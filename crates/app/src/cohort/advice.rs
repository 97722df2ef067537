//! Calibrating as a capacity study suggests.

use myosyn_study::{Names, Suggestion};

use super::{Member, Samples, Standing};
use crate::{
    Page, State,
    files::{self, ChosenFile, Intent},
    guided,
    job::Job,
    source::Origin,
};

/// What an assessment suggests for a calibration.
#[derive(Clone)]
pub struct Advice {
    pub suggestion: Suggestion,
    /// It is for this file, or else for a guided calibration.
    pub file: Option<ChosenFile>,
    pub(crate) is_followed: bool,
}

impl State {
    /// What a study has suggested, while the signal is the one that it is for.
    pub fn advice(&self) -> Option<&Advice> {
        self.person
            .cohort
            .advice
            .as_ref()
            .filter(|advice| match (&advice.file, self.origin()) {
                (Some(own), Some(Origin::File(playing, _))) => own.file == playing.file,
                (Some(own), _) => self.person.jobs.iter().any(|entry| {
                    entry.file.as_ref() == Some(own) && matches!(*entry.job, Job::Open(..))
                }),
                (None, origin) => !advice.is_followed && !matches!(origin, Some(Origin::File(..))),
            })
    }

    /// Where a member's suggestion can be calibrated: from its file, or else by a guided
    /// calibration. That needs movements which the guide knows.
    pub fn advice_for(&self, name: &str) -> Option<Advice> {
        let cohort = &self.person.cohort;
        let Member {
            standing: Standing::Examined(person),
            samples,
            ..
        } = cohort.member(name)?
        else {
            return None;
        };
        let is_known = person.names(cohort.pooling.names) == Names::Myosyn;
        let file = match samples {
            Samples::File(file) if !(is_known && self.is_live()) => {
                let mut choices = file.choices().clone();
                choices.sample_rate_hz = Some(person.sample_rate_hz);
                Some(file.with(choices))
            }
            _ => is_known.then_some(None)?,
        };
        Some(Advice {
            suggestion: person.capacity()?.suggestion.clone()?,
            file,
            is_followed: false,
        })
    }
}

pub(super) fn follow(state: &mut State, name: &str) {
    let advice = state.advice_for(name);
    guided::discard(state);
    if let Some(file) = advice.as_ref().and_then(|advice| advice.file.clone()) {
        files::open(state, file, Intent::Play);
    }
    state.person.cohort.advice = advice;
    state.show(Page::Calibrate);
}
