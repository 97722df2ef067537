//! The bridge on real sockets. `./run test` keeps tests named `in_real_time` apart from other work.

mod in_real_time;
#[path = "../support/mod.rs"]
mod support;
