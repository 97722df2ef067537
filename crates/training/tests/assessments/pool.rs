//! Many people's comparisons, put together.

use myosyn_control::Method;
use myosyn_training::{
    SharedWorkspace,
    comparison::{Agreement, Comparison, Participant, Pool, SavedComparison},
};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::{
    comparison::{PAIR, design, own_survey, target_test},
    support::assert_near,
};

/// With so many hits for each of [`PAIR`], in the order that the number decides.
fn person(number: i64, hit_counts: [u8; 2]) -> SavedComparison {
    let comparison =
        Comparison::new(PAIR, 1, false, false).with_design(design(&format!("P{number}")));
    let mut comparison = comparison.expect("a numbered participant");
    for contender in comparison.turns.each_ref().map(|turn| turn.contender) {
        let mut result = target_test(4);
        result.hit_percent = Some(5.0 * f32::from(hit_counts[usize::from(contender == PAIR[1])]));
        comparison.add_test(contender, &result);
        comparison.add_survey(&[Agreement::Agree; 8]);
    }
    SavedComparison::new(&comparison, &format!("profile-{number}"), number)
        .expect("a finished comparison")
}

fn changed(number: i64, change: impl FnOnce(&mut SavedComparison)) -> SavedComparison {
    let mut saved = person(number, [20, 10]);
    change(&mut saved);
    saved
}

fn pool(files: impl IntoIterator<Item = SavedComparison>) -> Pool {
    let named = |(number, saved): (u8, _)| (format!("file {number}"), Ok(saved));
    Pool::new((1..).zip(files).map(named).collect())
}

fn names(pool: &Pool) -> Vec<&str> {
    pool.people.iter().map(Participant::name).collect()
}

/// Against SciPy 1.17.1: `ttest_rel`, `wilcoxon`, and `ttest_ind` between the orders' differences.
#[test]
fn people_are_the_unit_whichever_controller_they_began_with() {
    let hits = [
        [19, 11],
        [17, 12],
        [20, 16],
        [15, 16],
        [18, 9],
        [16, 12],
        [20, 13],
        [14, 14],
    ];
    let pool = pool((1..).zip(hits).map(|(number, hits)| person(number, hits)));
    assert_eq!(
        (pool.controllers(), pool.began_counts()),
        (Some(PAIR), [4, 4])
    );
    assert_eq!(pool.warnings(), [""; 0]);
    let measures = pool.measures();
    let (paired, order) = (
        measures[0].t_test().unwrap(),
        measures[0].order_test().unwrap(),
    );
    assert_eq!((paired.freedom_count, order.freedom_count), (7, 6));
    for (found, expected) in [
        (paired.t, 3.549_647_87),
        (paired.p, 0.009_348_153),
        (measures[0].rank_test().unwrap().p, 0.031_25),
        (order.p, 0.033_797_788),
    ] {
        assert!(
            (found / expected - 1.0).abs() < 1e-6,
            "{found} is not {expected}"
        );
    }
    let time = measures
        .iter()
        .find(|each| each.name == "Time per hit")
        .unwrap();
    assert_eq!(time.values, [[target_test(4).hit_time_s; 2]; 8]);
}

#[test]
fn someone_who_hit_nothing_is_left_out_of_the_time_per_hit_on_both_sides() {
    let hitless = changed(2, |saved| {
        let result = saved.comparison.turns[0].result.as_mut().unwrap();
        result
            .outcomes
            .iter_mut()
            .for_each(|outcome| outcome.hit = false);
    });
    let measures = pool([person(1, [20, 10]), hitless]).measures();
    let counts = |name| {
        measures
            .iter()
            .find(|each| each.name == name)
            .unwrap()
            .samples()
            .map(|sample| sample.len())
    };
    assert_eq!(
        ["Targets hit", "Time per hit"].map(counts),
        [[2, 2], [1, 1]]
    );
}

#[test]
fn each_unfit_file_is_skipped_for_its_own_cause_in_any_order() {
    let unfit = [
        (person(1, [20, 10]), "same comparison as a1"),
        (
            changed(4, |saved| {
                saved.comparison.design.participant = " p2".into();
            }),
            "earlier comparison is in a2",
        ),
        (
            changed(5, |saved| {
                saved.comparison.design.participant.clear();
                saved.profile_id = "profile-1".into();
            }),
            "same profile as a1",
        ),
        (
            changed(0, |saved| {
                saved.comparison.turns[0].contender.method = Method::Pattern;
            }),
            "against Pattern recognition, and the pool",
        ),
        (
            changed(6, |saved| saved.comparison.simulated = true),
            "it is simulated",
        ),
        (
            changed(7, |saved| saved.comparison.turns[1].result = None),
            "stopped early",
        ),
        (
            changed(8, |saved| {
                _ = saved.comparison.turns[0]
                    .result
                    .as_mut()
                    .unwrap()
                    .outcomes
                    .pop();
            }),
            "stopped early",
        ),
        (
            changed(9, |saved| saved.comparison.design.survey = own_survey()),
            "lacks an answer",
        ),
        (
            changed(11, |saved| saved.comparison.turns[1].contender = PAIR[0]),
            "the same controller",
        ),
    ];
    // A laboratory may keep everyone in one profile, and tell them apart by their codes.
    let fit = [
        person(1, [20, 10]),
        person(2, [20, 10]),
        changed(3, |saved| saved.profile_id = "profile-1".into()),
    ];
    let mut files = vec![("notes".to_owned(), Err("no JSON".to_owned()))];
    files.extend(
        (1..)
            .zip(fit)
            .map(|(number, saved): (u8, _)| (format!("a{number}"), Ok(saved))),
    );
    files.extend(
        unfit
            .iter()
            .enumerate()
            .map(|(index, (saved, _))| (format!("b{index}"), Ok(saved.clone()))),
    );
    let pool = Pool::new(files.clone());
    assert_eq!(
        (names(&pool), pool.skipped.len()),
        (vec!["P1", "P2", "P3"], 10)
    );
    for (index, (_, words)) in unfit.iter().enumerate() {
        let (_, cause) = pool
            .skipped
            .iter()
            .find(|(name, _)| *name == format!("b{index}"))
            .unwrap();
        assert!(cause.contains(words), "{index}: {cause}");
    }
    files.reverse();
    assert_eq!(Pool::new(files), pool);
}

#[test]
fn simulated_comparisons_pool_by_themselves_and_say_so() {
    let simulated = |number| changed(number, |saved| saved.comparison.simulated = true);
    let alone = pool([1, 2].map(simulated));
    assert!(alone.is_simulated() && alone.people.len() == 2);
    let mixed = pool([simulated(1), simulated(2), person(3, [1, 1])]);
    assert!(!mixed.is_simulated() && names(&mixed) == ["P3"]);
}

#[test]
fn other_statements_cost_only_the_survey_and_every_departure_is_named() {
    let other = changed(1, |saved| {
        saved.comparison.design.survey.0[7].statement = "Another.".into();
    });
    let slow = changed(3, |saved| saved.comparison.double_time = true);
    let hasty = changed(5, |saved| saved.comparison.design.familiarisation_s = 60);
    let pool = pool([other, slow, hasty]);
    let measures = pool.measures();
    assert_eq!(measures[0].differences().len(), 3);
    assert_eq!(
        measures.last().unwrap().values,
        [[None; 2], [Some(50.0); 2], [Some(50.0); 2]]
    );
    let warnings = pool.warnings();
    let expected = [
        ["other statements", "P1."],
        ["time limit", "P3."],
        ["length of familiarisation", "P5."],
        ["cut short", "P5."],
        ["unbalanced", "3 to 0"],
    ];
    assert_eq!(warnings.len(), expected.len());
    for (warning, words) in warnings.iter().zip(expected) {
        assert!(words.iter().all(|each| warning.contains(each)), "{warning}");
    }
}

fn rectangle([x, y]: [f32; 2]) -> [[f32; 2]; 4] {
    [[0.0, 0.0], [x, 0.0], [x, y], [0.0, y]]
}

#[test]
fn the_shared_workspace_takes_more_than_half_and_need_not_be_convex() {
    let [wide, tall, whole] = [[1.0, 0.25], [0.25, 1.0], [1.0, 1.0]].map(rectangle);
    let area = |workspaces: &[&[[f32; 2]]]| SharedWorkspace::of_majority(workspaces).area_percent;
    assert_near(area(&[&wide]), 25.0);
    assert_near(area(&[&wide, &tall]), 6.25);
    assert_near(area(&[&wide, &tall, &whole]), 43.75);
    assert_near(area(&[&whole, &whole, &[], &[]]), 0.0);
    assert_near(area(&[&whole, &whole, &[[0.0, 0.0], [1.0, 1.0]]]), 100.0);
    assert_near(area(&[]), 0.0);
    // Two wedges that touch only at the origin.
    let (low, high) = ([[1.0, 0.0], [1.0, 0.5]], [[0.5, 1.0], [0.0, 1.0]]);
    assert_near(area(&[&low, &high, &whole]), 50.0);
}

/// Against Shapely 2.2: the union of the intersections of every majority.
#[test]
fn the_shared_workspace_agrees_with_shapely() {
    let workspaces: [&[[f32; 2]]; 5] = [
        &[[0.9, 0.1], [1.0, 0.8], [0.5, 1.0], [0.1, 0.7]],
        &[[1.0, 0.0], [0.7, 0.6], [0.0, 0.4]],
        &[[0.4, 0.1], [0.8, 0.9], [0.0, 1.0]],
        &[[0.8, 0.3], [0.9, 0.9], [0.3, 0.8]],
        &[[0.95, 0.05], [0.6, 0.5], [0.05, 0.95]],
    ];
    for (count, expected) in (2..).zip([37.364_066, 61.230_27, 42.107_176, 55.508_59]) {
        assert_near(
            SharedWorkspace::of_majority(&workspaces[..count]).area_percent,
            expected,
        );
    }
}

/// With their corners at the origin, each rectangle holds a place if both its sides are long enough.
#[test]
fn the_shared_workspace_of_many_agrees_with_counting_places() {
    let mut random = Pcg32::seed_from_u64(1);
    for count in [11, 12, 60] {
        let sides: Vec<[u8; 2]> = (0..count)
            .map(|_| [(); 2].map(|()| random.random_range(1..=100)))
            .collect();
        let is_shared = |x, y| {
            2 * sides
                .iter()
                .filter(|side| side[0] > x && side[1] > y)
                .count()
                > count
        };
        let shared_count: usize = (0..100)
            .map(|x| (0..100).filter(|&y| is_shared(x, y)).count())
            .sum();
        let corners: Vec<_> = sides
            .iter()
            .map(|side| rectangle(side.map(|each| f32::from(each) / 100.0)))
            .collect();
        let workspaces: Vec<&[[f32; 2]]> = corners.iter().map(|each| &each[..]).collect();
        assert_near(
            SharedWorkspace::of_majority(&workspaces).area_percent,
            shared_count as f32 / 100.0,
        );
    }
}
