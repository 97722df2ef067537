//! Joins the newest page to the streams.

use std::time::Duration;

use myosyn_devices::streams::{FromPage, Offer, StreamProblem, ToPage};
use myosyn_signal::Montage;
use tungstenite::protocol::frame::coding::CloseCode;

use super::{
    osc::OscSender,
    publisher::Publisher,
    reader::{Reader, Report},
};
use crate::{
    listener::Listener,
    notice::{Notice, Notices},
    socket::{REPLACED, Socket},
    worker::StopSignal,
};

/// The longest that anything waits here.
const TURN: Duration = Duration::from_millis(2);
const IDLE_TURN: Duration = Duration::from_millis(25);
/// The page holds the hand long before this, and so can be left to catch up without a loss.
const MOST_LAG_MS: u64 = 5000;

pub(super) struct Relay {
    listener: Listener,
    notices: Notices,
    offer: Offer,
    /// The EMG's and the decoder's.
    readers: [Option<Reader>; 2],
    /// The EMG stream's channels, while it runs.
    incoming: Option<Montage>,
    /// Those of the page's source.
    outgoing: Option<Montage>,
    publisher: Option<Publisher>,
    osc: Option<OscSender>,
    has_osc_failed: bool,
    page: Option<Socket>,
    /// The samples that a slow page has not been sent.
    skipped_count: u32,
    /// Kept until it hangs up, so that the reason reaches it.
    replaced: Option<Socket>,
}

impl Relay {
    pub fn new(
        listener: Listener,
        notices: Notices,
        offer: Offer,
        readers: [Option<Reader>; 2],
        publisher: Option<Publisher>,
        osc: Option<OscSender>,
    ) -> Self {
        Self {
            listener,
            notices,
            offer,
            readers,
            incoming: None,
            outgoing: None,
            publisher,
            osc,
            has_osc_failed: false,
            page: None,
            skipped_count: 0,
            replaced: None,
        }
    }

    pub fn run(mut self, stop: &StopSignal) {
        while stop.continues_after(self.page.as_ref().map_or(IDLE_TURN, |_| TURN)) {
            if let Some(socket) = self.listener.poll(&mut self.notices) {
                self.admit(Socket::new(socket, MOST_LAG_MS));
            }
            self.replaced.take_if(|page| page.read(drop).is_err());
            for index in 0..self.readers.len() {
                let reports: Vec<Report> = self.readers[index]
                    .iter()
                    .flat_map(Reader::reports)
                    .collect();
                (reports.into_iter()).for_each(|report| self.handle_report(report, index == 0));
            }
            let mut messages = Vec::new();
            self.page.take_if(|page| {
                let read = page.read(|bytes| messages.push(FromPage::decode(&bytes)));
                read.and_then(|()| page.flush()).is_err()
            });
            (messages.into_iter()).for_each(|message| self.handle_message(message));
        }
        if let Some(page) = &mut self.page {
            page.dismiss(CloseCode::Away, "the command was stopped");
        }
    }

    fn admit(&mut self, page: Socket) {
        if let Some(mut replaced) = self.page.replace(page) {
            replaced.dismiss(REPLACED, "another page has taken the streams");
            self.replaced = Some(replaced);
        }
        (self.outgoing, self.skipped_count) = (None, 0);
        self.send(&ToPage::Offer(self.offer.clone()));
        self.send(&ToPage::Signal(self.incoming.clone()));
    }

    fn handle_report(&mut self, report: Report, is_source: bool) {
        let is_behind = self.page.as_ref().is_some_and(Socket::is_behind);
        match report {
            Report::Opened(words) => self.notices.say(Notice::Stream(words)),
            Report::Problem(problem) => {
                problem.iter().for_each(|problem| self.say(problem));
                match is_source {
                    true => self.offer.source_problem = problem,
                    false => self.offer.decoder_problem = problem,
                }
                self.send(&ToPage::Offer(self.offer.clone()));
            }
            Report::Message(ToPage::Signal(montage)) => {
                self.incoming.clone_from(&montage);
                self.send(&ToPage::Signal(montage));
            }
            Report::Message(ToPage::Samples { stamps_s, .. }) if is_behind => {
                self.skipped_count = self.skipped_count.saturating_add(stamps_s.len() as u32);
                self.notices.say(Notice::SlowPage);
            }
            Report::Message(ToPage::Lost(count)) if is_behind => {
                self.skipped_count = self.skipped_count.saturating_add(count);
            }
            Report::Message(_) if is_behind => {}
            Report::Message(message) => {
                if let count @ 1.. = std::mem::take(&mut self.skipped_count) {
                    self.send(&ToPage::Lost(count));
                }
                self.send(&message);
            }
        }
    }

    fn handle_message(&mut self, message: Option<FromPage>) {
        match message {
            Some(FromPage::Source(montage)) => self.outgoing = Some(montage),
            Some(FromPage::Packet {
                packet,
                sample_count,
                stamps_s,
            }) => {
                let sent =
                    (self.osc.as_ref().zip(packet.step.as_ref())).map(|(osc, step)| osc.send(step));
                if let Some(Err(error)) = &sent
                    && !self.has_osc_failed
                {
                    self.notices.say(Notice::Stream(format!(
                        "OSC cannot be sent ({error}); check the network and --osc"
                    )));
                }
                self.has_osc_failed = matches!(sent, Some(Err(_)));
                if let Some((publisher, montage)) =
                    self.publisher.as_mut().zip(self.outgoing.as_ref())
                {
                    let samples = (stamps_s, sample_count as usize);
                    publisher.publish(montage, &packet, samples, &mut self.notices);
                }
            }
            _ => self.say(&StreamProblem::Version),
        }
    }

    fn say(&mut self, problem: &StreamProblem) {
        self.notices.say(Notice::Stream(problem.to_string()));
    }

    fn send(&mut self, message: &ToPage) {
        self.page
            .take_if(|page| page.write(message.encode()).is_err());
    }
}
