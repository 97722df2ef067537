//! Models that have been stored, and damaged.

use myosyn_decomposition::{Decoder, DecoderModel, Decomposition};
use ndarray::s;
use rand::RngExt;
use rand_pcg::Pcg32;
use serde_json::json;

use crate::{synthetic::muscle, units_of};

#[test]
fn a_decomposition_survives_json_and_postcard() {
    let original = units_of(&muscle(2048.0, 1).0);
    let text = serde_json::to_string(&original).unwrap();
    assert_eq!(
        serde_json::from_str::<Decomposition>(&text).unwrap(),
        original
    );
    let bytes = postcard::to_allocvec(&original).unwrap();
    assert_eq!(
        postcard::from_bytes::<Decomposition>(&bytes).unwrap(),
        original
    );
}

#[test]
fn a_model_that_contradicts_itself_is_refused() {
    let sound = serde_json::to_value(units_of(&muscle(2048.0, 2).0).model).unwrap();
    let damages = [
        ("/conditioning/sample_rate_hz", json!(0.0)),
        ("/conditioning/sample_rate_hz", json!(4096.0)),
        ("/channel_count", json!(3)),
        ("/channel_count", json!(u32::MAX)),
        ("/groups/0/channels", json!([])),
        ("/groups/0/channels/0", json!(999)),
        ("/groups/0/basis", json!([1.0])),
        ("/groups/0/layout/thinning", json!(0)),
        ("/groups/0/layout/tap_count", json!(u32::MAX)),
        ("/groups/0/layout/tap_spacing", json!(0)),
        ("/groups/0/layout/waveform_before", json!(0)),
        ("/groups/0/layout/waveform_length", json!(u32::MAX)),
        ("/groups/0/background/lags", json!([1.0])),
        ("/groups/0/background/width", json!(0)),
        ("/groups/0/units", json!([])),
        ("/groups/0/units/0/threshold", json!(-1.0)),
        ("/groups/0/units/0/filter/counts", json!([1, 2])),
        ("/groups/0/units/0/waveform/step", json!(3e38)),
    ];
    for (place, value) in damages {
        let mut damaged = sound.clone();
        *damaged.pointer_mut(place).unwrap() = value;
        let model: DecoderModel = serde_json::from_value(damaged).unwrap();
        let message = Decoder::new(&model).expect_err(place).to_string();
        assert!(
            message.contains("damaged") && message.contains("again"),
            "{message}"
        );
    }
}

#[test]
fn changed_bytes_never_cause_a_panic() {
    let (recording, _) = muscle(2048.0, 3);
    let model = units_of(&recording).model;
    let filtered = model
        .conditioning()
        .apply(recording.emg().slice(s![..1000, ..]));
    let sound = postcard::to_allocvec(&model).unwrap();
    let random = &mut Pcg32::new(3, 0);
    // The lengths are at the start, and the first unit's threshold and steps soon after.
    for reach in [64, 2500, sound.len()].into_iter().cycle().take(1500) {
        let mut bytes = sound.clone();
        bytes[random.random_range(0..reach)] = random.random();
        if let Ok(model) = postcard::from_bytes::<DecoderModel>(&bytes)
            && let Ok(mut decoder) = Decoder::adapting(&model)
            && model.channel_count() == filtered.ncols()
        {
            decoder.push(filtered.view());
            decoder.finish();
        }
    }
}
