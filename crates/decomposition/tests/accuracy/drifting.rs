//! Decoding a virtual forearm whose action potentials drift. The benchmark uses it too.

use myosyn_decomposition::{Decoder, Settings, decompose, scoring};
use myosyn_signal::Assessment;
use myosyn_simulator::{Drift, ForearmSettings, Intent, Preset, VirtualForearm, record};

const RATE_HZ: f64 = 2048.0;
const PACKET_SAMPLES: usize = 128;
const EFFORT: f32 = 0.3;
/// Each posture is held for so long, and then the arm rests.
const HOLD_S: f64 = 4.0;
const TURN_S: f64 = 5.0;

/// The discharges of some units over one period.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    common: usize,
    total: usize,
}

impl Tally {
    /// The rate of agreement over all of them.
    pub fn agreement(self) -> f64 {
        self.common as f64 / (self.total - self.common).max(1) as f64
    }
}

/// A calibrated forearm, and the true unit of each decoded one.
pub struct Trial {
    forearm: VirtualForearm,
    postures: Vec<u16>,
    model: myosyn_decomposition::DecoderModel,
    pub pairs: Vec<scoring::Pair>,
}

impl Trial {
    /// Calibrates `postures` for 8 s each.
    pub fn new(seed: u64, postures: &[u16]) -> Self {
        let mut forearm = VirtualForearm::new(&ForearmSettings::new(Preset::Grids, seed));
        let trial = record(&mut forearm, 8.0 * postures.len() as f64, |time_s| {
            (postures[(time_s / 8.0) as usize], 1, EFFORT)
        });
        let assessment = Assessment::of(trial.recording.montage(), trial.recording.emg());
        let found = decompose(&trial.recording, &assessment, &Settings::default())
            .expect("grids can be decomposed");
        let mut truth = vec![Vec::new(); forearm.unit_count()];
        trial
            .truth
            .iter()
            .for_each(|each| truth[each.unit].push(each.sample as usize));
        let trains: Vec<&[usize]> = found
            .units
            .iter()
            .map(|unit| &unit.discharges[..])
            .collect();
        Self {
            pairs: scoring::pair(&trains, &truth, RATE_HZ),
            forearm,
            postures: postures.to_vec(),
            model: found.model,
        }
    }

    /// Cycles through the postures while the forearm drifts to `goal`. For each period it gives the
    /// tally with fixed filters and with adapting ones.
    pub fn run(&self, goal: Drift, period_s: f64, period_count: usize) -> Vec<[Tally; 2]> {
        let mut forearm = self.forearm.clone();
        forearm.restart(7);
        forearm.keep_discharges(true);
        forearm.drift_to(goal, (period_s * period_count as f64) as f32);
        let mut conditioner = self.model.conditioning().start(self.model.channel_count());
        let mut decoders = [Decoder::new, Decoder::adapting]
            .map(|start| start(&self.model).expect("a sound model"));
        let packet_count = (period_s * RATE_HZ) as usize / PACKET_SAMPLES;
        let period = |period: usize| {
            let mut found = [(); 2].map(|()| vec![Vec::new(); self.model.unit_count()]);
            for packet in period * packet_count..(period + 1) * packet_count {
                let time_s = (packet * PACKET_SAMPLES) as f64 / RATE_HZ;
                let label = self.postures[(time_s / TURN_S) as usize % self.postures.len()];
                let intent = Intent::posture(
                    label,
                    if time_s % TURN_S < HOLD_S {
                        EFFORT
                    } else {
                        0.0
                    },
                );
                let filtered = conditioner.filter(forearm.generate(&intent, PACKET_SAMPLES).view());
                for (decoder, found) in decoders.iter_mut().zip(&mut found) {
                    decoder
                        .push(filtered.view())
                        .iter()
                        .for_each(|each| found[each.unit].push(each.sample));
                }
            }
            let mut truth = vec![Vec::new(); forearm.unit_count()];
            forearm
                .take_discharges()
                .iter()
                .for_each(|each| truth[each.unit].push(each.sample as usize));
            found.map(|found| {
                self.pairs.iter().fold(Tally::default(), |tally, pair| {
                    let (found, truth) = (&found[pair.found], &truth[pair.truth]);
                    Tally {
                        common: tally.common + scoring::alignment(found, truth, RATE_HZ).0,
                        total: tally.total + found.len() + truth.len(),
                    }
                })
            })
        };
        (0..period_count).map(period).collect()
    }
}
