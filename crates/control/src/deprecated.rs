//! Earlier names, kept so that code written for them still compiles.

use myosyn_decomposition::{Settings, Unit};
use myosyn_signal::Recording;

use crate::{
    Calibration, CalibrationError, Excerpt, HandMotion, Hazard, Pipeline, Posture, Safety,
};

#[doc(hidden)]
#[deprecated = "renamed to `Excerpt`"]
pub type Digest = Excerpt;

#[doc(hidden)]
#[deprecated = "renamed to `find_initial_trains`"]
pub fn scout(repetition: &Recording, settings: &Settings) -> Vec<Unit> {
    crate::find_initial_trains(repetition, settings)
}

impl Calibration {
    #[doc(hidden)]
    #[deprecated = "renamed to `assign`"]
    pub fn tie(&mut self, label: u16, motion: HandMotion) -> Result<(), CalibrationError> {
        self.assign(label, motion)
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `set_target_position`"]
    pub fn set_place(&mut self, label: u16, position: [f32; 2]) -> Result<(), CalibrationError> {
        self.set_target_position(label, position)
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `recalibration_motions`"]
    pub fn telling_motions(&self) -> Vec<u16> {
        self.recalibration_motions()
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `is_valid`"]
    pub fn is_whole(&self) -> bool {
        self.is_valid()
    }
}

impl Excerpt {
    #[doc(hidden)]
    #[deprecated = "renamed to `index_of`"]
    pub fn place(&self, sample: usize) -> Option<usize> {
        self.index_of(sample)
    }
}

impl Pipeline {
    #[doc(hidden)]
    #[deprecated = "renamed to `continue_from`"]
    pub fn succeed(&mut self, earlier: Self) {
        self.continue_from(earlier);
    }
}

impl Posture {
    #[doc(hidden)]
    #[deprecated = "renamed to `furthest_position`"]
    pub fn furthest_place(&self) -> [f32; 2] {
        self.furthest_position()
    }
}

impl Safety {
    #[doc(hidden)]
    #[deprecated = "renamed to `handle_position`"]
    pub fn hear_hand(&mut self, position: [f32; 2], fingers: Option<[f32; 6]>) {
        self.handle_position(position, fingers);
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `handle_commands`"]
    pub fn hear_signal(
        &mut self,
        commands: [f32; 2],
        fingers: Option<[f32; 6]>,
        railed: bool,
        now_ms: u64,
    ) {
        self.handle_commands(commands, fingers, railed, now_ms);
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `handle_hold`"]
    pub fn hear_doubt(&mut self, hazard: Option<Hazard>) {
        self.handle_hold(hazard);
    }

    #[doc(hidden)]
    #[deprecated = "renamed to `handle_overrun`"]
    pub fn hear_overrun(&mut self, now_ms: u64) {
        self.handle_overrun(now_ms);
    }
}
