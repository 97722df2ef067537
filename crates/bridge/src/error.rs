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
    /// liblsl is in none of the usual places.
    #[error(
        "Lab Streaming Layer needs liblsl, which was not found; install it with `pip install pylsl` \
         or `conda install -c conda-forge liblsl` and run this in that environment, or download it \
         from github.com/sccn/liblsl/releases and set MYOSYN_LIBLSL to the library's file"
    )]
    NoLiblsl,
    /// An environment variable names a file that cannot be loaded as liblsl.
    #[error(
        "{variable} does not lead to liblsl ({cause}); set it to the library's file, or unset it \
         and install liblsl with `pip install pylsl`"
    )]
    BadLiblsl {
        /// The variable.
        variable: &'static str,
        /// What the system said.
        cause: String,
    },
    /// LSL cannot be asked for a stream of this name.
    #[error("LSL cannot look for a stream named {0:?}; give its source ID instead")]
    StreamName(String),
    /// A stream that is to come in is one of those that go out.
    #[error("{0:?} is a stream that this command publishes; name another, or use --publish-as")]
    OwnStream(String),
    /// The address for OSC is not one receiver's.
    #[error("{0} is no receiver's address; give --osc one such as 127.0.0.1:9000")]
    OscAddress(SocketAddr),
    /// There is no socket to send OSC from.
    #[error("cannot open a UDP port for OSC ({0}); check the firewall")]
    OscSocket(io::Error),
}
