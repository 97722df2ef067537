//! `myosyn info`

use anyhow::{Context, Result};
use myosyn_formats::{
    ChannelSummary, Description,
    capture::{self, Device},
};
use serde_json::json;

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
    /// List every column with its role, be it a channel or not. The rate need not be known
    #[arg(long, conflicts_with = "device")]
    columns: bool,
    /// Print JSON in place of a table
    #[arg(long)]
    json: bool,
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        if let Some(device) = self.device {
            let channels = inspect_capture(&self.input, device)?;
            return files::print(&match self.json {
                true => json!({ "channels": channels }).to_string(),
                false => channel_table(&channels),
            });
        }
        let (description, channels) = self.input.open_with(|source, choices| {
            let description = myosyn_formats::describe(source, choices)?;
            match description.channels() {
                Err(error) if !self.columns => Err(error),
                channels => Ok((description, channels.unwrap_or_default())),
            }
        })?;
        crate::warn(&description.warnings);
        files::print(&match (self.json, self.columns) {
            (true, _) => json!({
                "channels": channels,
                "format": description.format,
                "columns": description.columns,
                "grids": description.grids,
                "annotations": description.annotations,
            })
            .to_string(),
            (false, true) => column_table(&description),
            (false, false) => channel_table(&channels),
        })
    }
}

fn channel_table(channels: &[ChannelSummary]) -> String {
    let mut lines = vec![format!(
        "{:>4} {:>9} {:>9}  {:<6} name",
        "#", "rate (Hz)", "samples", "unit"
    )];
    lines.extend((1..).zip(channels).map(|(number, channel): (usize, _)| {
        format!(
            "{number:>4} {:>9} {:>9}  {:<6} {}",
            channel.sample_rate_hz,
            channel.samples,
            printable(&channel.unit),
            printable(&channel.name)
        )
    }));
    lines.join("\n")
}

fn column_table(description: &Description) -> String {
    let mut lines = vec![match description.sample_rate_hz {
        Some(rate_hz) => format!(
            "{}, {rate_hz} Hz ({})",
            description.format, description.rate_origin
        ),
        None => format!("{}, rate unknown", description.format),
    }];
    if description.variables.len() > 1 {
        lines.push(format!("Variables: {}", description.variables.join(", ")));
    }
    lines.extend(description.grids.iter().map(|grid| {
        let spacing = grid
            .spacing_mm
            .map(|spacing_mm| format!(", {spacing_mm} mm"));
        let (rows, columns) = (grid.row_count(), grid.columns.len());
        format!(
            "{}: {rows} x {columns}{}",
            grid.name,
            spacing.unwrap_or_default()
        )
    }));
    let event_count = description.annotations.len();
    lines.extend((event_count > 0).then(|| format!("Events: {event_count}")));
    lines.push(format!(
        "{:>4} {:<11} {:>9} {:>9}  {:<6} name",
        "#", "role", "rate (Hz)", "samples", "unit"
    ));
    lines.extend(
        (1..)
            .zip(&description.columns)
            .map(|(number, column): (usize, _)| {
                let rate_hz = column
                    .sample_rate_hz
                    .filter(|_| column.role.kind().is_some());
                format!(
                    "{number:>4} {:<11} {:>9} {:>9}  {:<6} {}",
                    column.role.name(),
                    rate_hz
                        .map(|rate_hz| rate_hz.to_string())
                        .unwrap_or_default(),
                    column.samples,
                    column.unit,
                    column.name
                )
            }),
    );
    let lines: Vec<String> = lines.iter().map(|line| printable(line)).collect();
    lines.join("\n")
}

fn inspect_capture(input: &Input, device: Device) -> Result<Vec<ChannelSummary>> {
    let summary = input
        .read_with(|bytes, options| Ok(capture::inspect(bytes, device, options)))?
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
