//! What building a simulator and using its parts can return.

use std::{error::Error, fmt};

use embedded_hal::{digital, i2c, spi};

/// A display, ROM table or picture that cannot be simulated. The message says what to change.
#[derive(Clone, PartialEq, Eq)]
pub struct SetupError(pub(crate) String);

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

// Tests meet this error through `unwrap` and `?`, which print the debug form.
impl fmt::Debug for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Error for SetupError {}

/// The HAL error of every simulated part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusError {
    /// The failure asked for with [`Simulator::fail_after`](crate::Simulator::fail_after).
    Injected,
    /// No I2C device answered: the address is wrong, or the device is off, absent or write-only.
    NoAcknowledge,
    /// The transaction exceeds [`I2c::max_transaction_len`](crate::I2c::max_transaction_len).
    /// Nothing was sent.
    TooLong,
    /// The bus was given a clock of 0 Hz.
    NoClock,
}

impl fmt::Display for BusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "the bus failed, as `fail_after` asked",
            Self::NoAcknowledge => "no I2C device acknowledged; check the address and the power",
            Self::TooLong => "the transaction is longer than `max_transaction_len`; split it",
            Self::NoClock => "the bus clock is 0 Hz; give `clock_hz` a real frequency",
        })
    }
}

impl Error for BusError {}

impl digital::Error for BusError {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl i2c::Error for BusError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
            _ => i2c::ErrorKind::Other,
        }
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}
