//! Both ends of a bridge, on 127.0.0.1.

pub mod amplifier;
pub mod page;

use std::{
    net::{Ipv4Addr, SocketAddr, SocketAddrV4},
    time::Duration,
};

use myosyn_bridge::{Model, Settings};

pub const ANY_PORT: SocketAddr = SocketAddr::V4(SocketAddrV4::new(Ipv4Addr::LOCALHOST, 0));
/// Only ever written in headers.
pub const SITE: &str = "http://127.0.0.1:8080";
/// Only so that a broken bridge fails a test and does not hang it.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub fn settings(model: Model, address: SocketAddr) -> Settings {
    Settings {
        model,
        address,
        site_port: 8080,
        other_origins: Vec::new(),
    }
}
