//! The display's lines, and how an adapter board is wired to them.

/// A line of the display module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Register select.
    Rs,
    /// Read (high) or write. It is tied low unless something is wired to it.
    Rw,
    /// Enable.
    E,
    /// The enable of the lower two rows, on a display with two controllers.
    E2,
    /// Data bit 0.
    D0,
    /// Data bit 1.
    D1,
    /// Data bit 2.
    D2,
    /// Data bit 3.
    D3,
    /// Data bit 4.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6.
    D6,
    /// Data bit 7, which is also the busy flag.
    D7,
    /// The backlight, lit when high. It is always lit unless something is wired to it.
    Backlight,
    /// The backlight, lit when low.
    BacklightActiveLow,
    /// Nothing: a spare output.
    Unused,
}

impl Line {
    pub(crate) const DATA: [Self; 8] = {
        use Line::*;
        [D0, D1, D2, D3, D4, D5, D6, D7]
    };

    pub(crate) fn data_bit(self) -> Option<usize> {
        Self::DATA.iter().position(|&line| line == self)
    }
}

/// The line that each output of a port expander or shift register drives, bit 0 first.
///
/// ```
/// use lcd_sim::{Line::*, Wiring};
///
/// // A 40x4 whose second enable takes the place of R/W.
/// let wiring = Wiring([Rs, E2, E, Backlight, D4, D5, D6, D7]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Wiring(pub [Line; 8]);

impl Wiring {
    /// The usual PCF8574 board: YwRobot, DFRobot, SainSmart.
    pub const COMMON: Self = {
        use Line::*;
        Self([Rs, Rw, E, Backlight, D4, D5, D6, D7])
    };
    /// The PCF8574 board marked LCM1602.
    pub const LCM1602: Self = {
        use Line::*;
        Self([Rs, Rw, E, BacklightActiveLow, D4, D5, D6, D7])
    };
    /// The PCF8574 board marked mjkdz.
    pub const MJKDZ: Self = {
        use Line::*;
        Self([D4, D5, D6, D7, E, Rw, Rs, BacklightActiveLow])
    };
    /// The MCP23008 of Adafruit's backpack.
    pub const ADAFRUIT_I2C: Self = {
        use Line::*;
        Self([Unused, Rs, E, D4, D5, D6, D7, Backlight])
    };
    /// The 74HC595 of Adafruit's backpack.
    pub const ADAFRUIT_SPI: Self = {
        use Line::*;
        Self([Unused, Rs, E, D7, D6, D5, D4, Backlight])
    };
}
