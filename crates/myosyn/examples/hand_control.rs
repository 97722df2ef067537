//! Counts the synergies of a simulated armband, calibrates a controller, and runs it on a later recording.
//!
//! `cargo run --release --package myosyn --example hand_control`

use myosyn::{
    CalibrateOptions, Job, Method, Recording, Result, RunOptions, SynergyOptions,
    simulator::{ForearmSettings, Preset, VirtualForearm, record},
    study::Rule,
};

/// Closing the hand and opening it, as the virtual forearm numbers them.
const MOTIONS: [u16; 2] = [4, 8];

fn main() -> Result<()> {
    let share = calibrate_and_run()?;
    println!("{:.0}% of the steps had the cued motion.", 100.0 * share);
    Ok(())
}

/// Three repetitions of each motion: two seconds of rest, and then four of effort.
fn cued_recording(forearm: &mut VirtualForearm) -> Recording {
    let cue = |time_s: f64| match (time_s / 6.0) as usize {
        _ if time_s % 6.0 < 2.0 => (0, 0, 0.0),
        trial => (MOTIONS[trial % 2], 1 + trial as u16 / 2, 0.3),
    };
    record(forearm, 36.0, cue).recording
}

fn calibrate_and_run() -> Result<f32> {
    let mut forearm = VirtualForearm::new(&ForearmSettings::new(Preset::Armband, 1));
    let (first, later) = (cued_recording(&mut forearm), cued_recording(&mut forearm));
    let job = Job::default().on_warning(|warning| eprintln!("warning: {warning}"));

    let mut options = SynergyOptions::default();
    options.rule = Rule::R2;
    let synergies = myosyn::synergies(&first, &options, &job)?.found;
    println!("Synergies: {}, {:.2?}", synergies.count, synergies.weights);

    let options = CalibrateOptions::default();
    let calibration = myosyn::calibrate(&first, Method::MuscleSynergy, &options, &job)?;
    // For a live stream, push its packets into a `myosyn::Pipeline`.
    let steps = myosyn::run(&calibration, &later, &RunOptions::default(), &job)?.steps;

    let cued = |sample: usize| later.labels().map(|labels| labels.motions[sample]);
    let right = (steps.iter()).filter(|step| cued(step.sample) == Some(step.motion));
    Ok(right.count() as f32 / steps.len() as f32)
}

#[test]
fn the_hand_follows_the_cues() -> Result<()> {
    // The simulated person needs some tenths of a second for each of the twelve changes.
    let share = calibrate_and_run()?;
    assert!(share > 0.75, "{share}");
    Ok(())
}
