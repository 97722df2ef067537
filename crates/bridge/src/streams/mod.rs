//! Lab Streaming Layer streams into and out of the page, and its commands as OSC.
//!
//! The page speaks [`myosyn_devices::streams`] on a WebSocket of its own, so that this runs beside
//! a [`Bridge`](crate::Bridge). Only what the settings name is looked for or sent.

mod content;
mod flow;
mod lsl;
mod osc;
mod publisher;
mod reader;
mod relay;
mod timeline;

use std::net::SocketAddr;

use myosyn_devices::streams::Offer;
pub use myosyn_formats::lsl::Corrections;
pub use myosyn_session::ExternalDecoder;
pub use publisher::Published;

use self::{content::Wanted, osc::OscSender, publisher::Publisher, reader::Reader, relay::Relay};
use crate::{
    Error, Notice, Origin,
    listener::{Limits, Listener},
    notice::Notices,
    worker::Worker,
};

/// Room for a packet of the widest stream one way, and for the time that a page may lag the other.
const LIMITS: Limits = Limits {
    incoming_bytes: 16 << 20,
    unsent_bytes: 256 << 20,
};

/// Which streams to carry, and for whom. By default there are none.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The name or source ID of the EMG stream, and what the user says of it.
    pub source: Option<(String, Corrections)>,
    /// The decoder whose commands come in, under its stream's name or source ID.
    pub decoder: Option<ExternalDecoder>,
    /// What goes out.
    pub published: Vec<Published>,
    /// The word with which those streams' names begin.
    pub prefix: String,
    /// Where commands go as OSC.
    pub osc_address: Option<SocketAddr>,
    /// The port on which this computer serves the site.
    pub site_port: u16,
    /// Other sites whose pages may connect.
    pub other_origins: Vec<Origin>,
}

/// Running streams. Dropping this ends them.
pub struct Streams {
    key: String,
    _relay: Worker,
}

impl Streams {
    /// Starts to look for the streams that come in, and opens those that go out. `notify` is also
    /// called from another thread.
    ///
    /// # Errors
    /// If liblsl is needed and absent, a name or the OSC address cannot be used, or a port cannot
    /// be opened.
    pub fn start(
        settings: Settings,
        notify: impl FnMut(&Notice) + Send + 'static,
    ) -> Result<Self, Error> {
        let mut offer = Offer::default();
        offer.published = (settings.published.iter())
            .map(|each| each.name(&settings.prefix))
            .collect();
        offer.publishes_emg = settings.published.contains(&Published::Emg);
        offer.source = settings.source.as_ref().map(|(name, _)| name.clone());
        offer.decoder = settings.decoder.clone();
        offer.osc_address = settings.osc_address.map(|address| address.to_string());

        let source = (settings.source).map(|(name, corrections)| (name, Wanted::Emg(corrections)));
        let decoder = (settings.decoder).map(|decoder| (decoder.name, Wanted::Commands));
        for (name, _) in source.iter().chain(&decoder) {
            reader::predicate(name).ok_or_else(|| Error::StreamName(name.clone()))?;
            if offer.published.contains(name) {
                return Err(Error::OwnStream(name.clone()));
            }
        }
        let osc = settings.osc_address.map(OscSender::open).transpose()?;
        let needs_lsl = source.is_some() || decoder.is_some() || !settings.published.is_empty();
        let lsl = needs_lsl.then(lsl::load).transpose()?;
        let listener = Listener::open(settings.site_port, settings.other_origins, LIMITS)?;

        let mut notices = Notices::new(notify);
        let publisher =
            lsl.map(|lsl| Publisher::new(lsl, settings.prefix, settings.published, &mut notices));
        let [source, decoder] = [source, decoder].map(|each| {
            (lsl.zip(each)).map(|(lsl, (name, wanted))| Reader::start(lsl, name, wanted))
        });
        let key = listener.key();
        let relay = Relay::new(listener, notices, offer, [source, decoder], publisher, osc);
        Ok(Self {
            key,
            _relay: Worker::start(|stop| relay.run(stop)),
        })
    }

    /// `PORT-TOKEN`, with which a page opens `ws://127.0.0.1:PORT/bridge?token=TOKEN`.
    pub fn key(&self) -> &str {
        &self.key
    }
}
