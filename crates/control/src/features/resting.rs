//! Following the resting level as sweat and contact change it, and taking the change out.

use ndarray::{Array1, ArrayView1, Zip};

/// The share of the way to the present level that is gone in a step: over some seconds while the
/// person rests, and over a few steps where the signal is known not to be muscle.
const SLOW_SHARE: f32 = 0.02;
const QUICK_SHARE: f32 = 0.25;
/// Rest is not believed to be this many times as powerful as it was in the calibration.
const GREATEST_RISE: f32 = 16.0;
/// A power under this share of the resting one shows that the noise has gone.
const FALLEN_SHARE: f32 = 0.4;
/// Powers up to this many times the resting one are scaled as rest is, since rest wavers.
const WAVERING_RATIO: f32 = 1.5;

/// What is known of the signal at a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Content {
    Rest,
    Noise,
    /// It may be a contraction, so the resting level can only fall.
    Unknown,
}

/// The power of each source at rest.
#[derive(Clone, Debug)]
pub(crate) struct RestingLevel {
    /// In the order of the calibration, and then both by electrode.
    original: Array1<f32>,
    calibrated: Array1<f32>,
    present: Array1<f32>,
}

impl RestingLevel {
    pub fn new(calibrated: Array1<f32>) -> Self {
        Self {
            original: calibrated.clone(),
            present: calibrated.clone(),
            calibrated,
        }
    }

    /// Muscles rest unequally, so the calibrated levels go with the places and not the electrodes.
    pub fn arrange(&mut self, origins: &[usize]) {
        for (&origin, &power) in origins.iter().zip(&self.original) {
            self.calibrated[origin] = power;
        }
        self.present.assign(&self.calibrated);
    }

    pub fn powers(&self) -> &Array1<f32> {
        &self.present
    }

    /// The shares of these `powers` that come from the body: if all that is above rest is noise, and
    /// if all of it is muscle.
    pub fn bodily_shares(&self, powers: &Array1<f32>) -> [Array1<f32>; 2] {
        let total = Zip::from(powers)
            .and(&self.present)
            .map_collect(|power, present| power.max(*present));
        [
            &self.calibrated / &total,
            1.0 - (&self.present - &self.calibrated) / &total,
        ]
    }

    /// Moves toward `powers`, except for the sources that are `doubted`.
    pub fn follow(&mut self, powers: ArrayView1<'_, f32>, content: Content, doubted: &[bool]) {
        for source in (0..powers.len()).filter(|&source| !doubted[source]) {
            let (present, calibrated) = (&mut self.present[source], self.calibrated[source]);
            let ratio = powers[source] / *present;
            let share = match content {
                Content::Noise => QUICK_SHARE,
                _ if ratio < FALLEN_SHARE => QUICK_SHARE,
                Content::Rest => SLOW_SHARE,
                Content::Unknown => 0.0,
            };
            let moved = *present * (share * ratio.ln().clamp(-1.0, 1.0)).exp();
            *present = moved.max(calibrated).min(GREATEST_RISE * calibrated);
        }
    }

    /// What to multiply the amplitudes with these `powers` by. Rest is scaled to its calibrated
    /// level, and a contraction loses only the added noise, which subtraction alone would not do:
    /// it would leave rest wavering as much as the louder noise does.
    pub fn gains(&self, powers: ArrayView1<'_, f32>) -> Array1<f32> {
        Zip::from(powers)
            .and(&self.present)
            .and(&self.calibrated)
            .map_collect(|power, present, calibrated| {
                let resting = (WAVERING_RATIO * present / power).min(1.0);
                (1.0 - resting * (1.0 - calibrated / present)).sqrt()
            })
    }
}

#[cfg(test)]
mod tests {
    use ndarray::array;

    use super::*;

    #[test]
    fn a_louder_rest_is_scaled_back_and_a_contraction_is_hardly_changed() {
        let mut level = RestingLevel::new(array![1.0, 1.0]);
        for _ in 0..1000 {
            level.follow(array![4.0, 4.0].view(), Content::Rest, &[false, true]);
        }
        assert!((level.powers()[0] - 4.0).abs() < 0.01 && level.powers()[1] == 1.0);
        let gain = |power: f32| level.gains(array![power, power].view())[0];
        assert!((gain(4.0) - 0.5).abs() < 0.01 && gain(400.0) > 0.99);
    }

    #[test]
    fn a_contraction_never_raises_it_and_silence_lowers_it_at_once() {
        let mut level = RestingLevel::new(array![1.0]);
        (0..1000).for_each(|_| level.follow(array![9.0].view(), Content::Unknown, &[false]));
        assert_eq!(level.powers()[0], 1.0);
        (0..20).for_each(|_| level.follow(array![9.0].view(), Content::Noise, &[false]));
        assert!(level.powers()[0] > 8.5);
        (0..8).for_each(|_| level.follow(array![1.0].view(), Content::Unknown, &[false]));
        assert!(level.powers()[0] < 2.6);
    }
}
