//! Who may open the WebSocket. Any site in the user's browser can try to.

use std::{str::FromStr, sync::Arc};

use subtle::ConstantTimeEq;
use tungstenite::{
    handshake::server::{Callback, ErrorResponse, Request, Response},
    http::{StatusCode, Uri, header},
};

use crate::Error;

const PATH: &str = "/bridge";
const LOOPBACK_NAMES: [&str; 2] = ["127.0.0.1", "localhost"];

/// A site whose pages may use the bridge. It is parsed from the address of any of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin(String);

impl Origin {
    /// As a browser writes it: in lower case, and without the scheme's usual port.
    fn new(scheme: &str, host: &str, port: Option<u16>) -> Self {
        let host = host.to_ascii_lowercase();
        Self(match (scheme, port) {
            (_, None) | ("http", Some(80)) | ("https", Some(443)) => format!("{scheme}://{host}"),
            (_, Some(port)) => format!("{scheme}://{host}:{port}"),
        })
    }
}

impl FromStr for Origin {
    type Err = Error;

    fn from_str(address: &str) -> Result<Self, Error> {
        let address: Uri = address.parse().map_err(|_| Error::NotAnOrigin)?;
        match (address.scheme_str(), address.host()) {
            (Some(scheme @ ("http" | "https")), Some(host))
                if !host.is_empty() && !host.contains('*') =>
            {
                Ok(Self::new(scheme, host, address.port_u16()))
            }
            _ => Err(Error::NotAnOrigin),
        }
    }
}

#[derive(Debug, thiserror::Error)]
enum Refusal {
    #[error("it asked for another path than {PATH}; open the address that was printed")]
    Path,
    #[error("it named another host than 127.0.0.1; open the address that was printed")]
    Host,
    #[error(
        "it comes from the site {0:?}; if that is your copy of Myosyn, give it to --allow-origin"
    )]
    Origin(String),
    #[error("its token is wrong; each run has a new one, so open the address that was printed")]
    Token,
}

/// The checks on a request.
#[derive(Clone)]
pub(crate) struct Access {
    port: u16,
    origins: Arc<[Origin]>,
    token: Arc<str>,
}

impl Access {
    pub fn new(port: u16, site_port: u16, other_origins: Vec<Origin>) -> Result<Self, Error> {
        let mut random = [0; 16];
        getrandom::fill(&mut random).map_err(Error::Randomness)?;
        let served = LOOPBACK_NAMES.map(|name| Origin::new("http", name, Some(site_port)));
        Ok(Self {
            port,
            origins: served.into_iter().chain(other_origins).collect(),
            token: format!("{:032x}", u128::from_be_bytes(random)).into(),
        })
    }

    pub fn key(&self) -> String {
        format!("{}-{}", self.port, self.token)
    }

    fn check(&self, request: &Request) -> Result<(), Refusal> {
        let header = |name| {
            let value = request.headers().get(name);
            value.and_then(|text| text.to_str().ok()).unwrap_or("")
        };
        // Another name that leads here is DNS rebinding.
        let is_host = |name: &&str| header(header::HOST) == format!("{name}:{}", self.port);
        if !LOOPBACK_NAMES.iter().any(is_host) {
            return Err(Refusal::Host);
        }
        let origin = header(header::ORIGIN);
        if !self.origins.iter().any(|allowed| allowed.0 == origin) {
            return Err(Refusal::Origin(origin.chars().take(100).collect()));
        }
        if request.uri().path() != PATH {
            return Err(Refusal::Path);
        }
        let query = request.uri().query().unwrap_or("");
        let token = query.strip_prefix("token=").unwrap_or("");
        let is_right = token.as_bytes().ct_eq(self.token.as_bytes());
        bool::from(is_right).then_some(()).ok_or(Refusal::Token)
    }
}

impl Callback for Access {
    fn on_request(self, request: &Request, response: Response) -> Result<Response, ErrorResponse> {
        self.check(request).map(|()| response).map_err(|refusal| {
            let mut response = ErrorResponse::new(Some(refusal.to_string()));
            *response.status_mut() = StatusCode::FORBIDDEN;
            response
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_origin_is_written_as_a_browser_sends_it() {
        for (address, origin) in [
            ("https://Lab.Example/myosyn/?a=1", "https://lab.example"),
            ("https://lab.example:443", "https://lab.example"),
            ("http://lab.example:443/", "http://lab.example:443"),
        ] {
            assert_eq!(address.parse::<Origin>().unwrap().0, origin);
        }
        for address in [
            "",
            "*",
            "null",
            "lab.example",
            "https://*.example",
            "ws://a",
        ] {
            assert!(address.parse::<Origin>().is_err(), "{address}");
        }
    }
}
