//! The page's end of the link: keeping it open, and judging what arrives.

use myosyn_control::Hold;
use myosyn_session::{Decision, ExternalDecoder, TappedPacket};
use myosyn_signal::Montage;

use super::{FromPage, Offer, StreamProblem, StreamStatus, ToPage, lag::Lag};
use crate::{DeviceId, LinkCommand, LinkFault, Report};

const REOPEN_MS: u64 = 1000;
/// A command counts for as long as the safety module lets any.
const COMMAND_LIFE_MS: u64 = 170;
/// One that is older than this on arrival does not count at all. A decoder may stamp it with the
/// time of the EMG that it came from, which is up to a packet old before it has even been sent.
const OLDEST_COMMAND_MS: f64 = 200.0;
/// Samples that have queued for longer, or come in longer bursts, are not the present.
const OLDEST_SAMPLES_MS: f64 = 500.0;

/// What the rig needs to know of a message.
pub(crate) enum Arrival {
    SignalReady,
    SignalGone,
    Samples {
        stamps_s: Vec<f64>,
        values: Vec<f32>,
        are_old: bool,
    },
    Lost(u32),
    /// Commands in good time, which need not be numbers.
    Commands([f32; 2]),
}

pub(crate) struct StreamLink {
    pub id: DeviceId,
    pub link_commands: Vec<LinkCommand>,
    pub offer: Offer,
    /// The EMG stream's channels, while it runs.
    pub montage: Option<Montage>,
    /// The timestamps of the samples that the session has taken since its last packet.
    pub stamps_s: Vec<f64>,
    /// The source that the command was last told of.
    told: Option<Montage>,
    is_connected: bool,
    problem: Option<StreamProblem>,
    opens_at_ms: Option<u64>,
    lag: Lag,
    lost_samples: u64,
    /// The decoder's last word in good time, and when it came.
    decision: Option<(Decision, u64)>,
}

impl StreamLink {
    pub fn new(id: DeviceId) -> Self {
        Self {
            id,
            link_commands: Vec::new(),
            offer: Offer::default(),
            montage: None,
            stamps_s: Vec::new(),
            told: None,
            is_connected: false,
            problem: None,
            opens_at_ms: Some(0),
            lag: Lag::default(),
            lost_samples: 0,
            decision: None,
        }
    }

    /// It outlasts the link, so that a lost command never hands control to the calibration.
    pub fn decoder(&self) -> Option<&ExternalDecoder> {
        self.offer.decoder.as_ref()
    }

    pub fn decision(&self, now_ms: u64) -> Result<Decision, Hold> {
        (self.decision)
            .filter(|(_, at_ms)| now_ms < at_ms + COMMAND_LIFE_MS)
            .map_or(Err(Hold::DecoderLate), |(decision, _)| Ok(decision))
    }

    pub fn is_publishing(&self) -> bool {
        self.is_connected && self.offer.publishes()
    }

    pub fn reopen(&mut self) {
        if !self.is_connected {
            self.opens_at_ms = Some(0);
        }
    }

    pub fn tick(&mut self, now_ms: u64) {
        if self.opens_at_ms.take_if(|at_ms| now_ms >= *at_ms).is_some() {
            self.link_commands.push(LinkCommand::Open(0));
        }
    }

    pub fn handle_report(&mut self, report: Report, now_ms: u64) -> Option<Arrival> {
        let problem = match report {
            Report::Opened => return None,
            Report::Bytes(bytes) => match ToPage::decode(&bytes) {
                Some(message) => return self.handle_message(message, now_ms),
                None => StreamProblem::Version,
            },
            Report::Failed(LinkFault::TakenOver) => StreamProblem::TakenOver,
            Report::Failed(_) => StreamProblem::NoCommand,
        };
        // Two pages that both came back by themselves would take turns for ever.
        self.opens_at_ms = (problem == StreamProblem::NoCommand).then_some(now_ms + REOPEN_MS);
        self.link_commands.push(LinkCommand::Close);
        (self.is_connected, self.problem) = (false, Some(problem));
        (self.montage, self.told) = (None, None);
        Some(Arrival::SignalGone)
    }

    fn handle_message(&mut self, message: ToPage, now_ms: u64) -> Option<Arrival> {
        match message {
            ToPage::Offer(offer) => {
                (self.offer, self.is_connected, self.problem) = (offer, true, None);
                None
            }
            ToPage::Signal(montage) => {
                self.montage = montage;
                Some((self.montage.as_ref()).map_or(Arrival::SignalGone, |_| Arrival::SignalReady))
            }
            ToPage::Samples {
                received_s,
                stamps_s,
                values,
            } => {
                let burst_ms =
                    1000.0 * stamps_s.len() as f64 / self.montage.as_ref()?.sample_rate_hz;
                let are_old = self.lag.waited_ms(received_s, now_ms) + burst_ms > OLDEST_SAMPLES_MS;
                Some(Arrival::Samples {
                    stamps_s,
                    values,
                    are_old,
                })
            }
            ToPage::Lost(count) => {
                self.lost_samples += u64::from(count);
                Some(Arrival::Lost(count))
            }
            ToPage::Commands {
                received_s,
                stamp_s,
                mut commands,
                motion,
            } => {
                // A stamp from the future is on some other clock, and says nothing of its age.
                let age_ms =
                    self.lag.waited_ms(received_s, now_ms) + 1000.0 * (received_s - stamp_s).abs();
                (age_ms <= OLDEST_COMMAND_MS).then_some(())?;
                if motion.is_some_and(|label| !label.is_finite()) {
                    commands = [f32::NAN; 2];
                }
                let motion = motion.map(|label| label.round() as u16);
                self.decision = Some((Decision { commands, motion }, now_ms));
                Some(Arrival::Commands(commands))
            }
        }
    }

    pub fn publish(&mut self, montage: &Montage, mut packet: Box<TappedPacket>) {
        if self.told.as_ref() != Some(montage) {
            self.told = Some(montage.clone());
            self.send(&FromPage::Source(montage.clone()));
        }
        let sample_count = (packet.values.len() / montage.channels.len().max(1)) as u32;
        if !self.offer.publishes_emg {
            packet.values.clear();
        }
        let stamps_s = std::mem::take(&mut self.stamps_s);
        self.send(&FromPage::Packet {
            packet,
            sample_count,
            stamps_s,
        });
    }

    fn send(&mut self, message: &FromPage) {
        self.link_commands
            .push(LinkCommand::Write(message.encode()));
    }

    pub fn status(&self, is_source: bool, uses_decoder: bool) -> StreamStatus {
        StreamStatus {
            id: self.id,
            offer: self.offer.clone(),
            is_connected: self.is_connected,
            problem: self.problem.clone(),
            has_signal: self.montage.is_some(),
            is_source,
            lost_samples: self.lost_samples,
            uses_decoder,
        }
    }
}
