//! Powering the motors, and getting a target to a hand that acknowledges nothing.

use super::frame::Request;
use super::model::Profile;
use crate::Output;

/// A target is sent again in case it was lost.
const REPEAT_MS: u64 = 100;

/// The motors of a hand that has been given a target.
#[derive(Clone, Debug)]
pub(super) struct Motors {
    inputs: [i16; 2],
    is_unsent: bool,
    sent_ms: u64,
    activation: Activation,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Activation {
    Wanted,
    Requested,
    Confirmed,
}

impl Motors {
    pub fn new(inputs: [i16; 2]) -> Self {
        Self {
            inputs,
            is_unsent: true,
            sent_ms: 0,
            activation: Activation::Wanted,
        }
    }

    pub fn aim(&mut self, inputs: [i16; 2]) {
        self.inputs = inputs;
        self.is_unsent = true;
    }

    pub fn is_unsent(&self) -> bool {
        self.is_unsent
    }

    /// Takes the hand's word on its motors, and tells whether they have gone off by themselves.
    pub fn have_stopped(&mut self, are_on: bool) -> bool {
        let were_on = self.activation == Activation::Confirmed;
        self.activation = if are_on {
            Activation::Confirmed
        } else {
            Activation::Wanted
        };
        were_on && !are_on
    }

    /// Sends what is due. None of it is answered, so the line stays free.
    pub fn speak(&mut self, id: u8, profile: &Profile, now_ms: u64, output: &mut dyn Output) {
        if !self.is_unsent && now_ms.saturating_sub(self.sent_ms) < REPEAT_MS {
            return;
        }
        if self.activation == Activation::Wanted {
            self.activation = Activation::Requested;
            Request::Activate.send(id, output);
            // Activation makes the present position the target, and the Pro then ignores a
            // command that equals its last, which an earlier connection may have sent.
            Request::SetInputs(profile.nudged(self.inputs)).send(id, output);
        }
        Request::SetInputs(self.inputs).send(id, output);
        self.is_unsent = false;
        self.sent_ms = now_ms;
    }
}
