//! Decoders that turn the levels of contacts into inputs.

mod button;
mod keys;
mod knob;
mod ticks;

pub use button::OneButton;
pub use keys::Keys;
pub use knob::Knob;
