//! The ways in which a display is wired.
//!
//! | Wiring | Bus |
//! | --- | --- |
//! | Six or ten pins | [`Gpio4`], [`Gpio8`] |
//! | The same with R/W, to poll the busy flag and read | [`Polled`] |
//! | The same with two E lines (40x4) | [`TwoEnables`] in place of the E pin |
//! | An I2C backpack | [`Pcf8574`], [`Mcp23008`] |
//! | A shift register on SPI | [`Hc595`] |
//! | A module with I2C built in | [`Acm1602ni`], [`St7032`], [`Aip31068`], [`Us2066`] |
//! | An ST7036 on SPI | [`St7036`] |
//! | A module or a shield with an RGB backlight | [`RgbModule`], [`RgbShield`] |
//! | Any of these with the backlight on a pin | [`Backlit`] |
//! | Anything else | your own [`Bus`] |

mod backlit;
mod batch;
mod expander;
mod find;
pub(crate) mod flavours;
mod gpio;
mod hc595;
pub(crate) mod levels;
mod native_i2c;
pub(crate) mod pause;
mod pins;
mod polled;
mod port;
pub mod rgb;
mod rgb_module;
mod rgb_shield;
mod sitronix;
mod st7032;
mod st7036;
pub(crate) mod suits;
pub(crate) mod traits;
mod transfer;
pub(crate) mod turns;
mod us2066;
pub mod wiring;

pub use backlit::{Backlit, BacklitError};
pub use expander::{Mcp23008, Pcf8574};
#[cfg(feature = "async")]
pub use find::find_backpacks_async;
pub use find::{Backpacks, find_backpacks};
pub use gpio::{Gpio, Gpio4, Gpio8};
pub use hc595::Hc595;
#[cfg(feature = "async")]
pub use levels::{AsyncColourBus, AsyncContrastBus};
pub use levels::{ColourBus, ContrastBus, Supply};
pub use native_i2c::{Acm1602ni, Aip31068};
pub use pause::{AnyDelay, ExactDelay};
pub use pins::{DataPin, OpenDrain, TwoEnables};
pub use polled::{Polled, PolledError};
pub use rgb_module::RgbModule;
pub use rgb_shield::{Buttons, RgbShield};
pub use st7032::St7032;
pub use st7036::{St7036, St7036Error};
#[cfg(feature = "async")]
pub use traits::{AsyncBus, AsyncReadBus};
pub use traits::{Bus, ReadBus};
pub(crate) use transfer::TransferKind;
pub use transfer::{Controllers, Transfer, Width};
pub use us2066::{Segments, Us2066};
pub use wiring::Wiring;
