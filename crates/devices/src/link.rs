//! A link to one device, as commands to whoever holds it and reports back.

use serde::{Deserialize, Serialize};

/// Names a link for as long as it is plugged in. The caller chooses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct DeviceId(pub u32);

/// The kind of a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Link {
    /// A serial port, with its USB vendor and product ids if it has any.
    Serial(Option<[u16; 2]>),
    /// A pair of USB bulk endpoints.
    Usb,
    /// A Myo's GATT characteristics, as [`firmware_proto::myo::Bluetooth`] takes them.
    Bluetooth,
    /// The socket of `myosyn serve`.
    Bridge,
    /// Its other socket, which carries [live streams](crate::streams). It has no device on it.
    Streams,
}

/// Something to do with a link.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum LinkCommand {
    /// Opens it, having closed it if it was open. Only a serial port heeds the baud rate.
    Open(u32),
    /// Writes one message.
    Write(Vec<u8>),
    /// Closes it, once what was written has had a moment to leave.
    Close,
    /// Closes it for good, and gives up the permission to use it.
    Forget,
}

/// Something that happened on a link.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Report {
    /// It has been opened.
    Opened,
    /// These bytes arrived.
    Bytes(Vec<u8>),
    /// It could not be opened, or is no longer open.
    Failed(LinkFault),
}

/// Why a link is not open.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum LinkFault {
    /// It would not open. Browsers do not say whether it is in use or forbidden.
    Refused,
    /// A USB device has no vendor interface with a pair of bulk endpoints.
    NoInterface,
    /// It broke while open.
    Lost,
    /// Another page has taken it. It stays closed until it is set up again.
    TakenOver,
}
