//! Threads, progress, warnings and cancelling. The command's tests cover the results.

use std::{
    num::NonZeroUsize,
    ops::ControlFlow,
    sync::{
        Mutex,
        atomic::{AtomicUsize, Ordering},
    },
    thread,
};

use myosyn::{
    Choices, DecodeOptions, DecomposeOptions, Error, Job, Recording, Threads, Warning,
    ndarray::{Axis, concatenate},
};

const FILE: &str = "../cli/tests/fixtures/recording-1.mat";

fn one_grid() -> Recording {
    let import = myosyn::read(FILE, &Choices::default(), &Job::default());
    import.expect("the fixture").recording
}

fn two_grids() -> Recording {
    let one = one_grid();
    let emg = concatenate![Axis(1), one.emg(), one.emg()];
    let grid = format!("{}x1", one.emg().ncols());
    myosyn::recording(emg, 2048.0, "uV", &[grid]).expect("a recording")
}

fn job<'a>(thread_count: usize) -> Job<'a> {
    Job::default().with_threads(Threads::new(NonZeroUsize::new(thread_count).expect("some")))
}

#[test]
fn progress_rises_to_the_end_and_threads_change_nothing() {
    let (recording, options) = (two_grids(), DecomposeOptions::default());
    let shares = Mutex::new(Vec::new());
    let watched = job(2).on_progress(|share| {
        shares.lock().unwrap().push(share);
        ControlFlow::Continue(())
    });
    let units = myosyn::decompose(&recording, &options, &watched).unwrap();
    assert!(!units.decomposition.units.is_empty());
    assert_eq!(
        units,
        myosyn::decompose(&recording, &options, &job(1)).unwrap()
    );
    let shares = shares.lock().unwrap();
    assert!(shares.len() > 20 && shares.is_sorted() && shares.ends_with(&[1.0]));
}

#[test]
fn threads_that_share_one_grid_change_nothing() {
    let units_on =
        |count| myosyn::decompose(&one_grid(), &DecomposeOptions::default(), &job(count));
    let alone = units_on(1).unwrap();
    assert!(!alone.decomposition.units.is_empty());
    for count in [2, 5] {
        assert_eq!(units_on(count).unwrap(), alone);
    }
}

#[test]
fn a_job_that_is_cancelled_on_any_thread_stops_and_stays_so() {
    let (recording, options) = (two_grids(), DecomposeOptions::default());
    for thread_count in [1, 2] {
        let (caller, late_count) = (thread::current().id(), AtomicUsize::new(0));
        let job = job(thread_count).on_progress(|share| {
            // On a busy machine the caller may be left to do both grids.
            if thread::current().id() != caller || share > 0.6 {
                late_count.fetch_add(1, Ordering::Relaxed);
                return ControlFlow::Break(());
            }
            ControlFlow::Continue(())
        });
        let outcome = myosyn::decompose(&recording, &options, &job);
        assert!(matches!(outcome, Err(Error::Cancelled)));
        assert_eq!(late_count.load(Ordering::Relaxed), 1);
        let outcome = myosyn::read(FILE, &Choices::default(), &job);
        assert!(matches!(outcome, Err(Error::Cancelled)));
    }
}

#[test]
fn cancelled_work_is_not_carried_on_unseen() {
    // Were the search carried to its end, it would warn that this noise has no units.
    let mut state = 1_u32;
    let noise = myosyn::ndarray::Array2::from_shape_simple_fn((8192, 16), || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) as f32 - 32768.0
    });
    let noise = myosyn::recording(noise, 2048.0, "", &[]).unwrap();
    for (flow, warns) in [
        (ControlFlow::Continue(()), true),
        (ControlFlow::Break(()), false),
    ] {
        let job = job(1).on_progress(move |_| flow);
        let outcome = myosyn::decompose(&noise, &DecomposeOptions::default(), &job);
        assert_eq!(outcome.is_ok(), warns);
        assert_eq!(job.warnings().contains(&Warning::NoUnits), warns);
    }
}

#[test]
#[should_panic = "the caller's own"]
fn a_panic_is_not_taken_for_a_cancellation() {
    let job = job(1).on_progress(|_| panic!("the caller's own"));
    _ = myosyn::decompose(&one_grid(), &DecomposeOptions::default(), &job);
}

#[test]
fn other_electrodes_are_refused_by_the_decoder() {
    let units = myosyn::decompose(&one_grid(), &DecomposeOptions::default(), &job(1)).unwrap();
    let outcome = myosyn::decode(&units, &two_grids(), &DecodeOptions::default(), &job(1));
    assert!(
        matches!(outcome, Err(Error::OtherElectrodes { wanted, found, .. }) if found == 2 * wanted)
    );
}
