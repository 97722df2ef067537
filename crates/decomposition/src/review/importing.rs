//! Taking in trains from other programs: as edits to our units, or as units of their own.

use myosyn_formats::Trains;
use myosyn_signal::{Assessment, Recording};

use crate::{
    CuratedTrains, Curation, Edit, EditingError, FoundBy, Inspector, Plan, SavedUnits, Settings,
    Unit, review::inspection::potential, scoring,
};

impl Curation {
    /// The edit that makes the units what another program has left of them. Its trains are known by
    /// their agreement with ours, since MUedit renumbers them, and keep our timing.
    ///
    /// # Errors
    /// Where they are not of this recording.
    pub fn edit_from(&self, edited: &Trains) -> Result<Edit, EditingError> {
        let CuratedTrains { trains, .. } = self.curated()?;
        let (rate_hz, (sample_count, _)) = (self.sample_rate_hz, self.shape());
        let mut matches = vec![None; edited.discharges.len()];
        // Units come first, or a merged or duplicate train could stand in for one.
        for takes_units in [true, false] {
            let own: Vec<&[usize]> = (trains.iter())
                .map(|train| {
                    if train.doubt.is_none() == takes_units {
                        &train.unit.discharges[..]
                    } else {
                        &[]
                    }
                })
                .collect();
            let theirs: Vec<&[usize]> = (edited.discharges.iter().zip(&matches))
                .map(
                    |(train, found): (_, &Option<usize>)| {
                        if found.is_none() { &train[..] } else { &[] }
                    },
                )
                .collect();
            for pair in scoring::pair(&theirs, &own, rate_hz) {
                matches[pair.found] = Some(pair.truth);
            }
        }
        let is_within = edited
            .discharges
            .iter()
            .flatten()
            .all(|&sample| sample < sample_count);
        if !edited.suits(rate_hz)
            || !is_within
            || 2 * matches.iter().flatten().count() < matches.len()
        {
            return Err(EditingError::OtherTrains);
        }
        let (mut changed, mut added) = (Vec::new(), Vec::new());
        for (index, (theirs, found)) in edited.discharges.iter().zip(&matches).enumerate() {
            let mut unit = Unit::new(theirs.clone(), 0.0);
            let Some(train) = *found else {
                unit.grid = edited.grids.get(index).copied();
                added.extend((!theirs.is_empty()).then_some(unit));
                continue;
            };
            let own = &trains[train].unit.discharges;
            let lag = constant_lag(own, theirs, rate_hz);
            unit = unit.moved(|sample| {
                sample
                    .checked_add_signed(-lag)
                    .filter(|&moved| moved < sample_count)
            });
            if unit.discharges != *own || trains[train].doubt.is_some() {
                changed.push((train, unit.discharges));
            }
        }
        let is_gone =
            |&train: &usize| trains[train].doubt.is_none() && !matches.contains(&Some(train));
        Ok(Edit::Import {
            changed,
            deleted: (0..trains.len()).filter(is_gone).collect(),
            added,
        })
    }
}

/// The lag at which most of `theirs` lie exactly on `own`. Agreement alone allows a sample either way.
fn constant_lag(own: &[usize], theirs: &[usize], sample_rate_hz: f64) -> isize {
    let near = scoring::alignment(own, theirs, sample_rate_hz).1 as isize;
    let exact_count = |&lag: &isize| {
        let moved = own
            .iter()
            .filter_map(|sample| sample.checked_add_signed(lag));
        moved
            .filter(|sample| theirs.binary_search(sample).is_ok())
            .count()
    };
    (near - 1..=near + 1)
        .max_by_key(exact_count)
        .unwrap_or(near)
}

impl SavedUnits {
    /// Units that other software found in a recording, with a decoder learnt from them. Each belongs
    /// to the grid on which its action potential is largest.
    ///
    /// # Errors
    /// Where they are not of this recording, or one has no discharge to learn from.
    pub fn from_trains(trains: &Trains, recording: &Recording) -> Result<Self, EditingError> {
        let (montage, (sample_count, _)) = (recording.montage(), recording.emg().dim());
        if !trains.suits(montage.sample_rate_hz)
            || trains
                .discharges
                .iter()
                .flatten()
                .any(|&sample| sample >= sample_count)
        {
            return Err(EditingError::OtherTrains);
        }
        let assessment = Assessment::of(montage, recording.emg());
        let plan = Plan::new(recording, &assessment, &Settings::default())
            .map_err(crate::InspectionError::from)?;
        let groups = montage.groups();
        let unit = |discharges: &Vec<usize>| {
            let mean = potential(recording, discharges);
            let energy = |&grid: &usize| {
                let channels = groups[grid]
                    .iter()
                    .filter(|&&channel| assessment.is_usable(channel));
                channels
                    .map(|&channel| mean.column(channel).dot(&mean.column(channel)))
                    .sum::<f32>()
            };
            Unit {
                grid: plan.grids().max_by(|a, b| energy(a).total_cmp(&energy(b))),
                ..Unit::new(discharges.clone(), 0.0)
            }
        };
        let mut curation = Curation::new(
            &plan.decomposition(Vec::new(), Vec::new(), Vec::new()),
            sample_count,
        );
        curation.edit(Edit::Import {
            changed: Vec::new(),
            deleted: Vec::new(),
            added: trains.discharges.iter().map(unit).collect(),
        })?;
        let edited = Self::edited(
            curation,
            &mut Inspector::new(recording, &assessment),
            recording,
        )?;
        Ok(Self {
            found_by: FoundBy::OtherSoftware,
            ..edited
        })
    }
}
