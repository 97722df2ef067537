//! Loads one file from disk, and prints the time and the memory that it took.

use std::{
    error::Error,
    fs::{self, File},
    io::{self, Read, Seek, SeekFrom},
    time::Instant,
};

use myosyn_formats::{Choices, Source};

struct OnDisk(File);

impl Source for OnDisk {
    fn size_bytes(&self) -> u64 {
        self.0.metadata().map_or(0, |found| found.len())
    }

    fn read_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        (&self.0).seek(SeekFrom::Start(offset))?;
        (&self.0).read_exact(buffer)
    }
}

/// The most that this process has had resident, on Linux.
fn peak_bytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let mut words = status.split_once("VmHWM:")?.1.split_whitespace();
    Some(1024.0 * words.next()?.parse::<f64>().ok()?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args()
        .skip(1)
        .find(|word| !word.starts_with("--"));
    let Some(path) = path else {
        eprintln!("This needs a file; run it with ./run bench formats.");
        return Ok(());
    };
    let (before_bytes, start) = (peak_bytes(), Instant::now());
    let import = myosyn_formats::open(&OnDisk(File::open(path)?), &Choices::default())?;
    let seconds = start.elapsed().as_secs_f64();
    let sample_bytes = (size_of::<f32>() * import.recording.emg().len()) as f64;
    let growth = peak_bytes().zip(before_bytes);
    let memory_ratio = growth.map(|(peak, before)| (peak - before) / sample_bytes);
    println!(
        "{}",
        serde_json::json!({ "seconds": seconds, "memory_ratio": memory_ratio })
    );
    Ok(())
}
