//! What a calibration keeps of the cues that it has learnt from.

use ndarray::Array2;
use serde::{Deserialize, Serialize};

use crate::{Calibration, algebra::are_finite};

/// How far play has moved the motions from where they were calibrated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Practice {
    /// The motions and then the combinations, by features. Rest is never moved for good.
    pub(super) offsets: Array2<f32>,
    pub(super) cue_count: usize,
}

impl Practice {
    /// From how many cues it was learnt.
    pub fn cue_count(&self) -> usize {
        self.cue_count
    }

    pub(crate) fn is_valid(&self, motion_count: usize, feature_count: usize) -> bool {
        self.offsets.dim() == (motion_count, feature_count) && are_finite(&self.offsets)
    }
}

impl Calibration {
    /// What it has learnt from play.
    pub fn practice(&self) -> Option<&Practice> {
        self.learned.as_ref()?.practice.as_ref()
    }

    /// Keeps what a [`Pipeline`](crate::Pipeline) on this calibration has learnt. With none, it is
    /// again as it was first made. Practice with other motions or channels is ignored.
    pub fn set_practice(&mut self, practice: Option<Practice>) {
        let motion_count = self.motions().count();
        if let Some(learned) = &mut self.learned {
            let size = learned.sensor.space().size();
            if practice
                .as_ref()
                .is_none_or(|each| each.is_valid(motion_count, size))
            {
                learned.practice = practice;
            }
        }
    }
}
