//! A browser in which nothing happens until a test lets it, so that any reply can come late.

use std::collections::{BTreeMap, VecDeque};

use futures::FutureExt;
use myosyn_app::{
    Action, Blob, Effect, Environment, Message, Setting, State,
    job::{Failure, Job, JobId, Reply},
    live, storage,
    worker::pack,
};
use myosyn_control::Calibration;
use myosyn_devices::{Rig, RigEvent};
use myosyn_profile::Moment;
use myosyn_session::{Event, Frame, Source};
use myosyn_signal::{Assessment, Recording};

use crate::{
    database::Database,
    worker::{Worker, bytes, posted},
};

const START_MS: i64 = 1_790_000_000_000;
const PACKET_MS: i64 = 64;

pub struct Browser {
    pub state: State,
    pub now: Moment,
    pub database: Database,
    requests: VecDeque<storage::Request>,
    pub workers: BTreeMap<JobId, Worker>,
    /// What stopped workers had sent before they were stopped.
    pub late: Vec<Message>,
    rig: Option<Rig>,
    /// The latest from the live worker.
    pub frame: Option<Box<Frame>>,
    pub downloads: Vec<(String, Vec<u8>)>,
    /// The addresses that Back goes through, the present one last.
    pub history: Vec<String>,
    last_profile: Option<String>,
    device_choices: Option<String>,
    pub asks_before_leaving: bool,
    pub scroll_count: usize,
    pub effect_count: usize,
}

impl Browser {
    pub fn new() -> Self {
        Self::open(Database::default(), None, 0)
    }

    pub fn open(database: Database, last_profile: Option<String>, seed: u8) -> Self {
        Self::open_with(database, last_profile, None, seed)
    }

    fn open_with(
        database: Database,
        last_profile: Option<String>,
        device_choices: Option<String>,
        seed: u8,
    ) -> Self {
        let now = Moment {
            unix_ms: START_MS,
            utc_offset_min: 0,
        };
        let environment = Environment {
            core_count: 2,
            seed: [seed; 32],
            last_profile: last_profile.clone(),
            device_choices: device_choices.clone(),
            ..Environment::default()
        };
        let (state, effects) = State::new(&environment, now);
        let mut browser = Self {
            state,
            now,
            database,
            requests: VecDeque::new(),
            workers: BTreeMap::new(),
            late: Vec::new(),
            rig: None,
            frame: None,
            downloads: Vec::new(),
            history: vec![String::new()],
            last_profile,
            device_choices,
            asks_before_leaving: false,
            scroll_count: 0,
            effect_count: 0,
        };
        effects.into_iter().for_each(|effect| browser.run(effect));
        browser.finish();
        browser
    }

    pub fn reloaded(self) -> Self {
        Self::open_with(self.database, self.last_profile, self.device_choices, 1)
    }

    pub fn send(&mut self, message: Message) {
        self.now.unix_ms += 1;
        self.state
            .update(message, self.now)
            .into_iter()
            .for_each(|effect| self.run(effect));
    }

    /// Takes an action, and lets nothing answer yet.
    pub fn begin(&mut self, action: impl Into<Action>) {
        self.send(Message::Action(action.into()));
    }

    /// Takes an action whose control must be enabled, and waits for all that comes of it.
    #[track_caller]
    pub fn act(&mut self, action: impl Into<Action>) {
        let action = action.into();
        assert!(
            self.state.allows(&action),
            "its control is disabled, after {:?}",
            self.notice()
        );
        self.begin(action);
        self.finish();
    }

    pub fn back(&mut self) {
        if self.history.len() > 1 {
            self.history.pop();
            self.begin(Action::Navigate(
                self.history.last().cloned().unwrap_or_default(),
            ));
        }
    }

    pub fn finish(&mut self) {
        self.finish_but(|_| false);
    }

    /// Lets everything answer, but for these jobs.
    pub fn finish_but(&mut self, is_slow: impl Fn(&Job) -> bool) {
        loop {
            let ids: Vec<JobId> = self
                .workers
                .iter()
                .filter(|(_, worker)| !is_slow(&worker.job))
                .map(|(id, _)| *id)
                .collect();
            if !(self.pass_on_live()
                || self.answer_storage()
                || ids.into_iter().any(|id| self.answer(id)))
            {
                return self.late.clear();
            }
        }
    }

    /// Passes on a job's next reply, if it has one.
    pub fn answer(&mut self, id: JobId) -> bool {
        let reply = self.workers.get_mut(&id).and_then(Worker::reply);
        reply
            .map(|(reply, blobs)| self.send(Message::Job(id, reply, blobs)))
            .is_some()
    }

    pub fn kill(&mut self, id: JobId) {
        self.send(Message::Job(
            id,
            Reply::Ended(Err(Failure::WorkerDied)),
            Vec::new(),
        ));
    }

    pub fn answer_storage(&mut self) -> bool {
        let Some(request) = self.requests.pop_front() else {
            return false;
        };
        let event = storage::perform(&self.database, request)
            .now_or_never()
            .expect("memory answers at once");
        event
            .into_iter()
            .for_each(|event| self.send(Message::Storage(event)));
        true
    }

    pub fn pass_on_live(&mut self) -> bool {
        let events = self.rig.as_mut().map(Rig::take_events).unwrap_or_default();
        let has_any = !events.is_empty();
        for event in events {
            let (reply, blobs) = match event {
                RigEvent::Session(Event::Frame(frame)) => {
                    self.frame = Some(frame);
                    continue;
                }
                RigEvent::Session(Event::Recorded(verdict, samples)) => (
                    live::Reply::Recorded(verdict),
                    vec![myosyn_app::worker::pack_repetition(&samples)],
                ),
                RigEvent::Session(Event::Taped(segment)) => (
                    live::Reply::Segment(segment.recording.duration_s()),
                    vec![pack(&segment)],
                ),
                other => (live::Reply::Rig(other), Vec::new()),
            };
            self.send(Message::Live(posted(&reply), blobs));
        }
        has_any
    }

    /// Lets one packet of the signal pass.
    pub fn advance(&mut self) {
        self.now.unix_ms += PACKET_MS;
        self.frame = None;
        let now_ms = self.live_ms();
        if let Some(rig) = &mut self.rig {
            rig.advance(now_ms);
            rig.tick(now_ms);
        }
        self.pass_on_live();
    }

    /// Lets the signal run, and everything answer, until this holds.
    #[track_caller]
    pub fn run_until(&mut self, is_there: impl Fn(&State) -> bool) {
        for _ in 0..20_000 {
            if is_there(&self.state) {
                return;
            }
            self.advance();
            self.finish();
        }
        panic!(
            "it did not come within twenty minutes; the notice is {:?}",
            self.notice()
        );
    }

    /// The calibration that the live worker controls with.
    pub fn in_control(&self) -> Calibration {
        let session = self.rig.as_ref().and_then(Rig::session);
        let calibration = session.and_then(|session| session.calibration());
        calibration.expect("it is calibrated").clone()
    }

    fn live_ms(&self) -> u64 {
        (self.now.unix_ms - START_MS) as u64
    }

    fn run(&mut self, effect: Effect) {
        self.effect_count += 1;
        match effect {
            Effect::StartLive => self.rig = Some(Rig::default()),
            Effect::StopLive => self.rig = None,
            Effect::Live(request, blobs) => self.tell_live(posted(&request), &blobs),
            Effect::StartJob { id, job, blobs, .. } => {
                assert!(
                    self.workers
                        .insert(id, Worker::start(job, blobs, self.database.clone()))
                        .is_none()
                );
            }
            Effect::TellJob(id, follow_up, blobs) => self.workers[&id].tell(&follow_up, blobs),
            Effect::StopJob(id) => {
                let mut worker = self
                    .workers
                    .remove(&id)
                    .expect("only a running job is stopped");
                self.late.extend(
                    std::iter::from_fn(|| worker.sent_reply())
                        .map(|(reply, blobs)| Message::Job(id, reply, blobs)),
                );
            }
            Effect::Store(request) => self.requests.push_back(request),
            Effect::Remember(Setting::LastProfile, text) => self.last_profile = Some(text),
            Effect::Remember(Setting::DeviceChoices, text) => self.device_choices = Some(text),
            Effect::Download(name, content) => {
                self.downloads.push((name, bytes(&content).to_vec()));
            }
            Effect::SetAddress { fragment, replaces } => {
                self.history
                    .truncate(self.history.len() - usize::from(replaces));
                self.history.push(fragment);
            }
            Effect::ScrollToTop => self.scroll_count += 1,
            Effect::AskBeforeLeaving(asks) => self.asks_before_leaving = asks,
            _ => {}
        }
    }

    pub fn tell_live(&mut self, request: live::Request, blobs: &[Blob]) {
        let now_ms = self.live_ms();
        match (request, &mut self.rig) {
            (live::Request::Rig(request), Some(rig)) => rig.handle(request, now_ms),
            (live::Request::Relay(id, link), Some(rig)) => rig.add(id, link),
            (live::Request::Relayed(id, report), Some(rig)) => {
                rig.handle_report(id, report, now_ms);
            }
            (live::Request::PlayForearm(settings), Some(rig)) => {
                rig.play(Source::Forearm(settings), now_ms);
            }
            (live::Request::PlayRecording, Some(rig)) => {
                let recording: Recording =
                    postcard::from_bytes(bytes(&blobs[0])).expect("it was packed");
                let assessment = Assessment::of(recording.montage(), recording.emg());
                rig.play(Source::Recording(Box::new(recording), assessment), now_ms);
            }
            _ => {}
        }
    }
}
