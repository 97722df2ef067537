//! Noticing within a packet that a channel no longer measures anything.

use myosyn_signal::SignalKind;
use ndarray::ArrayView2;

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
    railed_samples: u32,
    stuck_samples: u32,
    watched: Vec<usize>,
    /// Every channel's latest value, and for how many samples it has kept it.
    values: Vec<f32>,
    lengths: Vec<u32>,
}

impl RailWatch {
    /// Starts on a source whose values lie within `range`, if that is known.
    pub fn new(calibration: &Calibration, range: Option<[f32; 2]>) -> Self {
        let samples_in = |duration_s: f64| (duration_s * calibration.sample_rate_hz()) as u32;
        let kind = calibration.conditioning.kind;
        Self {
            range,
            kind,
            railed_samples: samples_in(RAILED_S).max(1),
            stuck_samples: match kind {
                SignalKind::Raw => samples_in(STUCK_S).max(2),
                SignalKind::Envelope => u32::MAX,
            },
            watched: calibration.channels_in_use(),
            values: vec![f32::NAN; calibration.channel_count],
            lengths: vec![0; calibration.channel_count],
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
        let railed = self.railed_channels(packet);
        (self.watched.iter()).any(|&channel| railed[channel] && counts(channel))
    }

    /// Not generic, or it would be compiled with its caller, which the site optimises for size.
    fn railed_channels(&mut self, packet: ArrayView2<'_, f32>) -> Vec<bool> {
        match (self.range, self.kind) {
            (Some([low, high]), SignalKind::Raw) => {
                self.follow(packet, |value| (value >= high) | (value <= low))
            }
            // An envelope's lowest value is rest.
            (Some([_, high]), SignalKind::Envelope) => self.follow(packet, |value| value >= high),
            (None, _) => self.follow(packet, |value| {
                USUAL_TOPS
                    .iter()
                    .fold(false, |found, &top| found | (value == top))
            }),
        }
    }

    /// Whether each channel is railed. All go side by side and without branches, so as to use vectors.
    fn follow(
        &mut self,
        packet: ArrayView2<'_, f32>,
        is_at_limit: impl Fn(f32) -> bool,
    ) -> Vec<bool> {
        let width = self.values.len();
        let (mut limit_counts, mut fault_counts) = (vec![0_u32; width], vec![0_u32; width]);
        let (railed_samples, stuck_samples) = (self.railed_samples, self.stuck_samples);
        for sample in packet.rows() {
            let sample = sample.to_vec();
            let runs = self.values.iter_mut().zip(&mut self.lengths);
            let counts = limit_counts.iter_mut().zip(&mut fault_counts);
            for ((&value, (latest, length)), (limits, faults)) in
                sample[..width].iter().zip(runs).zip(counts)
            {
                // Held short of overflowing, and of the limit that an envelope never reaches.
                *length = (*length).min(u32::MAX - 2) * u32::from(value == *latest) + 1;
                *latest = value;
                let at_limit = is_at_limit(value);
                *limits += u32::from(at_limit);
                *faults += u32::from(
                    (at_limit & (*length >= railed_samples)) | (*length >= stuck_samples),
                );
            }
        }
        // A loose electrode swings from one limit to the other with the mains.
        let counts = limit_counts.into_iter().zip(fault_counts);
        counts
            .map(|(limits, faults)| faults > 0 || 3 * limits as usize > 2 * packet.nrows())
            .collect()
    }
}
