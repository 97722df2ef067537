//! Noticing within a packet that a channel no longer measures anything.

use myosyn_signal::SignalKind;
use ndarray::{ArrayView1, ArrayView2};

use crate::Calibration;

/// A hard contraction touches the limit for less than this.
const RAILED_S: f64 = 0.02;
/// Noise never lets raw EMG repeat one value for this long.
const STUCK_S: f64 = 0.1;
/// The highest counts of the usual converters, for sources that do not state their range.
const USUAL_TOPS: [f32; 4] = [1023.0, 4095.0, 16383.0, 65535.0];

/// Watches the channels that a calibration reads. Those that it left out may do what they like.
#[derive(Clone, Debug)]
pub struct RailWatch {
    range: Option<[f32; 2]>,
    kind: SignalKind,
    railed_samples: usize,
    stuck_samples: usize,
    runs: Vec<Run>,
}

/// How long a channel has kept its latest value.
#[derive(Clone, Debug)]
struct Run {
    channel: usize,
    value: f32,
    length: usize,
}

impl RailWatch {
    /// Starts on a source whose values lie within `range`, if that is known.
    pub fn new(calibration: &Calibration, range: Option<[f32; 2]>) -> Self {
        let samples_in = |duration_s: f64| (duration_s * calibration.sample_rate_hz()) as usize;
        let run = |channel| Run {
            channel,
            value: f32::NAN,
            length: 0,
        };
        Self {
            range,
            kind: calibration.conditioning.kind,
            railed_samples: samples_in(RAILED_S).max(1),
            stuck_samples: samples_in(STUCK_S).max(2),
            runs: calibration.channels_in_use().into_iter().map(run).collect(),
        }
    }

    /// Takes the next unfiltered packet (samples by the calibration's channels).
    ///
    /// # Panics
    /// Where it has fewer channels than the calibration.
    pub fn is_railed(&mut self, packet: ArrayView2<'_, f32>) -> bool {
        self.is_railed_among(packet, |_| true)
    }

    /// The same, where only some channels count for now.
    ///
    /// # Panics
    /// Where the packet has fewer channels than the calibration.
    pub fn is_railed_among(
        &mut self,
        packet: ArrayView2<'_, f32>,
        counts: impl Fn(usize) -> bool,
    ) -> bool {
        let mut runs = std::mem::take(&mut self.runs);
        let mut railed = false;
        for run in &mut runs {
            railed |= self.follow(run, packet.column(run.channel)) && counts(run.channel);
        }
        self.runs = runs;
        railed
    }

    fn follow(&self, run: &mut Run, values: ArrayView1<'_, f32>) -> bool {
        let (mut railed, mut limit_count) = (false, 0);
        for &value in values {
            run.length = if value == run.value {
                run.length + 1
            } else {
                1
            };
            run.value = value;
            let at_limit = self.is_at_limit(value);
            limit_count += usize::from(at_limit);
            railed |= at_limit && run.length >= self.railed_samples;
            railed |= self.kind == SignalKind::Raw && run.length >= self.stuck_samples;
        }
        // A loose electrode swings from one limit to the other with the mains.
        railed || 3 * limit_count > 2 * values.len()
    }

    /// An envelope's lowest value is rest.
    fn is_at_limit(&self, value: f32) -> bool {
        match self.range {
            Some([low, high]) => value >= high || (self.kind == SignalKind::Raw && value <= low),
            None => USUAL_TOPS.contains(&value),
        }
    }
}
