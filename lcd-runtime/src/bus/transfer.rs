//! What the driver hands to a bus.

use crate::display::Display;

/// How many data lines the controller is told to listen on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Width {
    /// D4 to D7, with two strobes of E for each byte.
    Four,
    /// Whole bytes: D0 to D7, or a controller with a serial port of its own.
    Eight,
}

/// Which E lines to strobe, on a display with two controllers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Controllers {
    /// The first, which drives rows 0 and 1.
    Upper,
    /// The second, which drives rows 2 and 3.
    Lower,
    /// Both at once.
    Both,
}

impl Controllers {
    /// What a bus with so many `enables` must select for these of the display `D`, if anything.
    #[inline(always)]
    pub(crate) fn wired<D: Display>(self, enables: u8) -> Option<Self> {
        if D::PROFILE.controllers > 1 {
            Some(self)
        } else {
            (enables > 1).then_some(Self::Upper)
        }
    }
}

/// Each kind's value is the lowest of its bytes that the controller is quick with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub(crate) enum TransferKind {
    Data = 0,
    /// Below this are Clear and Return Home.
    Instruction = 4,
    /// On a bus that is out of step, one strobe can complete any instruction.
    Handshake = 0xFF,
}

impl TransferKind {
    fn is_slow(self, byte: u8) -> bool {
        byte < self as u8
    }
}

/// One byte for the controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Transfer {
    pub(crate) kind: TransferKind,
    pub(crate) byte: u8,
    pub(crate) busy_us: u16,
}

impl Transfer {
    /// A byte for the display `D`, with the time that it may take.
    #[inline(always)]
    pub(crate) fn new<D: Display>(kind: TransferKind, byte: u8) -> Self {
        let busy_us = if kind.is_slow(byte) {
            // arduino-hal loses 3 µs in each 4,096.
            const { D::PROFILE.clear_us + D::PROFILE.clear_us / 4096 * 3 }
        } else if kind == TransferKind::Data {
            D::PROFILE.data_us
        } else {
            D::PROFILE.execution_us
        };
        Self {
            kind,
            byte,
            busy_us,
        }
    }

    /// A byte of a bus's own set-up. It gets the HD44780's 53 µs, which is twice what the ST7032
    /// and the ST7036 need at their usual clock.
    pub(super) fn set_up(kind: TransferKind, byte: u8) -> Self {
        let busy_us = 53;
        Self {
            kind,
            byte,
            busy_us,
        }
    }

    /// The byte, for a bus of [`Width::Eight`].
    #[inline]
    pub fn byte(self) -> u8 {
        self.byte
    }

    /// What a bus of [`Width::Four`] puts on D4 to D7 for each strobe, with D4 in bit 0: the
    /// byte's upper half and then, unless this is a handshake, its lower half.
    #[inline]
    pub fn nibbles(self) -> impl Iterator<Item = u8> {
        let count = if self.is_handshake() { 1 } else { 2 };
        [self.byte >> 4, self.byte & 0x0F].into_iter().take(count)
    }

    /// The level of RS: high for data, low for an instruction.
    #[inline]
    pub fn is_data(self) -> bool {
        self.kind == TransferKind::Data
    }

    /// Whether this is one of the first steps of a reset, after which the busy flag means nothing.
    #[inline]
    pub fn is_handshake(self) -> bool {
        self.kind == TransferKind::Handshake
    }

    /// How long the controller may be busy with this byte, in microseconds.
    #[inline]
    pub fn busy_us(self) -> u32 {
        self.busy_us.into()
    }
}
