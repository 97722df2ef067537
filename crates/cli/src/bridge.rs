//! The flags with which `myosyn serve` bridges an amplifier.

use std::net::{SocketAddr, ToSocketAddrs};

use anyhow::{Context, Result, bail};
use myosyn_bridge::{Bridge, Inputs, Model, Origin, Settings};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Amplifier {
    Quattrocento,
    Sessantaquattro,
    SessantaquattroPlus,
    Muovi,
    MuoviPlus,
}

#[derive(clap::Args)]
#[group(id = "bridge")]
#[command(next_help_heading = "Bridge to an amplifier")]
pub struct Arguments {
    /// The OT Bioelettronica amplifier to carry to the page
    #[arg(long, value_name = "MODEL")]
    amplifier: Option<Amplifier>,
    /// Where the Quattrocento listens
    #[arg(long, value_name = "HOST:PORT", requires = "amplifier")]
    address: Option<String>,
    /// The Quattrocento's inputs that have electrodes: `all`, or a list from in1 to in8 and
    /// multiple1 to multiple4 [default: all]
    #[arg(long, value_name = "LIST", requires = "amplifier")]
    inputs: Option<Inputs>,
    /// This computer's address on the network of a Sessantaquattro or Muovi, and the port it calls
    #[arg(long, value_name = "IP:PORT", requires = "amplifier")]
    listen: Option<SocketAddr>,
}

impl Arguments {
    /// Starts the bridge, if one is asked for.
    pub fn start(self, site_port: u16, other_origins: &[Origin]) -> Result<Option<Bridge>> {
        let Some(amplifier) = self.amplifier else {
            return Ok(None);
        };
        let settings = Settings {
            address: self.address_of(amplifier)?,
            model: match amplifier {
                Amplifier::Quattrocento => Model::Quattrocento(self.inputs()),
                Amplifier::Sessantaquattro => Model::Sessantaquattro,
                Amplifier::SessantaquattroPlus => Model::SessantaquattroPlus,
                Amplifier::Muovi => Model::Muovi,
                Amplifier::MuoviPlus => Model::MuoviPlus,
            },
            site_port,
            other_origins: other_origins.into(),
        };
        let bridge = Bridge::start(settings, |notice| eprintln!("bridge: {notice}."))?;
        if let Some(address) = bridge.listening_address() {
            eprintln!("bridge: listening for the amplifier on {address}.");
        }
        Ok(Some(bridge))
    }

    fn address_of(&self, amplifier: Amplifier) -> Result<SocketAddr> {
        match (amplifier, &self.address, self.listen) {
            (Amplifier::Quattrocento, Some(address), None) => resolve(address),
            (Amplifier::Quattrocento, ..) => bail!(
                "a Quattrocento waits to be called; give its own address with --address HOST:PORT, \
                 and no --listen"
            ),
            _ if self.inputs.is_some() => {
                bail!("only a Quattrocento has inputs to choose from; leave out --inputs")
            }
            (_, None, Some(address)) => Ok(address),
            _ => bail!(
                "this amplifier calls the computer; give --listen IP:PORT with this computer's \
                 address on its network, and no --address"
            ),
        }
    }

    fn inputs(&self) -> Inputs {
        self.inputs.unwrap_or_else(|| {
            crate::warn(&[
                "All 384 channels will be taken for EMG; name the inputs that have electrodes \
                 with --inputs."
                    .into(),
            ]);
            Inputs::ALL
        })
    }
}

fn resolve(address: &str) -> Result<SocketAddr> {
    let found = address.to_socket_addrs().ok();
    // The amplifier has only IPv4, whatever else its name stands for.
    let first = found.and_then(|found| found.min_by_key(SocketAddr::is_ipv6));
    first.with_context(|| format!("{address} is not a known address; give --address as HOST:PORT"))
}
