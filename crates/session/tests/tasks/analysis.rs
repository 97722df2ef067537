//! What a recording's sources are called in its tables.

use myosyn_session::Analysis;
use myosyn_signal::{Assessment, Channel, Montage, Recording};
use ndarray::Array2;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

#[test]
fn a_lead_keeps_its_channels_number_when_another_is_dead() {
    let mut random = Pcg32::seed_from_u64(1);
    let emg = Array2::from_shape_fn((4000, 4), |(_, channel)| {
        f32::from(channel != 1) * random.random_range(-1.0..1.0)
    });
    let montage = Montage::new(1000.0, Channel::numbered(4, "mV"), Vec::new());
    let recording = Recording::new(montage, emg).unwrap();
    let assessment = Assessment::of(recording.montage(), recording.emg());
    let analysis = Analysis::of_muscles(&recording, &assessment).unwrap();
    let course = &analysis.courses[0];
    let heading = "time_s,lead_1_envelope,lead_3_envelope,lead_4_envelope,synergy_1";
    assert!(analysis.steps_csv(course).starts_with(heading));
    let weights = analysis.weights_csv(course);
    let leads = weights.lines().filter_map(|row| row.split(',').next());
    assert!(leads.eq(["lead", "1", "3", "4"]), "{weights}");
}
