//! The source, and the live worker that runs it.

use std::rc::Rc;

use myosyn_devices::{self as devices, News};
use myosyn_profile::Audio;
use myosyn_session::{Command, Event};
use myosyn_simulator::{Disturbance, ForearmSettings, Preset};
use web_sys::Blob;

use super::{Connection, Controller, Message, Origin, TrainingAction};
use crate::workers::{
    WorkerHandle,
    live::{Reply, Request},
    packed_source,
};
use crate::{audio, browser, faults};

/// The person whose forearm is simulated. It stays the same, so that saved calibrations suit it.
const FOREARM_SEED: u64 = 1;
const TRACE_COUNT: usize = 8;
const MOST_RESTARTS: u32 = 3;

impl Controller {
    pub(super) fn connect_forearm(&mut self, preset: Preset) {
        let settings = ForearmSettings::new(preset, FOREARM_SEED);
        self.connect(Origin::Forearm, packed_source::of_forearm(&settings));
    }

    pub(super) fn connect(&mut self, origin: Origin, source: Vec<Blob>) {
        // Only a new worker gives the last recording's memory back, but it would drop every link.
        let is_spent = self.state.connection.is_some() && self.state.devices.devices.is_empty();
        (self.state.guided, self.state.notice) = (None, None);
        self.change_source(origin, source);
        // The choice of source is at the foot of a page whose head says how it went.
        browser::scroll_to_top();
        self.restart_count = 0;
        if is_spent || self.live.is_none() {
            self.start_live();
        } else {
            self.send_source();
        }
    }

    fn change_source(&mut self, origin: Origin, source: Vec<Blob>) {
        self.end_tape();
        self.feed.clear();
        self.end_play();
        self.state.connection = Some(Connection {
            origin,
            source,
            montage: None,
            quality: None,
            watched: Vec::new(),
            paused: false,
            disturbance: None,
            load: None,
        });
    }

    pub(super) fn start_live(&mut self) {
        (self.live, self.state.assessing.running) = (None, None);
        self.feed.clear();
        self.end_play();
        let (on_reply, on_death) = (self.send.clone(), self.send.clone());
        self.live = WorkerHandle::start(
            move |reply, blobs| on_reply.emit(Message::Live(reply, blobs)),
            move || on_death.emit(Message::LiveDied),
        );
        let Some(live) = &self.live else {
            return self.give_up_live();
        };
        faults::on_fault(&live.sender_of(&Request::Rig(devices::Request::Stop)));
        self.send_source();
        self.send_links();
    }

    fn send_source(&self) {
        let Some((live, connection)) = self.live.as_ref().zip(self.state.connection.as_ref())
        else {
            return;
        };
        match &connection.source[..] {
            [] => self.request(devices::Request::AwaitSignal(connection.origin.name())),
            source => live.send(&Request::Play, source),
        }
        self.send_simulated_user();
    }

    pub(super) fn restart_live(&mut self) {
        self.restart_count += 1;
        self.stop();
        self.end_tape();
        self.lose_links();
        if self.restart_count > MOST_RESTARTS {
            return self.give_up_live();
        }
        self.report(
            "the worker that reads the signal stopped and has been restarted; your calibration is \
             kept, but repeat any exercise or test that was under way",
        );
        self.start_live();
        self.pause(false);
    }

    fn give_up_live(&mut self) {
        (self.live, self.state.connection) = (None, None);
        self.state.assessing.running = None;
        self.end_play();
        self.feed.clear();
        self.report(
            "the browser keeps stopping the worker that reads the signal; close other tabs and \
             connect again, or save your calibration and reload the page",
        );
    }

    pub(super) fn tell_live(&self, request: &Request) {
        if let Some(live) = &self.live {
            live.send(request, &[]);
        }
    }

    pub(super) fn request(&self, request: devices::Request) {
        self.tell_live(&Request::Rig(request));
    }

    pub(super) fn command(&self, command: Command) {
        self.request(devices::Request::Session(command));
    }

    /// Returns whether the state may have changed.
    pub(super) fn hear_live(&mut self, reply: Reply, blobs: Vec<Blob>) -> bool {
        match reply {
            Reply::News(News::Session(event)) => return self.hear_session(event),
            Reply::News(News::Source(name)) => self.take_device(name),
            Reply::News(News::Status(status)) => return self.hear_status(status),
            Reply::News(News::Hand(reading)) => {
                self.feed.set_real_hand(Some(reading));
                return false;
            }
            Reply::News(News::Assessing(stage)) => self.state.assessing.running = Some(stage),
            Reply::News(News::Assessed(trajectories)) => self.hear_trajectories(&trajectories),
            Reply::News(News::Refused(problem)) => self.report(&problem),
            Reply::News(_) => {}
            Reply::Recorded(verdict) => self.keep_take(verdict, blobs),
            Reply::Taped(duration_s) => self.keep_stretch(duration_s, blobs),
            Reply::Load(load) => {
                if let Some(connection) = &mut self.state.connection {
                    connection.load = Some(load);
                }
            }
            Reply::Order(id, order) => {
                self.relay(id, order);
                return false;
            }
        }
        true
    }

    /// A calibration that was begun on this device can go on.
    fn take_device(&mut self, name: String) {
        self.stop();
        if !matches!(self.state.origin(), Some(Origin::Device(known)) if *known == name) {
            self.state.guided = None;
        }
        self.state.simulated_user = false;
        self.change_source(Origin::Device(name), Vec::new());
    }

    fn hear_session(&mut self, event: Event) -> bool {
        let Some(connection) = &mut self.state.connection else {
            return false;
        };
        match event {
            Event::Connected(montage) => {
                (connection.montage, connection.disturbance) = (Some(Rc::new(montage)), None);
                self.feed.clear();
                self.awaits_squeeze = false;
                self.watch(None);
                self.restore_calibration();
                self.send_calibration();
            }
            // From the source before, which the worker has not yet given up.
            Event::Frame(_) | Event::Quality(_) if connection.montage.is_none() => return false,
            Event::Frame(frame) => {
                if self.state.audio() != Audio::Silent {
                    frame.sounds.iter().copied().for_each(audio::play);
                }
                self.feed.push(*frame);
                return false;
            }
            Event::Quality(quality) => connection.quality = Some(Rc::new(quality)),
            Event::Progressed(performance) => self.hear_performance(performance),
            Event::Performed(performance) => {
                self.hear_performance(performance);
                self.end_play();
            }
            Event::Practised(practice) => self.keep_practice(*practice),
            Event::Familiarised(duration_s) => self.end_familiarisation(duration_s),
            Event::Checked(fit) => self.hear_fit(fit),
            Event::Squeezed if self.awaits_squeeze => {
                // A virtual forearm that went on squeezing could not give the next signal.
                self.command(Command::Pose(0));
                self.train(TrainingAction::GoOn);
            }
            Event::Refused(problem) => {
                self.end_play();
                self.report(&problem);
            }
            Event::TapeEnded => self.end_tape(),
            _ => {}
        }
        true
    }

    /// Shows the traces from a channel on, or of channels spread over all.
    pub(super) fn watch(&mut self, first_channel: Option<usize>) {
        let count = self
            .state
            .montage()
            .map_or(0, |montage| montage.channels.len());
        let stride = first_channel.map_or(count / TRACE_COUNT, |_| 1).max(1);
        let first = first_channel.map_or(stride / 2, |first| first.min(count.saturating_sub(1)));
        let watched: Vec<usize> = (first..count).step_by(stride).take(TRACE_COUNT).collect();
        self.command(Command::Watch(watched.clone()));
        if let Some(connection) = &mut self.state.connection {
            connection.watched = watched;
        }
    }

    pub(super) fn pause(&mut self, paused: bool) {
        self.command(Command::Pause(paused));
        if let Some(connection) = &mut self.state.connection {
            connection.paused = paused;
        }
    }

    pub(super) fn disturb(&mut self, disturbance: Option<Disturbance>) {
        self.command(Command::Disturb(disturbance));
        if let Some(connection) = &mut self.state.connection {
            connection.disturbance = disturbance;
        }
    }

    pub(super) fn simulate(&mut self, simulated: bool) {
        self.state.simulated_user = simulated;
        self.command(Command::Simulate(simulated));
    }
}
