//! A researcher's own statements for the survey of a comparison, as a table.

use myosyn_formats::table::{CsvWriter, Table, TableError, key, quotation};
use myosyn_messages::{Message, english};
use myosyn_training::comparison::{Survey, SurveyItem};

const HEADER_REMEDY: &str = english!("header-remedy-survey");
const STATEMENT_KEYS: [&str; 4] = ["statement", "statements", "question", "questions"];
const REVERSED_KEYS: [&str; 4] = ["reversed", "reverse", "reversescored", "negative"];
const MOST_STATEMENTS: usize = 100;
const MOST_LETTERS: usize = 500;

/// Why a table is no survey. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Message, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum SurveyError {
    #[message(line)]
    Empty(usize),
    #[message(line)]
    Unquoted(usize),
    #[message(line, cell)]
    Direction(usize, String),
    #[message(line)]
    Repeated(usize),
    #[message(line)]
    Comment(usize),
    #[message(line, statements = MOST_STATEMENTS, letters = MOST_LETTERS)]
    TooLong(usize),
    #[error(transparent)]
    Table(TableError),
}

/// Reads the columns `statement` and `reversed`, and ignores any others.
///
/// # Errors
/// Where it is no such table. No direction is guessed, since a wrong one would turn a score round.
pub fn read(bytes: &[u8]) -> Result<Survey, SurveyError> {
    let columns = |headings: &[String]| {
        let find = |keys: [&str; 4]| headings.iter().position(|each| keys.contains(&&*key(each)));
        find(STATEMENT_KEYS).zip(find(REVERSED_KEYS))
    };
    let table = Table::read(bytes, |headings| columns(headings).is_some(), HEADER_REMEDY);
    let table = table.map_err(|error| match error {
        TableError::LongRow(line) => SurveyError::Unquoted(line),
        other => SurveyError::Table(other),
    })?;
    if let Some(&line) = table.doubtful_comments().first() {
        return Err(SurveyError::Comment(line));
    }
    let (statements, directions) = columns(table.headings()).unwrap_or_default();
    let rows = table.sentences(statements).zip(table.texts(directions));
    let mut items: Vec<SurveyItem> = Vec::new();
    for (line, (words, direction)) in table.lines().into_iter().zip(rows) {
        // Two copies of a survey must not differ by what nobody can see.
        let statement = words.split_whitespace().collect::<Vec<_>>().join(" ");
        if statement.is_empty() {
            return Err(SurveyError::Empty(line));
        } else if items.iter().any(|item| item.statement == statement) {
            return Err(SurveyError::Repeated(line));
        } else if items.len() == MOST_STATEMENTS || statement.chars().count() > MOST_LETTERS {
            return Err(SurveyError::TooLong(line));
        }
        let reversed = match &*direction.to_lowercase() {
            "yes" | "y" | "true" | "1" => true,
            "no" | "n" | "false" | "0" => false,
            _ => return Err(SurveyError::Direction(line, quotation(direction))),
        };
        items.push(SurveyItem {
            statement,
            reversed,
        });
    }
    Ok(Survey(items))
}

/// The table that [`read`] reads.
pub fn to_csv(survey: &Survey) -> String {
    let mut csv = CsvWriter::with_byte_order_mark();
    csv.headings("statement,reversed").end_row();
    for item in &survey.0 {
        let reversed = if item.reversed { "yes" } else { "no" };
        csv.texts(&[&item.statement, reversed]).end_row();
    }
    csv.finish()
}
