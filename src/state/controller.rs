//! Turns messages into a new state and into requests to the workers.

use std::collections::BTreeMap;

use myosyn_devices::DeviceId;
use myosyn_session::Command;
use web_sys::Blob;
use yew::Callback;

use super::{
    Action, JobKind, Message, Notice, State, devices::Relay, examining::Examiners, jobs::Running,
    scouting::Scouts, shelf::Keeper, studying::Desk, taping::Reel,
};
use crate::{
    browser,
    feed::Feed,
    links::socket::Bridge,
    pages::Page,
    wake_lock::WakeLock,
    workers::{
        WorkerHandle,
        live::{self, Live},
    },
};

pub struct Controller {
    pub state: State,
    pub feed: Feed,
    pub(super) send: Callback<Message>,
    pub(super) live: Option<WorkerHandle<Live>>,
    /// How often the live worker has been restarted for this source.
    pub(super) restart_count: u32,
    pub(super) jobs: BTreeMap<JobKind, Running>,
    pub(super) scouts: Scouts,
    pub(super) examiners: Examiners,
    pub(super) desk: Desk,
    pub(super) bridge: Option<Bridge>,
    pub(super) relays: BTreeMap<DeviceId, Relay>,
    pub(super) reel: Reel,
    pub(super) keeper: Keeper,
    /// Whether the session has been told to wait for one.
    pub(super) awaits_squeeze: bool,
    wake_lock: Option<WakeLock>,
}

impl Controller {
    pub fn new(send: Callback<Message>, page: Page) -> Self {
        let mut controller = Self {
            state: State {
                page,
                ..State::default()
            },
            feed: Feed::default(),
            keeper: Keeper::new(&send),
            send,
            live: None,
            restart_count: 0,
            jobs: BTreeMap::new(),
            scouts: Scouts::default(),
            examiners: Examiners::default(),
            desk: Desk::default(),
            bridge: None,
            relays: BTreeMap::new(),
            reel: Reel::default(),
            awaits_squeeze: false,
            wake_lock: None,
        };
        controller.open_shelf();
        controller.resume();
        controller
    }

    /// Returns whether the state may have changed.
    pub fn update(&mut self, message: Message) -> bool {
        let has_changed = self.hear(message);
        self.keep_calibration();
        if has_changed && self.state.awaits_squeeze() != self.awaits_squeeze {
            self.awaits_squeeze = !self.awaits_squeeze;
            self.command(Command::AwaitSqueeze(self.awaits_squeeze));
        }
        if self.state.needs_screen() != self.wake_lock.is_some() {
            self.wake_lock = self.state.needs_screen().then(WakeLock::request);
        }
        has_changed
    }

    fn hear(&mut self, message: Message) -> bool {
        match message {
            Message::Person(Action::Drive(command)) if !self.state.simulated_user => {
                self.command(command);
                return false;
            }
            Message::Relayed(id, report) => {
                self.tell_live(&live::Request::Relayed(id, report));
                return false;
            }
            Message::Granted => self.invite(),
            Message::Armband(armband) => self.add_armband(armband),
            Message::Person(action) => self.act(action),
            Message::Live(reply, blobs) => return self.hear_live(reply, blobs),
            Message::LiveDied => self.restart_live(),
            Message::Storage(event) => self.hear_storage(event),
            Message::Scouted(id, leads) => self.hear_scout(id, leads),
            Message::Examined(id, reply, blobs) => self.hear_examiner(id, reply, &blobs),
            Message::Inspected(answer, file) => self.hear_inspection(answer, file),
            Message::Job(kind, reply, blobs) => self.hear_job(kind, reply, blobs),
        }
        true
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Show(page) => self.show(page),
            Action::Dismiss => self.state.notice = None,
            Action::Demonstrate => self.demonstrate(),
            Action::ConnectForearm(preset) => self.connect_forearm(preset),
            Action::AddDevice(api) => self.add_device(api),
            Action::AddBridge(address) => self.add_bridge(&address),
            Action::Forget(id) => self.forget(id),
            Action::Request(request) => self.request(request),
            Action::Arm {
                artificial_confirmed,
                follows_hidden,
            } => self.arm(artificial_confirmed, follows_hidden),
            Action::Hidden(is_hidden) => self.hide(is_hidden),
            Action::Limit(limits) => self.set_limits(limits),
            Action::StartTape => self.start_tape(),
            Action::SaveTape => self.save_tape(),
            Action::Drop(files) => self.sort_out(files),
            Action::Choose(files) => self.choose(files),
            Action::File(action) => self.act_on_file(action),
            Action::Open(chosen, kind) => self.open(chosen, kind),
            Action::Cancel(kind) => self.cancel(kind),
            Action::Pause(paused) => self.pause(paused),
            Action::Watch(first_channel) => self.watch(first_channel),
            Action::Simulate(simulated) => self.simulate(simulated),
            Action::Drive(command) => {
                self.simulate(false);
                self.command(command);
            }
            Action::Disturb(disturbance) => self.disturb(disturbance),
            Action::Guide(programme) => self.guide(&programme),
            Action::Learn(file, learning) => self.learn(file, learning),
            Action::Adapt => self.adapt(),
            Action::Extend => self.extend(),
            Action::Unlearn => self.edit(|calibration| {
                calibration.set_practice(None);
                Ok(())
            }),
            Action::Record(index) => self.record(index),
            Action::Proceed => self.proceed(),
            Action::Stop => self.stop(),
            Action::DropGuide => {
                self.stop();
                self.state.guided = None;
                self.scout();
            }
            Action::Control(method, map) => self.choose_control(method, map),
            Action::Tie(label, motion) => self.edit(|calibration| calibration.tie(label, motion)),
            Action::Tune(tuning) => self.edit(|calibration| calibration.set_tuning(tuning)),
            Action::Hold(object) => self.state.object = object,
            Action::Train(action) => self.train(action),
            Action::Compare(action) => self.compare(action),
            Action::Pool(action) => self.pool(action),
            Action::Assess(action) => self.assess(action),
            Action::Review(action) => self.review(action),
            Action::Cohort(action) => self.change_cohort(action),
            Action::Share(action) => self.share(action),
            Action::Hear(audio) => self.change_profile(|profile| profile.audio = audio),
            Action::Profiles(action) => self.manage(action),
            Action::Save(name, content) => self.save(&name, &content),
            Action::Report(problem) => self.report(&problem),
        }
    }

    pub(super) fn show(&mut self, page: Page) {
        if self.state.page == page {
            return;
        }
        // Nobody can follow a cue or a target that is no longer on the screen.
        let is_followed = !self.state.simulated_user && self.state.demonstration().is_none();
        // And another page could give a hidden controller away.
        if is_followed || self.state.comparing.is_familiarising {
            self.stop();
        }
        self.leave_assessment();
        self.state.storage.outcome = None;
        self.state.page = page;
        page.put_in_address();
    }

    pub(super) fn save(&mut self, file_name: &str, content: &Blob) {
        if browser::save(file_name, content).is_err() {
            self.report("the browser refused to save the file; allow downloads for this page");
        }
    }

    pub(super) fn report(&mut self, problem: &str) {
        self.state.notice = Some(Notice::Problem(problem.into()));
    }
}
