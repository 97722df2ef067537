//! Why a bridge cannot start.

use std::{io, net::SocketAddr};

/// Why a bridge cannot start. Its text gives the cause and the remedy.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An address stands for every interface.
    #[error(
        "{0} stands for every network; give the one address that is on the amplifier's network"
    )]
    EveryInterface(SocketAddr),
    /// Another program listens where the amplifier is expected.
    #[error("another program listens on {0}; close OT BioLab or any other `myosyn serve`")]
    PortInUse(SocketAddr),
    /// The computer cannot listen where the amplifier is expected.
    #[error(
        "cannot listen on {address} ({cause}); join the amplifier's network, and give --listen \
         this computer's address on it"
    )]
    Interface {
        /// The address that was given.
        address: SocketAddr,
        /// What the system said.
        cause: io::Error,
    },
    /// The page's port could not be opened.
    #[error("cannot open a port on 127.0.0.1 for the page ({0}); check the firewall")]
    Loopback(io::Error),
    /// There is nothing to make a token from.
    #[error("the system gives no random numbers for a token ({0}); allow it in any sandbox")]
    Randomness(getrandom::Error),
    /// The text is not the address of one site.
    #[error("this is not the address of one site; give one such as https://lab.example")]
    NotAnOrigin,
}
