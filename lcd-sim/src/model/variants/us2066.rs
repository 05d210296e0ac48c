//! The three instruction sets of the US2066 and the SSD1311 (US2066 datasheet, tables 6-1 to 6-3).

use crate::instruction::Register;

/// What the extended and OLED instructions of a US2066 have set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Us2066Settings {
    /// The character ROM: 0 for A, 1 for B and 2 for C.
    pub rom: u8,
    /// The contrast, 0 to 255.
    pub contrast: u8,
    /// The regulator that a 5 V supply needs is on.
    pub regulator_on: bool,
    /// The argument of Set SEG Pins Hardware Configuration. The glass is drawn as if it were right.
    pub segments: u8,
    /// The last instruction that set the order of the rows and the columns of dots, 0x04 to 0x07.
    /// The glass is drawn as if it were right.
    pub scan_direction: Option<u8>,
    /// The GPIO pin is driven high, which some modules' converters need. The glass is lit anyway.
    pub gpio_high: bool,
    /// NW: three or four lines, not one or two.
    pub(crate) more_lines: bool,
    /// OPR, which shares the lowest codes between CGRAM and the ROM.
    low_codes: u8,
    /// RE.
    extended_set: bool,
    /// IS.
    special_registers: bool,
    /// SD.
    oled_set: bool,
    /// The instruction whose argument comes next.
    pending: Option<u8>,
}

impl Us2066Settings {
    pub(crate) const AT_POWER_ON: Self = Self {
        rom: 0,
        contrast: 0x7F,
        regulator_on: true,
        segments: 0x10,
        scan_direction: None,
        gpio_high: false,
        more_lines: false,
        low_codes: 0,
        extended_set: false,
        special_registers: false,
        oled_set: false,
        pending: None,
    };

    /// The datasheet both draws 0x08 to 0x0F blank and calls them copies, so they count as neither.
    pub(crate) fn cgram_codes(&self) -> u8 {
        [8, 8, 6, 0][usize::from(self.low_codes)]
    }

    pub(crate) fn claims(&self, register: Register, byte: u8) -> bool {
        match (register, byte) {
            _ if self.oled_set => true,
            (Register::Data, _) => self.pending.is_some(),
            (_, 0x01 | 0x20..=0x3F) => false,
            _ if self.extended_set => true,
            _ => self.special_registers && matches!(byte, 0x10..=0x1F | 0x40..=0x7F),
        }
    }

    pub(crate) fn function_set(&mut self, byte: u8) {
        self.extended_set = byte & 0x02 != 0;
        if !self.extended_set {
            self.special_registers = byte & 0x01 != 0;
        }
    }

    /// An instruction has come in the place of an argument that goes as data.
    pub(crate) fn forget_argument(&mut self) {
        self.pending = None;
    }

    pub(crate) fn execute(&mut self, register: Register, byte: u8) {
        if register == Register::Data {
            match self.pending.take_if(|_| !self.oled_set) {
                Some(0x71) => self.regulator_on = byte == 0x5C,
                Some(_) => (self.rom, self.low_codes) = (byte >> 2 & 0x03, byte & 0x03),
                None => {}
            }
            return;
        }
        match (self.pending.take().filter(|_| self.oled_set), byte) {
            (Some(0x81), _) => self.contrast = byte,
            (Some(0xDA), _) => self.segments = byte,
            (Some(0xDC), _) => self.gpio_high = byte & 0x03 == 0x03,
            (Some(_), _) => {}
            _ if !self.extended_set => {}
            (_, 0x78 | 0x79) => self.oled_set = byte == 0x79,
            (_, 0x23 | 0x81 | 0xD5 | 0xD9..=0xDC) if self.oled_set => self.pending = Some(byte),
            _ if self.oled_set => {}
            (_, 0x04..=0x07) => self.scan_direction = Some(byte),
            (_, 0x08..=0x0F) => self.more_lines = byte & 0x01 != 0,
            (_, 0x71 | 0x72) => self.pending = Some(byte),
            _ => {}
        }
    }
}
