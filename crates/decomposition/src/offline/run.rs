//! The stages of a task: each posture alone, all of them together, and the rest of the recording.

use std::{ops::Range, sync::Arc};

use rand_pcg::Pcg32;

use crate::{
    Candidate, GroupResult, Helpers, Progress, Task, Unit,
    learning::{
        initial_trains,
        mixture::Mixture,
        rounds::{Learning, MOST_SEARCHES, ROUGH_SEARCHES},
    },
    numeric::parallel::Parallel,
    offline::following,
    online::model::GroupModel,
    preprocessing::excerpt::{Excerpt, LONGEST_S},
};

/// The shares of the work that are done once the postures have been searched alone, where there are
/// several, and once all is learnt.
const POSTURES_SHARE: f32 = 0.6;
const LEARNING_SHARE: f32 = 0.9;
/// A posture gets so many rounds and one for each second, since a short one is soon exhausted.
const POSTURE_SEARCHES: usize = 3;
/// Postures that were searched alone leave little to be found together.
const JOINT_SEARCHES: usize = 3;
/// About how many times a round reports.
const REPORTS_PER_ROUND: f32 = 9.0;

impl Task {
    /// Finds the group's motor units, calling `progress` several times a second.
    ///
    /// Samples that are silent, not finite or not of the described channels hold no units.
    pub fn run(&self, progress: &mut dyn FnMut(Progress<'_>)) -> GroupResult {
        let mut run = Run::default();
        loop {
            if let Some(result) = run.step(self, progress) {
                return result;
            }
        }
    }
}

/// A [`Task`] under way, for a caller that has to interleave it with other work.
#[derive(Default)]
pub struct Run {
    /// While its postures are being searched alone: the whole excerpt, and how many have been begun.
    whole: Option<(Excerpt, usize)>,
    /// The trains of those that are done.
    initial_trains: Vec<Unit>,
    learning: Option<Learning>,
    /// The part of the task's progress that the present learning covers.
    shares: Range<f32>,
    units: Vec<Unit>,
    parallel: Parallel,
}

impl Run {
    /// One that shares its work with `helpers`, which changes nothing in its result.
    pub fn with_helpers(helpers: Arc<dyn Helpers>) -> Self {
        Self {
            parallel: Parallel(Some(helpers)),
            ..Self::default()
        }
    }

    /// Does the next part of `task`, which must be the same at every call. The last gives the result.
    pub fn step(
        &mut self,
        task: &Task,
        progress: &mut dyn FnMut(Progress<'_>),
    ) -> Option<GroupResult> {
        let mut report = |fraction, units: &[Unit]| progress(Progress { fraction, units });
        let Range { start, end } = self.shares;
        let result = match self.learning.take() {
            Some(mut learning) if !learning.is_finished() => {
                let (fraction, mut report_count) = (learning.fraction(), 0.0_f32);
                learning.run_round(&mut || {
                    report_count += 1.0;
                    let share = fraction((report_count / REPORTS_PER_ROUND).min(1.0));
                    report((start + (end - start) * share).min(end), &self.units);
                });
                let units = learning.credible_units();
                // One posture after another, the count would keep falling back.
                if self.whole.is_none() || units.len() >= self.units.len() {
                    self.units = units;
                }
                self.learning = Some(learning);
                return None;
            }
            Some(learning) if self.whole.is_none() => {
                conclude(task, learning, self.initial_trains(task), &mut |share| {
                    report(LEARNING_SHARE + (1.0 - LEARNING_SHARE) * share, &self.units);
                })
            }
            finished => {
                if let Some(learning) = finished {
                    let members = learning.mixture.members.iter();
                    self.initial_trains.extend(members.map(|member| {
                        initial_trains::marked(
                            learning.unit(member),
                            member.evidence.rejection_reason().is_none(),
                        )
                    }));
                }
                let units = self.units.clone();
                self.learning = self.next_learning(task, &mut || report(end, &units));
                self.learning.is_none().then(GroupResult::default)?
            }
        };
        report(1.0, &result.units);
        Some(GroupResult {
            index: task.description.index,
            ..result
        })
    }

    /// `None` where the samples are silent, not finite or not of the described channels.
    fn next_learning(&mut self, task: &Task, on_progress: &mut dyn FnMut()) -> Option<Learning> {
        let description = &task.description;
        let (settings, layout) = (&description.settings, description.layout());
        let random = Pcg32::new(settings.seed, description.index as u64);
        let (whole, begun_count) = match self.whole.take() {
            Some(under_way) => under_way,
            None if task.samples.is_empty() => return None,
            None if task.samples.ncols() != description.channels.len() => return None,
            None => (
                Excerpt::new(
                    task.samples.view(),
                    description,
                    Some(LONGEST_S),
                    &self.parallel,
                )?,
                0,
            ),
        };
        let count = whole.postures.len();
        let goes_by_postures =
            count > 1 && task.initial_trains.is_empty() && settings.most_searches.is_none();
        let mut waiting = (begun_count..count).filter(|_| goes_by_postures);
        if let Some((index, part)) =
            waiting.find_map(|index| Some((index, whole.posture(index, &layout, &self.parallel)?)))
        {
            self.shares = self.shares.end..POSTURES_SHARE * (index + 1) as f32 / count as f32;
            let search_count =
                (POSTURE_SEARCHES + part.piece_indices.len()).clamp(ROUGH_SEARCHES, MOST_SEARCHES);
            self.whole = Some((whole, index + 1));
            return Some(Learning::new(
                Mixture::new(part, layout, self.parallel.clone()),
                &[],
                search_count,
                random,
                on_progress,
            ));
        }
        self.shares = self.shares.end..LEARNING_SHARE;
        let search_count = match settings.most_searches {
            None if !self.initial_trains.is_empty() => JOINT_SEARCHES,
            count => count.unwrap_or(MOST_SEARCHES),
        };
        Some(Learning::new(
            Mixture::new(whole, layout, self.parallel.clone()),
            self.initial_trains(task),
            search_count,
            random,
            on_progress,
        ))
    }

    fn initial_trains<'a>(&'a self, task: &'a Task) -> &'a [Unit] {
        if task.initial_trains.is_empty() {
            &self.initial_trains
        } else {
            &task.initial_trains
        }
    }
}

fn conclude(
    task: &Task,
    mut learning: Learning,
    initial_trains: &[Unit],
    progress: &mut dyn FnMut(f32),
) -> GroupResult {
    let model_of = |mixture: &Mixture| {
        let reported = mixture
            .members
            .iter()
            .map(|member| member.evidence.rejection_reason().is_none());
        GroupModel::new(&task.description.channels, mixture, reported)
    };
    let Some(whole_model) = model_of(&learning.mixture) else {
        return GroupResult::default();
    };
    let members = learning.mixture.members.iter();
    let mut units: Vec<Unit> = members.map(|member| learning.unit(member)).collect();
    let mixture = &mut learning.mixture;
    initial_trains::keep_accepted(mixture, &mut units, initial_trains);
    let reasons: Vec<_> = (mixture.members.iter())
        .map(|member| member.evidence.rejection_reason())
        .collect();
    mixture
        .members
        .retain(|member| member.evidence.is_worth_following());
    mixture.refit();
    let mut result = GroupResult {
        model: model_of(mixture),
        ..GroupResult::default()
    };
    let learnt = std::mem::take(&mut mixture.excerpt.piece_indices);
    drop(learning);
    following::complete(task, &whole_model, &learnt, &mut units, progress);
    for (unit, doubt) in units.iter().zip(reasons) {
        let allows = |sample: &usize| {
            *sample < task.samples.nrows() && !task.description.settings.excludes(*sample)
        };
        let unit = Unit {
            grid: Some(task.description.index),
            ..unit.moved(|sample| Some(sample).filter(allows))
        };
        match doubt {
            None => result.units.push(unit),
            Some(doubt) => result.candidates.push(Candidate { unit, doubt }),
        }
    }
    result
}
