//! Nine ways to use the electrodes of grids, from all of them to a few pairs.

use myosyn_control::Smoother;
use myosyn_signal::{Assessment, Recording, Sort};
use ndarray::{Array2, Axis};

/// Whether derivations are bipolar, and how many rows and columns lie between them. On three 8 x 8
/// grids these are 12, 24, 48, 96 and 168 bipolar derivations, and 24, 48, 96 and 192 monopolar
/// ones.
const LAYOUTS: [(bool, usize, usize); 9] = [
    (true, 4, 4),
    (true, 4, 2),
    (true, 2, 2),
    (true, 2, 1),
    (true, 1, 1),
    (false, 4, 2),
    (false, 2, 2),
    (false, 2, 1),
    (false, 1, 1),
];
/// The paper goes on with its 48 bipolar derivations.
pub(crate) const CHOSEN_LAYOUT: usize = 2;
/// Where a file gives no geometry, its channels are taken to run down columns of this length.
const USUAL_ROWS: usize = 8;

/// An electrode, less its neighbour along the fibres if the derivation is bipolar.
type Derivation = (usize, Option<usize>);
type Columns = Vec<Vec<Option<usize>>>;

/// One way's name and its envelopes, as packets by derivations.
pub(crate) struct Configuration {
    pub name: String,
    pub envelopes: Array2<f32>,
}

/// `is_usable` says which channels may be part of a derivation.
pub(crate) fn configurations(
    recording: &Recording,
    assessment: &Assessment,
    is_usable: impl Fn(usize) -> bool,
) -> Vec<Configuration> {
    let montage = recording.montage();
    let guessed = |group: Vec<usize>| {
        group
            .chunks(USUAL_ROWS)
            .map(|column| column.iter().copied().map(Some).collect())
            .collect()
    };
    let mut grids: Vec<Columns> = montage
        .grids
        .iter()
        .map(|grid| grid.columns.clone())
        .collect();
    if grids.is_empty() {
        grids = montage.groups().into_iter().map(guessed).collect();
    }
    let chosen = LAYOUTS.map(|layout| -> Vec<Derivation> {
        grids
            .iter()
            .flat_map(|grid| derivations(grid, layout, &is_usable))
            .collect()
    });
    let mut all = chosen.concat();
    all.order();
    all.dedup();
    let envelopes = envelopes(recording, assessment, &all);
    let configuration =
        |(derivations, (is_bipolar, ..)): (&Vec<Derivation>, (bool, usize, usize))| {
            let places: Vec<usize> = derivations
                .iter()
                .filter_map(|derivation| all.binary_search(derivation).ok())
                .collect();
            Configuration {
                name: format!(
                    "{} {}",
                    derivations.len(),
                    if is_bipolar { "bipolar" } else { "monopolar" }
                ),
                envelopes: envelopes.select(Axis(1), &places),
            }
        };
    chosen.iter().zip(LAYOUTS).map(configuration).collect()
}

/// One derivation from each block of the grid: its first that has no faulty electrode.
fn derivations(
    grid: &Columns,
    (is_bipolar, rows, columns): (bool, usize, usize),
    is_usable: &impl Fn(usize) -> bool,
) -> Vec<Derivation> {
    let row_count = grid.iter().map(Vec::len).max().unwrap_or(0);
    let derivation = |column: &Vec<Option<usize>>, row: usize| {
        let at = |row: usize| (*column.get(row)?).filter(|&channel| is_usable(channel));
        Some((at(row)?, if is_bipolar { Some(at(row + 1)?) } else { None }))
    };
    let blocks = grid
        .chunks(columns)
        .flat_map(|band| (0..row_count).step_by(rows).map(move |top| (band, top)));
    blocks
        .filter_map(|(band, top)| {
            (top..top + rows).find_map(|row| band.iter().find_map(|column| derivation(column, row)))
        })
        .collect()
}

/// Filtered and smoothed as the controller does it, and so in step with the discharge rates.
fn envelopes(
    recording: &Recording,
    assessment: &Assessment,
    derivations: &[Derivation],
) -> Array2<f32> {
    let (emg, length) = (recording.emg(), recording.montage().packet_samples());
    let mut conditioner = assessment.conditioning.start(emg.ncols());
    let mut smoother = Smoother::new(recording.montage().sample_rate_hz, derivations.len());
    let mut envelopes = Array2::zeros((emg.nrows() / length, derivations.len()));
    for (mut row, packet) in envelopes
        .rows_mut()
        .into_iter()
        .zip(emg.axis_chunks_iter(Axis(0), length))
    {
        let filtered = conditioner.filter(packet);
        row.assign(&smoother.level(Array2::from_shape_fn(
            (length, derivations.len()),
            |(sample, derivation)| {
                let (channel, reference) = derivations[derivation];
                filtered[[sample, channel]]
                    - reference.map_or(0.0, |other| filtered[[sample, other]])
            },
        )));
    }
    envelopes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_grids_give_from_12_bipolar_to_192_monopolar_channels() {
        let grid: Columns = (0..8)
            .map(|column| (0..8).map(|row| Some(8 * column + row)).collect())
            .collect();
        let counts = LAYOUTS.map(|layout| 3 * derivations(&grid, layout, &|_| true).len());
        assert_eq!(counts, [12, 24, 48, 96, 168, 24, 48, 96, 192]);
        assert_eq!(
            derivations(&grid, LAYOUTS[0], &|channel| channel != 1)[0],
            (8, Some(9))
        );
    }
}
