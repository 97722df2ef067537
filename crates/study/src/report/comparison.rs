//! Every number of some comparisons, one to a row: the long form that statistics programs read.

use myosyn_training::comparison::{Comparison, SavedComparison, Turn};

use super::{Cell, Provenance, Table};

/// A part, the number and the words of its item, a measure and its value.
type Row = (&'static str, Option<usize>, Cell, &'static str, Option<f32>);

/// One person's comparison: both tests, each of their targets, and each answer.
pub fn comparison_to_csv(saved: &SavedComparison) -> String {
    let provenance = Provenance::of_comparisons("comparison", saved.is_simulated());
    table(&[(saved.participant().unwrap_or(""), saved)]).to_csv_with(&provenance)
}

impl Provenance {
    pub(super) fn of_comparisons(subject: &str, simulated: bool) -> Self {
        let mark = if simulated { " · simulated" } else { "" };
        Self {
            line: format!("Myosyn {}{mark} · {subject}", env!("CARGO_PKG_VERSION")),
            simulated,
        }
    }
}

/// Each comparison comes with its participant's name.
pub(super) fn table(people: &[(&str, &SavedComparison)]) -> Table {
    let headings = [
        "participant",
        "turn",
        "method",
        "map",
        "part",
        "number",
        "statement",
        "measure",
        "value",
        "simulated",
    ];
    let mut table = Table::new(
        "everything",
        "Every test, target and answer",
        &headings,
        Vec::new(),
    );
    for &(name, saved) in people {
        for (turn_number, turn) in (1_usize..).zip(&saved.comparison.turns) {
            let (method, map) = (turn.contender.method, turn.contender.map);
            for (part, number, statement, measure, value) in rows(&saved.comparison, turn) {
                table.rows.push(vec![
                    name.into(),
                    turn_number.into(),
                    method.name().into(),
                    method.uses_synergies().then(|| map.name()).into(),
                    part.into(),
                    number.into(),
                    statement,
                    measure.into(),
                    value.map(|value| Cell::Number(value, 2)).into(),
                    usize::from(saved.is_simulated()).into(),
                ]);
            }
        }
    }
    table
}

fn rows(comparison: &Comparison, turn: &Turn) -> Vec<Row> {
    let mut rows = Vec::new();
    let mut add =
        |part, number, measure, value| rows.push((part, number, Cell::Empty, measure, value));
    add(
        "familiarisation",
        None,
        "duration_s",
        Some(turn.familiarised_s),
    );
    if let Some(result) = &turn.result {
        add("test", None, "time_limit_s", Some(result.time_limit_s));
        add("test", None, "hit_percent", result.hit_percent);
        add(
            "test",
            None,
            "reachable_hit_percent",
            result.reachable_hit_percent,
        );
        add(
            "test",
            None,
            "workspace_area_percent",
            Some(result.workspace_area_percent),
        );
        for (number, outcome) in (1..).zip(&result.outcomes) {
            for (measure, value) in outcome.measures() {
                add("target", Some(number), measure, value);
            }
        }
    }
    add(
        "survey",
        None,
        "score_percent",
        comparison.survey_score_percent(turn),
    );
    let (survey, answers) = (
        &comparison.design.survey,
        turn.survey_answers().unwrap_or_default(),
    );
    for (index, score) in survey.scores_percent(answers).into_iter().enumerate() {
        let item = &survey.0[index];
        for (measure, value) in [
            ("agreement", f32::from(answers[index] as u8 + 1)),
            ("reversed", item.reversed.into()),
            ("score_percent", score),
        ] {
            rows.push((
                "answer",
                Some(index + 1),
                item.statement.as_str().into(),
                measure,
                Some(value),
            ));
        }
    }
    rows
}
