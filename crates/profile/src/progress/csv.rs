//! A history as one tidy table.

use super::{Attempt, History, good_channel_percent};
use crate::Profile;

/// Without it, Excel reads UTF-8 as the system's legacy encoding.
const BYTE_ORDER_MARK: char = '\u{feff}';
const HEADER: &str = "profile,plan,player,category,result,date,time,task,level,complete,method,\
    map,measure,value,convention,note\r\n";
/// Spreadsheets also take the full-width forms for the start of a formula.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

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

/// A cell that a spreadsheet shows as text and never runs.
///
/// Where the decimal mark is a comma, Excel splits at semicolons and pays no heed to our quotes. So
/// whatever follows a semicolon, a tab or a line break may start a cell too.
fn text(words: &str) -> String {
    let (mut cell, mut may_start_cell) = (String::new(), true);
    for letter in words.chars() {
        if may_start_cell && FORMULA_STARTS.contains(&letter) {
            cell.push('\'');
        }
        cell.push(letter);
        let is_skipped = letter.is_whitespace() || letter.is_control() || letter == '"';
        may_start_cell =
            matches!(letter, ';' | '\t' | '\r' | '\n') || (may_start_cell && is_skipped);
    }
    if cell.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}
