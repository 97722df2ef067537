//! `myosyn info`

use anyhow::{Context, Result};
use myosyn_formats::{
    ChannelSummary, ReadOptions,
    capture::{self, Device},
};

use crate::{
    choice::one_of,
    files::{self, Input},
};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Read the file as the raw bytes that this device sent
    #[arg(long, value_name = "NAME", value_parser = one_of(Device::ALL, Device::name))]
    device: Option<Device>,
    /// Print JSON in place of a table
    #[arg(long)]
    json: bool,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let channels = match self.device {
            Some(device) => inspect_capture(&self.input, device)?,
            None => self.input.read_with(myosyn_formats::inspect)?,
        };
        if self.json {
            return files::print(&serde_json::json!({ "channels": channels }).to_string());
        }
        let mut lines = vec![format!(
            "{:>4} {:>9} {:>9}  {:<6} name",
            "#", "rate (Hz)", "samples", "unit"
        )];
        lines.extend((1..).zip(&channels).map(|(number, channel): (usize, _)| {
            let printable = |text: &str| text.replace(char::is_control, " ");
            format!(
                "{number:>4} {:>9} {:>9}  {:<6} {}",
                channel.sample_rate_hz,
                channel.samples,
                printable(&channel.unit),
                printable(&channel.name)
            )
        }));
        files::print(&lines.join("\n"))
    }
}

fn inspect_capture(input: &Input, device: Device) -> Result<Vec<ChannelSummary>> {
    let bytes = files::read(&input.file)?;
    let summary = capture::inspect(&bytes, device, &ReadOptions::with_rate(input.rate))
        .with_context(|| input.name())?;
    crate::warn(&summary.warnings);
    if let Some(channel) = summary.channels.first().filter(|_| summary.is_rate_guessed) {
        crate::warn(&[format!(
            "The capture does not state its sample rate, so {} Hz is assumed; give it with --rate.",
            channel.sample_rate_hz
        )]);
    }
    Ok(summary.channels)
}
