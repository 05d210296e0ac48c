//! The serial devices that can stand in front of a display.

use super::{
    mcp23008::Mcp23008,
    port::{Drive, Lines},
    timing::Family,
};
use crate::Wiring;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Device {
    Pcf8574 { address: u8, wiring: Wiring },
    Mcp23008 { address: u8, wiring: Wiring },
    Hc595 { wiring: Wiring },
    Acm1602ni,
    St7032,
    Aip31068,
}

impl Device {
    pub(super) fn family(self) -> Family {
        match self {
            Self::Acm1602ni => Family::Acm1602ni,
            Self::St7032 => Family::St7032,
            Self::Aip31068 => Family::Aip31068,
            _ => Family::Hd44780,
        }
    }

    pub(super) fn wiring(self) -> Option<Wiring> {
        match self {
            Self::Pcf8574 { wiring, .. }
            | Self::Mcp23008 { wiring, .. }
            | Self::Hc595 { wiring } => Some(wiring),
            _ => None,
        }
    }

    pub(super) fn i2c_address(self) -> Option<u8> {
        match self {
            Self::Pcf8574 { address, .. } | Self::Mcp23008 { address, .. } => Some(address),
            Self::Acm1602ni => Some(0x50),
            Self::St7032 | Self::Aip31068 => Some(0x3E),
            Self::Hc595 { .. } => None,
        }
    }

    pub(super) fn max_clock_hz(self) -> u32 {
        match self {
            // SCL must stay low for 5.2 µs, which is half of a symmetric clock's period.
            Self::Acm1602ni => 96_153,
            Self::Mcp23008 { .. } => 1_700_000,
            // The PCF8574 is rated for 100 kHz, but its pin-compatible successors for 400.
            _ => 400_000,
        }
    }
}

/// A device, and what it remembers between transactions.
pub(super) struct Adapter {
    pub(super) device: Device,
    /// The outputs of a PCF8574 or a 74HC595.
    pub(super) latch: u8,
    pub(super) mcp23008: Mcp23008,
    /// When an ACM1602NI last took a byte.
    pub(super) last_byte_at_ns: Option<u64>,
}

impl Adapter {
    pub(super) fn new(device: Device) -> Self {
        let latch = if matches!(device, Device::Pcf8574 { .. }) {
            0xFF
        } else {
            0x00
        };
        Self {
            device,
            latch,
            mcp23008: Mcp23008::new(),
            last_byte_at_ns: None,
        }
    }

    fn drive(&self, wiring: Wiring, bit: usize) -> Drive {
        let high = self.latch >> bit & 1 == 1;
        match self.device {
            Device::Pcf8574 { .. } => Drive::open_drain(high),
            Device::Mcp23008 { .. } => self.mcp23008.drive(bit, wiring.0[bit].data_bit().is_some()),
            _ => Drive::push_pull(high),
        }
    }

    pub(super) fn lines(&self) -> Lines {
        let mut lines = Lines::default();
        if let Some(wiring) = self.device.wiring() {
            for (bit, line) in wiring.0.into_iter().enumerate() {
                lines.set(line, self.drive(wiring, bit));
            }
        }
        lines
    }

    /// Answers an I2C read, given the levels of the display's D7 to D0.
    pub(super) fn read(&mut self, data_levels: u8) -> u8 {
        let Some(wiring) = self.device.wiring() else {
            return 0xFF;
        };
        let level = |bit: usize| match wiring.0[bit].data_bit() {
            Some(data_bit) => data_levels >> data_bit & 1,
            None => u8::from(self.drive(wiring, bit) != Drive::Low),
        };
        let pin_levels = (0..8).fold(0, |levels, bit| levels | level(bit) << bit);
        match self.device {
            Device::Mcp23008 { .. } => self.mcp23008.read(pin_levels),
            _ => pin_levels,
        }
    }
}
