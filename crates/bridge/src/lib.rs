//! Carries a TCP amplifier's samples to the page, which cannot speak TCP itself.
//!
//! To the page, the bridge is a device that speaks [`firmware_proto::open`] in the binary messages
//! of a WebSocket on 127.0.0.1. To the amplifier it is a [`firmware_proto::otb`] driver. Nothing
//! that the page sends is passed on: the amplifier runs while a page is connected, and that is all.
//!
//! [`streams`] does the like for Lab Streaming Layer, in both directions.

mod access;
mod amplifier;
mod error;
mod listener;
mod notice;
mod page;
mod relay;
mod socket;
pub mod streams;
mod worker;

use std::net::SocketAddr;

pub use access::Origin;
pub use error::Error;
pub use firmware_proto::otb::{Inputs, Model};
pub use notice::Notice;

use crate::{
    amplifier::Endpoint,
    listener::{Limits, Listener},
    notice::Notices,
    relay::Relay,
    worker::Worker,
};

/// A page has only short requests to make, and the widest amplifier sends less than the second
/// figure in the time that a page may lag.
const LIMITS: Limits = Limits {
    incoming_bytes: 4096,
    unsent_bytes: 8 << 20,
};

/// What to bridge, and for whom.
#[derive(Clone, Debug)]
pub struct Settings {
    /// The amplifier.
    pub model: Model,
    /// A Quattrocento's own address. The other models call the computer, at this address.
    pub address: SocketAddr,
    /// The port on which this computer serves the site.
    pub site_port: u16,
    /// Other sites whose pages may connect.
    pub other_origins: Vec<Origin>,
}

/// A running bridge. Dropping it stops the amplifier, and waits for that.
pub struct Bridge {
    key: String,
    listening_address: Option<SocketAddr>,
    _relay: Worker,
}

impl Bridge {
    /// Opens its ports and waits for a page. `notify` is called from another thread.
    ///
    /// # Errors
    /// If the address is not explicit, a port cannot be opened or no token can be made.
    pub fn start(
        settings: Settings,
        notify: impl FnMut(&Notice) + Send + 'static,
    ) -> Result<Self, Error> {
        let endpoint = Endpoint::new(settings.model, settings.address)?;
        let listening_address = match endpoint {
            Endpoint::Connect(_) => None,
            Endpoint::Listen(_, address) => Some(address),
        };
        let listener = Listener::open(settings.site_port, settings.other_origins, LIMITS)?;
        let key = listener.key();
        let relay = Relay::new(settings.model, endpoint, listener, Notices::new(notify));
        Ok(Self {
            key,
            listening_address,
            _relay: Worker::start(|stop| relay.run(stop)),
        })
    }

    /// `PORT-TOKEN`, with which a page opens `ws://127.0.0.1:PORT/bridge?token=TOKEN`.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// Where the amplifier should call, if it is one that does.
    pub fn listening_address(&self) -> Option<SocketAddr> {
        self.listening_address
    }
}
