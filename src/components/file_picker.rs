//! Choosing and saving files. Dropping one works anywhere on the page.

use myosyn_formats::document::DocumentError;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::{app::App, browser, state::Action};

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

/// The hidden input of a label that takes many files.
pub fn files_input(app: &App, action: fn(Vec<File>) -> Action) -> Html {
    let onchange = app.act.reform(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = browser::files_in(input.files());
        input.set_value("");
        action(files)
    });
    html! { <input class="unseen" type="file" multiple=true {onchange} /> }
}

pub fn drop_zone(app: &App) -> Html {
    html! {
        <label class="drop">
            <span class="button">{ "Choose a file" }</span>
            <span>{ "or drop it anywhere on this page" }</span>
            <span class="muted small">
                { "An OTBioLab+ export, a MAT file with emg and frequency, or anything saved from Myosyn. It never leaves this computer." }
            </span>
            { file_input(app, Action::Choose) }
        </label>
    }
}

pub fn file_button(app: &App, words: &'static str) -> Html {
    file_button_for(app, words, Action::Choose)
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
