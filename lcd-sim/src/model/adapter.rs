//! The serial devices that can stand in front of a display.

use super::{
    family::Family,
    leds::{Leds, RgbBoard},
    mcp230xx::Mcp230xx,
    port::{Drive, Lines},
    shield,
};
use crate::wiring::Wiring;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Device {
    Pcf8574 { address: u8, wiring: Wiring },
    Mcp23008 { address: u8, wiring: Wiring },
    RgbShield,
    Hc595 { wiring: Wiring },
    Acm1602ni,
    St7032,
    St7036,
    Aip31068 { address: u8 },
    RgbModule(RgbBoard),
    Us2066 { address: u8 },
}

impl Device {
    /// The controller that it is, or `None` for an adapter in front of one.
    pub(crate) fn family(self) -> Option<Family> {
        match self {
            Self::Acm1602ni => Some(Family::Acm1602ni),
            Self::St7032 => Some(Family::St7032),
            Self::St7036 => Some(Family::St7036),
            Self::Aip31068 { .. } | Self::RgbModule(_) => Some(Family::Aip31068),
            Self::Us2066 { .. } => Some(Family::Us2066),
            _ => None,
        }
    }

    pub(crate) fn wiring(self) -> Option<Wiring> {
        match self {
            Self::Pcf8574 { wiring, .. }
            | Self::Mcp23008 { wiring, .. }
            | Self::Hc595 { wiring } => Some(wiring),
            Self::RgbShield => Some(shield::WIRING),
            _ => None,
        }
    }

    pub(crate) fn i2c_address(self) -> Option<u8> {
        match self {
            Self::Pcf8574 { address, .. }
            | Self::Mcp23008 { address, .. }
            | Self::Aip31068 { address }
            | Self::Us2066 { address } => Some(address),
            Self::RgbShield => Some(shield::ADDRESS),
            Self::Acm1602ni => Some(0x50),
            Self::St7032 | Self::RgbModule(_) => Some(0x3E),
            Self::Hc595 { .. } | Self::St7036 => None,
        }
    }

    pub(super) fn max_clock_hz(self) -> u32 {
        match self {
            // SCL must stay low for 5.2 µs, which is half of a symmetric clock's period.
            Self::Acm1602ni => 96_153,
            Self::Mcp23008 { .. } | Self::RgbShield => 1_700_000,
            // SCL must stay low for 160 ns at 3.3 V.
            Self::St7036 => 3_125_000,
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
    pub(super) expander: Mcp230xx,
    pub(super) leds: Option<Leds>,
    /// When an ACM1602NI or an ST7036 last took a byte.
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
            expander: Mcp230xx::new(device == Device::RgbShield),
            leds: match device {
                Device::RgbModule(board) => Some(Leds::new(board)),
                _ => None,
            },
            last_byte_at_ns: None,
        }
    }

    fn drive(&self, wiring: Wiring, bit: usize) -> Drive {
        let high = self.latch >> bit & 1 == 1;
        // Only the display's data lines have pull-ups of their own.
        let pulled_up = wiring.0[bit].data_bit().is_some();
        match self.device {
            Device::Pcf8574 { .. } => Drive::open_drain(high),
            Device::Mcp23008 { .. } => self.expander.drive(0, bit, pulled_up),
            Device::RgbShield => self.expander.drive(shield::PORT_B, bit, pulled_up),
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

    /// Red, green and blue, if the backlight has them.
    pub(super) fn colour(&self) -> Option<[u8; 3]> {
        match self.device {
            Device::RgbShield => Some(shield::colour(&self.expander)),
            _ => self.leds.as_ref().map(Leds::colour),
        }
    }

    /// Answers an I2C read, given the levels of the display's D7 to D0 and a shield's held buttons.
    pub(super) fn read(&mut self, data_levels: u8, held: u8) -> u8 {
        let Some(wiring) = self.device.wiring() else {
            return 0xFF;
        };
        let level = |bit: usize| match wiring.0[bit].data_bit() {
            Some(data_bit) => data_levels >> data_bit & 1,
            None => u8::from(self.drive(wiring, bit) != Drive::Low),
        };
        let pin_levels = (0..8).fold(0, |levels, bit| levels | level(bit) << bit);
        match self.device {
            Device::Mcp23008 { .. } => self.expander.read([pin_levels, 0]),
            Device::RgbShield => {
                let port_a = shield::port_a_levels(&self.expander, held);
                self.expander.read([port_a, pin_levels])
            }
            _ => pin_levels,
        }
    }
}
