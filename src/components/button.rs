//! A button that takes an action, and is enabled only while that would do something.

use myosyn_app::{Action, Page};
use yew::prelude::*;

use crate::{app::use_app, focus};

#[derive(Properties)]
pub struct ButtonProps {
    pub action: Action,
    pub children: Html,
    #[prop_or_default]
    pub class: Option<&'static str>,
    /// For one whose words do not say enough by themselves.
    #[prop_or_default]
    pub label: Option<String>,
    /// For a reason that only its view knows.
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub takes_focus: bool,
}

/// Actions cannot be compared.
impl PartialEq for ButtonProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let (app, node) = (use_app(), use_node_ref());
    let disabled = props.disabled || !app.allows(&props.action);
    use_effect_with(
        (props.takes_focus && !disabled).then(|| node.clone()),
        |node| node.iter().for_each(focus::give),
    );
    html! {
        <button ref={node} type="button" class={props.class} aria-label={props.label.clone()} {disabled} onclick={app.on(props.action.clone())}>
            { props.children.clone() }
        </button>
    }
}

/// The obvious next step, as a link to a page.
pub fn next_page(page: Page, words: &'static str) -> Html {
    html! { <a class="button primary" href={page.address()}>{ words }</a> }
}
