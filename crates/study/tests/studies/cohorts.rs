//! Many people together: planted clusters, clinical tables, and motor neurons against muscles.

use myosyn_simulator::{ForearmSettings, Preset, VirtualForearm, record};
use myosyn_study::{ClinicalTable, Kind, Pooling, Rule, Study, StudyError, Test};

use crate::{
    reports::check_report,
    support::{likenesses, matrix, moving, settings, study, synergies},
};

/// Each has the first so many of four kinds of synergy, on electrodes of their own. Kind `k` is
/// driven by movement `k + 1`; the other movements, up to seven, drive nothing.
pub fn limbs(counts: &[usize], pooling: Pooling) -> Study {
    let limb = |(seed, &count): (u64, &usize)| {
        let mut weights = synergies(count, seed);
        weights
            .push_row(ndarray::Array1::zeros(12).view())
            .expect("twelve channels");
        moving(
            &weights,
            &Vec::from_iter((0..7).map(|movement| count.min(movement))),
            false,
            seed,
        )
    };
    study(
        (0..).zip(counts).map(limb),
        &settings(Kind::Capacity, Rule::default()),
        pooling,
    )
}

#[test]
#[ignore = "long"]
fn kinds_of_synergy_are_found_and_a_new_persons_are_assigned() {
    let reference = limbs(&[3, 3, 3, 3, 2], Pooling::default())
        .to_reference()
        .unwrap();
    let mut primaries: Vec<_> = reference
        .representatives()
        .iter()
        .map(|[primary, _]| *primary)
        .collect();
    primaries.sort_unstable();
    assert_eq!(primaries, [Some(1), Some(2), Some(3)]);
    assert!(
        reference
            .representatives()
            .iter()
            .all(|[_, secondary]| secondary.is_none())
    );

    let newcomer = limbs(&[4], Pooling::default());
    assert_eq!(newcomer.to_reference(), Err(StudyError::NoClusters));
    let capacity = newcomer.people[0].capacity().unwrap();
    let mut wide = reference.clone();
    // These people are so alike that their clusters are hardly more than points.
    wide.radii.fill(0.1);
    for (drivers, (cluster, _)) in capacity
        .drivers()
        .iter()
        .zip(wide.assign(capacity).unwrap())
    {
        let primary = cluster.and_then(|cluster| reference.representatives()[cluster][0]);
        assert_eq!(primary, Some(drivers[0]).filter(|&movement| movement != 4));
    }
}

#[test]
#[ignore = "long"]
fn a_tables_variables_are_tested_against_the_counts() {
    let text = "Clinic list\r\n\r\nSubject;Forearm left (%);Group;Seen\r\ns01;30,5;=a;2020-01-02\r\nS2;50;=A;2020-01-03\r\n3;70;b;2020-01-04\r\nS4_A1.mat;90;b;\r\nS10;n/a;b;\r\n";
    let mut pooling = Pooling::default();
    pooling.table = Some(ClinicalTable::read(text.as_bytes()).unwrap());
    let study = limbs(&[2, 3, 4, 6, 2], pooling);
    let [length, group] = &study.associations[..] else {
        panic!("{:?}", study.associations)
    };
    assert_eq!(
        (length.test, &length.points[..]),
        (
            Test::Spearman,
            &[[30.5, 2.0], [50.0, 3.0], [70.0, 4.0], [90.0, 6.0]][..]
        )
    );
    assert_eq!(length.outcome.unwrap().statistic, 1.0);
    // Two of the six ways to pick two of four are as extreme.
    assert!(
        group.test == Test::MannWhitney && (group.outcome.unwrap().p - 1.0 / 3.0).abs() < 1e-12
    );
    let warnings = study.warnings.concat();
    assert!(
        warnings.contains("no row for S5_A1.mat") && warnings.contains("\"Seen\" was not tested"),
        "{warnings}"
    );
    check_report(&study);
}

#[test]
fn a_table_that_could_be_misread_is_refused() {
    let refusal = |text: &str| {
        ClinicalTable::read(text.as_bytes())
            .unwrap_err()
            .to_string()
    };
    assert!(refusal("who,age\nS1,30\n").contains("\"person\""));
    assert!(refusal("person,age\nS1,30\ns01,31\n").contains("two rows"));
    assert!(refusal("person,age\nS1,30\nS2,3O\nS3,41\n").contains("line 3"));
}

#[test]
fn planted_grasp_clusters_are_recovered_with_their_count_and_their_grasps() {
    let weights = synergies(4, 5);
    let drives = [0, 1, 2, 3, 0, 2];
    let mut recordings: Vec<_> = (0..4)
        .map(|seed| moving(&(&weights * (1.0 + seed as f32)), &drives, false, seed))
        .collect();
    recordings.push(moving(&ndarray::Array2::ones((1, 8)), &[0], false, 0));
    let study = study(
        recordings,
        &settings(Kind::Grasps, Rule::default()),
        Pooling::default(),
    );
    assert!(
        study.people.len() == 4
            && study.skipped[0]
                .cause
                .contains("8 channels where the others have 12")
    );
    let clusters = study.grasp_clusters.as_ref().unwrap();
    assert_eq!(
        (clusters.rule_count, clusters.memberships.len()),
        (Some(4), 24),
        "{:?}",
        clusters.normalised_distances
    );
    assert!(
        likenesses(&weights, &matrix(&clusters.centroids))
            .iter()
            .all(|&likeness| likeness > 0.99)
    );
    assert!(clusters.usage[0] == clusters.usage[4] && clusters.usage[0] != clusters.usage[1]);
    assert!(
        clusters
            .usage
            .iter()
            .all(|shares| shares.contains(&1.0) && shares.iter().sum::<f32>() == 1.0)
    );
    // Every grasp is a half sine, which the one-way filter delays a little.
    assert!(
        clusters
            .courses
            .iter()
            .all(|course| course[53] > 0.95 && course[3] < 0.1)
    );
    assert!(
        clusters
            .course_correlations
            .concat()
            .iter()
            .all(|&r| r > 0.99)
    );
    check_report(&study);

    let mut pooling = Pooling::default();
    pooling.set_threshold("0,0001").unwrap();
    let strict = Study::pool(
        study.settings.clone(),
        pooling,
        study.people.clone(),
        Vec::new(),
        &mut |_| {},
    );
    assert!(
        myosyn_study::report::of_cohort(&strict)[0].sentences[0].contains("the rule is not met")
    );
}

#[test]
#[ignore = "long"]
fn motor_neurons_of_a_virtual_forearm_are_more_distinct_than_its_muscles() {
    let mut forearm = VirtualForearm::new(&ForearmSettings::new(Preset::Grids, 2));
    let trial = record(&mut forearm, 12.0, |time_s| {
        let (label, is_moving) = ([1, 3, 5][(time_s / 4.0) as usize % 3], time_s % 4.0 > 0.7);
        if is_moving {
            (label, 1, 0.3)
        } else {
            (0, 0, 0.0)
        }
    });
    let mut study = study(
        [trial.recording],
        &settings(Kind::MotorNeurons, Rule::default()),
        Pooling::default(),
    );
    let found = study.people[0].motor_neurons().unwrap();
    let sources: Vec<&str> = found
        .configurations
        .iter()
        .map(|each| &*each.sources)
        .collect();
    assert_eq!(
        [sources[0], sources[2], sources[8]],
        ["12 bipolar", "48 bipolar", "192 monopolar"]
    );
    let [own, theirs] = found.sets[0].ranks;
    assert_eq!(
        (found.sets[1].ranks, found.sets[2].ranks),
        ([own; 2], [theirs; 2])
    );
    assert_eq!(
        found.units.as_ref().unwrap().mse_count,
        Some(3),
        "one for each posture"
    );
    let [neurons, muscles] = found.sets[1]
        .scalar_products
        .each_ref()
        .map(|products| products.iter().sum::<f32>());
    assert!(
        own >= theirs && neurons < muscles,
        "{own} {theirs} {neurons} {muscles}"
    );
    study.people.push(study.people[0].clone());
    check_report(&study);
}
