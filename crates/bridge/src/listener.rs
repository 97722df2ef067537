//! Accepts connections from pages. It never waits, so a caller that says nothing holds up no other.

use std::{
    collections::VecDeque,
    io,
    net::{Ipv4Addr, TcpListener, TcpStream},
};

use tungstenite::{
    HandshakeError, ServerHandshake, WebSocket, handshake::MidHandshake, protocol::WebSocketConfig,
};

use crate::{
    Error, Origin,
    access::Access,
    notice::{Notice, Notices},
};

/// Beyond these, the oldest unfinished handshake is dropped.
const MOST_CALLERS: usize = 16;
/// A page has only short requests to make.
const MOST_INCOMING_BYTES: usize = 4096;
/// More than the widest amplifier sends in the time that a page may lag.
const MOST_UNSENT_BYTES: usize = 8 << 20;

pub(crate) struct Listener {
    listener: TcpListener,
    access: Access,
    callers: VecDeque<MidHandshake<ServerHandshake<TcpStream, Access>>>,
}

impl Listener {
    pub fn open(site_port: u16, other_origins: Vec<Origin>) -> Result<Self, Error> {
        let bind = || -> io::Result<_> {
            let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
            listener.set_nonblocking(true)?;
            Ok((listener.local_addr()?.port(), listener))
        };
        let (port, listener) = bind().map_err(Error::Loopback)?;
        Ok(Self {
            listener,
            access: Access::new(port, site_port, other_origins)?,
            callers: VecDeque::new(),
        })
    }

    pub fn key(&self) -> String {
        self.access.key()
    }

    /// The next page to have passed every check.
    pub fn poll(&mut self, notices: &mut Notices) -> Option<WebSocket<TcpStream>> {
        if let Ok(stream) = self.accept() {
            let limits = WebSocketConfig::default()
                .read_buffer_size(MOST_INCOMING_BYTES)
                .max_frame_size(Some(MOST_INCOMING_BYTES))
                .max_message_size(Some(MOST_INCOMING_BYTES))
                .max_write_buffer_size(MOST_UNSENT_BYTES);
            if self.callers.len() == MOST_CALLERS {
                self.callers.pop_front();
            }
            let caller = ServerHandshake::start(stream, self.access.clone(), Some(limits));
            self.callers.push_back(caller);
        }
        for _ in 0..self.callers.len() {
            match self.callers.pop_front()?.handshake() {
                Ok(socket) => return Some(socket),
                Err(HandshakeError::Interrupted(caller)) => self.callers.push_back(caller),
                // A browser does not tell its page why a WebSocket was refused.
                Err(HandshakeError::Failure(tungstenite::Error::Http(response))) => {
                    let reason = response.body().as_deref().unwrap_or_default();
                    notices.say(Notice::Refused(String::from_utf8_lossy(reason).into()));
                }
                Err(HandshakeError::Failure(_)) => {}
            }
        }
        None
    }

    fn accept(&self) -> io::Result<TcpStream> {
        let (stream, _) = self.listener.accept()?;
        stream.set_nonblocking(true)?;
        stream.set_nodelay(true)?;
        Ok(stream)
    }
}
