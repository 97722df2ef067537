//! Carries out the app's effects, and turns what comes of them into messages.

use std::collections::BTreeMap;

use futures::{StreamExt, channel::mpsc};
use gloo::{
    events::{EventListener, EventListenerOptions},
    timers::callback::Timeout,
    utils::window,
};
use js_sys::Uint8Array;
use myosyn_app::{
    AppError, Blob, Effect, Message,
    job::{Failure, JobId, Reply},
    live, storage,
};
use myosyn_devices::{Request, RigEvent};
use myosyn_profile::Audio;
use myosyn_session::Event;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{BroadcastChannel, MessageEvent};

use crate::{
    app::{self, dispatch},
    audio, blobs, browser,
    database::Database,
    faults,
    feed::Feed,
    links::{self, relays},
    wake_lock::WakeLock,
    workers::{
        WorkerHandle,
        job::{JobWorker, Order},
        live::Live,
    },
};

const TABS_CHANNEL: &str = "myosyn-profiles";

pub struct Runner {
    live: Option<WorkerHandle<Live>>,
    jobs: BTreeMap<JobId, WorkerHandle<JobWorker>>,
    storage: mpsc::UnboundedSender<storage::Request>,
    tabs: Option<BroadcastChannel>,
    retry: Option<Timeout>,
    wake_lock: Option<WakeLock>,
    leaving_guard: Option<EventListener>,
}

async fn perform(request: storage::Request) {
    if let Some(event) = storage::perform(&Database, request).await {
        dispatch(Message::Storage(event));
    }
}

impl Runner {
    pub fn new() -> Self {
        let (storage, requests) = mpsc::unbounded();
        spawn_local(requests.for_each(perform));
        let tabs = BroadcastChannel::new(TABS_CHANNEL).ok();
        if let Some(tabs) = &tabs {
            EventListener::new(tabs, "message", |event| {
                let bytes = event
                    .unchecked_ref::<MessageEvent>()
                    .data()
                    .dyn_ref()
                    .map(Uint8Array::to_vec);
                if let Ok(news) = postcard::from_bytes(&bytes.unwrap_or_default()) {
                    dispatch(Message::Tab(news));
                }
            })
            .forget();
        }
        relays::add_granted();
        Self {
            live: None,
            jobs: BTreeMap::new(),
            storage,
            tabs,
            retry: None,
            wake_lock: None,
            leaving_guard: None,
        }
    }

    pub fn run(&mut self, effect: Effect) {
        match effect {
            Effect::StartLive => self.start_live(),
            Effect::StopLive => self.live = None,
            Effect::Live(request, blobs) => self
                .live
                .iter()
                .for_each(|live| live.send(&request, &blobs)),
            Effect::StartJob {
                id,
                job,
                blobs,
                worker_count,
            } => {
                let died = move || {
                    dispatch(Message::Job(
                        id,
                        Reply::Ended(Err(Failure::WorkerDied)),
                        Vec::new(),
                    ));
                };
                match WorkerHandle::<JobWorker>::start(
                    move |reply, blobs| dispatch(Message::Job(id, reply, blobs)),
                    died,
                ) {
                    Some(worker) => {
                        worker.send(
                            &Order::Start(Box::new((*job).clone()), worker_count),
                            &blobs,
                        );
                        self.jobs.insert(id, worker);
                    }
                    None => died(),
                }
            }
            Effect::TellJob(id, follow_up, blobs) => {
                self.jobs
                    .get(&id)
                    .inspect(|worker| worker.send(&Order::FollowUp(follow_up), &blobs));
            }
            Effect::StopJob(id) => drop(self.jobs.remove(&id)),
            Effect::Store(request) if request.is_ordered() => {
                _ = self.storage.unbounded_send(request);
            }
            Effect::Store(request) => spawn_local(perform(request)),
            Effect::RetryIn(delay_ms) => {
                self.retry = Some(Timeout::new(delay_ms, || dispatch(Message::RetryDue)));
            }
            Effect::TellTabs(news) => {
                if let Some((tabs, bytes)) = self.tabs.as_ref().zip(postcard::to_stdvec(&news).ok())
                {
                    _ = tabs.post_message(&Uint8Array::from(&bytes[..]));
                }
            }
            Effect::Remember(setting, text) => {
                if browser::storage()
                    .is_none_or(|storage| storage.set_item(setting.key(), &text).is_err())
                {
                    dispatch(Message::NotRemembered(setting));
                }
            }
            Effect::ChooseDevice(api) => spawn_local(links::choose(api)),
            Effect::ClearFeed => Feed::shared().clear(),
            Effect::ClearHandReading => Feed::shared().set_real_hand(None),
            Effect::Download(name, content) => {
                if browser::save(&name, &blobs::resolve(&content)).is_err() {
                    dispatch(Message::Failed(AppError::DownloadRefused.into()));
                }
            }
            Effect::SetAddress { fragment, replaces } => {
                _ = window().history().and_then(|history| match replaces {
                    true => history.replace_state_with_url(&JsValue::NULL, "", Some(&fragment)),
                    false => history.push_state_with_url(&JsValue::NULL, "", Some(&fragment)),
                });
            }
            Effect::ScrollToTop => browser::scroll_to_top(),
            Effect::KeepScreenOn(is_on) => self.wake_lock = is_on.then(WakeLock::request),
            Effect::AskBeforeLeaving(asks) => {
                let options = EventListenerOptions::enable_prevent_default();
                self.leaving_guard = asks.then(|| {
                    EventListener::new_with_options(
                        &window(),
                        "beforeunload",
                        options,
                        web_sys::Event::prevent_default,
                    )
                });
            }
        }
    }

    fn start_live(&mut self) {
        // First, so that the old one has let go of its ports and its memory.
        self.live = None;
        self.live = WorkerHandle::start(pass_on, || dispatch(Message::LiveDied));
        let Some(live) = &self.live else {
            return dispatch(Message::LiveRefused);
        };
        faults::on_fault(&live.sender_of(&live::Request::Rig(Request::Stop)));
        relays::announce(|request| live.send(&request, &[]));
    }
}

/// What comes many times a second goes straight to where it is used.
fn pass_on(reply: live::Reply, blobs: Vec<Blob>) {
    match reply {
        live::Reply::Rig(RigEvent::Session(Event::Frame(frame))) => {
            // Without a montage it is of the source before, which the worker has not yet given up.
            if let Some(audio) = app::read(|state| state.montage().map(|_| state.audio())) {
                frame
                    .sounds
                    .iter()
                    .copied()
                    .filter(|_| audio != Audio::Silent)
                    .for_each(audio::play);
                Feed::shared().push(*frame);
            }
        }
        live::Reply::Rig(RigEvent::Hand(reading)) => Feed::shared().set_real_hand(Some(reading)),
        live::Reply::Command(id, command) => relays::pass_on(id, command),
        other => dispatch(Message::Live(other, blobs)),
    }
}
