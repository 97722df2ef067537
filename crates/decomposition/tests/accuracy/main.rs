//! The crate against truths from outside it. Run with `--nocapture` to see the figures.

mod degraded;
mod drifting;
mod editing;
mod forearm;
mod origin;
mod recordings;
mod regrouping;
mod storage;
mod synthetic;

use myosyn_decomposition::{Decoder, DecoderModel, Decomposition, Settings, decompose, scoring};
use myosyn_signal::{Assessment, Recording};
use ndarray::{ArrayView2, Axis};

/// One ascending list of sample indices per unit.
type Trains = Vec<Vec<usize>>;

fn units_of(recording: &Recording) -> Decomposition {
    let assessment = Assessment::of(recording.montage(), recording.emg());
    decompose(recording, &assessment, &Settings::default()).expect("it can be decomposed")
}

fn trains_of(decomposition: &Decomposition) -> Trains {
    let units = decomposition.units.iter();
    units.map(|unit| unit.discharges.clone()).collect()
}

/// Decodes unfiltered samples packet by packet, checking that no discharge comes later than promised.
fn decode(model: &DecoderModel, emg: ArrayView2<'_, f32>, packet_samples: usize) -> Trains {
    let mut conditioner = model.conditioning().start(emg.ncols());
    let mut decoder = Decoder::adapting(model).expect("the model is sound");
    let mut discharges = Vec::new();
    for (index, packet) in emg.axis_chunks_iter(Axis(0), packet_samples).enumerate() {
        for discharge in decoder.push(conditioner.filter(packet).view()) {
            assert!(discharge.sample + decoder.delay_samples() >= index * packet_samples);
            discharges.push(discharge);
        }
    }
    discharges.extend(decoder.finish());
    let mut trains = vec![Vec::new(); model.unit_count()];
    for discharge in discharges {
        trains[discharge.unit].push(discharge.sample);
    }
    trains
}

fn accurate_count(found: &Trains, truth: &Trains, sample_rate_hz: f64) -> usize {
    let pairs = scoring::pair(found, truth, sample_rate_hz);
    let accurate = |pair: &&scoring::Pair| pair.agreement >= scoring::ACCURATE_AGREEMENT;
    pairs.iter().filter(accurate).count()
}
