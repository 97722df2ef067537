//! Choosing and saving files. Dropping one works anywhere on the page.

use myosyn_formats::document::DocumentError;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::{
    app::App,
    browser,
    state::{Action, ChosenFile, FileAction, Intent, JobKind},
};

fn file_input(app: &App, action: fn(File) -> Action) -> Html {
    let onchange = app.on_some(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let file = input.files()?.get(0)?;
        // Or else the same file could not be chosen twice running.
        input.set_value("");
        Some(action(file))
    });
    html! { <input class="unseen" type="file" {onchange} /> }
}

/// The hidden input of a label. It takes many files, since a recording may come with sidecars.
pub fn files_input(app: &App) -> Html {
    let onchange = app.act.reform(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = browser::files_in(input.files());
        input.set_value("");
        Action::Drop(files)
    });
    html! { <input class="unseen" type="file" multiple=true {onchange} /> }
}

pub fn drop_zone(app: &App) -> Html {
    html! {
        <label class="drop">
            <span class="button">{ "Choose a file" }</span>
            <span>{ "or drop it anywhere on this page" }</span>
            <span class="muted small">
                { "MATLAB, OT Bioelettronica, EDF, BIDS, XDF, NumPy, a table, or Myosyn's own files. It never leaves this computer." }
            </span>
            { files_input(app) }
        </label>
    }
}

pub fn file_button(app: &App, words: &'static str) -> Html {
    html! { <label class="button">{ words }{ files_input(app) }</label> }
}

/// Leads to the preview of a file that is open for this job.
pub fn preview_button(app: &App, chosen: &ChosenFile, kind: JobKind) -> Html {
    let preview = FileAction::Preview(chosen.clone(), Intent::Job(kind));
    html! { <button onclick={app.on(Action::File(preview))}>{ "Check or convert the file" }</button> }
}

/// For a file that is not the one that the page takes when it is dropped.
pub fn file_button_for(app: &App, words: &'static str, action: fn(File) -> Action) -> Html {
    html! { <label class="button">{ words }{ file_input(app, action) }</label> }
}

/// A button that saves what `write` gives when it is pressed.
pub fn save_button(
    app: &App,
    words: &'static str,
    file_name: String,
    write: impl Fn() -> Result<String, DocumentError> + 'static,
) -> Html {
    let onclick = app.act.reform(move |_| match write() {
        Ok(text) => Action::Save(file_name.clone(), browser::blob_of(text.as_bytes())),
        Err(error) => Action::Report(error.to_string()),
    });
    html! { <button {onclick}>{ words }</button> }
}
