//! Joins the newest page to the amplifier.

use std::{sync::Arc, time::Duration};

use firmware_proto::otb::Model;
use tungstenite::protocol::frame::coding::CloseCode;

use crate::{
    amplifier::{Endpoint, Feed, Report},
    listener::Listener,
    notice::{Notice, Notices},
    page::Page,
    socket::{Gone, REPLACED},
    worker::StopSignal,
};

/// The longest that a sample waits here. Each turn costs the page one message.
const TURN: Duration = Duration::from_millis(4);
const IDLE_TURN: Duration = Duration::from_millis(25);

pub(crate) struct Relay {
    model: Model,
    endpoint: Arc<Endpoint>,
    listener: Listener,
    notices: Notices,
    session: Option<PageSession>,
    /// Kept until it hangs up, so that the reason reaches it.
    replaced: Option<Page>,
}

/// The time during which some page is connected, and so the amplifier runs.
struct PageSession {
    page: Page,
    feed: Feed,
    /// Unknown until the first attempt to start it has ended.
    has_amplifier: Option<bool>,
}

impl Relay {
    pub fn new(model: Model, endpoint: Endpoint, listener: Listener, notices: Notices) -> Self {
        Self {
            model,
            endpoint: Arc::new(endpoint),
            listener,
            notices,
            session: None,
            replaced: None,
        }
    }

    pub fn run(mut self, stop: &StopSignal) {
        while stop.continues_after(self.session.as_ref().map_or(IDLE_TURN, |_| TURN)) {
            if let Some(socket) = self.listener.poll(&mut self.notices) {
                self.admit(Page::new(socket, self.model));
            }
            self.replaced.take_if(|page| page.read().is_err());
            (self.session).take_if(|session| session.take_turn(&mut self.notices).is_err());
        }
        if let Some(session) = &mut self.session {
            (session.page.socket).dismiss(CloseCode::Away, "the bridge was stopped");
        }
    }

    fn admit(&mut self, page: Page) {
        match &mut self.session {
            Some(session) => {
                let mut replaced = std::mem::replace(&mut session.page, page);
                replaced
                    .socket
                    .dismiss(REPLACED, "another page has taken the amplifier");
                self.replaced = Some(replaced);
            }
            None => {
                self.session = Some(PageSession {
                    page,
                    feed: Feed::start(self.model, Arc::clone(&self.endpoint)),
                    has_amplifier: None,
                });
            }
        }
    }
}

impl PageSession {
    fn take_turn(&mut self, notices: &mut Notices) -> Result<(), Gone> {
        // Until then the page's greeting waits, so that its first answer is true.
        if let Some(has_amplifier) = self.has_amplifier {
            self.page.set_has_amplifier(has_amplifier);
            self.page.read()?;
        }
        for report in self.feed.reports() {
            match report {
                Report::Started(address) => {
                    self.has_amplifier = Some(true);
                    notices.say(Notice::Streaming(address));
                }
                Report::Failed(notice) => {
                    // At once, so that no gap goes unmarked should it start again in this turn.
                    self.page.set_has_amplifier(false);
                    self.has_amplifier = Some(false);
                    notices.say(notice);
                }
                Report::Samples { count, .. } if self.page.socket.is_behind() => {
                    self.page.skip_samples(count);
                    notices.say(Notice::SlowPage);
                }
                Report::Samples { values, .. } => self.page.send_samples(&values),
                Report::Lost(count) => self.page.skip_samples(count),
            }
        }
        self.page.flush()
    }
}
