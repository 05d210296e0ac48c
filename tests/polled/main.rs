//! The driver that never waits, on every bus and controller.

#[allow(unused_macros, reason = "a polled driver has only one kind of memory")]
#[path = "../wire/rig.rs"]
mod rig;
#[path = "../support/seeded.rs"]
mod seeded;
#[path = "../wire/sent.rs"]
mod sent;

mod calls;
mod clock;
mod own_bus;
mod property;
