//! Excel's xlsx workbooks, whose sheets are read as the tables of text that they would be saved as.
//!
//! The parser would be a twentieth of the page's download. So in a browser it is a module of its
//! own, which the page fetches when a file [needs it](needs_reader) and hands to [`set_reader`].

use std::sync::OnceLock;

use myosyn_messages::english;
use myosyn_workbook::{Limits, Table, WorkbookError};

use crate::{
    Choices, ReadError, Source,
    archive::{self, Member},
    error::Cause,
    interpret::Sheet,
    limits,
    table::some_names,
    text,
    warning::Warning,
};

/// What [`myosyn_workbook::table`] does. None where it could not be asked.
pub type Reader = fn(&[u8], Option<&str>, Limits) -> Option<Result<Table, WorkbookError>>;

static READER: OnceLock<Reader> = OnceLock::new();

/// Says how workbooks are read in a browser. Elsewhere there is no need.
pub fn set_reader(reader: Reader) {
    READER.get_or_init(|| reader);
}

/// Whether a file is a workbook, or a folder with one.
pub fn needs_reader(source: &dyn Source) -> bool {
    let members = archive::members(source).ok().flatten().unwrap_or_default();
    recognises(&members)
        || members
            .iter()
            .any(|member| member.name.to_ascii_lowercase().contains(".xls"))
}

pub(crate) fn recognises(members: &[Member]) -> bool {
    members.iter().any(|member| member.name == "workbook.xml")
}

fn table(bytes: &[u8], sheet: Option<&str>) -> Result<Table, ReadError> {
    let most = Limits {
        column_count: limits::MOST_COLUMNS,
        size_bytes: limits::LARGEST_PIECE_BYTES as usize,
    };
    let outcome = match READER.get() {
        Some(reader) => reader(bytes, sheet, most),
        None if cfg!(target_arch = "wasm32") => None,
        None => Some(myosyn_workbook::table(bytes, sheet, most)),
    };
    outcome
        .ok_or(ReadError::NoWorkbookReader)?
        .map_err(|error| match error {
            WorkbookError::Damaged => ReadError::Damaged(english!("damage-workbook")),
            WorkbookError::NoNumbers => {
                ReadError::NoRecording(english!("contents-empty-sheets").into())
            }
            WorkbookError::UnknownSheet(names) => ReadError::BadChoice(
                Cause::UnknownSheet {
                    names: some_names(names),
                }
                .to_string(),
            ),
            WorkbookError::TooWide(count) => limits::check_columns(count)
                .err()
                .unwrap_or(ReadError::TooLarge),
            WorkbookError::TooLong(size_bytes) => limits::check_piece(size_bytes as u64)
                .err()
                .unwrap_or(ReadError::TooLarge),
        })
}

pub(crate) fn sheet<'a>(
    source: &dyn Source,
    members: &[Member],
    choices: &Choices,
) -> Result<Sheet<'a>, ReadError> {
    // The parser believes no stated size and has no limit, so each part is held to both first.
    for member in members {
        if !member.path.contains("worksheets/") {
            limits::check_piece(member.size_bytes)?;
        }
        member.extent.open(source).finish(member.size_bytes)?;
    }
    let table = table(
        &source.bytes(0, source.size_bytes())?,
        choices.variable.as_deref(),
    )?;
    let mut own = choices.clone();
    own.decimal_mark = own.decimal_mark.or(table.has_fractions.then_some('.'));
    let mut sheet = Sheet::owning(Box::new(table.text), move |text| text::sheet(text, &own))?;
    if let [name, others @ ..] = &table.sheets[..]
        && !others.is_empty()
        && choices.variable.is_none()
    {
        sheet.warnings.push(
            Warning::Sheets {
                name: some_names([name]),
                names: some_names(others),
            }
            .into(),
        );
    }
    (sheet.format, sheet.variables) = ("Excel workbook".into(), table.sheets);
    sheet.is_text = !table.has_fractions;
    Ok(sheet)
}
