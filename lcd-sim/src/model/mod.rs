//! The hardware: a module, its controllers, and the adapter in front of them.

pub(crate) mod adapter;
mod chip;
pub(crate) mod controller;
pub(crate) mod geometry;
mod journal;
mod mcp23008;
mod module;
pub(crate) mod port;
pub(crate) mod serial;
mod start_up;
pub(crate) mod timing;

pub(crate) use module::Module;
