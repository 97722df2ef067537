//! The virtual forearm as a source: repeatable, indifferent to packets, and true to its settings.

use myosyn_signal::{Assessment, ChannelFault};
use myosyn_simulator::{
    ElectrodeFault, FaultyElectrode, ForearmSettings, Intent, Preset, VirtualForearm, record,
};
use ndarray::{Array2, Axis, s};

fn forearm(preset: Preset, seed: u64) -> VirtualForearm {
    VirtualForearm::new(&ForearmSettings::new(preset, seed))
}

fn silent(preset: Preset) -> ForearmSettings {
    let mut settings = ForearmSettings::new(preset, 1);
    settings.noise_rms_uv = 0.0;
    settings.mains_hz = None;
    settings
}

#[test]
fn presets_have_their_channels_rates_and_grids() {
    let shapes: Vec<_> = (Preset::ALL.iter())
        .map(|&preset| forearm(preset, 1).montage().clone())
        .map(|montage| {
            (
                montage.channels.len(),
                montage.sample_rate_hz,
                montage.grids.len(),
            )
        })
        .collect();
    assert_eq!(shapes, [(192, 2048.0, 3), (8, 200.0, 0), (2, 1000.0, 0)]);
}

#[test]
fn samples_and_discharges_do_not_depend_on_chunk_size() {
    for &preset in Preset::ALL {
        let mut start = forearm(preset, 2);
        start.keep_discharges(true);
        let run = |chunk_samples: usize| {
            let mut forearm = start.clone();
            let mut emg = Array2::zeros((0, forearm.montage().channels.len()));
            for intent in [Intent::posture(4, 0.4), Intent::toward([0.2, 0.7])] {
                for first in (0..501).step_by(chunk_samples) {
                    let chunk = forearm.generate(&intent, chunk_samples.min(501 - first));
                    emg.append(Axis(0), chunk.view()).unwrap();
                    forearm.generate(&Intent::REST, 0);
                }
            }
            (emg, forearm.take_discharges())
        };
        let whole = run(501);
        assert!(!whole.1.is_empty());
        for chunk_samples in [1, 7, 128] {
            assert!(run(chunk_samples) == whole, "{preset:?}, {chunk_samples}");
        }
    }
}

#[test]
fn seeds_choose_the_person_and_the_trial() {
    let grasp = |forearm: &mut VirtualForearm| forearm.generate(&Intent::posture(4, 0.3), 200);
    let mut person = forearm(Preset::Armband, 3);
    let first = grasp(&mut person);
    assert_eq!(first, grasp(&mut forearm(Preset::Armband, 3)));
    assert_ne!(first, grasp(&mut forearm(Preset::Armband, 4)));
    person.restart(4);
    assert_ne!(first, grasp(&mut person));
    person.restart(3);
    assert_eq!(first, grasp(&mut person));
}

#[test]
fn the_signal_starts_with_the_first_true_discharge_and_ends_after_the_last() {
    let mut forearm = VirtualForearm::new(&silent(Preset::Grids));
    forearm.keep_discharges(true);
    let mut emg = forearm.generate(&Intent::posture(5, 0.3), 1024);
    emg.append(Axis(0), forearm.generate(&Intent::REST, 1024).view())
        .unwrap();
    let truth = forearm.take_discharges();
    assert!(truth.is_sorted_by_key(|discharge| discharge.sample));
    let active = |row: &usize| emg.row(*row).iter().any(|&uv| uv != 0.0);
    let delay = |sample: Option<usize>, at: usize| sample.unwrap() as i64 - truth[at].sample as i64;
    assert!((0..16).contains(&delay((0..2048).find(active), 0)));
    assert!((0..60).contains(&delay((0..2048).rfind(active), truth.len() - 1)));
}

#[test]
fn noise_and_hum_have_the_levels_asked_for() {
    let typical_rms_uv = |settings: &ForearmSettings| {
        let emg = VirtualForearm::new(settings).generate(&Intent::REST, 2048);
        myosyn_signal::statistics::median(emg.std_axis(Axis(0), 0.0))
    };
    let (mut noisy, mut humming) = (silent(Preset::Grids), silent(Preset::Grids));
    noisy.noise_rms_uv = 12.0;
    (humming.mains_hz, humming.mains_rms_uv) = (Some(60.0), 30.0);
    assert!((typical_rms_uv(&noisy) / 12.0 - 1.0).abs() < 0.06);
    assert!((typical_rms_uv(&humming) / 30.0 - 1.0).abs() < 0.06);
}

#[test]
fn channel_quality_finds_each_fault_and_no_other() {
    let faults = [
        (3, ElectrodeFault::Flat, ChannelFault::Flat),
        (70, ElectrodeFault::Railed, ChannelFault::Railed),
        (100, ElectrodeFault::Noisy, ChannelFault::Noisy),
        (191, ElectrodeFault::Mains, ChannelFault::Mains),
    ];
    let mut settings = ForearmSettings::new(Preset::Grids, 1);
    settings.mains_hz = Some(60.0);
    settings.faults = (faults.map(|(channel, fault, _)| FaultyElectrode { channel, fault })).into();
    let mut forearm = VirtualForearm::new(&settings);
    let emg = forearm.generate(&Intent::posture(4, 0.3), 6144);
    let assessment = Assessment::of(forearm.montage(), emg.view());
    let found: Vec<_> = (assessment.channels.iter().enumerate())
        .filter_map(|(channel, quality)| Some((channel, quality.fault?)))
        .collect();
    assert_eq!(found, faults.map(|(channel, _, fault)| (channel, fault)));
}

#[test]
fn senseless_settings_and_intents_give_finite_samples() {
    let mut settings = ForearmSettings::new(Preset::TwoElectrodes, u64::MAX);
    (settings.noise_rms_uv, settings.mains_rms_uv) = (f32::NAN, f32::MAX);
    settings.mains_hz = Some(f64::INFINITY);
    settings.faults.push(FaultyElectrode {
        channel: 99,
        fault: ElectrodeFault::Flat,
    });
    let efforts = [f32::NAN, f32::INFINITY, -1.0, 7.0, 1.0, 1.0, f32::MIN];
    let emg = VirtualForearm::new(&settings).generate(
        &Intent {
            efforts,
            others: [efforts[0]; 12],
        },
        1000,
    );
    assert!(emg.iter().all(|uv| uv.is_finite()) && emg.std(0.0) > 50.0);
    assert_eq!(Intent::posture(9, 0.5), Intent::REST);
    assert_eq!(Intent::toward([f32::NAN, -1.0]), Intent::REST);
}

#[test]
fn the_papers_places_ask_for_its_postures_at_30_percent() {
    for (place, label) in [([0.8, 0.0], 3), ([0.9, 0.9], 4), ([0.0, 0.6], 5)] {
        let efforts = Intent::toward(place).efforts.into_iter();
        let mut pairs = efforts.zip(Intent::posture(label, 0.3).efforts);
        assert!(pairs.all(|(effort, exact)| (effort - exact).abs() < 1e-6));
    }
}

#[test]
fn a_take_is_labelled_by_its_cues_and_lags_them() {
    let mut forearm = forearm(Preset::TwoElectrodes, 1);
    forearm.generate(&Intent::REST, 333);
    let trial = record(&mut forearm, 3.0, |time_s| {
        if time_s < 1.0 {
            (0, 0, 0.0)
        } else {
            (4, 1, 0.3)
        }
    });
    assert!(trial.recording.is_simulated());
    let motions = &trial.recording.labels().unwrap().motions;
    assert_eq!((motions.len(), motions[999], motions[1000]), (3000, 0, 4));
    assert!((1200..1450).contains(&trial.truth[0].sample));
    let emg = trial.recording.emg();
    assert!(emg.slice(s![2000.., 0]).std(0.0) > 5.0 * emg.slice(s![..1200, 0]).std(0.0));
}
