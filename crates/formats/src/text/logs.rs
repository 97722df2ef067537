//! Text that is no table until its lines are rewritten: a serial monitor's time stamps, pairs of
//! `name:value`, and lists of numbers in one cell.

use myosyn_messages::Text;

use super::{
    cells::{Content, clock_s, content, is_zone, trimmed},
    dialect::{Dialect, TELLING_LINES, is_comment},
    lines::Lines,
};
use crate::{ReadError, Source, limits, warning::Warning};

/// A log as a table, with decimal points.
pub(super) struct Rewritten {
    pub text: String,
    pub format: &'static str,
    pub warning: Option<Text>,
}

/// None where the text is a table as it is, or nothing.
pub(super) fn as_table(
    source: &dyn Source,
    head: &[(usize, Vec<u8>)],
    dialect: Dialect,
) -> Result<Option<Rewritten>, ReadError> {
    let telling = head.iter().rev().filter(|(_, line)| !is_comment(line));
    let telling: Vec<_> = telling
        .take(head.len().div_ceil(2).min(TELLING_LINES))
        .map(|(_, line)| dialect.text(line))
        .collect();
    let most = |test: &dyn Fn(&str) -> bool| {
        2 * telling.iter().filter(|line| test(line)).count() > telling.len()
    };
    let each_line = |take: &mut dyn FnMut(usize, &str) -> usize| {
        let mut lines = Lines::new(source)?;
        while let Some((number, line)) = lines.next()? {
            limits::check_piece(take(number, &dialect.text(line)) as u64)?;
        }
        Ok::<_, ReadError>(())
    };
    if most(&|line| pairs(without_stamp(line).1).is_some()) {
        let mut log = Pairs::default();
        each_line(&mut |number, line| log.take(number, line))?;
        return log.finish().map(Some);
    }
    let is_stamped = most(&|line| without_stamp(line).0.is_some());
    let mut shapes = telling
        .iter()
        .map(|line| numbers(without_stamp(line).1).map(|all| all.len()));
    if is_stamped && let Some(width) = commonest(&mut shapes) {
        let mut log = Monitor {
            width,
            ..Monitor::default()
        };
        each_line(&mut |number, line| log.take(number, line))?;
        return Ok(Some(log.passed_over.finish(log.text, "Serial monitor log")));
    }
    let is_heading = |line: &str| {
        line.trim_start_matches('"')
            .starts_with(char::is_alphabetic)
            && !items(line).last().is_some_and(is_number)
    };
    let header = (head.iter().map(|(_, line)| dialect.text(line))).rfind(|line| is_heading(line));
    let lists = |line: &str| {
        Some(Lists::of(line, header.as_deref()))
            .filter(|lists| lists.lengths.iter().any(Option::is_some))
    };
    if most(&|line| lists(line).is_some())
        && let Some(lists) = commonest(&mut telling.iter().map(|line| lists(line)))
    {
        let (mut text, mut last) = (String::new(), 0);
        each_line(&mut |number, line| {
            // Messages give line numbers, so those stay as they are.
            text.extend((std::mem::replace(&mut last, number)..number - 1).map(|_| '\n'));
            lists.rewrite(line, &mut text);
            text.len()
        })?;
        return Ok(Some(Rewritten {
            text,
            format: "Text table with lists",
            warning: None,
        }));
    }
    Ok(None)
}

fn commonest<T: PartialEq>(values: &mut dyn Iterator<Item = Option<T>>) -> Option<T> {
    let mut all: Vec<T> = values.flatten().collect();
    let best = (0..all.len())
        .max_by_key(|&index| all.iter().filter(|other| **other == all[index]).count())?;
    Some(all.swap_remove(best))
}

fn is_number(word: &str) -> bool {
    word.parse::<f64>().is_ok()
}

fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', ';', '|', '\t', ' ', '\r', '\n', '\u{a0}'])
        .map(|item| trimmed(item).trim_matches('"'))
        .filter(|item| !item.is_empty())
}

fn numbers(text: &str) -> Option<Vec<&str>> {
    items(text)
        .map(|item| is_number(item).then_some(item))
        .collect::<Option<Vec<_>>>()
        .filter(|all| !all.is_empty())
}

/// Splits `14:05:10.000 -> rest` or `[14:05:10.000] rest`, whichever mark the terminal puts between them.
fn without_stamp(line: &str) -> (Option<&str>, &str) {
    const MARKS: [&str; 7] = ["->", "=>", "→", ">", " - ", ": ", "]"];
    let line = trimmed(line).trim_start_matches('"');
    let bare = line.trim_start_matches('[');
    // After a mere space, the rest must have separators of its own, or the line is a table's row.
    let after_space = || {
        let colon = bare.find(':')?;
        let (stamp, rest) = bare.split_at(colon + bare[colon..].find(' ')?);
        let cells: Vec<&str> = rest.split([',', ';']).map(trimmed).collect();
        // No program pads a sample with a plus or a zero, as a zone's offset is.
        let is_zoned =
            is_zone(cells[0]) && (cells[0].starts_with('+') || cells[0].starts_with("-0"));
        let is_list = cells.len() > 1 && cells.iter().all(|cell| is_number(cell)) && !is_zoned;
        (!stamp.contains(',') && (is_list || pairs(rest).is_some())).then_some((stamp, rest))
    };
    let splits = MARKS.iter().filter_map(|mark| bare.split_once(mark));
    let mut splits = splits.chain(std::iter::once_with(after_space).flatten());
    match splits.find(|(stamp, _)| clock_s(trimmed(stamp)).is_some()) {
        Some((stamp, rest)) => (Some(trimmed(stamp)), rest),
        None => (None, line),
    }
}

/// The names and values in `flexor:450,extensor:470`, `a = 1 b = 2` or Teleplot's `>a:1`.
fn pairs(text: &str) -> Option<Vec<(&str, &str)>> {
    let is_separator = |letter: char| letter.is_whitespace() || ",;|>\"".contains(letter);
    // A table's row starts with a number, and may have a remark with a colon further on.
    if items(text).next().is_none_or(is_number) {
        return None;
    }
    let (mut pairs, mut rest) = (Vec::new(), text.trim_matches(is_separator));
    while !rest.is_empty() && pairs.len() <= limits::MOST_COLUMNS {
        let Some((name, after)) = rest.split_once([':', '=']) else {
            break;
        };
        // Whatever stands between the pairs belongs to neither.
        let name = name
            .rsplit([',', ';', '\t'])
            .next()
            .unwrap_or(name)
            .trim_matches(is_separator);
        let after = after.trim_start();
        let (value, after) = after.split_once(is_separator).unwrap_or((after, ""));
        let is_name = name.starts_with(char::is_alphabetic);
        // A word may be a label. A line of nothing else is a remark.
        pairs.push((is_name && !value.is_empty()).then_some((name, value))?);
        rest = after.trim_start_matches(is_separator);
    }
    pairs
        .iter()
        .any(|(_, value)| is_number(value))
        .then_some(pairs)
}

/// The lines that hold no whole sample, such as a board's greeting or the end of a line that was
/// under way when the port was opened.
#[derive(Default)]
struct PassedOver {
    count: usize,
    first_line: Option<usize>,
}

impl PassedOver {
    fn note(&mut self, line: usize) {
        self.count += 1;
        self.first_line = Some(self.first_line.map_or(line, |first| first.min(line)));
    }

    fn finish(self, text: String, format: &'static str) -> Rewritten {
        let warning = self.first_line.map(|line| {
            Warning::Remarks {
                count: self.count,
                line,
            }
            .into()
        });
        Rewritten {
            text,
            format,
            warning,
        }
    }
}

/// A time stamp and then numbers.
#[derive(Default)]
struct Monitor {
    width: usize,
    text: String,
    passed_over: PassedOver,
}

impl Monitor {
    fn take(&mut self, number: usize, line: &str) -> usize {
        let (stamp, rest) = without_stamp(line);
        let names = || {
            rest.split([',', ';', '\t'])
                .map(trimmed)
                .filter(|name| !name.is_empty())
        };
        let cells: Vec<&str> = rest.split([',', ';', '\t']).map(trimmed).collect();
        // A faulty value is a gap in its own channel, and costs the others no sample.
        let is_partly_whole = cells.len() == self.width && cells.iter().any(|cell| is_number(cell));
        let with_gaps = || {
            cells
                .iter()
                .map(|&cell| if is_number(cell) { cell } else { "NaN" })
                .collect()
        };
        let values = numbers(rest)
            .filter(|values| values.len() == self.width)
            .or_else(|| is_partly_whole.then(with_gaps));
        match (stamp, values) {
            (Some(stamp), Some(values)) => {
                self.text += &format!("{stamp}\t{}\n", values.join("\t"));
            }
            (_, None)
                if self.text.is_empty()
                    && self.width > 1
                    && names().filter(|name| !is_number(name)).count() == self.width =>
            {
                self.text = format!("Time\t{}\n", names().collect::<Vec<_>>().join("\t"));
            }
            _ if items(rest).next().is_none() => {}
            _ => self.passed_over.note(number),
        }
        self.text.len()
    }
}

/// Named values. A sample ends where one of its names comes again.
#[derive(Default)]
struct Pairs {
    /// In the order of their first use, each with how often it was used and on which line first.
    names: Vec<(String, usize, usize)>,
    /// Each sample's stamp and values, with tabs between them, on a line.
    rows: String,
    stamp: String,
    row: Vec<String>,
    passed_over: PassedOver,
}

impl Pairs {
    fn take(&mut self, number: usize, line: &str) -> usize {
        let (stamp, rest) = without_stamp(line);
        let found = pairs(rest).filter(|_| !is_comment(line.as_bytes()));
        if found.is_none() && items(rest).next().is_some() {
            self.passed_over.note(number);
        }
        let found = found.unwrap_or_default();
        for (name, value) in &found {
            let known = self
                .names
                .iter()
                .position(|(known, ..)| known.eq_ignore_ascii_case(name));
            if known.is_none() && self.names.len() > limits::MOST_COLUMNS {
                continue;
            }
            let index = known.unwrap_or_else(|| {
                self.names.push((name.to_string(), 0, number));
                self.names.len() - 1
            });
            if self.row.get(index).is_some_and(|own| !own.is_empty()) {
                self.end_row();
            }
            if self.row.is_empty() {
                self.stamp = stamp.unwrap_or_default().into();
            }
            self.names[index].1 += 1;
            self.row
                .resize(self.row.len().max(index + 1), String::new());
            self.row[index] = value.to_string();
        }
        if found.len() > 1 {
            self.end_row();
        }
        self.rows.len()
    }

    fn end_row(&mut self) {
        if !self.row.is_empty() {
            self.rows += &format!(
                "{}\t{}\n",
                self.stamp,
                std::mem::take(&mut self.row).join("\t")
            );
        }
    }

    /// A name that is hardly used is a setting, or the remains of a broken line.
    fn finish(mut self) -> Result<Rewritten, ReadError> {
        const RAREST_SHARE: usize = 50;
        limits::check_columns(self.names.len())?;
        self.end_row();
        let most = self
            .names
            .iter()
            .map(|(_, count, _)| *count)
            .max()
            .unwrap_or(0);
        let is_usual = |&index: &usize| self.names[index].1 > (most / RAREST_SHARE).max(1);
        let (mut kept, rare): (Vec<usize>, Vec<usize>) = (0..self.names.len()).partition(is_usual);
        if kept.is_empty() {
            return Err(ReadError::Foreign);
        }
        rare.iter()
            .for_each(|&index| self.passed_over.note(self.names[index].2));
        kept.iter_mut().for_each(|index| *index += 1);
        kept.splice(..0, (!self.stamp.is_empty()).then_some(0));
        let names = self.names.iter().map(|(name, ..)| name.as_str());
        let heading = ["Time"]
            .into_iter()
            .chain(names)
            .collect::<Vec<_>>()
            .join("\t");
        let mut text = String::new();
        for row in [heading.as_str()].into_iter().chain(self.rows.lines()) {
            let cells: Vec<&str> = row.split('\t').collect();
            let cell = |&index: &usize| cells.get(index).copied().filter(|cell| !cell.is_empty());
            if kept.iter().any(|index| *index > 0 && cell(index).is_some()) {
                text += &(kept
                    .iter()
                    .map(|index| cell(index).unwrap_or("NaN"))
                    .collect::<Vec<_>>()
                    .join("\t")
                    + "\n");
            }
            limits::check_piece(text.len() as u64)?;
        }
        Ok(self.passed_over.finish(text, "Log of names and values"))
    }
}

/// A table in which some cells are lists of numbers, as Python prints them.
#[derive(PartialEq)]
struct Lists {
    delimiter: char,
    /// For each cell, how many numbers its list has.
    lengths: Vec<Option<usize>>,
}

/// Cuts a line wherever the delimiter stands outside quotes and brackets.
fn outer_cells(line: &str, delimiter: char) -> Vec<&str> {
    let (mut depth, mut is_quoted) = (0_usize, false);
    let is_end = |letter: char| {
        match letter {
            '"' => is_quoted = !is_quoted,
            '[' | '(' => depth += 1,
            ']' | ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        letter == delimiter && depth == 0 && !is_quoted
    };
    trimmed(line).split(is_end).map(trimmed).collect()
}

fn list(cell: &str) -> Option<Vec<&str>> {
    let cell = cell.trim_matches('"');
    let inside = |open, close| cell.strip_prefix(open)?.strip_suffix(close);
    numbers(inside('[', ']').or_else(|| inside('(', ')'))?).filter(|all| all.len() > 1)
}

/// A list without brackets. It has one kind of separator, since a comma beside another would be a decimal mark.
fn bare_list(cell: &str) -> Option<Vec<&str>> {
    let cell = cell.trim_matches('"');
    let all = numbers(cell).filter(|all| all.len() > 1)?;
    let counts = [',', ';', '|'].map(|separator| cell.split(separator).count());
    (counts == [1; 3] || counts.contains(&all.len())).then_some(all)
}

impl Lists {
    fn of(line: &str, header: Option<&str>) -> Self {
        let delimiter_of = |line: &str| {
            let splits = |&delimiter: &char| outer_cells(line, delimiter).len() > 1;
            ['\t', ';', '|', ',', ' '].into_iter().find(splits)
        };
        // Only a header can show which of two separators is the table's, and which the list's.
        let by_header = header.and_then(|header| {
            let fits = |&delimiter: &char| {
                outer_cells(header, delimiter).len() == outer_cells(line, delimiter).len()
            };
            delimiter_of(header).filter(fits)
        });
        let delimiter = by_header.or_else(|| delimiter_of(line)).unwrap_or(',');
        let cells = outer_cells(line, delimiter);
        let length = |cell: &&str| {
            let is_apart = by_header.is_some() || (cells.len() > 1 && cell.starts_with('"'));
            let may_be_bare = is_apart && content(cell.trim_matches('"')) == Content::Words;
            let all = list(cell).or_else(|| bare_list(cell).filter(|_| may_be_bare));
            all.map(|all| all.len())
        };
        Self {
            delimiter,
            lengths: cells.iter().map(length).collect(),
        }
    }

    /// A list's numbers get a cell each, and its heading is numbered over them.
    fn rewrite(&self, line: &str, text: &mut String) {
        if is_comment(line.as_bytes()) {
            *text += &format!("{line}\n");
            return;
        }
        let lengths = self.lengths.iter().copied().chain(std::iter::repeat(None));
        let cell = |(cell, length): (&str, Option<usize>)| match (
            list(cell).or_else(|| length.and_then(|_| bare_list(cell))),
            length,
            cell.trim_matches('"'),
        ) {
            (Some(numbers), ..) => numbers.join("\t"),
            (None, Some(length), name)
                if content(name) == Content::Words && !name.contains(['[', '('])
                    || name.ends_with([']', ')']) && name.starts_with(char::is_alphabetic) =>
            {
                let (name, unit) = name.split_at(name.find(['[', '(']).unwrap_or(name.len()));
                (1..=length)
                    .map(|number| format!("{} {number} {unit}", name.trim()))
                    .collect::<Vec<_>>()
                    .join("\t")
            }
            (None, Some(length), name) => vec![name; length].join("\t"),
            (None, None, name) if content(name) == Content::Number => name.replace(',', "."),
            (None, None, _) => cell.replace('\t', " "),
        };
        *text += &(outer_cells(line, self.delimiter)
            .into_iter()
            .zip(lengths)
            .map(cell)
            .collect::<Vec<_>>()
            .join("\t")
            + "\n");
    }
}
