//! The `myosyn` command: the crates of the app, on files.

mod assess;
mod bridge;
mod calibrate;
mod choice;
mod cohort;
mod compare;
mod convert;
mod decode;
mod decompose;
mod edit;
mod export;
mod files;
mod info;
mod input;
mod progress;
mod recalibrate;
mod replay;
mod review;
mod serve;
mod simulate;
mod synergies;
mod threads;

use std::process::ExitCode;

use clap::Parser;

/// Motor units, synergies and prosthetic hand control from forearm EMG.
#[derive(Parser)]
#[command(name = "myosyn", version)]
enum Command {
    /// List a recording's channels
    Info(info::Arguments),
    /// Write a recording as EDF+, BDF, BIDS-EMG, MAT or CSV
    Convert(convert::Arguments),
    /// Write motor units for openhdemg, MATLAB or a spreadsheet, or a test's result as CSV
    Export(export::Arguments),
    /// Find the motor units in high-density EMG
    Decompose(decompose::Arguments),
    /// Follow known motor units through a recording, packet by packet
    Decode(decode::Arguments),
    /// Score two decompositions of one recording against each other
    Compare(compare::Arguments),
    /// Find the same motor units in two recordings, by their action potentials
    Match(compare::Arguments),
    /// Replay the edits to some motor units, and add to them
    Edit(edit::Arguments),
    /// Fit a controller to a labelled recording
    Calibrate(calibrate::Arguments),
    /// Adapt a calibration to a band that has moved, from a short labelled recording
    Recalibrate(recalibrate::Arguments),
    /// Show how each method did on a calibration, and rank its electrode pairs
    Review(review::Arguments),
    /// Turn a recording into motor commands, as a live run would
    Replay(replay::Arguments),
    /// Count the synergies of a recording, by one of the papers' recipes
    Synergies(synergies::Arguments),
    /// Run a synergy study on one person or many, with its figures and tables
    Cohort(cohort::Arguments),
    /// Measure a hand's activation rate, similarity or repeatability
    Assess(assess::Arguments),
    /// Record the virtual forearm, with its true discharges
    Simulate(simulate::Arguments),
    /// Serve the app on this computer
    Serve(serve::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Info(arguments) => arguments.run(),
        Command::Convert(arguments) => arguments.run(),
        Command::Export(arguments) => arguments.run(),
        Command::Decompose(arguments) => arguments.run(),
        Command::Decode(arguments) => arguments.run(),
        Command::Compare(arguments) => arguments.compare(),
        Command::Match(arguments) => arguments.track(),
        Command::Edit(arguments) => arguments.run(),
        Command::Calibrate(arguments) => arguments.run(),
        Command::Recalibrate(arguments) => arguments.run(),
        Command::Review(arguments) => arguments.run(),
        Command::Replay(arguments) => arguments.run(),
        Command::Synergies(arguments) => arguments.run(),
        Command::Cohort(arguments) => arguments.run(),
        Command::Assess(arguments) => arguments.run(),
        Command::Simulate(arguments) => arguments.run(),
        Command::Serve(arguments) => arguments.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}.");
            ExitCode::FAILURE
        }
    }
}

fn warn(sentences: &[String]) {
    for sentence in sentences {
        eprintln!("warning: {sentence}");
    }
}
