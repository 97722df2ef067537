//! Numbers as spreadsheets write them in different countries.

/// Clocks count to 2e12 ms. Beyond this, squares would overflow the `f32` that measures use.
const LARGEST: f64 = 1e13;
const GAPS: [&str; 9] = ["", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-"];

/// What a cell shows of its file's decimal mark.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Evidence {
    Nothing,
    Decimal(char),
    /// Such as 1.234, where the mark may as well set off thousands.
    Either(char),
}

pub(crate) fn evidence(cell: &str) -> Evidence {
    let Some(mark) = cell.chars().rfind(|letter| matches!(letter, '.' | ',')) else {
        return Evidence::Nothing;
    };
    if !is_grouped(cell, &[mark]) {
        Evidence::Decimal(mark)
    } else if cell.matches(mark).count() > 1 {
        Evidence::Decimal(other(mark))
    } else {
        Evidence::Either(mark)
    }
}

/// The cell's value, which is NaN for a gap; nothing where it holds something else.
pub(crate) fn parse(cell: &str, decimal_mark: char) -> Option<f64> {
    if GAPS.iter().any(|gap| cell.eq_ignore_ascii_case(gap)) {
        return Some(f64::NAN);
    }
    let plain = (decimal_mark == '.').then(|| cell.parse().ok()).flatten();
    let value: f64 = plain.or_else(|| {
        let cell = cell.replace('−', "-");
        let (whole, fraction) = cell.split_once(decimal_mark).unwrap_or((&cell, ""));
        let separators = [other(decimal_mark), ' ', '\u{a0}', '\u{202f}', '\'', '’'];
        if whole.contains(separators) && !is_grouped(whole, &separators) {
            return None;
        }
        let point = if fraction.is_empty() { "" } else { "." };
        let whole = whole.replace(separators, "");
        format!("{whole}{point}{fraction}").parse().ok()
    })?;
    (value.abs() < LARGEST).then_some(value)
}

fn other(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

/// Whether it is a whole number with its thousands set off.
fn is_grouped(cell: &str, separators: &[char]) -> bool {
    let mut groups = cell.trim_start_matches(['-', '−', '+']).split(separators);
    let are_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let leads = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    (groups.next()).is_some_and(|group| leads(group) && are_digits(group))
        && groups.all(|group| group.len() == 3 && are_digits(group))
}
