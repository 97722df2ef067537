//! The live worker: the rig, its links, and the clock that it is kept in step with.

use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

use gloo::timers::future::TimeoutFuture;
use myosyn_app::{
    Blob,
    live::{Load, Reply, Request},
    worker::{pack, pack_repetition},
};
use myosyn_devices::{DeviceId, Link, Report, Rig, RigEvent};
use myosyn_session::{Event, Session, Source};
use wasm_bindgen_futures::spawn_local;

use super::{Role, packed_recording, port::Port};
use crate::{
    browser::now_ms,
    links::{Orders, granted::Granted},
};

/// The longest that commands wait while the session catches up or hurries.
const BATCH_MS: f64 = 50.0;
/// Time lost beyond this is given up, and not played in fast motion.
const LONGEST_BACKLOG_MS: f64 = 500.0;
const LOAD_PERIOD_MS: f64 = 2000.0;
/// Workers are not told of a new grant, so they look.
const LOOK_PERIOD_MS: u32 = 400;
const BRIDGE_ID: DeviceId = DeviceId(0);
const STREAMS_ID: DeviceId = DeviceId(u32::MAX);

pub struct Live;

impl Role for Live {
    const NAME: &'static str = "live";
    type Request = Request;
    type Reply = Reply;
}

struct LiveWorker {
    rig: RefCell<Rig>,
    links: RefCell<BTreeMap<DeviceId, Orders>>,
    port: Port,
    /// The start of the period, and the time spent and the signal's time since.
    period_ms: RefCell<[f64; 3]>,
    packets_ms: RefCell<Vec<f32>>,
}

pub(super) fn serve(port: Port) {
    let worker = Rc::new(LiveWorker {
        rig: RefCell::default(),
        links: RefCell::default(),
        port: port.clone(),
        period_ms: RefCell::new([now_ms(), 0.0, 0.0]),
        packets_ms: RefCell::default(),
    });
    spawn_local(worker.clone().keep_time());
    spawn_local(worker.clone().watch_grants());
    port.listen(move |request, blobs| worker.handle(request, &blobs))
        .forget();
}

impl LiveWorker {
    fn handle(self: &Rc<Self>, request: Request, blobs: &[Blob]) {
        match request {
            Request::PlayForearm(settings) => self.play(Source::Forearm(settings)),
            Request::PlayRecording => match packed_recording::unpack(blobs) {
                Some(source) => self.play(source),
                None => self.port.send(&Reply::OutOfMemory, &[]),
            },
            Request::Rig(request) => self.with_rig(|rig, now_ms| rig.handle(request, now_ms)),
            Request::Bridge(bridge) => {
                let orders = Orders::start(bridge, self.reporter(BRIDGE_ID));
                self.add(BRIDGE_ID, Link::Bridge, orders);
            }
            Request::Streams(bridge) => {
                let orders = Orders::start(bridge, self.reporter(STREAMS_ID));
                self.add(STREAMS_ID, Link::Streams, orders);
            }
            Request::Relay(id, link) => self.with_rig(|rig, _| rig.add(id, link)),
            Request::Relayed(id, report) => self.reporter(id)(report),
        }
    }

    fn play(&self, source: Source) {
        self.with_rig(|rig, now_ms| rig.play(source, now_ms));
        self.period_ms.replace([now_ms(), 0.0, 0.0]);
    }

    fn reporter(self: &Rc<Self>, id: DeviceId) -> impl Fn(Report) + 'static {
        let worker = self.clone();
        move |report| worker.with_rig(|rig, now_ms| rig.handle_report(id, report, now_ms))
    }

    fn add(&self, id: DeviceId, link: Link, orders: Orders) {
        self.links.borrow_mut().insert(id, orders);
        self.with_rig(|rig, _| rig.add(id, link));
    }

    /// Does something to the rig and passes on what comes of it, orders first.
    fn with_rig(&self, act: impl FnOnce(&mut Rig, u64)) {
        let (start_ms, mut rig) = (now_ms(), self.rig.borrow_mut());
        act(&mut rig, start_ms as u64);
        for (id, order) in rig.take_link_commands() {
            match self.links.borrow().get(&id) {
                Some(orders) => orders.give(order),
                None => self.port.send(&Reply::Command(id, order), &[]),
            }
        }
        let packet_ms = 1000.0 * rig.session().map_or(0.0, Session::packet_s);
        let [_, busy_ms, signal_ms] = &mut *self.period_ms.borrow_mut();
        for event in rig.take_events() {
            if matches!(event, RigEvent::Session(Event::Frame(_))) {
                *signal_ms += packet_ms;
                self.packets_ms
                    .borrow_mut()
                    .push((now_ms() - start_ms) as f32);
            }
            self.tell(event);
        }
        *busy_ms += now_ms() - start_ms;
    }

    fn tell(&self, event: RigEvent) {
        match event {
            RigEvent::Session(Event::Recorded(verdict, repetition)) => {
                self.port
                    .send(&Reply::Recorded(verdict), &[pack_repetition(&repetition)]);
            }
            RigEvent::Session(Event::Taped(stretch)) => {
                let reply = Reply::Segment(stretch.recording.duration_s());
                self.port.send(&reply, &[pack(&stretch)]);
            }
            event => self.port.send(&Reply::Rig(event), &[]),
        }
    }

    async fn watch_grants(self: Rc<Self>) {
        let mut known: Vec<(DeviceId, Granted)> = Vec::new();
        let mut last_id = BRIDGE_ID;
        loop {
            let granted = Granted::all().await;
            for (id, _) in known.extract_if(.., |(_, each)| !granted.contains(each)) {
                self.with_rig(|rig, _| rig.remove(id));
                self.links.borrow_mut().remove(&id);
            }
            for each in granted {
                if !known.iter().any(|(_, other)| *other == each) {
                    last_id.0 += 1;
                    let (link, orders) = each.start(self.reporter(last_id));
                    self.add(last_id, link, orders);
                    known.push((last_id, each));
                }
            }
            TimeoutFuture::new(LOOK_PERIOD_MS).await;
        }
    }

    async fn keep_time(self: Rc<Self>) {
        let mut due_ms = now_ms();
        loop {
            let start_ms = now_ms();
            let period_ms =
                (self.rig.borrow().tick_period_ms()).map_or(BATCH_MS, |period_ms| period_ms as f64);
            due_ms = due_ms.max(start_ms - LONGEST_BACKLOG_MS);
            while due_ms <= now_ms() && now_ms() - start_ms < period_ms {
                self.with_rig(|rig, now_ms| {
                    rig.advance(now_ms);
                    due_ms = match rig.session() {
                        Some(session) if session.pace().is_infinite() => start_ms,
                        Some(session) => due_ms + 1000.0 * session.packet_s() / session.pace(),
                        None => start_ms + period_ms,
                    };
                });
            }
            self.with_rig(Rig::tick);
            self.report_load();
            TimeoutFuture::new((due_ms - now_ms()).min(period_ms).ceil() as u32).await;
        }
    }

    fn report_load(&self) {
        let [start_ms, busy_ms, signal_ms] = *self.period_ms.borrow();
        let elapsed_ms = now_ms() - start_ms;
        if elapsed_ms >= LOAD_PERIOD_MS {
            self.period_ms.replace([now_ms(), 0.0, 0.0]);
            if signal_ms > 0.0 {
                let load = Load {
                    busy_share: busy_ms / signal_ms,
                    pace: signal_ms / elapsed_ms,
                    packets_ms: self.packets_ms.take(),
                };
                self.port.send(&Reply::Load(load), &[]);
            }
        }
    }
}
