//! The flags with which `myosyn serve` carries live streams.

use std::net::{SocketAddr, ToSocketAddrs};

use anyhow::{Result, ensure};
use clap::builder::{NonEmptyStringValueParser, PossibleValuesParser};
use myosyn_bridge::{
    Origin,
    streams::{Corrections, ExternalDecoder, Published, Settings, Streams},
};
use myosyn_formats::lsl::microvolts_in;

#[derive(clap::Args)]
#[group(id = "streams")]
#[command(next_help_heading = "Live streams")]
pub struct Arguments {
    /// The Lab Streaming Layer stream to take EMG from, by its name or source ID
    #[arg(long, value_name = "NAME")]
    lsl_source: Option<String>,
    /// Its EMG channels: numbers from 1, ranges, labels, or `all` [default: as the stream says]
    #[arg(
        long,
        value_name = "LIST",
        value_delimiter = ',',
        requires = "lsl_source"
    )]
    lsl_channels: Vec<String>,
    /// Their unit, as in mV, 0.286uV or counts [default: as the stream says]
    #[arg(long, value_name = "UNIT", requires = "lsl_source")]
    lsl_unit: Option<String>,
    /// The grids that they fill, as in GR08MM1305 or 16x4:10. One alone is repeated
    #[arg(
        long,
        value_name = "GRIDS",
        value_delimiter = ',',
        requires = "lsl_source"
    )]
    lsl_grid: Vec<String>,
    /// The stream on which your own decoder sends commands, by its name or source ID
    #[arg(long, value_name = "NAME")]
    lsl_decoder: Option<String>,
    /// The postures that it can make, by their labels from 1 to 7
    #[arg(long, value_name = "LIST", value_delimiter = ',', default_value = "3,4,5",
        value_parser = clap::value_parser!(u16).range(1..=7), requires = "lsl_decoder")]
    decoder_motions: Vec<u16>,
    /// The streams to publish to the network [default: none]
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = publishable())]
    publish: Vec<String>,
    /// The word with which their names begin
    #[arg(long, value_name = "PREFIX", default_value = "Myosyn", requires = "publish",
        value_parser = NonEmptyStringValueParser::new())]
    publish_as: String,
    /// Where to send the commands as OSC over UDP
    #[arg(long, value_name = "HOST:PORT", value_parser = resolve)]
    osc: Option<SocketAddr>,
}

fn publishable() -> PossibleValuesParser {
    PossibleValuesParser::new((Published::ALL.iter().map(|each| each.word())).chain(["all"]))
}

/// Receivers listen on IPv4 far more often, whatever else a name stands for.
fn resolve(address: &str) -> Result<SocketAddr, &'static str> {
    let found = address.to_socket_addrs().ok();
    (found.and_then(|found| found.min_by_key(SocketAddr::is_ipv6)))
        .ok_or("give the receiver's address and port, as in 127.0.0.1:9000")
}

impl Arguments {
    /// Starts the streams, if any is asked for.
    pub fn start(mut self, site_port: u16, other_origins: &[Origin]) -> Result<Option<Streams>> {
        let takes_any = self.lsl_source.is_some() || self.lsl_decoder.is_some();
        if !takes_any && self.publish.is_empty() && self.osc.is_none() {
            return Ok(None);
        }
        let is_known = |unit: &str| unit == "counts" || microvolts_in(unit).is_some();
        ensure!(
            self.lsl_unit.as_deref().is_none_or(is_known),
            "--lsl-unit is no unit of EMG; give V, mV, uV or nV, with any factor as in 0.286uV, or counts"
        );
        let corrections = Corrections {
            channels: self.lsl_channels,
            unit: self.lsl_unit,
            grids: self.lsl_grid,
        };
        self.decoder_motions.sort_unstable();
        self.decoder_motions.dedup();
        let is_published = |stream: &Published| {
            (self.publish.iter()).any(|word| word == "all" || word == stream.word())
        };
        let mut settings = Settings::default();
        settings.source = self.lsl_source.map(|name| (name, corrections));
        settings.decoder = self.lsl_decoder.map(|name| ExternalDecoder {
            name,
            motions: self.decoder_motions,
        });
        settings.published = Published::ALL
            .iter()
            .copied()
            .filter(is_published)
            .collect();
        (settings.prefix, settings.osc_address) = (self.publish_as, self.osc);
        (settings.site_port, settings.other_origins) = (site_port, other_origins.into());
        let streams = Streams::start(settings, |notice| eprintln!("streams: {notice}."))?;
        if let Some(address) = self.osc {
            eprintln!("streams: commands go to {address} as OSC.");
        }
        Ok(Some(streams))
    }
}
