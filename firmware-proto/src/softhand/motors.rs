//! Powering the motors, and getting a target to a hand that acknowledges nothing.

use super::frame::Request;
use super::model::Profile;
use crate::Output;

/// A target is sent again in case it was lost.
const REPEAT_MS: u64 = 100;
/// The Pro's board gives up a target about 50 ms after it last changed, wherever the hand has got
/// to, and ignores a repeat. So while the hand is still so many ticks too closed, its target is
/// varied by a tick this often, for this long at most. A closing target is left alone, since there
/// the rule protects the motor.
const LAGGING_TICKS: i16 = 100;
const VARYING_MS: u64 = 20;
const LONGEST_VARYING_MS: u64 = 5000;

/// The motors of a hand that has been given a target.
#[derive(Clone, Debug)]
pub(super) struct Motors {
    inputs: [i16; 2],
    is_unsent: bool,
    sent_ms: u64,
    activation: Activation,
    varies_until_ms: u64,
    was_nudged: bool,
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
            varies_until_ms: 0,
            was_nudged: false,
        }
    }

    pub fn aim(&mut self, inputs: [i16; 2], now_ms: u64) {
        self.inputs = inputs;
        self.is_unsent = true;
        self.varies_until_ms = now_ms.saturating_add(LONGEST_VARYING_MS);
    }

    /// Lets the hand give up a target that it has not reached.
    pub fn hold(&mut self) {
        self.varies_until_ms = 0;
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
    pub fn transmit(
        &mut self,
        id: u8,
        profile: &Profile,
        ticks: Option<[i16; 2]>,
        now_ms: u64,
        output: &mut dyn Output,
    ) {
        let is_short_of_open = |ticks: [i16; 2]| {
            (0..usize::from(profile.motor_count()))
                .any(|motor| ticks[motor].saturating_sub(self.inputs[motor]) > LAGGING_TICKS)
        };
        let varies =
            profile.has_emg && now_ms < self.varies_until_ms && ticks.is_some_and(is_short_of_open);
        let period_ms = if varies { VARYING_MS } else { REPEAT_MS };
        if !self.is_unsent && now_ms.saturating_sub(self.sent_ms) < period_ms {
            return;
        }
        if self.activation == Activation::Wanted {
            self.activation = Activation::Requested;
            Request::Activate.send(id, output);
            // Activation makes the present position the target, and the Pro then ignores a
            // command that equals its last, which an earlier connection may have sent.
            Request::SetInputs(profile.nudged(self.inputs)).send(id, output);
        }
        // A held target stays as it was last sent, since any change would start the hand again.
        self.was_nudged = !self.is_unsent && self.was_nudged != varies;
        let inputs = if self.was_nudged {
            profile.nudged(self.inputs)
        } else {
            self.inputs
        };
        Request::SetInputs(inputs).send(id, output);
        self.is_unsent = false;
        self.sent_ms = now_ms;
    }
}
