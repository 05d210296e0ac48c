//! The hardware: a module, its controllers, and the adapter in front of them.

pub(crate) mod adapter;
mod chip;
pub(crate) mod controller;
mod ddram;
pub(crate) mod family;
mod fonts;
pub(crate) mod geometry;
mod journal;
pub(crate) mod leds;
mod mcp230xx;
pub(crate) mod module;
mod operands;
pub(crate) mod port;
pub(crate) mod serial;
pub(crate) mod shield;
mod start_up;
pub(crate) mod timing;
pub(crate) mod trace;
pub(crate) mod variants;
