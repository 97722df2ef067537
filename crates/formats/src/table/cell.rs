//! Writing for spreadsheets.

/// Without it, Excel reads UTF-8 as the system's legacy encoding.
pub const BYTE_ORDER_MARK: char = '\u{feff}';
/// Spreadsheets also take the full-width forms for the start of a formula.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// A cell that a spreadsheet shows as text and never runs.
///
/// Where the decimal mark is a comma, Excel splits at semicolons and pays no heed to our quotes. So
/// whatever follows a semicolon, a tab or a line break may start a cell too.
pub fn text(words: &str) -> String {
    let cell = guarded(words);
    if cell.contains([',', ';', '"', '\t', '\r', '\n']) {
        quoted(&cell)
    } else {
        cell
    }
}

pub(super) fn quoted(cell: &str) -> String {
    format!("\"{}\"", cell.replace('"', "\"\""))
}

/// [`text`], without its quotes.
pub(crate) fn guarded(words: &str) -> String {
    let (mut cell, mut may_start_cell) = (String::new(), true);
    for letter in words.chars() {
        if may_start_cell && FORMULA_STARTS.contains(&letter) {
            cell.push('\'');
        }
        cell.push(letter);
        may_start_cell =
            matches!(letter, ';' | '\t' | '\r' | '\n') || (may_start_cell && is_skipped(letter));
    }
    cell
}

/// The words of a cell that [`text`] may have guarded.
pub(super) fn unguarded(cell: &str) -> &str {
    let rest = cell.strip_prefix('\'');
    rest.filter(|rest| rest.starts_with(FORMULA_STARTS))
        .unwrap_or(cell)
}

/// [`unguarded`], also where a guard stands inside the cell.
pub(crate) fn restored(cell: &str) -> String {
    let parts = cell.split_inclusive([';', '\t', '\r', '\n']);
    let restore = |part: &str| {
        let (lead, rest) = part.split_at(part.len() - part.trim_start_matches(is_skipped).len());
        [lead, unguarded(rest)].concat()
    };
    parts.map(restore).collect()
}

/// Whether a spreadsheet looks past it for the start of a formula.
fn is_skipped(letter: char) -> bool {
    letter.is_whitespace() || letter.is_control() || letter == '"'
}
