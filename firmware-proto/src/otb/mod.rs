//! OT Bioelettronica's high-density amplifiers, which speak TCP.
//!
//! They send every channel of one sample and then of the next, with no marker and no checksum.
//! One channel counts samples, and is the only proof that the others are where they should be.

mod alignment;
mod inputs;
mod model;

pub use inputs::{Inputs, UnknownInput};
pub use model::Model;

use crate::{Driver, Event, Output, Trouble};
use alignment::{Aligned, Alignment};
use model::MOST_WORDS;

/// The host's side of one connection to an amplifier.
///
/// No request tells the models apart, so naming one stands for recognising it: the driver reports
/// [`Event::Recognised`] and starts the amplifier at once. [`Event::Ready`] follows when the counter
/// has shown that the samples have this model's width. Where it does not show that,
/// [`Trouble::AmplifierUnreachable`] is reported and no sample is given.
pub struct Amplifier {
    model: Model,
    alignment: Alignment,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Idle,
    Started,
    Ready,
    Unreadable,
    Closed,
}

impl Amplifier {
    /// A driver for a connection that has just been made.
    pub fn new(model: Model) -> Self {
        Self {
            model,
            alignment: Alignment::new(model.layout()),
            stage: Stage::Idle,
        }
    }

    fn start(&mut self, output: &mut dyn Output) {
        if self.stage == Stage::Idle {
            self.stage = Stage::Started;
            output.report(Event::Recognised);
            // Nothing may come before this: a Sessantaquattro answers a stop by hanging up.
            self.model.send_start(output);
        }
    }
}

impl Driver for Amplifier {
    fn handle_bytes(&mut self, bytes: &[u8], _now_ms: u64, output: &mut dyn Output) {
        self.start(output);
        if self.stage == Stage::Closed {
            return;
        }
        let (model, stage) = (self.model, &mut self.stage);
        let mut values = [0.0; MOST_WORDS];
        self.alignment.push(bytes, &mut |found| match found {
            Aligned::Found { missing } => {
                if core::mem::replace(stage, Stage::Ready) != Stage::Ready {
                    output.report(Event::Ready(model.identity()));
                }
                if missing > 0 {
                    output.report(Event::Lost {
                        packets: missing.into(),
                        samples: missing.into(),
                    });
                }
            }
            Aligned::Sample(bytes) => {
                output.report(Event::Sample(model.decode(bytes, &mut values)));
            }
            Aligned::NoCounter => {
                *stage = Stage::Unreadable;
                output.report(Event::Trouble(Trouble::AmplifierUnreachable));
            }
        });
    }

    fn handle_time(&mut self, _now_ms: u64, output: &mut dyn Output) {
        self.start(output);
    }

    fn close(&mut self, output: &mut dyn Output) {
        let stage = core::mem::replace(&mut self.stage, Stage::Closed);
        if !matches!(stage, Stage::Idle | Stage::Closed) {
            self.model.send_stop(output);
        }
    }
}
