//! The comparison of two controllers.

use myosyn_control::{Map, Method};
use myosyn_training::{
    Kind, Outcome, TestResult,
    comparison::{
        Agreement, Answers, ComparedController, Comparison, Design, DesignError, Need, Order,
        STATEMENTS, SavedComparison, Survey, SurveyItem,
    },
};

use crate::support::{assert_near, reach};

pub const PAIR: [ComparedController; 2] = [
    ComparedController {
        method: Method::MotorNeuronSynergy,
        map: Map::Paper,
    },
    ComparedController {
        method: Method::MuscleSynergy,
        map: Map::Paper,
    },
];

/// Jumps to each target after `wait` steps, and one more for the ten in the two full rows.
pub fn target_test(wait: usize) -> TestResult {
    let outcome = reach(Kind::Targets, 3, |[x, y], step| {
        let is_late = y == 0.5 || y == 0.7;
        if step > wait + usize::from(is_late) {
            [x, y]
        } else {
            [0.0; 2]
        }
    });
    let Outcome::Targets(result) = outcome else {
        panic!("another test")
    };
    result
}

fn answers(to_praise: Agreement, to_complaints: Agreement) -> Answers {
    Answers(STATEMENTS.map(|each| {
        if each.is_praise {
            to_praise
        } else {
            to_complaints
        }
    }))
}

#[test]
fn either_controller_comes_first_about_as_often() {
    // Seeds are times, and so lie close together.
    let is_kept =
        |seed: &u64| Comparison::new(PAIR, *seed, false, false).turns[0].contender == PAIR[0];
    let count = (1_700_000_000_000..).take(1000).filter(is_kept).count();
    assert!((450..=550).contains(&count), "{count}");
}

#[test]
fn only_the_whole_test_that_is_due_moves_it_on() {
    let mut comparison = Comparison::new(PAIR, 1, false, false);
    let [first, second] = comparison.turns.each_ref().map(|turn| turn.contender);
    let (mut whole, neutral) = (target_test(4), Answers([Agreement::Neither; 8]));
    let mut partial = whole.clone();
    partial.outcomes.pop();
    comparison.add_answers(neutral);
    assert!(!comparison.add_test(first, &partial) && !comparison.add_test(second, &whole));
    assert_eq!(comparison, Comparison::new(PAIR, 1, false, false));

    assert!(comparison.add_test(first, &whole) && !comparison.add_test(second, &whole));
    assert_eq!(
        (comparison.need(), comparison.simulated),
        (Some(Need::Survey(0)), false)
    );
    comparison.add_answers(neutral);
    assert_eq!(comparison.need(), Some(Need::Test(1)));
    whole.simulated = true;
    assert!(comparison.add_test(second, &whole) && comparison.simulated);
    comparison.add_answers(neutral);
    assert_eq!(comparison.need(), None);

    let text = serde_json::to_string(&comparison).unwrap();
    assert_eq!(
        serde_json::from_str::<Comparison>(&text).unwrap(),
        comparison
    );
    let bytes = postcard::to_stdvec(&comparison).unwrap();
    assert_eq!(
        postcard::from_bytes::<Comparison>(&bytes).unwrap(),
        comparison
    );
}

#[test]
fn complaints_count_against_a_controller() {
    use Agreement::*;
    assert_near(
        answers(StronglyAgree, StronglyDisagree).score_percent(),
        100.0,
    );
    assert_near(answers(StronglyAgree, StronglyAgree).score_percent(), 50.0);
    assert_near(answers(Disagree, StronglyAgree).score_percent(), 12.5);
}

#[test]
fn contrasts_favour_the_quicker_and_the_better_liked() {
    let mut comparison = Comparison::new(PAIR, 1, false, false);
    for (index, wait, to_praise, to_complaints) in [
        (0, 4, Agreement::Disagree, Agreement::StronglyAgree),
        (1, 5, Agreement::Agree, Agreement::StronglyDisagree),
    ] {
        comparison.add_test(comparison.turns[index].contender, &target_test(wait));
        comparison.add_answers(answers(to_praise, to_complaints));
    }
    assert_eq!(
        comparison.in_words().as_deref(),
        Some("Both controllers hit as many targets. You rated the second higher.")
    );
    let contrasts = comparison.contrasts();
    let named = |name| contrasts.iter().find(|each| each.name == name).unwrap();
    // In steps: the means differ by 1, and each sample of 20 has a variance of 5/19.
    let time = named("Time per hit");
    assert_near(time.t_test().map(|test| test.t as f32), -38_f32.sqrt());
    assert_eq!(time.favoured(), Some(0));
    assert_eq!(named("Survey score").favoured(), Some(1));
    assert_eq!(named("Least distance").t_test(), None);
    let variability = named("Variability, motor 1");
    assert!(variability.t_test().is_some() && variability.favoured().is_none());
}

pub fn design(participant: &str) -> Design {
    let mut design = Design::default();
    (design.participant, design.order) = (participant.into(), Order::Counterbalanced);
    design
}

pub fn own_survey() -> Survey {
    let item = |(statement, reversed): (&str, bool)| SurveyItem {
        statement: statement.into(),
        reversed,
    };
    Survey(
        [
            ("It is easy.", false),
            ("It is complex.", true),
            ("I feel sure.", false),
        ]
        .map(item)
        .into(),
    )
}

#[test]
fn a_counterbalanced_order_goes_by_the_number_alone() {
    for seed in 0..8 {
        for pair in [PAIR, [PAIR[1], PAIR[0]]] {
            let first = |code| {
                let comparison =
                    Comparison::new(pair, seed, false, false).with_design(design(code));
                comparison.map(|comparison| comparison.turns[0].contender)
            };
            assert_eq!(["P01", "site 2-13 "].map(first), [Ok(PAIR[0]); 2]);
            assert_eq!(["P02", "10"].map(first), [Ok(PAIR[1]); 2]);
            assert_eq!(["", "7b"].map(first), [Err(DesignError::NoNumber); 2]);
        }
    }
}

#[test]
fn each_test_has_a_familiarisation_that_can_be_taken_in_parts() {
    let mut design = design("1");
    design.familiarisation_s = 60;
    let mut comparison = Comparison::new(PAIR, 1, false, false)
        .with_design(design)
        .unwrap();
    comparison.add_familiarisation(20.0);
    assert_eq!(comparison.familiarisation_left_s(), Some(40.0));
    comparison.add_familiarisation(40.0);
    assert_eq!(comparison.familiarisation_left_s(), None);
    comparison.add_test(PAIR[0], &target_test(4));
    comparison.add_familiarisation(5.0);
    comparison.add_answers(Answers([Agreement::Neither; 8]));
    assert_eq!(comparison.familiarisation_left_s(), Some(60.0));
    assert_eq!(comparison.turns[0].familiarised_s, 60.0);
}

#[test]
fn a_researchers_statements_are_asked_and_scored_and_nothing_is_saved_before_the_end() {
    use Agreement::*;
    let mut design = design("1");
    design.survey = Survey(Vec::new());
    assert_eq!(design.check(), Err(DesignError::NoStatements));
    design.survey = own_survey();
    let mut comparison = Comparison::new(PAIR, 1, false, false)
        .with_design(design)
        .unwrap();
    for (contender, answers) in PAIR
        .into_iter()
        .zip([[Agree, Disagree, Agree], [Disagree, StronglyAgree, Neither]])
    {
        comparison.add_test(contender, &target_test(4));
        assert_eq!(SavedComparison::new(&comparison, "profile", 0), None);
        assert!(!comparison.add_survey(&[Neither; 8]) && comparison.add_survey(&answers));
    }
    let scores = comparison
        .turns
        .each_ref()
        .map(|turn| comparison.survey_score_percent(turn));
    assert_eq!(scores, [Some(75.0), Some(25.0)]);
    assert_eq!(
        comparison.contrasts().last().unwrap().samples[1],
        [25.0, 0.0, 50.0]
    );
    let saved = SavedComparison::new(&comparison, "profile", 0).unwrap();
    assert_eq!(
        postcard::from_bytes(&postcard::to_stdvec(&saved).unwrap()),
        Ok(saved)
    );
}
