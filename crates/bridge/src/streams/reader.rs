//! Keeps one named stream coming in, on a thread of its own, since liblsl's calls wait.

use std::{
    sync::mpsc::{self, Receiver, SyncSender},
    time::Duration,
};

use myosyn_devices::streams::{StreamProblem, ToPage};
use myosyn_formats::{lsl::Header, table::quotation};

use super::{
    content::{Content, Wanted},
    flow::Flow,
    lsl::{Inlet, Lost, Lsl},
};
use crate::worker::{StopSignal, Worker};

/// Long enough for liblsl to ask its known peers too, and so for a namesake to answer.
const RESOLVE_S: f64 = 1.0;
const RETRY_PAUSE: Duration = Duration::from_millis(250);
/// How long a pull waits before the thread sees whether it should finish.
const PULL_WAIT_S: f64 = 0.1;
/// A sender that pushes sample by sample would otherwise cost the page a message for each.
const GATHERING_PAUSE: Duration = Duration::from_millis(2);
const MOST_VALUES_AT_ONCE: usize = 1 << 19;
const MOST_REPORTS: usize = 256;

/// What became of the stream, in the order in which it happened.
pub(super) enum Report {
    /// It is being read, as these words tell.
    Opened(String),
    Problem(Option<StreamProblem>),
    Message(ToPage),
}

pub(super) struct Reader {
    // Dropped first, which frees a thread that is waiting for room.
    reports: Receiver<Report>,
    _worker: Worker,
}

/// The XPath for a stream's name or source ID. It has no way to quote both kinds of quotes.
pub(super) fn predicate(name: &str) -> Option<String> {
    let quote = ['\'', '"']
        .into_iter()
        .find(|&quote| !name.contains(quote))?;
    let is_usable = !name.is_empty() && !name.contains(char::is_control);
    is_usable.then(|| format!("(name={quote}{name}{quote} or source_id={quote}{name}{quote})"))
}

impl Reader {
    pub fn start(lsl: &'static Lsl, name: String, wanted: Wanted) -> Self {
        let (sender, reports) = mpsc::sync_channel(MOST_REPORTS);
        let mut reading = Reading {
            lsl,
            name,
            wanted,
            reports: sender,
            problem: None,
            last_content: None,
        };
        Self {
            reports,
            _worker: Worker::start(move |stop| {
                while stop.continues_after(RETRY_PAUSE) {
                    if let Err(problem) = reading.read(stop) {
                        reading.tell(Some(problem));
                    }
                }
            }),
        }
    }

    pub fn reports(&self) -> impl Iterator<Item = Report> {
        self.reports.try_iter().take(MOST_REPORTS)
    }
}

struct Reading {
    lsl: &'static Lsl,
    name: String,
    wanted: Wanted,
    reports: SyncSender<Report>,
    problem: Option<StreamProblem>,
    last_content: Option<Content>,
}

impl Reading {
    /// Finds the stream, and follows it for as long as it and the thread last.
    fn read(&mut self, stop: &StopSignal) -> Result<(), StreamProblem> {
        let (inlet, header) = self.find()?;
        let content = self.wanted.judge(&self.name, &header)?;
        let name = self.name.clone();
        (inlet.clock_offset_s().and_then(|_| inlet.open()))
            .map_err(|Lost| StreamProblem::Unreachable { name: name.clone() })?;
        self.send(Report::Opened(summary(&header, &content)));
        let outcome = match &content {
            Content::Emg(emg) => {
                self.send(Report::Message(ToPage::Signal(Some(emg.montage.clone()))));
                let outcome = self.follow(&inlet, &header, &content, stop);
                self.send(Report::Message(ToPage::Signal(None)));
                outcome
            }
            Content::Commands => self.follow(&inlet, &header, &content, stop),
        };
        self.last_content = Some(content);
        outcome.map_err(|Lost| StreamProblem::Ended { name })
    }

    fn find(&self) -> Result<(Inlet, Header), StreamProblem> {
        let name = self.name.clone();
        let found = (self.lsl).resolve(&predicate(&name).unwrap_or_default(), RESOLVE_S);
        let opened = match &found[..] {
            [] if matches!(self.problem, Some(StreamProblem::Ended { .. })) => {
                return Err(StreamProblem::Ended { name });
            }
            [] => return Err(StreamProblem::NotFound { name }),
            [info] => info.inlet().and_then(|inlet| Ok((inlet.header()?, inlet))),
            _ => return Err(StreamProblem::Ambiguous { name }),
        };
        let Ok((xml, inlet)) = opened else {
            return Err(StreamProblem::Unreachable { name });
        };
        let header = Header::read(&xml).map_err(|error| StreamProblem::Unusable {
            name,
            cause: error.to_string(),
        })?;
        Ok((inlet, header))
    }

    fn follow(
        &mut self,
        inlet: &Inlet,
        header: &Header,
        content: &Content,
        stop: &StopSignal,
    ) -> Result<(), Lost> {
        let rate_hz = header.rate_hz.filter(|_| *content != Content::Commands);
        let has_changed = (self.last_content.as_ref()).is_some_and(|last| last != content);
        let mut flow = Flow::new(&self.name, rate_hz, has_changed, self.lsl.now_s());
        let width = header.channel_count();
        let mut stamps_s = vec![0.0; MOST_VALUES_AT_ONCE / width];
        let mut values = vec![0.0; stamps_s.len() * width];
        while stop.continues_after(GATHERING_PAUSE) {
            let mut length = inlet.pull(&mut values[..width], &mut stamps_s[..1], PULL_WAIT_S)?;
            if length > 0 {
                length += inlet.pull(&mut values[width..], &mut stamps_s[1..], 0.0)?;
                let (offset_s, now_s) = (inlet.clock_offset_s()?, self.lsl.now_s());
                let stamps_s = stamps_s.iter().map(|stamp_s| stamp_s + offset_s);
                let messages =
                    content.messages(values[..length].chunks_exact(width).zip(stamps_s), now_s);
                let has_dropped = messages.iter().any(|each| matches!(each, ToPage::Lost(_)));
                flow.note(length / width, has_dropped, now_s);
                (messages.into_iter()).for_each(|message| self.send(Report::Message(message)));
            }
            self.tell(flow.problem(self.lsl.now_s()));
        }
        Ok(())
    }

    fn tell(&mut self, problem: Option<StreamProblem>) {
        if self.problem != problem {
            self.problem.clone_from(&problem);
            self.send(Report::Problem(problem));
        }
    }

    // Sending fails only once the reader has been dropped, which also ends the thread.
    fn send(&self, report: Report) {
        _ = self.reports.send(report);
    }
}

/// It names the sender, since anything on the network could pose as the stream.
fn summary(header: &Header, content: &Content) -> String {
    let what = match content {
        Content::Commands => "commands".into(),
        Content::Emg(emg) => format!(
            "{} of its {} channels as EMG, at {} Hz, in {}",
            emg.picks.len(),
            header.channel_count(),
            emg.montage.sample_rate_hz,
            match &*emg.montage.channels[0].unit {
                "" => "an unknown unit, which --lsl-unit can give".into(),
                unit => quotation(unit),
            },
        ),
    };
    format!("reading \"{}\" from {}: {what}", header.name, header.host)
}
