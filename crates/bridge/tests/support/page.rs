//! What the page does: `open::Host` over a WebSocket.

use std::{
    collections::VecDeque,
    io::ErrorKind,
    net::TcpStream,
    time::{Duration, Instant},
};

use firmware_proto::{Driver, EmgFormat, Event, Output, Trouble, open::Host};
use tungstenite::{
    Error, HandshakeError, Message, WebSocket, client::IntoClientRequest,
    handshake::client::Request,
};

use super::{PATIENCE, SITE, amplifier::Wire};

#[derive(Clone, Debug, PartialEq)]
pub enum Seen {
    Ready(String, Option<EmgFormat>),
    Sample(Vec<f32>),
    Lost(u32),
    Trouble(Trouble),
    Closed(u16),
}

pub struct Page {
    pub socket: WebSocket<TcpStream>,
    host: Host,
    log: Log,
    opened: Instant,
}

#[derive(Default)]
struct Log {
    unsent: Vec<u8>,
    seen: VecDeque<Seen>,
}

impl Output for Log {
    fn send(&mut self, bytes: &[u8]) {
        self.unsent.extend(bytes);
    }

    fn report(&mut self, event: Event<'_>) {
        self.seen.push_back(match event {
            Event::Ready(identity) => Seen::Ready(identity.name.into(), identity.emg),
            Event::Sample(values) => Seen::Sample(values.into()),
            Event::Lost { samples, .. } => Seen::Lost(samples),
            Event::Trouble(trouble) => Seen::Trouble(trouble),
            _ => return,
        });
    }
}

impl Page {
    pub fn open(key: &str) -> Self {
        Self::open_with(key, |_| {}).expect("the page is let in")
    }

    /// Opens it with a changed request, or gives the status of the refusal.
    pub fn open_with(key: &str, change: impl FnOnce(&mut Request)) -> Result<Self, u16> {
        let (port, token) = key.split_once('-').expect("a port and a token");
        let address = format!("ws://127.0.0.1:{port}/bridge?token={token}");
        let mut request = address.into_client_request().expect("an address");
        (request.headers_mut()).insert("Origin", SITE.parse().expect("a header"));
        change(&mut request);
        let stream = TcpStream::connect(format!("127.0.0.1:{port}")).expect("the bridge listens");
        stream.set_nodelay(true).expect("an open socket");
        match tungstenite::client(request, stream) {
            Ok((socket, _)) => {
                let timeout = Some(Duration::from_millis(10));
                (socket.get_ref().set_read_timeout(timeout)).expect("an open socket");
                Ok(Self {
                    socket,
                    host: Host::new(),
                    log: Log::default(),
                    opened: Instant::now(),
                })
            }
            Err(HandshakeError::Failure(Error::Http(response))) => Err(response.status().into()),
            Err(error) => panic!("{error}"),
        }
    }

    pub fn next(&mut self) -> Seen {
        let asked = Instant::now();
        loop {
            if let Some(seen) = self.log.seen.pop_front() {
                return seen;
            }
            assert!(asked.elapsed() < PATIENCE, "the bridge says nothing");
            let now_ms = self.opened.elapsed().as_millis() as u64;
            self.host.handle_time(now_ms, &mut self.log);
            if !self.log.unsent.is_empty() {
                // If the bridge has gone, reading tells how.
                _ = (self.socket).send(Message::binary(std::mem::take(&mut self.log.unsent)));
            }
            match self.socket.read() {
                Ok(Message::Binary(bytes)) => self.host.handle_bytes(&bytes, now_ms, &mut self.log),
                Ok(Message::Close(Some(frame))) => return Seen::Closed(frame.code.into()),
                Ok(_) => {}
                Err(Error::Io(error))
                    if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) => {}
                // The code that a browser gives.
                Err(_) => return Seen::Closed(1006),
            }
        }
    }
}

/// Checks that every value is the mock's, and that every gap in its counter was announced.
#[derive(Default)]
pub struct Tally {
    pub received: u64,
    pub lost: u64,
    /// The count of the sample that the two figures begin with.
    pub first_count: Option<u16>,
}

impl Tally {
    pub fn add(&mut self, seen: &Seen, wire: Wire) {
        match seen {
            Seen::Sample(values) => {
                let count = values[wire.counter_word] as i16 as u16;
                let before = (self.received + self.lost) as u16;
                let first = *self.first_count.get_or_insert(count.wrapping_sub(before));
                assert_eq!(count, first.wrapping_add(before), "a silent gap");
                let expected = wire.sample(count).map(f32::from);
                assert!(values.iter().copied().eq(expected), "sample {count}");
                self.received += 1;
            }
            Seen::Lost(count) => self.lost += u64::from(*count),
            // A page that is kept waiting greets more than once, and is answered each time.
            Seen::Ready(..) if self.received == 0 => {}
            other => panic!("{other:?} among the samples"),
        }
    }
}
