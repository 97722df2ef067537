//! Looking at a recording's trains again: their sources, their action potentials, and the edits
//! that take computing.

use myosyn_messages::Message;
use myosyn_signal::{Assessment, Recording};
use ndarray::{Array1, Array2, Axis, s};
use serde::{Deserialize, Serialize};

use crate::{
    Candidate, CuratedTrains, Decomposition, DecompositionError, Edit, Plan, RejectionReason,
    Source,
    detection::bank::MOST_UNITS_PER_GROUP,
    detection::revision::Pass,
    learning::{
        evidence::Evidence,
        member::FIRST_THRESHOLD_SHARE,
        mixture::{Mixture, REVISING_SHARE},
        similarity::Similarity,
    },
    numeric::parallel::Parallel,
    numeric::{layout::TICKS, waveform},
    online::model::GroupModel,
    preprocessing::excerpt::Excerpt,
    scoring,
};

/// An action potential is shown for this long to either side of its discharge.
const POTENTIAL_REACH_S: f64 = 0.02;

/// Why a train cannot be looked at, or a decomposition be made of the trains.
#[derive(Clone, Debug, PartialEq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum InspectionError {
    /// The recording, less what is excluded, cannot be decomposed.
    #[error(transparent)]
    Unsuitable(#[from] DecompositionError),
    /// A train's grid has too few channels left, or no signal.
    #[message(index, unit = index + 1)]
    NoGrid(usize),
    /// A train has no discharge clear of the recording's ends.
    #[message(index, unit = index + 1)]
    Empty(usize),
}

/// What a recording shows of one train.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TrainDetail {
    /// Its source with all the other trains cancelled.
    pub isolated: Source,
    /// Its source with none cancelled, as other decomposers show it.
    pub mixed: Source,
    /// The unfiltered mean round its discharges, less any slope: samples by the recording's channels.
    pub potential: Array2<f32>,
    /// The unit of that mean.
    pub unit: String,
    /// The channels of its grid, column by column, with `None` where one is missing or left out.
    pub columns: Vec<Vec<Option<usize>>>,
}

/// Works out from a recording whatever its trains alone do not say.
pub struct Inspector<'a> {
    recording: &'a Recording,
    assessment: &'a Assessment,
    fit: Option<Fit>,
}

/// One grid's trains, fitted to the whole recording.
struct Fit {
    curated: CuratedTrains,
    grid: usize,
    channels: Vec<usize>,
    /// The train of each member.
    trains: Vec<usize>,
    mixture: Mixture,
    similarity: Option<Similarity>,
}

impl<'a> Inspector<'a> {
    /// For the trains of this recording.
    pub fn new(recording: &'a Recording, assessment: &'a Assessment) -> Self {
        Self {
            recording,
            assessment,
            fit: None,
        }
    }

    /// The sources and the action potential of a train.
    ///
    /// # Errors
    /// Where it is empty, or too little of its grid is left.
    ///
    /// # Panics
    /// Like the other methods, where the catalogue has no such train.
    pub fn detail(
        &mut self,
        curated: &CuratedTrains,
        train: usize,
    ) -> Result<TrainDetail, InspectionError> {
        let (recording, discharges) = (self.recording, &curated.trains[train].unit.discharges);
        let fit = self.fit(curated, train)?;
        let montage = recording.montage();
        let groups = montage.groups();
        let has_all = |group: &Vec<usize>| fit.channels.iter().all(|each| group.contains(each));
        let own = groups.iter().position(has_all);
        let mut columns = match own.and_then(|index| montage.grids.get(index)) {
            Some(grid) => grid.columns.clone(),
            None => own
                .map_or(&fit.channels, |index| &groups[index])
                .chunks(8)
                .map(|run| run.iter().copied().map(Some).collect())
                .collect(),
        };
        for place in columns.iter_mut().flatten() {
            place.take_if(|channel| !fit.channels.contains(channel));
        }
        Ok(TrainDetail {
            isolated: fit.source(train, true)?,
            mixed: fit.source(train, false)?,
            potential: levelled(potential(recording, discharges)),
            unit: montage.channels[fit.channels[0]].unit.clone(),
            columns,
        })
    }

    /// The edit that learns a train's filter from its present discharges, and detects with it.
    ///
    /// # Errors
    /// As [`Self::detail`].
    pub fn refit(
        &mut self,
        curated: &CuratedTrains,
        train: usize,
    ) -> Result<Edit, InspectionError> {
        let source = self.fit(curated, train)?.source(train, true)?;
        let mut discharges = source.detect(&curated.trains[train].unit.discharges);
        discharges.retain(|&sample| {
            sample < self.recording.emg().nrows() && !curated.settings.excludes(sample)
        });
        Ok(Edit::Refit { train, discharges })
    }

    /// The edit that merges two trains, aligned by their common discharges or else their waveforms.
    ///
    /// # Errors
    /// As [`Self::detail`].
    pub fn merge(
        &mut self,
        curated: &CuratedTrains,
        train: usize,
        other: usize,
    ) -> Result<Edit, InspectionError> {
        let [own, theirs] = [train, other].map(|index| &curated.trains[index].unit.discharges);
        let (common, lag) =
            scoring::alignment(theirs, own, self.recording.montage().sample_rate_hz);
        let mut lag_samples = lag as isize;
        if 5 * common < own.len().min(theirs.len()) {
            // The other may be of another grid, or not be cancelled.
            let mut both = curated.clone();
            (both.trains[other].unit.grid, both.trains[other].doubt) =
                (both.trains[train].unit.grid, None);
            let fit = self.fit(&both, train)?;
            let similarity = fit
                .similarity
                .as_ref()
                .ok_or(InspectionError::Empty(train))?;
            let (ticks, ..) = similarity.compare(fit.member(train)?, fit.member(other)?);
            lag_samples =
                (ticks as f32 * fit.mixture.layout.thinning as f32 / TICKS as f32).round() as isize;
        }
        Ok(Edit::Merge {
            train,
            other,
            lag_samples,
        })
    }

    /// The [accepted](Catalogue::accepted) trains as units, with a decoder learnt from them.
    ///
    /// # Errors
    /// As [`Self::detail`], for any of them.
    pub fn decomposition(
        &mut self,
        curated: &CuratedTrains,
    ) -> Result<Decomposition, InspectionError> {
        let (mut units, mut groups) = (Vec::new(), Vec::new());
        for trains in curated
            .accepted()
            .chunk_by(|&a, &b| grid_of(curated, a) == grid_of(curated, b))
        {
            let fit = self.fit(curated, trains[0])?;
            for &train in trains {
                fit.member(train)?;
                let mut unit = curated.trains[train].unit.clone();
                if curated.trains[train].is_edited {
                    unit.silhouette = fit.source(train, true)?.silhouette(&unit.discharges);
                }
                units.push(unit);
            }
            let reported = fit.trains.iter().map(|train| trains.contains(train));
            groups.push(
                GroupModel::new(&fit.channels, &fit.mixture, reported)
                    .ok_or(InspectionError::NoGrid(trains[0]))?,
            );
        }
        let candidates = curated.trains.iter().filter_map(|train| {
            Some(Candidate {
                unit: train.unit.clone(),
                doubt: train.doubt?,
            })
        });
        let plan = Plan::new(self.recording, self.assessment, &curated.settings)?;
        Ok(plan.decomposition(units, candidates.collect(), groups))
    }

    /// The fit of a train's grid, which is kept for as long as the catalogue stays the same.
    fn fit(&mut self, curated: &CuratedTrains, train: usize) -> Result<&Fit, InspectionError> {
        let grid = grid_of(curated, train);
        let kept = self.fit.take().filter(|fit| {
            fit.grid == grid && fit.curated == *curated && fit.trains.contains(&train)
        });
        let fit = match kept {
            Some(fit) => fit,
            None => {
                let mut plan = Plan::new(self.recording, self.assessment, &curated.settings)?;
                plan.regroup(self.recording, &curated.groups);
                let task = plan
                    .grids()
                    .position(|each| each == grid)
                    .map(|index| plan.task(index, self.recording));
                task.and_then(|task| Fit::new(task, curated, train))
                    .ok_or(InspectionError::NoGrid(train))?
            }
        };
        Ok(self.fit.insert(fit))
    }
}

fn grid_of(curated: &CuratedTrains, train: usize) -> usize {
    curated.trains[train].unit.grid.unwrap_or(0)
}

impl Fit {
    /// Of all trains of the task's grid that no edit has withdrawn, and of `wanted` in any case.
    fn new(task: crate::Task, curated: &CuratedTrains, wanted: usize) -> Option<Self> {
        let crate::Task {
            description,
            samples,
            ..
        } = task;
        let (layout, grid) = (description.layout(), description.index);
        let mut mixture = Mixture::new(
            Excerpt::new(samples.view(), &description, None, &Parallel::default())?,
            layout,
            Parallel::default(),
        );
        drop(samples);
        let mut trains = Vec::new();
        for (index, train) in curated.trains.iter().enumerate() {
            let is_withdrawn = matches!(
                train.doubt,
                Some(RejectionReason::Deleted | RejectionReason::Merged)
            ) && index != wanted;
            let mut ticks = mixture.excerpt.ticks_of(&train.unit.discharges, &layout);
            ticks.retain(|&tick| layout.has_room(tick, mixture.row_count()));
            if grid_of(curated, index) == grid
                && !is_withdrawn
                && !ticks.is_empty()
                && trains.len() < MOST_UNITS_PER_GROUP
            {
                mixture.admit(ticks);
                trains.push(index);
            }
        }
        mixture.refit();
        // The trains are the user's. All that is taken from a revision is their timing between samples.
        let given: Vec<Vec<usize>> = mixture
            .members
            .iter()
            .map(|member| member.ticks.clone())
            .collect();
        let similarity = mixture
            .revise(Pass::Final)
            .map(|(similarity, _)| similarity);
        for (member, mut ticks) in mixture.members.iter_mut().zip(given) {
            for tick in &mut ticks {
                let next = member
                    .ticks
                    .get(member.ticks.partition_point(|&other| other + TICKS < *tick));
                *tick = *next
                    .filter(|next| next.abs_diff(*tick) <= TICKS)
                    .unwrap_or(tick);
            }
            let threshold_share = Some(member.evidence.threshold_share)
                .filter(|share| (0.4..0.9).contains(share))
                .unwrap_or(FIRST_THRESHOLD_SHARE);
            (member.ticks, member.evidence) = (
                ticks,
                Evidence {
                    threshold_share,
                    ..Evidence::default()
                },
            );
        }
        mixture.refit();
        Some(Self {
            curated: curated.clone(),
            grid,
            channels: description.channels,
            trains,
            mixture,
            similarity,
        })
    }

    fn member(&self, train: usize) -> Result<usize, InspectionError> {
        self.trains
            .iter()
            .position(|&each| each == train)
            .ok_or(InspectionError::Empty(train))
    }

    fn source(&self, train: usize, is_isolated: bool) -> Result<Source, InspectionError> {
        let Mixture {
            layout,
            excerpt,
            residual,
            members,
            ..
        } = &self.mixture;
        let member = &members[self.member(train)?];
        let share = if is_isolated { REVISING_SHARE } else { 1.0 };
        let bank = self.mixture.bank_of(std::slice::from_ref(member), share);
        let filter = bank
            .ok_or(InspectionError::NoGrid(train))?
            .0
            .filter_spectra();
        let mut values = if is_isolated {
            let (mut samples, negated): (_, Vec<f32>) = (
                residual.clone(),
                member.waveform.iter().map(|value| -value).collect(),
            );
            waveform::subtract(&mut samples, layout, &negated, &member.ticks);
            filter.sources(&samples)
        } else {
            filter.sources(&excerpt.samples)
        };
        values.truncate(values.len() + layout.filter_after() - layout.waveform_length);
        values.drain(..layout.waveform_length - layout.filter_before());
        Ok(Source::new(
            values,
            *layout,
            &self.curated.trains[train].unit.discharges,
        ))
    }
}

/// The unfiltered mean round the discharges, from 0 at its first sample: samples by channels.
pub(crate) fn potential(recording: &Recording, discharges: &[usize]) -> Array2<f32> {
    let (emg, reach) = (
        recording.emg(),
        recording.montage().samples_in(POTENTIAL_REACH_S),
    );
    let inside: Vec<&usize> = discharges
        .iter()
        .filter(|&&sample| sample >= reach && sample + reach < emg.nrows())
        .collect();
    let mut mean = Array2::zeros((2 * reach + 1, emg.ncols()));
    for &sample in &inside {
        // Each from its own first sample, since an offset would swamp the sum's precision.
        let stretch =
            &emg.slice(s![sample - reach..=sample + reach, ..]) - &emg.row(sample - reach);
        mean.scaled_add(1.0 / inside.len() as f32, &stretch);
    }
    mean
}

fn levelled(mean: Array2<f32>) -> Array2<f32> {
    let slope = Array1::linspace(0.0, 1.0, mean.nrows()).insert_axis(Axis(1))
        * mean.row(mean.nrows() - 1).insert_axis(Axis(0));
    mean - slope
}
