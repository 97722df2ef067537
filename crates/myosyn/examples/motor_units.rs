//! Reads a recording, finds its motor units, and follows them as an online decoder would.
//!
//! `cargo run --release --package myosyn --example motor_units -- FILE UNITS.json`

use std::{env, error::Error, fs::File, io::Write, ops::ControlFlow, path::Path};

use myosyn::{Choices, DecodeOptions, Decoder, DecomposeOptions, Document, Job, ndarray::Axis};

fn main() -> Result<(), Box<dyn Error>> {
    let [file, out] = &Vec::from_iter(env::args_os().skip(1))[..] else {
        return Err("give a recording, and where to write its units".into());
    };
    find_and_follow(file.as_ref(), out.as_ref())
}

fn find_and_follow(file: &Path, out: &Path) -> Result<(), Box<dyn Error>> {
    let job = Job::default()
        .on_warning(|warning| eprintln!("warning: {warning}"))
        .on_progress(|share| {
            eprint!("{:3.0}%\r", 100.0 * share);
            // `Break` would cancel.
            ControlFlow::Continue(())
        });
    let recording = myosyn::read(file, &Choices::default(), &job)?.recording;
    let units = myosyn::decompose(&recording, &DecomposeOptions::default(), &job)?;
    File::create_new(out)?.write_all(units.to_json()?.as_bytes())?;

    // The packets could as well come from an amplifier. `myosyn::decode` does this for a whole recording.
    let mut decoder = Decoder::new(&units, &DecodeOptions::default())?;
    let mut discharges = Vec::new();
    for packet in recording.emg().axis_chunks_iter(Axis(0), 128) {
        discharges.extend(decoder.push(packet)?);
    }
    discharges.extend(decoder.finish());

    for (index, unit) in units.decomposition.units.iter().enumerate() {
        let offline = unit.discharges.len();
        let online = discharges.iter().filter(|each| each.unit == index).count();
        println!("Unit {}: {offline} discharges, {online} online", index + 1);
    }
    Ok(())
}

#[test]
fn it_writes_units() -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    let out = folder.path().join("units.json");
    find_and_follow("../cli/tests/fixtures/recording-1.mat".as_ref(), &out)?;
    assert!(
        !myosyn::SavedUnits::open(out)?
            .decomposition
            .units
            .is_empty()
    );
    Ok(())
}
