//! Hooks that follow the display's refresh, and one for the focus.

use std::{cell::RefCell, rc::Rc};

use gloo::render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

use crate::feed::{Feed, History};

#[derive(Default)]
struct Animation {
    tick: Option<Box<dyn FnMut(f64)>>,
    request: Option<AnimationFrame>,
}

fn schedule(animation: &Rc<RefCell<Animation>>) {
    let weak = Rc::downgrade(animation);
    animation.borrow_mut().request = Some(request_animation_frame(move |time_ms| {
        let Some(animation) = weak.upgrade() else {
            return;
        };
        schedule(&animation);
        // Taken out while it runs, since it may cause a render that brings its successor.
        let tick = animation.borrow_mut().tick.take();
        if let Some(mut tick) = tick {
            tick(time_ms);
            animation.borrow_mut().tick.get_or_insert(tick);
        }
    }));
}

/// Calls the latest render's `tick` before every repaint, with the time in milliseconds.
#[hook]
pub fn use_animation<F: FnMut(f64) + 'static>(tick: F) {
    let animation = use_mut_ref(Animation::default);
    animation.borrow_mut().tick = Some(Box::new(tick));
    if animation.borrow().request.is_none() {
        schedule(&animation);
    }
}

/// A small value read from the feed. The component renders again whenever it changes.
#[hook]
pub fn use_reading<T, F>(feed: &Feed, read: F) -> T
where
    T: Clone + PartialEq + 'static,
    F: Fn(&History) -> T + 'static,
{
    let update = use_force_update();
    let (feed, value) = (feed.clone(), feed.read(&read));
    let shown = value.clone();
    use_animation(move |_| {
        if feed.read(&read) != shown {
            update.force_update();
        }
    });
    value
}

/// Gives an element the keyboard, without scrolling to it.
pub fn focus(node: &NodeRef) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    if let Some(element) = node.cast::<web_sys::HtmlElement>() {
        _ = element.focus_with_options(&options);
    }
}

/// Gives an element the keyboard when it appears.
#[hook]
pub fn use_focus(node: NodeRef) {
    use_effect_with(node, focus);
}
