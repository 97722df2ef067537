//! Watching a source: filtered traces, envelopes, the effort meter and channel quality.

use myosyn_control::Smoother;
use myosyn_signal::{
    Assessment, ChannelFault, Conditioner, Conditioning, Montage, SignalKind,
    statistics::{median, root_mean_square},
};
use ndarray::{Array2, ArrayView2, Axis};

const ASSESSED_S: f64 = 2.0;
/// A window counts as rest up to this many times the quietest level so far.
const QUIET_RATIO: f32 = 1.5;

pub(crate) struct Monitor {
    montage: Montage,
    conditioning: Conditioning,
    conditioner: Conditioner,
    smoother: Smoother,
    assessment: Option<Assessment>,
    /// The samples since the last assessment. There is none where the whole source was assessed.
    window: Option<Array2<f32>>,
    quietest_rms: f32,
}

pub(crate) struct Observation {
    pub filtered: Array2<f32>,
    pub levels: Vec<f32>,
    /// The median of `levels` over the working channels.
    pub meter: f32,
    /// Their root mean square, which also shows a motion that only one or two of them see.
    pub loudness: f32,
}

impl Monitor {
    pub fn new(montage: &Montage, known: Option<Assessment>) -> Self {
        let (rate_hz, channel_count) = (montage.sample_rate_hz, montage.channels.len());
        let conditioning =
            (known.as_ref()).map_or(Conditioning::raw(rate_hz, None), |known| known.conditioning);
        Self {
            montage: montage.clone(),
            conditioning,
            conditioner: conditioning.start(channel_count),
            smoother: Smoother::new(rate_hz, channel_count),
            window: known.is_none().then(|| Array2::zeros((0, channel_count))),
            assessment: known,
            quietest_rms: f32::INFINITY,
        }
    }

    pub fn assessment(&self) -> Option<&Assessment> {
        self.assessment.as_ref()
    }

    pub fn is_raw(&self) -> bool {
        self.conditioning.kind == SignalKind::Raw
    }

    pub fn observe(&mut self, packet: ArrayView2<'_, f32>) -> Observation {
        let filtered = self.conditioner.filter(packet);
        let levels = self.smoother.level(filtered.clone()).to_vec();
        let usable = |index: &usize| (self.assessment.iter()).all(|each| each.is_usable(*index));
        let working = || (0..levels.len()).filter(usable).map(|index| levels[index]);
        Observation {
            loudness: root_mean_square(working()),
            meter: median(working()),
            filtered,
            levels,
        }
    }

    /// Gathers a packet, and gives a new assessment whenever there is enough for one.
    pub fn assess(&mut self, packet: ArrayView2<'_, f32>) -> Option<Assessment> {
        let window = self.window.as_mut()?;
        window.append(Axis(0), packet).ok()?;
        if window.nrows() < self.montage.samples_in(ASSESSED_S) {
            return None;
        }
        let mut assessment = Assessment::of(&self.montage, window.view());
        let at_zero = window.map_axis(Axis(0), |values| values.iter().all(|&value| value == 0.0));
        *window = Array2::zeros((0, packet.ncols()));

        // Within two seconds, an electrode over a working muscle looks just like a noisy one.
        let rms = median(assessment.channels.iter().map(|channel| channel.rms));
        self.quietest_rms = self.quietest_rms.min(rms);
        if let Some(previous) = (self.assessment.as_ref())
            && rms > QUIET_RATIO * self.quietest_rms
        {
            for (now, before) in assessment.channels.iter_mut().zip(&previous.channels) {
                if matches!(now.fault, None | Some(ChannelFault::Noisy)) {
                    now.fault = before.fault.filter(|&fault| fault == ChannelFault::Noisy);
                }
            }
        }
        // An envelope at rest may read exactly zero, which cannot be told from a loose cable.
        if assessment.conditioning.kind == SignalKind::Envelope {
            for (channel, resting) in assessment.channels.iter_mut().zip(at_zero) {
                channel.fault = channel.fault.filter(|_| !resting);
            }
        }
        // A contraction hides the hum, which has not gone away.
        let found = &mut assessment.conditioning;
        found.mains_hz = self.conditioning.mains_hz.or(found.mains_hz);
        if *found != self.conditioning {
            self.conditioning = *found;
            self.conditioner = found.start(packet.ncols());
        }
        self.assessment = Some(assessment.clone());
        Some(assessment)
    }
}
