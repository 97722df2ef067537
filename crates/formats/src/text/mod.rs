//! Recordings as text, whichever program or spreadsheet saved them.
//!
//! The first lines settle the layout, one pass counts the rows, and another reads them. The `table`
//! module holds every cell in memory, which suits results and not recordings.

mod cells;
mod decimal;
mod dialect;
mod headings;
mod layout;
mod lines;
mod logs;
mod remarks;
mod rows;
mod settings;
mod vendors;

use cells::{Cells, Content, value};
use dialect::{Dialect, Marks, is_comment};
use layout::Layout;
use lines::Lines;
use myosyn_messages::Text;
use remarks::{Headings, split_comment};
use rows::{Field, Rows};
use vendors::Vendor;

use crate::{
    ChannelsIn, Choices, ReadError, Role, Source, arrays,
    column::Column,
    document::Format,
    interpret::{Sheet, role_of_name, seconds_in},
    limits,
    table::{TableError, quotation},
    warning::Warning,
};

const HEAD_LINES: usize = 600;
const HEAD_BYTES: usize = 1 << 19;
/// A block of settings may be this long.
const MOST_HEAD_LINES: usize = 20_000;
const LONGEST_HEAD_LINE_BYTES: usize = 1 << 17;
/// What our own CSV has above its header, where the recording was simulated.
pub(crate) const SIMULATED: &str = "# Simulated by Myosyn";

/// The first lines, with the longest cut short.
fn head(source: &dyn Source) -> Result<Vec<(usize, Vec<u8>)>, ReadError> {
    let mut lines = Lines::new(source)?;
    let start = lines.peek()?;
    let start = &start[..start.len().min(4096)];
    let is_binary = |byte: &&u8| matches!(byte, 0..=8 | 14..=25 | 28..=31);
    if 50 * start.iter().filter(is_binary).count() > start.len() || Format::is_document(start) {
        return Err(ReadError::Foreign);
    }
    let (mut head, mut size_bytes) = (Vec::new(), 0);
    let mut numeric_count = 0;
    while (head.len() < HEAD_LINES
        || (numeric_count < HEAD_LINES / 2 && head.len() < MOST_HEAD_LINES))
        && (size_bytes < HEAD_BYTES || head.len() < 16)
        && let Some((number, line)) = lines.next()?
    {
        let (line, _) = split_comment(line);
        let is_numeric = line
            .trim_ascii_start()
            .first()
            .is_some_and(|first| !first.is_ascii_alphabetic())
            && !is_comment(line);
        numeric_count += usize::from(is_numeric);
        let mut kept = &line[..line.len().min(LONGEST_HEAD_LINE_BYTES)];
        if kept.len() < line.len() {
            kept = &kept[..kept.iter().rposition(u8::is_ascii_digit).unwrap_or(0)];
        }
        size_bytes += kept.len();
        head.push((number, kept.to_vec()));
    }
    Ok(head)
}

/// Counts the rows, and settles the decimal mark from as many of them as that takes. Also says whether any has a comment.
fn count_rows(
    source: &dyn Source,
    layout: &Layout,
    dialect: &mut Dialect,
    choices: &Choices,
    warnings: &mut Vec<Text>,
) -> Result<(usize, bool), ReadError> {
    const MOST_CELLS_IN_DOUBT: usize = 200_000;
    let mut marks = Marks::default();
    let is_number: Vec<bool> = (0..layout.width())
        .map(|at| layout.content(at) != Content::Words)
        .collect();
    for row in &layout.rows {
        let cells = row
            .cells
            .iter()
            .zip(&is_number)
            .filter(|(_, is_number)| **is_number);
        cells
            .take(64)
            .for_each(|(cell, _)| marks.note(row.line, cell));
    }
    let mut has_comments = false;
    let (mut lines, mut count, mut cell_count) = (Lines::new(source)?, 0, 0);
    while let Some((number, line)) = lines.next()? {
        if number < layout.rows[0].line || is_comment(line) {
            continue;
        }
        count += 1;
        let (line, comment) = split_comment(line);
        has_comments |= comment.is_some();
        let is_open =
            !marks.is_settled() && cell_count < MOST_CELLS_IN_DOUBT && dialect.delimiter != b',';
        if is_open && memchr::memchr2(b'.', b',', line).is_some() {
            let cells = dialect
                .cells(line)
                .zip(&is_number)
                .filter(|(_, is_number)| **is_number);
            for (cell, _) in cells {
                marks.note(number, &cell);
                cell_count += 1;
            }
        }
    }
    dialect.decimal_mark = match choices.decimal_mark {
        Some(mark) => mark,
        None => marks.decimal_mark(dialect.delimiter, warnings)?,
    };
    Ok((count, has_comments))
}

pub(crate) fn sheet<'a>(source: &'a dyn Source, choices: &Choices) -> Result<Sheet<'a>, ReadError> {
    let head = head(source)?;
    let Some(log) = logs::as_table(source, &head, Dialect::new(&head, choices)?)? else {
        return table(source, &head, choices);
    };
    let mut own = choices.clone();
    own.decimal_mark = Some('.');
    let mut sheet = Sheet::owning(Box::new(log.text), move |text| {
        table(text, &self::head(text)?, &own)
    })?;
    sheet.format = log.format.into();
    sheet.warnings.extend(log.warning);
    Ok(sheet)
}

/// Biopac, among others, puts the number of samples under each heading. Returns the largest.
fn take_counts(layout: &mut Layout, vendor: Vendor, row_count: usize) -> Option<usize> {
    const FEWEST_TELLING: usize = 100;
    let first = layout.rows.first().filter(|_| layout.rows.len() > 1)?;
    let counts = first
        .cells
        .iter()
        .filter(|cell| !cell.is_empty())
        .map(|cell| cell.parse::<usize>().ok());
    let counts: Vec<usize> = counts.collect::<Option<_>>()?;
    let most = *counts.iter().max()?;
    let lacks_time = first.cell(0).is_empty() && layout.content(0) == Content::Number;
    // A converter's count may be the number of rows by chance, but hardly in every column or among fractions.
    let stands_out = lacks_time
        || layout.rows[1].text.contains('.')
        || (counts.len() > 1 && counts.iter().all(|&count| count == most));
    let is_counts = match vendor {
        Vendor::Biopac => lacks_time || most + 1 == row_count || (stands_out && most > row_count),
        _ => {
            layout.header.is_some() && most + 1 == row_count && most >= FEWEST_TELLING && stands_out
        }
    };
    is_counts.then(|| layout.rows.remove(0)).map(|_| most)
}

fn table<'a>(
    source: &'a dyn Source,
    head: &[(usize, Vec<u8>)],
    choices: &Choices,
) -> Result<Sheet<'a>, ReadError> {
    const MOST_USUAL_CHANNELS: usize = 16;
    let mut dialect = Dialect::new(head, choices)?;
    let mut layout = Layout::new(head, dialect)?;
    let (vendor, mut warnings) = (Vendor::of(&layout), Vec::new());
    let (row_count, has_comments) =
        count_rows(source, &layout, &mut dialect, choices, &mut warnings)?;
    let promised_count = take_counts(&mut layout, vendor, row_count);
    let is_wide = vendor == Vendor::Unknown
        && (layout.header.is_none() || layout.is_numbered)
        && layout.number_count > row_count.max(MOST_USUAL_CHANNELS);
    let channels_in = (choices.channels_in).unwrap_or(if is_wide {
        ChannelsIn::Rows
    } else {
        ChannelsIn::Columns
    });
    let header = layout.header.iter().flat_map(|header| &header.cells);
    let rows = Rows {
        source,
        dialect,
        vendor,
        first_line: layout.rows[0].line,
        fields: Vec::new(),
        is_ragged: false,
        has_comments,
        headings: Headings::of(&layout),
        header: header.filter(|cell| !cell.is_empty()).cloned().collect(),
    };
    let mut sheet = match channels_in {
        ChannelsIn::Columns => by_columns(rows, &layout, row_count)?,
        ChannelsIn::Rows => by_rows(rows, &layout, row_count)?,
    };
    if let Some(first) = sheet.columns.first_mut() {
        first.promised_count = first.promised_count.or(promised_count);
    }
    let is_legacy = |(_, line): &(usize, Vec<u8>)| {
        let is_letter = |byte: &u8| *byte >= 0xc0;
        str::from_utf8(line).is_err() && line.iter().any(is_letter)
    };
    if choices.encoding.is_none() && head.iter().any(is_legacy) {
        warnings.push(Warning::LegacyText.into());
    }
    let title = layout
        .preamble
        .iter()
        .rfind(|row| !row.is_comment && row.text.contains(char::is_numeric));
    if let Some(title) =
        title.filter(|_| layout.header.is_none() && settings::stated_rate_hz(&layout).is_none())
    {
        warnings.push(Warning::Title { line: title.line }.into());
    }
    if let Some(header) = layout
        .header
        .as_ref()
        .filter(|header| layout.is_numbered && !header.text.contains(char::is_alphabetic))
    {
        warnings.push(Warning::CountingHeader { line: header.line }.into());
    }
    if is_wide && choices.channels_in.is_none() {
        warnings.push(Warning::Wide { row_count }.into());
    }
    sheet.warnings.append(&mut warnings);
    sheet.simulated = layout.preamble.iter().any(|row| row.text == SIMULATED);
    sheet.grids = arrays::grids_by_name(&sheet.columns);
    (sheet.channels_in, sheet.is_text) = (Some(channels_in), true);
    Ok(sheet)
}

fn by_columns<'a>(
    mut rows: Rows<'a>,
    layout: &Layout,
    row_count: usize,
) -> Result<Sheet<'a>, ReadError> {
    let width = layout.width();
    limits::check_columns(width)?;
    // Missing cells cost no bytes, and must not make a small file a long job.
    if row_count as u64 * width as u64 > 16 * rows.source.size_bytes() {
        return Err(TableError::ShortRow(layout.rows[layout.rows.len() - 1].line).into());
    }
    let mut columns = headings::columns(layout, width);
    let warning = rows.vendor.describe(layout, &mut columns)?;
    let last_row = &layout.rows[layout.rows.len() - 1];
    for (index, column) in columns.iter_mut().enumerate() {
        column.sample_count = row_count;
        let role = column.role.or_else(|| role_of_name(&column.name));
        let takes_words = matches!(
            role,
            Some(Role::Label | Role::Repetition | Role::Annotation)
        );
        let has_words = || {
            layout
                .rows
                .iter()
                .any(|row| row.content(index) == Content::Words && row.cell(index) != column.name)
        };
        let content = match layout.content(index) {
            Content::Clock => Content::Clock,
            content if takes_words && (content != Content::Number || has_words()) => Content::Words,
            _ => Content::Number,
        };
        let heading = Some(column.name.clone()).filter(|name| !name.is_empty());
        let mut field = Field::new(heading.unwrap_or(format!("column {}", index + 1)), content);
        let stamp = value(last_row.cell(index), rows.dialect.decimal_mark);
        field.is_date = role == Some(Role::Time) && stamp.is_some_and(|stamp| stamp > 1e9);
        rows.fields.push(field);
    }
    let is_time = |column: &Column| {
        seconds_in(&column.unit).is_some() || role_of_name(&column.name) == Some(Role::Time)
    };
    let timed_count = columns
        .windows(2)
        .filter(|pair| is_time(&pair[0]) && !is_time(&pair[1]))
        .count();
    let mut rates_hz = columns.iter().filter_map(|column| column.sample_rate_hz);
    let first_hz = rates_hz.next();
    rows.is_ragged = rows.vendor != Vendor::OpenBci
        && (timed_count > 1 || rates_hz.any(|rate_hz| Some(rate_hz) != first_hz));
    if rows.has_comments {
        let sample_rate_hz = columns
            .iter()
            .filter_map(|column| column.sample_rate_hz)
            .reduce(f64::max);
        columns.push(Column {
            sample_rate_hz,
            ..Column::new("Comment", "", row_count).with_role(Role::Annotation)
        });
        rows.fields
            .push(Field::new("Comment".into(), Content::Words));
    }
    let mut sheet = Sheet::new(rows.vendor.format(), columns, move |sink| {
        rows.read_samples(sink)
    });
    sheet.warnings.extend(warning);
    sheet.warnings.extend(numbers_in_text(layout));
    Ok(sheet)
}

/// A column of text whose digits keep changing may hold samples, behind a mark that was not understood.
fn numbers_in_text(layout: &Layout) -> Option<Text> {
    const FEWEST_TELLING: usize = 20;
    let is_suspect = |&index: &usize| {
        let name = layout.header.as_ref().map_or("", |row| row.cell(index));
        let digits = |row: &layout::Row| {
            row.cell(index)
                .replace(|letter: char| !letter.is_ascii_digit(), "")
        };
        let changes = |pair: &&[layout::Row]| digits(&pair[0]) != digits(&pair[1]);
        role_of_name(name).is_none()
            && layout.content(index) == Content::Words
            && 2 * layout.rows.windows(2).filter(changes).count()
                > layout.rows.len().max(FEWEST_TELLING)
    };
    let index = (0..layout.width()).find(is_suspect)?;
    let warning = Warning::NumbersInText {
        number: index + 1,
        cell: quotation(layout.rows[layout.rows.len() / 2].cell(index)),
    };
    Some(warning.into())
}

fn by_rows<'a>(
    mut rows: Rows<'a>,
    layout: &Layout,
    row_count: usize,
) -> Result<Sheet<'a>, ReadError> {
    limits::check_columns(row_count)?;
    let has_index = layout
        .header
        .as_ref()
        .is_some_and(|header| header.cell(0).is_empty());
    let has_names = layout.content(0) == Content::Words || has_index;
    let (dialect, sample_rate_hz) = (rows.dialect, settings::stated_rate_hz(layout));
    let (mut lines, mut columns) = (Lines::new(rows.source)?, Vec::new());
    rows.header.clear();
    while let Some((number, line)) = lines.next()? {
        if number < rows.first_line
            || is_comment(line)
            || dialect.cells(line).all(|cell| cell.is_empty())
        {
            continue;
        }
        let heading = dialect.cells(line).next().filter(|_| has_names);
        let (name, unit) = headings::name_and_unit(&heading.unwrap_or_default());
        let sample_count = match dialect.delimiter {
            cells::SPACES => Cells::new(line, cells::SPACES).count(),
            delimiter => memchr::memchr_iter(delimiter, line).count() + 1,
        };
        rows.fields.push(Field::new(
            format!("row {}", columns.len() + 1),
            Content::Number,
        ));
        columns.push(Column {
            sample_rate_hz,
            ..Column::new(name, unit, sample_count)
        });
    }
    let read_samples = move |sink: &mut _| rows.read_transposed(has_names.into(), sink);
    Ok(Sheet::new("Text table", columns, read_samples))
}
