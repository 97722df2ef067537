//! What the tabs of one browser tell each other, so that none works from an old picture.

use gloo::{events::EventListener, utils::window};
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{BroadcastChannel, MessageEvent};
use yew::Callback;

use crate::browser;

const CHANNEL: &str = "myosyn-profiles";

#[derive(Serialize, Deserialize)]
pub enum News {
    /// The tab with this id has opened, and asks who else is there.
    Opened(String),
    Present(String),
    Closed(String),
    /// The profile with this id has changed: in the entry with that id, or in any way.
    Changed(String, Option<String>),
    Deleted(String),
}

pub struct Tabs {
    id: String,
    channel: Option<BroadcastChannel>,
    _listeners: Vec<EventListener>,
}

fn post(channel: &BroadcastChannel, news: &News) {
    if let Ok(bytes) = postcard::to_stdvec(news) {
        _ = channel.post_message(&Uint8Array::from(&bytes[..]));
    }
}

impl Tabs {
    pub fn join(on_news: Callback<News>) -> Self {
        let (id, channel) = (browser::random_id(), BroadcastChannel::new(CHANNEL).ok());
        let listeners = channel.clone().map_or_else(Vec::new, |channel| {
            post(&channel, &News::Opened(id.clone()));
            let hearing = EventListener::new(&channel, "message", move |event| {
                let data = event.unchecked_ref::<MessageEvent>().data();
                let bytes = data.dyn_ref().map(Uint8Array::to_vec).unwrap_or_default();
                if let Ok(news) = postcard::from_bytes(&bytes) {
                    on_news.emit(news);
                }
            });
            let farewell = News::Closed(id.clone());
            let leaving =
                EventListener::new(&window(), "pagehide", move |_| post(&channel, &farewell));
            vec![hearing, leaving]
        });
        Self {
            id,
            channel,
            _listeners: listeners,
        }
    }

    pub fn tell(&self, news: &News) {
        self.channel.iter().for_each(|channel| post(channel, news));
    }

    pub fn answer(&self) {
        self.tell(&News::Present(self.id.clone()));
    }
}
