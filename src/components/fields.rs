//! Tick boxes and drop-down lists.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

pub fn tick(words: impl Into<AttrValue>, checked: bool, on_toggle: Callback<bool>) -> Html {
    let onchange = on_toggle.reform(move |_| !checked);
    html! { <label class="tick"><input type="checkbox" {checked} {onchange} />{ words.into() }</label> }
}

/// Each option is its value and its words.
pub fn select<T: Clone + PartialEq + 'static>(
    label: impl Into<AttrValue>,
    options: impl IntoIterator<Item = (T, String)>,
    chosen: &T,
    on_choose: Callback<T>,
) -> Html {
    let (values, words): (Vec<T>, Vec<String>) = options.into_iter().unzip();
    let index = values.iter().position(|value| value == chosen);
    let onchange = on_choose.filter_reform(move |event: Event| {
        let index = event
            .target_unchecked_into::<HtmlSelectElement>()
            .selected_index();
        values.get(usize::try_from(index).ok()?).cloned()
    });
    // An option that has been picked by hand ignores its attribute, so each is made anew.
    let option = |(place, words): (usize, String)| {
        let selected = Some(place) == index;
        html! { <option key={format!("{place} {selected}")} {selected}>{ words }</option> }
    };
    html! {
        <select aria-label={label.into()} onchange={move |event| _ = onchange.emit(event)}>
            { for words.into_iter().enumerate().map(option) }
        </select>
    }
}
