//! A strict simulated HD44780 character LCD behind embedded-hal, for tests and pictures.
//!
//! A [`Simulator`] hands out pins, I2C and SPI devices and a delay. Give them to any driver, then
//! assert on what the glass shows. The controller is modelled from the wires up on a virtual clock,
//! so a test takes no real time, repeats exactly, and sees every broken rule as a [`Fault`].
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use lcd_sim::{FaultKind, Rom, Simulator};
//!
//! let sim = Simulator::new(16, 2, Rom::A00)?;
//! let (mut i2c, mut delay) = (sim.aip31068(), sim.delay());
//!
//! delay.delay_ms(15);
//! // Two lines, display on, then three character codes.
//! for bytes in [[0x00, 0x38], [0x00, 0x0C], [0x40, b'2'], [0x40, 0xDF], [0x40, b'C']] {
//!     i2c.write(0x3E, &bytes)?;
//! }
//! sim.assert_rows(["2°C", ""]);
//! println!("{}", sim.glass());
//!
//! // Clear takes 1.53 ms, so this character comes too early.
//! i2c.write(0x3E, &[0x00, 0x01])?;
//! i2c.write(0x3E, &[0x40, b'!'])?;
//! assert_eq!(sim.take_faults()[0].kind, FaultKind::WriteWhileBusy);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The model follows the datasheets. It has been compared with recordings of a few real displays,
//! and has not run beside a physical one.

mod assertion;
mod error;
mod executor;
mod fault;
mod glass;
mod instruction;
mod log;
mod model;
mod parts;
mod pulse;
#[doc(hidden)]
pub mod replay;
mod rom;
mod save;
mod setup;
mod signal;
mod simulator;
mod trouble;
mod vcd;
mod wiring;

pub use error::{BusError, SetupError};
pub use executor::{block_on, cancel_after};
pub use fault::{Fault, FaultKind, Shortfall};
pub use glass::picture::Picture;
pub use glass::snapshot::{Cursor, Glass};
pub use glass::terminal::TerminalDrawing;
pub use instruction::{Direction, Instruction, Register};
pub use log::{Executed, Wire};
pub use model::controller::{Address, Controller};
pub use model::leds::RgbBoard;
pub use model::shield::Button;
pub use model::variants::{St7032Settings, Us2066Settings, Ws0010Settings};
pub use parts::{Delay, DelayKind, Eight, Four, I2c, OpenDrainPin, Pin, Spi};
pub use rom::Rom;
// The `lcd` command writes its files as pictures are written.
pub use model::geometry::Addressing;
pub use pulse::Pulse;
#[doc(hidden)]
pub use save::write_whole;
pub use setup::Builder;
pub use simulator::Simulator;
pub use wiring::{Line, Wiring};
