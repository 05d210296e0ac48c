//! The rules that a driver can break.

use std::{fmt, time::Duration};

/// A rule that the driver broke.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// When, on the virtual clock.
    pub time: Duration,
    /// Which rule.
    pub kind: FaultKind,
    /// The figures, if the rule is a minimum time.
    pub shortfall: Option<Shortfall>,
    pub(crate) detail: Option<String>,
}

/// A time that was too short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortfall {
    /// What the driver allowed.
    pub actual: Duration,
    /// What the display needs.
    pub required: Duration,
}

/// The rules. The transfer still takes effect unless its rule says that it is dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FaultKind {
    /// A write came while the controller was executing. The whole byte is dropped.
    WriteWhileBusy,
    /// RAM was read while the controller was executing. The address counter does not move.
    ReadWhileBusy,
    /// A write came within 40 ms of power-on: 15 ms on the ACM1602NI and AiP31068, 1.1 ms on the
    /// US2066 and 500 ms on the WS0010. It is dropped.
    TooSoonAfterPower,
    /// The first reset by instruction after power-on missed its 4.1 ms or 100 µs. The write is dropped.
    ResetWait,
    /// E rose twice within 1200 ns.
    EnableCycle,
    /// E was high for less than 450 ns.
    EnableHigh,
    /// RS or R/W changed less than 60 ns before E rose.
    ControlSetUp,
    /// RS or R/W changed while E was high, or less than 20 ns after it fell. On an ST7036, RS
    /// changed less than 250 ns after a byte.
    ControlHold,
    /// A data line changed less than 195 ns before E fell.
    DataSetUp,
    /// A data line changed less than 20 ns after E fell.
    DataHold,
    /// A data line was read less than 360 ns after E rose. It reads high.
    ReadDelay,
    /// The host drove a data line while the controller did, or a line whose button is held.
    BusContention,
    /// Set DDRAM Address named an address that the line mode lacks. An HD44780 runs on into the
    /// next line, so that 0x28 is 0x40. On other controllers, data written there is lost.
    InvalidAddress,
    /// The busy flag was read before the function set that ends start-up.
    BusyFlagTooEarly,
    /// A byte reached an ST7032 or an ST7036 within 200 ms of its voltage follower being switched on.
    FollowerWait,
    /// An ACM1602NI transaction began too soon after the last byte. Its byte is dropped.
    TransactionGap,
    /// The I2C or SPI clock is too fast for the device.
    ClockTooFast,
    /// The bytes do not follow the device's serial protocol, or its datasheet forbids an operand.
    Protocol,
    /// A wait of under 1 µs was asked of a delay that hangs on it.
    ZeroDelay,
    /// Function Set had the bit of the 5x10 font, on a controller where it selects double height.
    DoubleHeight,
}

impl fmt::Display for FaultKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::WriteWhileBusy => "write while busy",
            Self::ReadWhileBusy => "RAM read while busy",
            Self::TooSoonAfterPower => "write too soon after power-on",
            Self::ResetWait => "wait too short in the reset by instruction",
            Self::EnableCycle => "E cycle too short",
            Self::EnableHigh => "E pulse too short",
            Self::ControlSetUp => "RS or R/W set too late before E rose",
            Self::ControlHold => "RS or R/W not held until after E fell",
            Self::DataSetUp => "data set too late before E fell",
            Self::DataHold => "data not held after E fell",
            Self::ReadDelay => "data read too soon after E rose",
            Self::BusContention => "bus contention",
            Self::InvalidAddress => "invalid DDRAM address",
            Self::BusyFlagTooEarly => "busy flag read before the function set",
            Self::FollowerWait => "write before the voltage follower settled",
            Self::TransactionGap => "gap between transactions too short",
            Self::ClockTooFast => "bus clock too fast",
            Self::Protocol => "protocol error",
            Self::ZeroDelay => "the delay hangs",
            Self::DoubleHeight => "double height selected",
        })
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}: {}", self.time, self.kind)?;
        if let Some(Shortfall { actual, required }) = self.shortfall {
            write!(f, ": waited {actual:?}, needs {required:?}")?;
        }
        match &self.detail {
            Some(detail) => write!(f, ": {detail}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Fault {}
