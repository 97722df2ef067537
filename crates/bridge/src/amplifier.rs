//! Keeps an amplifier sending, on a thread of its own, so that a page never holds it up.

use std::{
    io::{self, ErrorKind, Read, Write},
    iter, mem,
    net::{SocketAddr, TcpListener, TcpStream},
    sync::{
        Arc,
        mpsc::{self, Receiver, SyncSender},
    },
    time::{Duration, Instant},
};

use firmware_proto::{
    Driver, Event, Output,
    otb::{Amplifier, Model},
};

use crate::{
    Error, Notice,
    worker::{StopSignal, Worker},
};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(1);
const RETRY_PAUSE: Duration = Duration::from_millis(250);
/// How long a read waits before the thread sees whether it should finish.
const READ_TIMEOUT: Duration = Duration::from_millis(50);
/// A pulled cable or a flat battery closes no connection.
const SILENCE_LIMIT: Duration = Duration::from_secs(2);
/// The maker's scripts wait this long between the stop and hanging up.
const STOP_LIMIT: Duration = Duration::from_millis(500);
const READ_BYTES: usize = 16 << 10;
const MOST_REPORTS: usize = 256;

/// Where the amplifier is found.
pub(crate) enum Endpoint {
    Connect(SocketAddr),
    Listen(TcpListener, SocketAddr),
}

impl Endpoint {
    pub fn new(model: Model, address: SocketAddr) -> Result<Self, Error> {
        check_explicit(address)?;
        if let Model::Quattrocento(_) = model {
            return Ok(Self::Connect(address));
        }
        let listen = || -> io::Result<_> {
            let listener = TcpListener::bind(address)?;
            listener.set_nonblocking(true)?;
            let bound = listener.local_addr()?;
            Ok(Self::Listen(listener, bound))
        };
        listen().map_err(|cause| match cause.kind() {
            ErrorKind::AddrInUse => Error::PortInUse(address),
            _ => Error::Interface { address, cause },
        })
    }

    fn open(&self) -> Result<(TcpStream, SocketAddr), Notice> {
        match *self {
            Self::Connect(address) => TcpStream::connect_timeout(&address, CONNECT_TIMEOUT)
                .map(|stream| (stream, address))
                .map_err(|error| Notice::Unreachable(address, error.kind())),
            // An amplifier that has called more than once has given up its earlier calls.
            Self::Listen(ref listener, address) => iter::from_fn(|| listener.accept().ok())
                .last()
                .ok_or(Notice::Waiting(address)),
        }
    }
}

fn check_explicit(address: SocketAddr) -> Result<(), Error> {
    if address.ip().to_canonical().is_unspecified() {
        return Err(Error::EveryInterface(address));
    }
    Ok(())
}

/// What became of the amplifier, in the order in which it happened.
pub(crate) enum Report {
    /// Samples follow.
    Started(SocketAddr),
    /// Whole samples, one after another.
    Samples {
        values: Vec<i16>,
        count: u32,
    },
    Lost(u32),
    /// No samples follow until it has started again.
    Failed(Notice),
}

/// A running amplifier. Dropping this stops it.
pub(crate) struct Feed {
    // Dropped first, which frees a thread that is waiting for room.
    reports: Receiver<Report>,
    _worker: Worker,
}

impl Feed {
    pub fn start(model: Model, endpoint: Arc<Endpoint>) -> Self {
        let (sender, reports) = mpsc::sync_channel(MOST_REPORTS);
        let worker = Worker::start(move |stop| {
            loop {
                match endpoint.open() {
                    Ok((stream, address)) => {
                        Connection::new(stream, address, &sender).run(model, stop);
                    }
                    Err(notice) => _ = sender.send(Report::Failed(notice)),
                }
                if !stop.continues_after(RETRY_PAUSE) {
                    return;
                }
            }
        });
        Self {
            reports,
            _worker: worker,
        }
    }

    pub fn reports(&self) -> impl Iterator<Item = Report> {
        self.reports.try_iter().take(MOST_REPORTS)
    }
}

struct Connection<'a> {
    stream: TcpStream,
    address: SocketAddr,
    reports: &'a SyncSender<Report>,
    values: Vec<i16>,
    sample_count: u32,
    failure: Option<Notice>,
}

impl<'a> Connection<'a> {
    fn new(stream: TcpStream, address: SocketAddr, reports: &'a SyncSender<Report>) -> Self {
        Self {
            stream,
            address,
            reports,
            values: Vec::new(),
            sample_count: 0,
            failure: None,
        }
    }

    fn run(mut self, model: Model, stop: &StopSignal) {
        let mut driver = Amplifier::new(model);
        if self.follow(&mut driver, stop).is_err() {
            self.failure = Some(Notice::Interrupted);
        }
        if let Some(notice) = self.failure.take() {
            self.pass_on(Report::Failed(notice));
        }
        driver.close(&mut self);
        // Closing with bytes unread resets the connection, and the stop could be lost with it.
        let stopped = Instant::now();
        let mut bytes = [0; READ_BYTES];
        while stopped.elapsed() < STOP_LIMIT && self.read(&mut bytes).is_ok() {}
    }

    fn follow(&mut self, driver: &mut Amplifier, stop: &StopSignal) -> io::Result<()> {
        // On some systems a stream takes after its listener.
        self.stream.set_nonblocking(false)?;
        self.stream.set_nodelay(true)?;
        self.stream.set_read_timeout(Some(READ_TIMEOUT))?;
        // These drivers have no use for the time.
        driver.handle_time(0, self);
        let mut bytes = [0; READ_BYTES];
        let mut last_received = Instant::now();
        while self.failure.is_none() && stop.continues_after(Duration::ZERO) {
            match self.read(&mut bytes)? {
                0 if last_received.elapsed() > SILENCE_LIMIT => {
                    return Err(ErrorKind::TimedOut.into());
                }
                0 => {}
                length => {
                    last_received = Instant::now();
                    driver.handle_bytes(&bytes[..length], 0, self);
                    self.pass_on_samples();
                }
            }
        }
        Ok(())
    }

    /// No bytes mean that none has come yet; the end of the stream is an error.
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        match self.stream.read(bytes) {
            Ok(0) => Err(ErrorKind::UnexpectedEof.into()),
            Err(error) => match error.kind() {
                ErrorKind::WouldBlock | ErrorKind::TimedOut | ErrorKind::Interrupted => Ok(0),
                _ => Err(error),
            },
            length => length,
        }
    }

    // Sending fails only once the feed has been dropped, which also ends the shift.
    fn pass_on_samples(&mut self) {
        if self.sample_count > 0 {
            _ = self.reports.send(Report::Samples {
                values: mem::take(&mut self.values),
                count: mem::take(&mut self.sample_count),
            });
        }
    }

    fn pass_on(&mut self, report: Report) {
        self.pass_on_samples();
        _ = self.reports.send(report);
    }
}

impl Output for Connection<'_> {
    fn send(&mut self, bytes: &[u8]) {
        if self.stream.write_all(bytes).is_err() {
            self.failure = Some(Notice::Interrupted);
        }
    }

    fn report(&mut self, event: Event<'_>) {
        match event {
            Event::Ready(_) => self.pass_on(Report::Started(self.address)),
            Event::Sample(values) => {
                self.values.extend(values.iter().map(|&value| value as i16));
                self.sample_count += 1;
            }
            Event::Lost { samples, .. } => self.pass_on(Report::Lost(samples)),
            // Starting afresh cures a Quattrocento that another program left running.
            Event::Trouble(_) => self.failure = Some(Notice::WrongModel),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_that_means_every_interface_is_refused() {
        let check = |address: &str| check_explicit(address.parse().unwrap());
        for address in ["0.0.0.0:1", "[::]:1", "[::ffff:0.0.0.0]:1"] {
            assert!(matches!(check(address), Err(Error::EveryInterface(_))));
        }
        assert!(check("127.0.0.1:1").is_ok());
    }
}
