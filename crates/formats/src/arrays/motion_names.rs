//! The names of the motions, where a list of them stands beside the labels.

use super::variables::Scope;
use crate::{ReadError, Role, column::Column, interpret::role_of_name, listed_names::ListedNames};

/// The names, and in our own files the label of each.
pub(crate) const NAMES: &str = "motion_names";
pub(crate) const NUMBERS: &str = "named_motions";
const OTHER_LISTS: &str = "movement_names gesture_names class_names label_names stimulus_names \
     posture_names class_labels motions movements gestures classes postures mov";
/// Each gets a copy, and a file must not make that a great many.
const MOST_COLUMNS: usize = 4;

/// Gives the list to the columns of labels.
pub(super) fn attach(scope: Scope, columns: &mut [Column]) -> Result<(), ReadError> {
    let mut lists = [NAMES].into_iter().chain(OTHER_LISTS.split(' '));
    let Some(list) = lists.find(|list| !scope.strings(list).is_empty()) else {
        return Ok(());
    };
    let listed = ListedNames {
        names: scope.strings(list).to_vec(),
        numbers: (scope.list(NUMBERS)?.iter().map(|&number| number as u16)).collect(),
    };
    let holds_labels = |column: &&mut Column| {
        column.role.or_else(|| role_of_name(&column.name)) == Some(Role::Label)
    };
    for column in columns.iter_mut().filter(holds_labels).take(MOST_COLUMNS) {
        column.listed_names = listed.clone();
    }
    Ok(())
}
