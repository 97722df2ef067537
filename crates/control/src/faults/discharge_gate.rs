//! Keeping a knock's false discharges out of the rates, without holding up a brisk contraction.
//!
//! A contraction reaches the electrodes of a grid over several packets, and on a few of them it looks
//! like a tap. Waiting for every one to settle would delay the hand by a fifth of a second.

use ndarray::Array2;

use super::{detector::SOURCES_PER_SPARE, knock::Burst};

/// A knock on any electrode gives false discharges, and the decoder reports some a packet late.
const UNSOUND_STEPS: usize = 2;
/// For so long after a burst has proved to be a contraction, further ones are put down to it.
const ONSET_STEPS: usize = 3;
const MOST_WITHHELD: usize = 2;

#[derive(Clone, Debug, Default)]
pub(crate) struct DischargeGate {
    /// The sources that had a sudden burst in the last packet.
    undecided: Vec<usize>,
    /// Whether most of the bursts before those were sustained.
    was_sustained: bool,
    /// The pulses of the last packets, which count after all if a contraction started in them.
    withheld: Vec<Array2<f32>>,
    unsound_steps: usize,
    onset_steps: usize,
}

impl DischargeGate {
    /// Takes a packet's `pulses` (samples by units), with each source's burst and whether it may
    /// have lifted. Gives those of every packet that counts now, in order.
    pub fn admit(
        &mut self,
        pulses: Array2<f32>,
        bursts: &[Burst],
        doubted: &[bool],
    ) -> Vec<Array2<f32>> {
        let spare_count = bursts.len() / SOURCES_PER_SPARE;
        let knock_count = bursts.iter().filter(|&&each| each >= Burst::Blip).count();
        let sustained_count = (self.undecided.iter())
            .filter(|&&source| bursts[source] == Burst::None && !doubted[source])
            .count();
        self.undecided = (0..bursts.len())
            .filter(|&source| bursts[source] == Burst::Undecided)
            .collect();
        // A tug at the cable also looks sustained, but only for one packet and while it still spreads.
        let is_sustained = sustained_count > knock_count;
        let has_spread = sustained_count > spare_count && self.undecided.len() <= spare_count;
        self.onset_steps = if knock_count > spare_count {
            0
        } else if is_sustained && (self.was_sustained || has_spread) {
            ONSET_STEPS
        } else {
            self.onset_steps.saturating_sub(1)
        };
        self.was_sustained = is_sustained;
        self.withheld.push(pulses);
        if self.onset_steps > 0 {
            self.unsound_steps = 0;
            return std::mem::take(&mut self.withheld);
        }
        self.unsound_steps = match knock_count + self.undecided.len() {
            0 => self.unsound_steps.saturating_sub(1),
            _ => UNSOUND_STEPS,
        };
        if self.undecided.is_empty() || knock_count > sustained_count {
            let latest = std::mem::take(&mut self.withheld).pop();
            return latest
                .filter(|_| self.unsound_steps == 0)
                .into_iter()
                .collect();
        }
        self.withheld
            .drain(..self.withheld.len().saturating_sub(MOST_WITHHELD));
        Vec::new()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many packets count at each step. Each step gives how many of 48 sources have a new
    /// burst, and how many of those that had one before are knocks.
    fn admitted(course: &[[usize; 2]], is_doubted: bool) -> Vec<usize> {
        let mut gate = DischargeGate::default();
        let step = |(index, &[undecided, knocks]): (usize, &[usize; 2])| {
            let (mut bursts, own) = ([Burst::None; 48], 24 * (index % 2));
            bursts[own..][..undecided].fill(Burst::Undecided);
            bursts[24 - own..][..knocks].fill(Burst::Knock);
            gate.admit(Array2::ones((1, 1)), &bursts, &[is_doubted; 48])
                .len()
        };
        course.iter().enumerate().map(step).collect()
    }

    #[test]
    fn a_contraction_loses_no_packet_and_waits_only_while_it_spreads() {
        assert_eq!(admitted(&[[16, 0], [1, 2], [0, 1]], false), [0, 2, 1]);
        let spreading = [[2, 0], [14, 0], [2, 1], [0, 2]];
        assert_eq!(admitted(&spreading, false), [0, 0, 3, 1]);
    }

    #[test]
    fn a_tap_a_tug_and_lifting_electrodes_are_kept_out_with_the_packet_after() {
        let tap = [[2, 0], [0, 1], [0, 0], [0, 0]];
        assert_eq!(admitted(&tap, false), [0, 0, 0, 1]);
        let tug = [[11, 0], [15, 0], [0, 15], [0, 0], [0, 0]];
        assert_eq!(admitted(&tug, false), [0, 0, 0, 0, 1]);
        assert_eq!(admitted(&[[8, 0], [0, 0], [0, 0]], true), [0, 0, 1]);
    }
}
