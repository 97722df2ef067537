//! Which of the columns that could be EMG are, by their names and their values together.
//!
//! A name that says EMG, a muscle or an electrode is believed, since leaving out a dead electrode
//! would renumber the others. Where a name says nothing, the values decide.

use myosyn_signal::Sort;

use super::{
    names::Guess,
    roles::RoleAssignment,
    statistics::ColumnStatistics,
    waveform::{Oddity, show_gravity},
};
use crate::{Role, column::Column};

/// So many columns whose names differ only in their numbers are one device's.
const SMALLEST_SERIES: usize = 3;
/// Grids and armbands come in multiples of this.
const USUAL_MULTIPLE: usize = 8;
/// A column of unknown name that is this much larger or smaller than the named EMG is something else.
const GREATEST_SIZE_RATIO: f64 = 50.0;

/// What was concluded of a column, where that has to be said.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Finding {
    /// It never changes, and is left out.
    Blank,
    /// Its values are not those of EMG.
    NotEmg,
    Accelerometer,
    /// It is one of three whose names end in X, Y and Z.
    Axes,
    /// Its values could be EMG, but it stands apart from the columns that are named so.
    Unplaced,
    /// It is taken for EMG beside columns that are named so.
    LikeEmg,
    /// Its name says EMG and its values do not.
    Doubted,
}

impl Finding {
    pub fn role(self) -> Role {
        match self {
            Self::Blank => Role::Ignored,
            Self::NotEmg | Self::Unplaced => Role::Auxiliary,
            Self::Accelerometer | Self::Axes => Role::Motion,
            Self::LikeEmg | Self::Doubted => Role::Emg,
        }
    }
}

fn stem(column: &Column) -> String {
    column
        .name
        .to_lowercase()
        .replace(|letter: char| !letter.is_alphabetic(), "")
}

/// The roughest may be one bad electrode, so among several the next one stands for the EMG.
fn roughness(among: &[usize], statistics: &[ColumnStatistics]) -> Option<f64> {
    let mut all: Vec<f64> = among
        .iter()
        .filter_map(|&index| statistics[index].waveform.roughness())
        .collect();
    all.order_by(|one, other| other.total_cmp(one));
    all.get(usize::from(all.len() > 3)).copied()
}

fn are_axes([x, y, z]: [&str; 3]) -> bool {
    let sensor = x.strip_suffix('x');
    sensor.is_some() && [y.strip_suffix('y'), z.strip_suffix('z')] == [sensor; 2]
}

/// Gives a finding for each column, or none.
pub(super) fn judge(
    columns: &[Column],
    assignments: &[RoleAssignment],
    statistics: &[ColumnStatistics],
) -> Vec<Option<Finding>> {
    // By the file alone, so that one correction does not recast the other columns.
    let candidates =
        (0..columns.len()).filter(|&index| assignments[index].unaided_role == Role::Emg);
    let candidates: Vec<usize> = candidates.collect();
    let is_named = |index: &usize| {
        matches!(
            assignments[*index].guess,
            Guess::Sure(_) | Guess::Muscle | Guess::Electrode
        )
    };
    let (named, vague): (Vec<usize>, Vec<usize>) =
        candidates.iter().partition(|index| is_named(index));
    let mut findings = vec![None; columns.len()];

    let emg_roughness = roughness(&named, statistics).or_else(|| roughness(&vague, statistics));
    let oddity = |index: usize| {
        let ColumnStatistics {
            waveform,
            missing_count,
            length,
            ..
        } = &statistics[index];
        waveform.oddity(*missing_count as f64 / *length as f64, emg_roughness?)
    };
    for &index in &named {
        findings[index] = oddity(index).map(|_| Finding::Doubted);
    }
    for &index in &vague {
        findings[index] = oddity(index).map(|oddity| match oddity {
            Oddity::Constant => Finding::Blank,
            Oddity::Sparse | Oddity::Slow => Finding::NotEmg,
        });
    }
    let stems: Vec<String> = columns.iter().map(stem).collect();
    for three in vague.windows(3).filter(|_| candidates.len() > 3) {
        let is_free = three
            .iter()
            .all(|&index| findings[index] != Some(Finding::Accelerometer));
        let axes = [0, 1, 2].map(|axis| &statistics[three[axis]].waveform);
        // Among EMG that is as large, or has such offsets, the likeness would be chance.
        let others = || {
            candidates
                .iter()
                .filter(|index| !three.contains(index))
                .map(|&index| &statistics[index].waveform)
        };
        let has_centred_emg = others().any(|other| {
            other.roughness().is_some()
                && (other.mean().abs() < other.deviation() || other.mean().abs() > 20.0)
        });
        let finding = match three[2] - three[0] == 2 && show_gravity(axes) && has_centred_emg {
            true => Some(Finding::Accelerometer),
            false => are_axes([0, 1, 2].map(|axis| &*stems[three[axis]])).then_some(Finding::Axes),
        };
        for &index in three.iter().filter(|_| is_free) {
            findings[index] = finding.or(findings[index]);
        }
    }

    let all_series = || vague.chunk_by(|&one, &next| stems[one] == stems[next]);
    let is_alone =
        |series: &[usize]| series.len() < SMALLEST_SERIES && !stems[series[0]].is_empty();
    all_series()
        .filter(|series| !is_alone(series))
        .for_each(|series| keep_series_whole(series, &mut findings));

    // Beside columns that are marked as EMG, the others have to resemble them.
    let says_emg = |index: &&usize| assignments[**index].guess != Guess::Muscle;
    let marked: Vec<usize> = named.iter().filter(says_emg).copied().collect();
    let is_numbered =
        marked.len() > 1 && marked.iter().all(|&index| stems[index] == stems[marked[0]]);
    let resembles = |&index: &usize| {
        let own = &statistics[index].waveform;
        let is_like = |&other: &usize| {
            let ratio = own.deviation() / statistics[other].waveform.deviation();
            let units = [index, other].map(|column| &columns[column].unit);
            ratio.max(1.0 / ratio) < GREATEST_SIZE_RATIO
                && (units[0] == units[1] || units.iter().any(|unit| unit.is_empty()))
        };
        // A few samples show nothing, and then a voltage is given the benefit of the doubt.
        match own.roughness() {
            Some(_) => marked.iter().any(is_like),
            None => assignments[index].guess == Guess::Voltage,
        }
    };
    for series in all_series()
        .filter(|series| !marked.is_empty() && assignments[series[0]].guess != Guess::Nameless)
    {
        let is_unknown = assignments[series[0]].guess == Guess::Unknown;
        let finding = match series.iter().any(resembles)
            && !(is_numbered && is_unknown && is_alone(series))
        {
            true => is_unknown.then_some(Finding::LikeEmg),
            false => Some(Finding::Unplaced),
        };
        series
            .iter()
            .for_each(|&index| findings[index] = findings[index].or(finding));
    }
    findings
}

/// In a series of electrodes an odd one is a bad electrode. Only its two ends can be something else.
fn keep_series_whole(series: &[usize], findings: &mut [Option<Finding>]) {
    let is_emg = |index: &usize| findings[*index].is_none();
    let (Some(first), Some(last)) = (
        series.iter().position(is_emg),
        series.iter().rposition(is_emg),
    ) else {
        return;
    };
    let (emg_count, odd_count) = (last + 1 - first, series.len() - (last + 1 - first));
    let is_whole =
        series.len().is_multiple_of(USUAL_MULTIPLE) && odd_count * USUAL_MULTIPLE <= series.len();
    let kept = if is_whole && !emg_count.is_multiple_of(USUAL_MULTIPLE) {
        series
    } else {
        &series[first..=last]
    };
    for &index in kept {
        // An accelerometer between two sensors' electrodes is still one.
        if findings[index] != Some(Finding::Accelerometer) {
            findings[index] = findings[index].map(|_| Finding::Doubted);
        }
    }
}
