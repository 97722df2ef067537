//! Plans, demonstrations and replays that travel in a URL's fragment.
//!
//! A fragment is `#link.VERSION.BODY`. The body of version 1 is JSON, gzipped, in unpadded base64url.
//! The names in the JSON keep old links readable as types grow, and gzip brings a CRC-32.

mod replay;

use std::io::{Read, Write};

use data_encoding::BASE64URL_NOPAD;
use flate2::{Compression, bufread::GzDecoder, write::GzEncoder};
use myosyn_messages::Message;
use myosyn_session::{Guide, Performance};
use myosyn_simulator::Preset;
use myosyn_training::Kind;
use serde::{Deserialize, Serialize};

pub use replay::{Playhead, Replay, ReplayTrial};

use crate::{Plan, PlanError};

const VERSION: u32 = 1;
/// Leaves room for the site's address within the 8192 characters that Outlook passes on.
const LONGEST_BODY: usize = 7800;
const MOST_INFLATED_BYTES: usize = 64 * 1024;
/// The points that a path may keep, from the best. The first holds every step of a 20 s trial.
const PATH_POINT_COUNTS: [usize; 5] = [320, 160, 80, 40, 20];

/// What a link holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Link {
    /// Something to practise.
    Plan(Plan),
    /// A game or a test, set up on the virtual forearm.
    Demo(Demo),
    /// A target test to watch.
    Replay(Replay),
}

/// A game or a test on the virtual forearm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Demo {
    /// The electrodes.
    pub preset: Preset,
    /// Whether the simulated user works the forearm, and not whoever opens the link.
    pub simulated_user: bool,
    /// What is played.
    pub kind: Kind,
}

/// Why a link could not be made or opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Message, thiserror::Error)]
#[non_exhaustive]
pub enum LinkError {
    /// It is some other text.
    Foreign,
    /// A later release made it.
    #[message(version)]
    Newer(u32),
    /// It does not match its checksum.
    Damaged,
    /// It is over a limit, as text or once inflated.
    TooLarge,
    /// It arrived whole, but makes no sense to this release.
    Unknown,
    /// The result has no paths that could be replayed.
    NothingToReplay,
    /// Its plan cannot be followed.
    #[error(transparent)]
    Plan(#[from] PlanError),
}

impl Link {
    /// How the fragment of every link begins.
    pub const PREFIX: &str = "#link.";

    /// The fragment, with its `#`.
    ///
    /// # Errors
    /// Where the link would not open.
    pub fn to_fragment(&self) -> Result<String, LinkError> {
        let json = serde_json::to_vec(&self.clone().checked()?).map_err(|_| LinkError::Unknown)?;
        let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
        let packed = encoder.write_all(&json).and_then(|()| encoder.finish());
        let body = BASE64URL_NOPAD.encode(&packed.map_err(|_| LinkError::TooLarge)?);
        if json.len() > MOST_INFLATED_BYTES || body.len() > LONGEST_BODY {
            return Err(LinkError::TooLarge);
        }
        Ok(format!("{}{VERSION}.{body}", Self::PREFIX))
    }

    /// The fragment of a target test's replay, in as much detail as fits.
    ///
    /// # Errors
    /// Where it is another result, or an impossible one.
    pub fn replay_fragment(performance: &Performance) -> Result<String, LinkError> {
        let mut tries = PATH_POINT_COUNTS.into_iter().map(|point_count| {
            let replay = Replay::of(performance, point_count).filter(Replay::is_sound);
            Self::Replay(replay.ok_or(LinkError::NothingToReplay)?).to_fragment()
        });
        let fitting = tries.find(|fragment| *fragment != Err(LinkError::TooLarge));
        fitting.unwrap_or(Err(LinkError::TooLarge))
    }

    /// Opens an address or its fragment. The line breaks, quoting marks and closing punctuation
    /// that a message may have added are passed over.
    ///
    /// # Errors
    /// Where it is foreign, newer, too large, damaged or senseless.
    pub fn open(address: &str) -> Result<Self, LinkError> {
        let (_, rest) = address.split_once(Self::PREFIX).ok_or(LinkError::Foreign)?;
        let (version, body) = rest.split_once('.').ok_or(LinkError::Damaged)?;
        match version.parse() {
            Ok(VERSION) => {}
            Ok(version) if version > VERSION => return Err(LinkError::Newer(version)),
            _ => return Err(LinkError::Damaged),
        }
        let is_symbol = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
        let body: Vec<u8> = body
            .bytes()
            .filter(is_symbol)
            .take(LONGEST_BODY + 1)
            .collect();
        if body.len() > LONGEST_BODY {
            return Err(LinkError::TooLarge);
        }
        let packed = BASE64URL_NOPAD
            .decode(&body)
            .map_err(|_| LinkError::Damaged)?;
        let mut json = Vec::new();
        let mut inflated = GzDecoder::new(&packed[..]).take(MOST_INFLATED_BYTES as u64 + 1);
        inflated
            .read_to_end(&mut json)
            .map_err(|_| LinkError::Damaged)?;
        if json.len() > MOST_INFLATED_BYTES {
            return Err(LinkError::TooLarge);
        }
        let link: Self = serde_json::from_slice(&json).map_err(|_| LinkError::Unknown)?;
        link.checked()
    }

    fn checked(self) -> Result<Self, LinkError> {
        match self {
            Self::Plan(plan) => Ok(plan.check().map(|()| Self::Plan(plan.as_written()))?),
            Self::Replay(replay) if !replay.is_sound() => Err(LinkError::Unknown),
            other => Ok(other),
        }
    }
}

impl Demo {
    /// The labels of the postures to calibrate: as many as the electrodes tell apart well.
    pub fn posture_labels(&self) -> &'static [u16] {
        Guide::usual_labels(match self.preset {
            Preset::Grids => 192,
            Preset::TwoElectrodes => 2,
            _ => 8,
        })
    }
}
