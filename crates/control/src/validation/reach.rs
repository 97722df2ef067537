//! Whether the commands get to the positions between the postures, and stay there.

use ndarray::{Array1, Array2, Axis};
use serde::{Deserialize, Serialize};

use crate::{Posture, algebra::divide, calibration::posture, warning::Warning};

/// That of the target test's targets.
const TARGET_RADIUS: f32 = 0.07;
/// The targets lie on a lattice of so many positions a side.
const LATTICE_SIDE: usize = 10;
/// The effort that a person can be asked to keep up, as a multiple of the calibrated one.
const GREATEST_EFFORT: f32 = 1.5;
/// A calibration that reaches less of the space between its postures gets a warning,
const LEAST_SHARE: f32 = 0.85;
/// and so does one whose commands waver by more than one and a half targets' radii.
const GREATEST_WAVERING: f32 = 1.5 * TARGET_RADIUS;

/// How a map's amounts answer the amounts that are meant, whatever positions the postures are given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Response {
    /// The posture that is meant by the one that is read: the least-squares linear answer.
    gains: Array2<f32>,
    /// The covariance of what is read while one posture or blend is held.
    scatter: Array2<f32>,
}

/// What a [`Response`] comes to with some positions.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reach {
    /// Of the targets that lie between the postures' positions, the share that a blend of two postures
    /// gets to with up to one and a half times the calibrated effort.
    pub share: f32,
    /// The root mean square distance of the unsteadied commands from their mean while a posture or
    /// a blend is held, as a share of the motors' range. Sight corrects a wrong gain, but not this.
    pub wavering: f32,
}

impl Response {
    /// From the amounts that were meant in each probe, and those that were read: steps by postures.
    pub fn fit(answers: &[(Array1<f32>, Array2<f32>)]) -> Option<Self> {
        let count = answers.first()?.0.len();
        let [mut products, mut squares, mut scatter] =
            [(); 3].map(|()| Array2::zeros((count, count)));
        for (meant, read) in answers {
            let (meant, usual) = (meant.view().insert_axis(Axis(0)), read.mean_axis(Axis(0))?);
            let wavering = read - &usual;
            scatter += &(wavering.t().dot(&wavering) / (answers.len() * read.nrows()) as f32);
            products += &usual.insert_axis(Axis(1)).dot(&meant);
            squares += &meant.t().dot(&meant);
        }
        let gains = divide(&products, &squares)?
            .t()
            .as_standard_layout()
            .into_owned();
        crate::algebra::are_finite(gains.iter().chain(&scatter)).then_some(Self { gains, scatter })
    }

    /// With the positions of `postures`, and the map's `gain`. There is none where no target lies
    /// between them, or this is for other postures.
    pub fn reach(&self, postures: &[Posture], gain: f32) -> Option<Reach> {
        let shape = (postures.len(), postures.len());
        if (self.gains.dim(), self.scatter.dim()) != (shape, shape) {
            return None;
        }
        let places: Vec<[f32; 2]> = postures.iter().map(|each| each.place).collect();
        let reached: Vec<[f32; 2]> = (self.gains.rows().into_iter())
            .map(|amounts| posture::commands(postures, &(&amounts * gain * GREATEST_EFFORT)))
            .collect();
        let targets: Vec<[f32; 2]> = (0..LATTICE_SIDE.pow(2))
            .map(|index| [index / LATTICE_SIDE, index % LATTICE_SIDE])
            .map(|cell| cell.map(|step| (step as f32 + 0.5) / LATTICE_SIDE as f32))
            .filter(|&target| triangles(&places).any(|corners| is_inside(target, corners)))
            .collect();
        let is_reached = |target: &&[f32; 2]| {
            triangles(&reached).any(|corners| distance(**target, corners) <= TARGET_RADIUS)
        };
        let variance = |axis: usize| {
            let places: Array1<f32> = places.iter().map(|place| gain * place[axis]).collect();
            places.dot(&self.scatter.dot(&places))
        };
        (!targets.is_empty()).then(|| Reach {
            share: targets.iter().filter(is_reached).count() as f32 / targets.len() as f32,
            wavering: (variance(0) + variance(1)).max(0.0).sqrt(),
        })
    }
}

impl Reach {
    /// Whether targets between the postures will be missed.
    pub fn falls_short(self) -> bool {
        self.share < LEAST_SHARE || self.wavering > GREATEST_WAVERING
    }

    /// What is wrong if it falls short, in a sentence.
    pub(crate) fn fault(self) -> Warning {
        if self.share < LEAST_SHARE {
            let percent = 100.0 * self.share;
            Warning::SmallReach { percent }
        } else {
            let percent = 100.0 * self.wavering;
            Warning::Wavering { percent }
        }
    }
}

/// Every two corners, each of which makes a triangle with rest. Together they fill the convex hull.
fn triangles(corners: &[[f32; 2]]) -> impl Iterator<Item = [[f32; 2]; 2]> {
    (0..corners.len())
        .flat_map(move |second| (0..second).map(move |first| [corners[first], corners[second]]))
}

fn is_inside(point: [f32; 2], [first, second]: [[f32; 2]; 2]) -> bool {
    let cross = |a: [f32; 2], b: [f32; 2]| a[0] * b[1] - a[1] * b[0];
    let area = cross(first, second);
    let weights = [cross(point, second) / area, cross(first, point) / area];
    area.abs() > 1e-4 && weights[0] >= 0.0 && weights[1] >= 0.0 && weights[0] + weights[1] <= 1.0
}

fn distance(point: [f32; 2], corners: [[f32; 2]; 2]) -> f32 {
    let to_side = |[from, to]: [[f32; 2]; 2]| {
        let [side, offset] = [to, point].map(|end| [end[0] - from[0], end[1] - from[1]]);
        let square = (side[0].powi(2) + side[1].powi(2)).max(f32::MIN_POSITIVE);
        let share = posture::share((offset[0] * side[0] + offset[1] * side[1]) / square);
        (offset[0] - share * side[0]).hypot(offset[1] - share * side[1])
    };
    if is_inside(point, corners) {
        return 0.0;
    }
    let sides = [[[0.0; 2], corners[0]], [[0.0; 2], corners[1]], corners];
    sides.map(to_side).into_iter().fold(f32::INFINITY, f32::min)
}

#[cfg(test)]
mod tests {
    use ndarray::array;

    use super::*;
    use crate::HandMotion;

    /// Of two postures on the axes, which are read through `gains` and then off by `error` either way.
    fn reach(gains: &Array2<f32>, error: f32, second_place: [f32; 2]) -> Option<Reach> {
        let meant = [array![1.0, 0.0], array![0.0, 1.0], array![0.5, 0.5]];
        let errors = array![[error, 0.0], [-error, 0.0]];
        let answers = meant.map(|meant| (meant.clone(), &errors + meant.dot(gains)));
        let postures =
            [[1.0, 0.0], second_place].map(|place| Posture::new(1, "", HandMotion::at(place)));
        Response::fit(&answers)?.reach(&postures, 1.0)
    }

    #[test]
    fn leaks_narrow_the_reach_and_errors_are_the_wavering() {
        let [exact, leaking, same] =
            [0.0, 0.35, 0.5].map(|leak| array![[1.0 - leak, leak], [leak, 1.0 - leak]]);
        let good = reach(&exact, 0.05, [0.0, 1.0]).unwrap();
        assert!(good.share == 1.0 && (good.wavering - 0.05).abs() < 1e-4 && !good.falls_short());
        assert!(reach(&exact, 0.3, [0.0, 1.0]).unwrap().falls_short());
        let [narrow, line] = [leaking, same].map(|gains| reach(&gains, 0.0, [0.0, 1.0]).unwrap());
        assert!(
            line.share < 0.35 && line.share < narrow.share && narrow.falls_short(),
            "{line:?} {narrow:?}"
        );
        assert_eq!(reach(&exact, 0.0, [0.5, 0.0]), None);
    }
}
