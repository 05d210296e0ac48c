//! The controls, on seeded waveforms of contacts that bounce.

mod button;
mod keys;
mod knob;
#[path = "../support/seeded.rs"]
mod seeded;
mod waveform;
