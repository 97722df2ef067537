//! Hooks that follow the display's refresh.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

use gloo::render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

use crate::feed::{Feed, History};

type Tick = RefCell<Option<Box<dyn FnMut(f64)>>>;

/// Every component's tick shares one request to the browser, and so one round of rendering.
#[derive(Default)]
struct Animation {
    ticks: Vec<Weak<Tick>>,
    request: Option<AnimationFrame>,
}

thread_local! {
    static ANIMATION: RefCell<Animation> = RefCell::default();
}

fn animate(time_ms: f64) {
    let ticks = ANIMATION.with_borrow_mut(|animation| {
        animation.ticks.retain(|tick| tick.strong_count() > 0);
        animation.request = (!animation.ticks.is_empty()).then(|| request_animation_frame(animate));
        animation.ticks.clone()
    });
    for slot in ticks.iter().filter_map(Weak::upgrade) {
        // Taken out while it runs, since it may cause a render that brings its successor.
        if let Some(mut tick) = slot.take() {
            tick(time_ms);
            slot.borrow_mut().get_or_insert(tick);
        }
    }
}

/// Calls the latest render's `tick` before every repaint, with the time in milliseconds.
#[hook]
pub fn use_animation<F: FnMut(f64) + 'static>(tick: F) {
    let slot: Rc<Tick> = use_mut_ref(|| None);
    *slot.borrow_mut() = Some(Box::new(tick));
    if Rc::weak_count(&slot) == 0 {
        ANIMATION.with_borrow_mut(|animation| {
            animation.ticks.push(Rc::downgrade(&slot));
            (animation.request).get_or_insert_with(|| request_animation_frame(animate));
        });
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
