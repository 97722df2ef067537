//! Where the keyboard is.

use std::{cell::RefCell, rc::Rc};

use gloo::{events::EventListener, utils::document};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, FocusOptions, HtmlElement, MutationObserver, MutationObserverInit};
use yew::prelude::*;

fn give_to(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

/// Gives an element the keyboard, without scrolling to it.
pub fn give(node: &NodeRef) {
    node.cast().inspect(give_to);
}

/// Gives an element the keyboard when it appears.
#[hook]
pub fn use_focus(node: NodeRef) {
    use_effect_with(node, give);
}

/// When the component goes, gives the keyboard back to whatever had it before.
#[hook]
pub fn use_return() {
    let before = use_memo((), |()| document().active_element());
    use_effect_with((), move |()| {
        move || {
            before
                .iter()
                .for_each(|element| give_to(element.unchecked_ref()));
        }
    });
}

/// Goes to the same button in the list item above, where this item is about to be.
pub fn follow_upwards(button: &Element) {
    let buttons = |item: Option<Element>| {
        item?
            .query_selector_all("button")
            .ok()
            .map(|all| Array::from(&all))
    };
    let item = button.closest("li").ok().flatten();
    let above = item.as_ref().and_then(Element::previous_element_sibling);
    if let Some((own, above)) = buttons(item).zip(buttons(above))
        && let Some(same) = above.at(own.index_of(button, 0)).dyn_ref()
    {
        give_to(same);
    }
}

pub fn is_adrift() -> bool {
    document()
        .active_element()
        .is_none_or(|element| element.tag_name() == "BODY")
}

/// When the element that has the keyboard is removed or disabled, the nearest part of the page round
/// it gets the keyboard. No other button does, since a key that is still held would press it. An
/// element that was only disabled gets the keyboard back, unless that has been moved since.
pub fn keep_within(root: &Element) {
    let path = Rc::new(RefCell::new(Vec::<Element>::new()));
    let noted = path.clone();
    EventListener::new(root, "focusin", move |event| {
        noted.replace(
            std::iter::successors(event.target_dyn_into(), |each: &Element| {
                each.parent_element()
            })
            .collect(),
        );
    })
    .forget();
    let displaced = RefCell::new(None::<(Element, Element)>);
    let recover = Closure::<dyn Fn()>::new(move || {
        let is_usable =
            |element: &&Element| element.is_connected() && element.matches(":disabled") != Ok(true);
        let is_back = |(own, _): &mut (Element, Element)| is_usable(&&*own);
        let back = displaced.borrow_mut().take_if(is_back);
        if let Some((own, substitute)) = back
            && document().active_element() == Some(substitute)
        {
            return give_to(own.unchecked_ref());
        }
        let (last, nearest) = (
            path.borrow().first().cloned(),
            path.borrow().iter().find(is_usable).cloned(),
        );
        if let Some(nearest) = nearest.filter(|nearest| Some(nearest) != last.as_ref())
            && (is_adrift() || document().active_element() == last)
        {
            if nearest.unchecked_ref::<HtmlElement>().tab_index() < 0 {
                _ = nearest.set_attribute("tabindex", "-1");
            }
            give_to(nearest.unchecked_ref());
            displaced.replace(last.zip(Some(nearest)));
        }
    });
    let options = MutationObserverInit::new();
    options.set_subtree(true);
    options.set_child_list(true);
    options.set_attribute_filter(&Array::of1(&"disabled".into()));
    _ = MutationObserver::new(recover.into_js_value().unchecked_ref())
        .and_then(|observer| observer.observe_with_options(root, &options));
}
