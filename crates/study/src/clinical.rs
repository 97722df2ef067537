//! A table of what is known about the people, and its tests against their counts.

use myosyn_formats::table::{self, Table, TableError};
use myosyn_messages::{Text, english};
use myosyn_signal::Sort;
use myosyn_synergy::statistics::RankTest;
use serde::{Deserialize, Serialize};

use crate::{StudyError, warning::Warning};

const PERSON_HEADINGS: [&str; 10] = [
    "person",
    "file",
    "filename",
    "recording",
    "subject",
    "subjectid",
    "participant",
    "participantid",
    "id",
    "name",
];
const REMEDY: &str = english!("header-remedy-clinical");
const MISSING: [&str; 4] = ["", "na", "nan", "null"];

/// One row for each person.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClinicalTable {
    people: Vec<String>,
    variables: Vec<(String, Values)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Values {
    Numbers(Vec<Option<f64>>),
    Groups(Vec<Option<String>>),
}

/// A test on ranks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Test {
    /// The count against a number.
    Spearman,
    /// The counts of two groups.
    MannWhitney,
    /// Each person's counts on two sets of channels.
    Wilcoxon,
}

/// How the number of synergies goes with something else.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Association {
    /// What that is.
    pub variable: String,
    /// How it was tested.
    pub test: Test,
    /// The two groups or sets of channels, if there are such.
    pub groups: Vec<String>,
    /// For each person: the variable, the group's index or the other count, and then the count.
    pub points: Vec<[f64; 2]>,
    /// Nothing where there are too few people, or all are alike.
    pub outcome: Option<RankTest>,
}

impl ClinicalTable {
    /// Reads a table as a spreadsheet saves it. One column names the people's recordings.
    ///
    /// # Errors
    /// Where it is no such table, names someone twice or holds a number that could be misread.
    pub fn read(bytes: &[u8]) -> Result<Self, StudyError> {
        let naming = |headings: &[String]| {
            let place = |wanted: &&str| {
                headings
                    .iter()
                    .position(|heading| table::key(heading) == *wanted)
            };
            PERSON_HEADINGS.iter().find_map(place)
        };
        let table = Table::read(
            bytes,
            |headings| headings.len() > 1 && naming(headings).is_some(),
            REMEDY,
        )?;
        let own = naming(table.headings()).unwrap_or(0);
        let people: Vec<String> = table.texts(own).map(String::from).collect();
        let is_repeated = |(row, name): &(usize, &String)| {
            !name.is_empty()
                && people[..*row]
                    .iter()
                    .any(|other| words(other) == words(name))
        };
        if let Some((_, name)) = people.iter().enumerate().find(is_repeated) {
            return Err(StudyError::RepeatedPerson(table::quotation(name)));
        }
        let columns = (0..table.headings().len())
            .filter(|&column| column != own && !table.headings()[column].is_empty());
        let is_numeric = |&column: &usize| {
            let cells = || table.texts(column).filter(|cell| !is_missing(cell));
            let is_number = |cell: &&str| {
                cell.contains(|letter: char| letter.is_ascii_digit())
                    && !cell.contains(char::is_alphabetic)
            };
            2 * cells().filter(is_number).count() > cells().count()
                || table.numbers(&[column]).is_ok()
        };
        let (mut numeric, mut texts): (Vec<usize>, Vec<usize>) = columns.partition(is_numeric);
        // Dates and the like are words; a column of numbers with a slip in it is an error.
        texts.extend(numeric.extract_if(.., |&mut column| {
            matches!(table.numbers(&[column]), Err(TableError::NotANumber { .. }))
                && table
                    .texts(column)
                    .all(|cell| is_missing(cell) || cell.replace(',', ".").parse::<f64>().is_err())
        }));
        let numbers = table.numbers(&numeric)?.into_iter().map(|values| {
            Values::Numbers(
                values
                    .into_iter()
                    .map(|value| value.is_finite().then_some(value))
                    .collect(),
            )
        });
        let groups = texts.iter().map(|&column| {
            Values::Groups(
                table
                    .texts(column)
                    .map(|cell| (!is_missing(cell)).then(|| cell.into()))
                    .collect(),
            )
        });
        let headings = numeric
            .iter()
            .chain(&texts)
            .map(|&column| table.headings()[column].clone());
        Ok(Self {
            people,
            variables: headings.zip(numbers.chain(groups)).collect(),
        })
    }

    /// The row for a recording: the one whose words are the most of those that its name begins
    /// with, so that `S1` is found for `S1_A1_E1.mat` and not for `S10.mat`. A bare number stands
    /// for the first number in the name.
    fn row_of(&self, name: &str) -> Option<usize> {
        let own = words(name);
        let first_number = own
            .iter()
            .find(|word| word.starts_with(|letter: char| letter.is_ascii_digit()));
        let fit = |(row, person): (usize, &String)| {
            let theirs = words(person);
            let is_number = theirs.len() == 1 && theirs.first() == first_number;
            (!theirs.is_empty() && (own.starts_with(&theirs) || is_number))
                .then_some((theirs.len(), row))
        };
        self.people
            .iter()
            .enumerate()
            .filter_map(fit)
            .max()
            .map(|(_, row)| row)
    }

    /// Tests every variable against `counts`, which go by the names of recordings.
    pub(crate) fn associations(
        &self,
        counts: &[(&str, usize)],
        warnings: &mut Vec<Text>,
    ) -> Vec<Association> {
        let rows: Vec<Option<usize>> = counts.iter().map(|(name, _)| self.row_of(name)).collect();
        for (index, (name, _)) in counts.iter().enumerate() {
            warnings.extend(match rows[index] {
                None => Some(
                    Warning::NoRow {
                        name: name.to_string(),
                    }
                    .into(),
                ),
                row if rows[..index].contains(&row) => Some(
                    Warning::SharedRow {
                        name: name.to_string(),
                    }
                    .into(),
                ),
                _ => None,
            });
        }
        let points = |value: &dyn Fn(usize) -> Option<f64>| -> Vec<[f64; 2]> {
            (rows.iter().zip(counts))
                .filter_map(|(row, (_, count))| Some([value((*row)?)?, *count as f64]))
                .collect()
        };
        let mut found = Vec::new();
        for (variable, values) in &self.variables {
            let label = |row: usize| match values {
                Values::Numbers(numbers) => numbers.get(row)?.map(|number| number.to_string()),
                Values::Groups(groups) => groups.get(row)?.clone(),
            };
            let mut groups: Vec<String> = rows.iter().filter_map(|row| label((*row)?)).collect();
            groups.order_by_key(|group| group.to_lowercase());
            groups.dedup_by(|a, b| a.to_lowercase() == b.to_lowercase());
            match values {
                _ if groups.len() == 2 => {
                    let points = points(&|row| {
                        Some(f64::from(
                            label(row)?.to_lowercase() != groups[0].to_lowercase(),
                        ))
                    });
                    let [first, second] = [0.0, 1.0].map(|group| -> Vec<f64> {
                        points
                            .iter()
                            .filter(|point| point[0] == group)
                            .map(|point| point[1])
                            .collect()
                    });
                    let outcome = RankTest::mann_whitney(&first, &second);
                    found.push(Association {
                        variable: variable.clone(),
                        test: Test::MannWhitney,
                        groups,
                        points,
                        outcome,
                    });
                }
                Values::Numbers(numbers) => {
                    let points = points(&|row| *numbers.get(row)?);
                    let outcome = RankTest::spearman(&points);
                    found.push(Association {
                        variable: variable.clone(),
                        test: Test::Spearman,
                        groups: Vec::new(),
                        points,
                        outcome,
                    });
                }
                Values::Groups(_) => warnings.push(
                    Warning::Untested {
                        variable: table::quotation(variable),
                    }
                    .into(),
                ),
            }
        }
        found
    }
}

fn is_missing(cell: &str) -> bool {
    MISSING.contains(&&*table::key(cell))
}

/// The runs of letters and of digits in a name, without case and leading zeros.
fn words(name: &str) -> Vec<String> {
    let letters: Vec<char> = name.to_lowercase().chars().collect();
    let class = |letter: &char| (letter.is_alphabetic(), letter.is_ascii_digit());
    let runs = letters
        .chunk_by(|a, b| class(a) == class(b))
        .filter(|run| class(&run[0]) != (false, false));
    runs.map(|run| {
        let zeros = run[..run.len() - 1]
            .iter()
            .take_while(|&&letter| letter == '0')
            .count();
        run[zeros..].iter().collect()
    })
    .collect()
}
