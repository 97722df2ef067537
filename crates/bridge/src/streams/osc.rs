//! The commands as Open Sound Control messages over UDP.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket};

use myosyn_control::Step;
use rosc::{OscMessage, OscPacket, OscType, encoder};

use super::publisher::fingers;
use crate::Error;

pub(super) struct OscSender {
    socket: UdpSocket,
    address: SocketAddr,
}

impl OscSender {
    pub fn open(address: SocketAddr) -> Result<Self, Error> {
        if address.ip().to_canonical().is_unspecified() || address.port() == 0 {
            return Err(Error::OscAddress(address));
        }
        let own: IpAddr = match address.ip() {
            own if own.is_loopback() => own,
            IpAddr::V4(_) => Ipv4Addr::UNSPECIFIED.into(),
            IpAddr::V6(_) => Ipv6Addr::UNSPECIFIED.into(),
        };
        let open = || {
            let socket = UdpSocket::bind((own, 0))?;
            socket.set_nonblocking(true)?;
            Ok(Self { socket, address })
        };
        open().map_err(Error::OscSocket)
    }

    /// Each message has a datagram of its own, since not every receiver opens bundles.
    pub fn send(&self, step: &Step) -> std::io::Result<()> {
        let messages = [
            ("commands", step.commands.map(OscType::Float).into()),
            ("fingers", fingers(step).map(OscType::Float).into()),
            ("motion", vec![OscType::Int(step.motion.into())]),
            ("holding", vec![OscType::Int(step.hold.is_some().into())]),
        ];
        for (name, args) in messages {
            let addr = format!("/myosyn/{name}");
            if let Ok(bytes) = encoder::encode(&OscPacket::Message(OscMessage { addr, args })) {
                self.socket.send_to(&bytes, self.address)?;
            }
        }
        Ok(())
    }
}
