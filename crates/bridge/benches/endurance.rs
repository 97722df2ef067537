//! A mock Quattrocento's 408 channels at 2048 Hz through the bridge, with every value checked.
//!
//! `cargo bench --package myosyn-bridge -- [--seconds N]` prints one line of JSON, and fails if a
//! sample is lost. The bridge runs in a process of its own, and so does its peer, a plain TCP copy
//! of a second mock, so that Linux can say what each costs.

#[expect(dead_code, reason = "the tests use more of it")]
#[path = "../tests/support/mod.rs"]
mod support;

use std::{
    env,
    error::Error,
    fs,
    io::{self, BufRead, BufReader, Read, Write},
    net::{SocketAddr, TcpListener, TcpStream},
    process::{Child, Command, Stdio},
    thread,
    time::Instant,
};

use myosyn_bridge::{Bridge, Inputs, Model};
use support::{
    ANY_PORT,
    amplifier::{Mock, QUATTROCENTO},
    page::{Page, Seen, Tally},
};

type Result<Value> = std::result::Result<Value, Box<dyn Error>>;

/// The unit of times in `/proc`.
const TICKS_PER_SECOND: f64 = 100.0;

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args().filter(|word| word != "--bench").collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[1..] {
        [] => measure(600),
        ["--seconds", seconds] => measure(seconds.parse()?),
        ["bridge", address] => be_bridge(address.parse()?),
        ["copy", address] => be_copy(address.parse()?),
        _ => Err("the only option is --seconds N".into()),
    }
}

fn measure(seconds: u32) -> Result<()> {
    // The first samples go by while the page is being greeted, so one more second is sent.
    let sample_count = (u64::from(seconds) + 1) * QUATTROCENTO.rate_hz as u64;
    let (copy, copy_address) = Subject::start("copy", sample_count)?;
    let mut copied = TcpStream::connect(copy_address)?;
    let copied = thread::spawn(move || io::copy(&mut copied, &mut io::sink()));
    let (bridge, key) = Subject::start("bridge", sample_count)?;

    let start = Instant::now();
    let mut page = Page::open(&key);
    let mut tally = Tally::default();
    // The mock hangs up after its last sample.
    while let seen @ (Seen::Ready(..) | Seen::Sample(_) | Seen::Lost(_)) = page.next() {
        tally.add(&seen, QUATTROCENTO);
    }
    let elapsed_s = start.elapsed().as_secs_f64();
    copied.join().map_err(|_| "the copy failed")??;

    let sent = sample_count - u64::from(tally.first_count.ok_or("no sample came")?);
    let share = |subject: &Subject| subject.processor_seconds().map(|used| used / elapsed_s);
    let figures = serde_json::json!({
        "benchmark": "bridge",
        "seconds": elapsed_s,
        "samples_sent": sent,
        "samples_received": tally.received,
        "samples_lost": sent - tally.received,
        "share_of_a_core": share(&bridge),
        "peak_megabytes": bridge.peak_megabytes(),
        "copy_share_of_a_core": share(&copy),
        "cost_against_copy": share(&bridge).zip(share(&copy)).map(|(ours, peer)| ours / peer),
    });
    println!("{figures}");
    if tally.received != sent {
        return Err("samples were lost".into());
    }
    Ok(())
}

/// This program in another role, fed by a mock. It ends when its standard input closes.
struct Subject(Child);

impl Subject {
    /// Also gives the line that says how to reach it.
    fn start(role: &str, sample_count: u64) -> Result<(Self, String)> {
        let listener = TcpListener::bind(ANY_PORT)?;
        let mut child = Command::new(env::current_exe()?)
            .args([role, &listener.local_addr()?.to_string()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        thread::spawn(move || {
            let (stream, _) = listener.accept().expect("a connection");
            Mock::start(stream, QUATTROCENTO, 0..sample_count);
        });
        let output = BufReader::new(child.stdout.take().ok_or("no output")?);
        let line = output.lines().next().ok_or("it did not start")??;
        Ok((Self(child), line))
    }

    /// In user mode and in the kernel together.
    fn processor_seconds(&self) -> Option<f64> {
        let text = fs::read_to_string(format!("/proc/{}/stat", self.0.id())).ok()?;
        let times = text.rsplit(')').next()?.split_whitespace().skip(11).take(2);
        let ticks: Option<f64> = times.map(|ticks| ticks.parse::<f64>().ok()).sum();
        Some(ticks? / TICKS_PER_SECOND)
    }

    fn peak_megabytes(&self) -> Option<f64> {
        let text = fs::read_to_string(format!("/proc/{}/status", self.0.id())).ok()?;
        let kibibytes = text.split_once("VmHWM:")?.1.split_whitespace().next()?;
        Some(kibibytes.parse::<f64>().ok()? * 1024.0 / 1e6)
    }
}

fn be_bridge(amplifier: SocketAddr) -> Result<()> {
    let settings = support::settings(Model::Quattrocento(Inputs::ALL), amplifier);
    let bridge = Bridge::start(settings, |_| {})?;
    println!("{}", bridge.key());
    await_dismissal()
}

fn be_copy(amplifier: SocketAddr) -> Result<()> {
    let listener = TcpListener::bind(ANY_PORT)?;
    println!("{}", listener.local_addr()?);
    let (mut page, _) = listener.accept()?;
    page.set_nodelay(true)?;
    let mut amplifier = TcpStream::connect(amplifier)?;
    // Any first command starts the mock.
    amplifier.write_all(&[0; QUATTROCENTO.command_bytes])?;
    io::copy(&mut amplifier, &mut page)?;
    drop(page);
    await_dismissal()
}

fn await_dismissal() -> Result<()> {
    io::stdin().read_to_end(&mut Vec::new())?;
    Ok(())
}
