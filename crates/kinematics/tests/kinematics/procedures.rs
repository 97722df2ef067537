use myosyn_kinematics::{
    GRASPED, GraspCue, Grasps, Native, Origin, Report, Speeds, Sweep, Trajectories,
};

use crate::support::{assert_near, read, repeatability};

fn unlimited(speeds: Speeds) -> Sweep {
    Sweep::new(speeds, 1.0, f32::INFINITY)
}

#[test]
fn the_sweep_is_the_papers() {
    let mut sweep = unlimited(Speeds::Paper);
    let (planned_s, mut elapsed_s) = (sweep.left_s(), 0.0);
    let (mut strides, mut before) = (vec![Vec::new(); 63], 0.0);
    while let Some(reference) = sweep.reference() {
        if reference != before {
            strides[sweep.counts()[0]].push(16_000.0 * (reference - before));
        }
        // It is held for an eighth of a second.
        sweep.advance(0.124);
        assert_eq!(sweep.reference(), Some(reference));
        sweep.advance(0.125 - 0.124);
        (before, elapsed_s) = (reference, elapsed_s + 0.125);
    }
    assert_eq!(elapsed_s, planned_s);
    let speeds = (1..=20).map(|tens| 10.0 * tens as f32).chain([1000.0]);
    for (steps, cycles) in speeds.zip(strides.chunks(3)) {
        for strides in cycles {
            let (closing, opening) = strides.split_at(strides.len() / 2);
            assert_eq!(closing.len() as f32, (16_000.0 / steps).ceil());
            assert_near(closing[0], steps, 0.01);
            assert_near(opening[0], -steps, 0.01);
            assert_near(closing.iter().sum(), 16_000.0, 0.5);
        }
    }
}

#[test]
fn the_virtual_hand_repeats_itself_at_one_speed_and_lags_at_the_fastest() {
    let one = repeatability(&unlimited(Speeds::Fastest).on_virtual_hand(1.0));
    assert!(one.closing.worst().unwrap().0 < 0.01 && one.motor[0].largest_rmsd_percent < 0.01);

    let all = repeatability(&unlimited(Speeds::Paper).on_virtual_hand(0.5));
    assert_eq!(
        (all.closing.stroke_count, all.opening.stroke_count),
        (63, 63)
    );
    // At half its range a second the index finger trails by 20 ms or 60 ms of its mean path.
    for (strokes, lag_s) in [(&all.closing, 0.02), (&all.opening, 0.06)] {
        let slopes = (strokes.paths[1].windows(2))
            .map(|pair| 100.0 * (pair[1].mean_mm[2] - pair[0].mean_mm[2]));
        let slope_mm = (slopes.map(|slope| slope * slope).sum::<f32>() / 99.0).sqrt();
        let mean_speed_per_s = (2100.0 + 1000.0) / 21.0 * 8.0 / 16_000.0;
        let expected_mm = slope_mm * lag_s * (0.5 - mean_speed_per_s);
        assert_near(
            strokes.largest_rmsd_mm[1].unwrap()[2],
            expected_mm,
            0.1 * expected_mm,
        );
    }
}

/// Grasps with the virtual hand, whose reference `person` sets from the cue and the last one.
fn cued(count: usize, person: impl Fn(GraspCue, f32) -> f32) -> Trajectories {
    let (mut grasps, mut motor) = (Grasps::new(count, "test"), Grasps::virtual_motor());
    let mut reference = 0.0;
    while let Some(cue) = grasps.cue() {
        reference = person(cue, reference);
        motor.command(reference, 0.5);
        motor.advance(0.0625);
        grasps.observe(0.0625, motor.position());
    }
    grasps
        .finish(Origin::Virtual, true)
        .with_fingertips(Some(GRASPED))
}

#[test]
fn the_model_path_is_the_documented_one_and_a_snatch_is_less_like_it() {
    let index = |hand: &Trajectories| {
        let similarity = Report::of_grasps(hand, Some(Native::Model))
            .unwrap()
            .similarity;
        similarity
            .filter(|each| each.native_modelled)
            .unwrap()
            .index
    };
    let least_jerk = |time_s: f32| {
        let share = ((time_s - 0.3) / 1.2).clamp(0.0, 1.0);
        0.6 * (10.0 * share.powi(3) - 15.0 * share.powi(4) + 6.0 * share.powi(5))
    };
    let rows = (0..=400).map(|row| row as f32 / 80.0).map(|time_s| {
        format!(
            "\n{time_s},{}",
            least_jerk(time_s) - least_jerk(time_s - 3.0)
        )
    });
    let model = read(&format!("time,motor{}", rows.collect::<String>()));
    assert_near(index(&model.with_fingertips(Some(GRASPED))), 1.0, 1e-5);

    let [smooth, snatched, clenched] =
        [(0.03, 0.6), (1.0, 0.6), (1.0, 1.0)].map(|(stride, top)| {
            index(&cued(2, |cue, reference| {
                let stride = if cue == GraspCue::Grasp {
                    stride
                } else {
                    -stride
                };
                (reference + stride).clamp(0.0, top)
            }))
        });
    assert!(smooth > snatched + 0.05);
    // The bottle stops the fingers, however far the motor is told to go.
    assert_near(clenched, snatched, 0.01);
}

#[test]
fn a_hand_that_never_opens_does_not_stall_the_run_or_score_again() {
    let hand = cued(3, |cue, reference| {
        if cue == GraspCue::Grasp {
            0.8
        } else {
            reference
        }
    });
    let overall = Report::of_grasps(&hand, None)
        .unwrap()
        .activation
        .unwrap()
        .overall;
    assert_eq!(
        (hand.trials().len(), overall.counted, overall.activated),
        (3, 1, 1)
    );
}
