//! What the bridge tells the person who runs it.

use std::{fmt, io, net::SocketAddr};

/// A change in how the bridge is doing. Its text gives the cause and any remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// Samples are coming from the amplifier at this address.
    Streaming(SocketAddr),
    /// A page is waiting, and no amplifier has connected to this address of the computer.
    Waiting(SocketAddr),
    /// No connection could be made to the amplifier at this address.
    Unreachable(SocketAddr, io::ErrorKind),
    /// The amplifier hung up, or fell silent.
    Interrupted,
    /// The amplifier's samples do not have the width of the model that was named.
    WrongModel,
    /// A page was turned away, for this reason.
    Refused(String),
    /// The page reads too slowly, so samples are being dropped.
    SlowPage,
    /// Something has happened to a [live stream](crate::streams), as these words tell.
    Stream(String),
}

impl fmt::Display for Notice {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Streaming(address) => write!(formatter, "the amplifier at {address} is sending"),
            Self::Waiting(address) => write!(
                formatter,
                "no amplifier has connected to {address}; switch it on, set this as its server's \
                 address, and let the port through the firewall"
            ),
            Self::Unreachable(address, cause) => write!(
                formatter,
                "cannot reach the amplifier at {address} ({cause}); switch it on, close other \
                 programs that use it, and check the cable and --address"
            ),
            Self::Interrupted => formatter.write_str(
                "the amplifier is not sending; check its power and its network, and it will be \
                 started again",
            ),
            Self::WrongModel => formatter.write_str(
                "the samples do not fit this model, so none is passed on; check --amplifier",
            ),
            Self::Refused(reason) => write!(formatter, "refused a page: {reason}"),
            Self::Stream(words) => formatter.write_str(words),
            Self::SlowPage => formatter.write_str(
                "the page is not keeping up, and is losing samples; close other programs, or use \
                 fewer channels",
            ),
        }
    }
}

/// Passes notices on, except for repeats, of which retrying makes many.
pub(crate) struct Notices {
    listener: Box<dyn FnMut(&Notice) + Send>,
    last: Option<Notice>,
}

impl Notices {
    pub fn new(listener: impl FnMut(&Notice) + Send + 'static) -> Self {
        Self {
            listener: Box::new(listener),
            last: None,
        }
    }

    pub fn say(&mut self, notice: Notice) {
        if self.last.as_ref() != Some(&notice) {
            (self.listener)(self.last.insert(notice));
        }
    }
}
