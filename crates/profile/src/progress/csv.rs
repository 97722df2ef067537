//! A history as one tidy table.

use myosyn_formats::table::{BYTE_ORDER_MARK, text};

use super::{Attempt, History, good_channel_percent};
use crate::Profile;

const HEADER: &str = "profile,plan,player,category,result,date,time,task,level,complete,method,\
    map,measure,value,convention,note\r\n";

impl History<'_> {
    /// One row for each measure of each result in the period, and one for a note that is not blank.
    pub fn to_csv(&self, profile: &Profile, note: &str) -> String {
        let plan = profile.plan.as_ref().map_or("", |plan| &plan.title);
        let lead = [&profile.name, plan, self.player.name()]
            .map(text)
            .join(",");
        let mut csv = format!("{BYTE_ORDER_MARK}{HEADER}");
        for (number, attempt) in (1..).zip(self.attempts()) {
            let (about, convention) = (about(attempt, number), text(&attempt.summary.convention));
            for (key, value) in measures(attempt) {
                let value = value.filter(|value| value.is_finite());
                let value = value.map(|value| value.to_string()).unwrap_or_default();
                csv += &format!("{lead},{about},{key},{value},{convention},\r\n");
            }
        }
        if !note.trim().is_empty() {
            csv += &format!(
                "{lead},note,,{},,,,,,,,,,{}\r\n",
                self.today.as_iso(),
                text(note)
            );
        }
        csv
    }
}

/// The cells from `category` to `map`.
fn about(attempt: &Attempt, number: usize) -> String {
    let (performance, kind) = (attempt.performance, attempt.summary.kind);
    let level = performance
        .outcome
        .game()
        .map(|round| round.level.to_string());
    let cells = [
        if kind.is_game() { "game" } else { "test" },
        &number.to_string(),
        &attempt.day().as_iso(),
        &attempt.entry.time.on_the_clock(),
        &text(kind.title()),
        &level.unwrap_or_default(),
        &u8::from(attempt.summary.is_complete()).to_string(),
        performance.method.name(),
        performance.map.name(),
    ];
    cells.join(",")
}

fn measures(attempt: &Attempt) -> impl Iterator<Item = (&'static str, Option<f32>)> {
    let (summary, signal) = (&attempt.summary, &attempt.performance.signal);
    let common = [
        ("trial_count", Some(summary.trial_count as f32)),
        ("ended_count", Some(summary.ended_count as f32)),
        ("success_count", Some(summary.success_count as f32)),
        ("duration_s", Some(attempt.performance.duration_s)),
        ("signal_to_rest_db", signal.signal_to_rest_db),
        ("good_channel_percent", good_channel_percent(signal)),
    ];
    let own = summary.measures.iter();
    own.map(|measure| (measure.key, measure.value))
        .chain(common)
}
