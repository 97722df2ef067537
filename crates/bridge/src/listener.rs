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
const LONGEST_READ_BYTES: usize = 64 << 10;

/// How much a socket may hold.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    /// In one message from the page.
    pub incoming_bytes: usize,
    pub unsent_bytes: usize,
}

pub(crate) struct Listener {
    listener: TcpListener,
    access: Access,
    limits: Limits,
    callers: VecDeque<MidHandshake<ServerHandshake<TcpStream, Access>>>,
}

impl Listener {
    pub fn open(site_port: u16, other_origins: Vec<Origin>, limits: Limits) -> Result<Self, Error> {
        let bind = || -> io::Result<_> {
            let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
            listener.set_nonblocking(true)?;
            Ok((listener.local_addr()?.port(), listener))
        };
        let (port, listener) = bind().map_err(Error::Loopback)?;
        Ok(Self {
            listener,
            access: Access::new(port, site_port, other_origins)?,
            limits,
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
                .read_buffer_size(self.limits.incoming_bytes.min(LONGEST_READ_BYTES))
                .max_frame_size(Some(self.limits.incoming_bytes))
                .max_message_size(Some(self.limits.incoming_bytes))
                .max_write_buffer_size(self.limits.unsent_bytes);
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
