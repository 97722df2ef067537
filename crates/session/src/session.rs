//! One source, from the moment it is connected.

use myosyn_control::{Calibration, Pipeline, RailWatch};
use myosyn_signal::Montage;
use myosyn_simulator::VirtualForearm;
use myosyn_training::{Phase, TargetTest};
use ndarray::Axis;

use crate::{
    Command, Event, Frame, Source, TestRecord,
    monitor::Monitor,
    person::{Occupation, Person},
    recorder::Recorder,
    source::Feed,
    tape::Tape,
};

/// A source and all that is being done with it. The caller keeps the time: it calls
/// [`advance`](Self::advance) once every [`packet_s`](Self::packet_s). A device keeps its own time,
/// and its samples are [pushed](Self::push).
pub struct Session {
    feed: Feed,
    monitor: Monitor,
    watched: Vec<usize>,
    paused: bool,
    control: Option<(Calibration, Pipeline)>,
    range: Option<[f32; 2]>,
    rails: Option<RailWatch>,
    tape: Option<Tape>,
    cursor: [f32; 2],
    activity: Activity,
    /// Changes of controller that wait for a test to end, so that it measures one controller.
    deferred: Vec<Command>,
    events: Vec<Event>,
}

#[derive(Default)]
enum Activity {
    #[default]
    Free,
    Recording(Box<Recorder>),
    Testing(Box<TargetTest>),
}

impl Session {
    /// Connects to a source.
    pub fn new(source: Source) -> Self {
        let mut range = None;
        let (feed, known) = match source {
            Source::Forearm(settings) => {
                let mut forearm = VirtualForearm::new(&settings);
                let person = Person::practised(&mut forearm, settings.seed);
                (Feed::Forearm(Box::new(forearm), Box::new(person)), None)
            }
            Source::Recording(recording, known) => (Feed::Recording(recording, 0), Some(known)),
            Source::Device(montage, limits) => {
                range = limits;
                (Feed::Device(montage, Vec::new()), None)
            }
        };
        let mut events = vec![Event::Connected(feed.montage().clone())];
        events.extend(known.clone().map(Event::Quality));
        Self {
            monitor: Monitor::new(feed.montage(), known),
            feed,
            watched: Vec::new(),
            paused: false,
            control: None,
            range,
            rails: None,
            tape: None,
            cursor: [0.0; 2],
            activity: Activity::Free,
            deferred: Vec::new(),
            events,
        }
    }

    /// The source's channels.
    pub fn montage(&self) -> &Montage {
        self.feed.montage()
    }

    /// The calibration in control.
    pub fn calibration(&self) -> Option<&Calibration> {
        self.control.as_ref().map(|(calibration, _)| calibration)
    }

    /// How long one packet of this source lasts.
    pub fn packet_s(&self) -> f64 {
        let montage = self.feed.montage();
        montage.packet_samples() as f64 / montage.sample_rate_hz
    }

    /// Whether it should be advanced as fast as possible, with nobody there to keep time with.
    pub fn is_hurried(&self) -> bool {
        matches!(&self.activity, Activity::Recording(recorder) if recorder.hurried)
    }

    /// What has happened since the last call, in order.
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    /// Carries out a command. Those for the virtual forearm do nothing to another source.
    pub fn handle(&mut self, command: Command) {
        match command {
            Command::Pause(paused) => self.paused = paused,
            Command::Watch(mut channels) => {
                channels.retain(|&channel| channel < self.feed.montage().channels.len());
                self.watched = channels;
            }
            Command::Calibrate(_) | Command::Choose(..)
                if matches!(self.activity, Activity::Testing(_)) =>
            {
                self.deferred.push(command);
            }
            Command::Calibrate(calibration) => self.control_with(*calibration),
            Command::Choose(method, map) => {
                if let Some((calibration, pipeline)) = &mut self.control {
                    calibration.set_method(method);
                    calibration.set_map(map);
                    pipeline.choose(method, map);
                }
            }
            Command::Record {
                exercise,
                scale,
                hurried,
            } => {
                let recorder = Recorder::new(exercise, scale, hurried, self.feed.montage());
                self.begin(Activity::Recording(Box::new(recorder)));
            }
            Command::Test(_) if self.control.is_none() => self.events.push(Event::Refused(
                "the test needs a calibration that suits this signal; calibrate first".into(),
            )),
            Command::Test(mut settings) => {
                settings.simulated = self.feed.is_simulated();
                self.begin(Activity::Testing(Box::new(TargetTest::new(&settings))));
            }
            Command::Stop => self.begin(Activity::Free),
            Command::Tape(true) => {
                let simulated = self.feed.is_simulated();
                (self.tape).get_or_insert_with(|| Tape::new(self.feed.montage(), simulated));
            }
            Command::Tape(false) => {
                let rest = self.tape.take().and_then(|mut tape| tape.cut());
                self.events
                    .extend(rest.into_iter().chain([Event::TapeEnded]));
            }
            for_person => self.direct(&for_person),
        }
    }

    /// Takes one packet from the source through everything, unless the source is a device.
    pub fn advance(&mut self) {
        if !self.paused && !matches!(self.feed, Feed::Device(..)) {
            self.take_packet();
        }
    }

    /// Takes a device's next sample, and with it any packet that it completes through everything.
    /// A sample that has not one finite value for each channel counts as lost.
    pub fn push(&mut self, sample: &[f32]) {
        let Feed::Device(montage, values) = &mut self.feed else {
            return;
        };
        if sample.len() != montage.channels.len() || !sample.iter().all(|value| value.is_finite()) {
            return self.note_lost(1);
        }
        values.extend_from_slice(sample);
        if values.len() == montage.packet_samples() * sample.len() {
            self.take_packet();
        }
    }

    /// Notes that a device's next samples are missing. None are made up: filling a gap would look
    /// like rest, and open the hand.
    pub fn note_lost(&mut self, sample_count: usize) {
        if let (Feed::Device(montage, values), Some(tape)) = (&self.feed, &mut self.tape) {
            tape.note_gap(values.len() / montage.channels.len().max(1), sample_count);
        }
    }

    fn take_packet(&mut self) {
        if self.feed.rewind_at_end()
            && let Some((calibration, _)) = self.control.take()
        {
            self.control_with(calibration);
        }
        let packet = self.feed.packet(self.occupation(), self.cursor);
        let seen = self.monitor.observe(packet.view());
        let assessment = self.monitor.assess(packet.view());
        self.events.extend(assessment.map(Event::Quality));
        let pipeline = self.control.as_mut().map(|(_, pipeline)| pipeline);
        let step = pipeline.and_then(|pipeline| pipeline.push(packet.view()).pop());
        self.cursor = step.as_ref().map_or(self.cursor, |step| step.commands);

        let mut frame = Frame {
            traces: seen.filtered.select(Axis(1), &self.watched),
            levels: seen.levels,
            step,
            railed: (self.rails.as_mut()).is_some_and(|rails| rails.is_railed(packet.view())),
            aim: (self.feed.person()).and_then(|person| (!person.simulated).then(|| person.aim())),
            playback: self.feed.playback(),
            exercise: None,
            test: None,
        };
        if let Some(tape) = &mut self.tape {
            let label = match &self.activity {
                Activity::Recording(recorder) => recorder.exercise.label_at(recorder.time_s()),
                _ => 0,
            };
            self.events.extend(tape.push(packet.view(), label));
        }
        let elapsed_s = self.packet_s() as f32;
        let finished = match &mut self.activity {
            Activity::Free => false,
            Activity::Recording(recorder) => {
                frame.exercise = Some(recorder.push(packet.view(), seen.meter));
                recorder.is_finished()
            }
            Activity::Testing(test) => {
                test.step(self.cursor, elapsed_s);
                frame.test = Some(test.status());
                test.status().phase == Phase::Finished
            }
        };
        self.events.push(Event::Frame(Box::new(frame)));
        if finished {
            self.begin(Activity::Free);
        }
    }

    fn occupation(&self) -> Occupation {
        match &self.activity {
            Activity::Free => Occupation::Free,
            Activity::Recording(recorder) => {
                Occupation::Exercising(recorder.exercise, recorder.time_s(), recorder.hurried)
            }
            Activity::Testing(test) => Occupation::Tested(test.status()),
        }
    }

    /// Ends what was going on. A test cut short still gives its result; half an exercise is dropped.
    fn begin(&mut self, activity: Activity) {
        match std::mem::replace(&mut self.activity, activity) {
            Activity::Recording(recorder) if recorder.is_finished() => {
                self.events.push(recorder.finish(self.feed.is_simulated()));
            }
            Activity::Testing(test) => self.report(&test),
            _ => {}
        }
        if let Some(person) = self.feed.person() {
            person.aim_at([0.0; 2]);
        }
        self.paused = false;
    }

    fn report(&mut self, test: &TargetTest) {
        if let Some((calibration, _)) = &self.control {
            self.events.push(Event::Tested(Box::new(TestRecord {
                method: calibration.method(),
                map: calibration.map(),
                simulated_user: self.feed.person().is_some_and(|person| person.simulated),
                result: test.result(),
            })));
        }
        for command in std::mem::take(&mut self.deferred) {
            self.handle(command);
        }
    }

    fn control_with(&mut self, calibration: Calibration) {
        self.control = match Pipeline::new(&calibration, self.feed.montage()) {
            Ok(pipeline) => Some((calibration, pipeline)),
            Err(error) => {
                self.events.push(Event::Refused(error.to_string()));
                self.cursor = [0.0; 2];
                None
            }
        };
        self.rails = (self.calibration()).map(|in_use| RailWatch::new(in_use, self.range));
    }

    fn direct(&mut self, command: &Command) {
        let Some(person) = self.feed.person() else {
            return;
        };
        match *command {
            Command::Simulate(simulated) => person.simulated = simulated,
            Command::Aim(place) => person.aim_at(place),
            Command::Nudge([x, y]) => person.aim_at([person.aim()[0] + x, person.aim()[1] + y]),
            Command::Pose(label) => person.hold(label),
            Command::Squeeze(effort) => person.squeeze = effort,
            _ => {}
        }
    }
}
