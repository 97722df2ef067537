//! Tick boxes, drop-down lists and text fields.

use web_sys::{HtmlInputElement, HtmlSelectElement};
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

#[derive(PartialEq, Properties)]
pub struct TypedProps {
    pub value: String,
    #[prop_or_default]
    pub placeholder: String,
    /// For a field that no visible label names.
    #[prop_or_default]
    pub label: Option<String>,
    pub onchange: Callback<Event>,
}

/// Its value is set when it changes and not at every drawing, which progress would cause in the
/// middle of typing.
#[component]
pub fn Typed(
    TypedProps {
        value,
        placeholder,
        label,
        onchange,
    }: &TypedProps,
) -> Html {
    let input = use_node_ref();
    use_effect_with((value.clone(), input.clone()), |(value, input)| {
        input
            .cast::<HtmlInputElement>()
            .inspect(|input| input.set_value(value));
    });
    html! { <input ref={input} type="text" aria-label={label.clone()} placeholder={placeholder.clone()} {onchange} /> }
}
