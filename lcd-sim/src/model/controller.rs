//! The controller's registers and RAM, and what each instruction does to them.

use lcd_glyphs::CellSize;

use super::{
    ddram::{self, Layout},
    family::Family,
    variants::{St7032Settings, Us2066Settings, Ws0010Settings},
};
use crate::instruction::{Direction, Instruction, Register};

const SPACE: u8 = 0x20;

/// Where the address counter points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Address {
    /// Into display RAM.
    Ddram(u8),
    /// Into character generator RAM.
    Cgram(u8),
    /// Into the icon RAM of an ST7032 or an ST7036, whose contents are not modelled.
    Icon(u8),
}

impl Address {
    pub(crate) fn value(self) -> u8 {
        let (Self::Ddram(value) | Self::Cgram(value) | Self::Icon(value)) = self;
        value
    }
}

/// A snapshot of one controller's registers and RAM.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Controller {
    /// DL: the interface is eight bits wide, not four.
    pub eight_bit: bool,
    /// N: two-line mode.
    pub two_lines: bool,
    /// The 5x10 font is in use: F is set in one-line mode.
    pub font_5x10: bool,
    /// D: characters are shown.
    pub display_on: bool,
    /// C: the cursor is underlined.
    pub cursor_on: bool,
    /// B: the cursor's cell blinks.
    pub blink_on: bool,
    /// I/D: the way that the cursor moves after each character.
    pub entry_direction: Direction,
    /// S: the display shifts after each character.
    pub entry_shift: bool,
    /// How many cells the text has moved left. It is below the length of a line.
    pub shift: usize,
    /// The address counter.
    pub address: Address,
    /// Character generator RAM. It holds junk after power-on.
    pub cgram: [u8; 64],
    /// The extended settings, if this is an ST7032 or an ST7036.
    pub st7032: Option<St7032Settings>,
    /// The extended settings, if this is a WS0010.
    pub ws0010: Option<Ws0010Settings>,
    /// The extended settings, if this is a US2066.
    pub us2066: Option<Us2066Settings>,
    pub(super) family: Family,
    /// The ST7036's N3 pin, which the glass ties high or low.
    pub(super) wired_for_three_rows: bool,
    pub(super) supply_mv: u32,
    ddram: [u8; ddram::CAPACITY],
    /// What the next data read gives. Only setting the address, moving the cursor and reading load it.
    pub(crate) data_register: u8,
}

impl Controller {
    /// The state after the internal reset. Each `junk_seed` fills CGRAM differently.
    pub(crate) fn at_power_on(family: Family, rows: usize, supply_mv: u32, junk_seed: u32) -> Self {
        let mut state = junk_seed;
        let mut junk = || {
            state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            state.to_be_bytes()[0]
        };
        Self {
            eight_bit: true,
            two_lines: false,
            font_5x10: false,
            display_on: false,
            cursor_on: false,
            blink_on: false,
            entry_direction: match family {
                Family::Ws0010 => Direction::Left,
                _ => Direction::Right,
            },
            entry_shift: false,
            shift: 0,
            address: Address::Ddram(0),
            cgram: std::array::from_fn(|_| junk()),
            st7032: matches!(family, Family::St7032 | Family::St7036).then(Default::default),
            ws0010: (family == Family::Ws0010).then_some(Ws0010Settings::AT_POWER_ON),
            us2066: (family == Family::Us2066).then_some(Us2066Settings::AT_POWER_ON),
            family,
            wired_for_three_rows: family == Family::St7036 && rows == 3,
            supply_mv,
            ddram: [SPACE; ddram::CAPACITY],
            data_register: junk(),
        }
    }

    /// The code at a DDRAM address, or `None` if the line mode has no such address.
    pub fn ddram(&self, address: u8) -> Option<u8> {
        Some(self.ddram[self.layout().index(address)?])
    }

    pub(crate) fn cell_size(&self) -> CellSize {
        if self.font_5x10 {
            CellSize::Dots5x10
        } else {
            CellSize::Dots5x8
        }
    }

    pub(super) fn layout(&self) -> Layout {
        let more_lines = self.us2066.is_some_and(|set| set.more_lines);
        match (self.family, self.two_lines) {
            _ if self.wired_for_three_rows => Layout::new(3, 16, 0x10),
            (_, true) if more_lines => Layout::new(4, 20, 0x20),
            (_, false) if more_lines => Layout::new(3, 20, 0x20),
            (Family::Ws0010, true) => Layout::new(2, 64, 0x40),
            (Family::Ws0010, false) => Layout::new(1, 128, 0x80),
            (_, true) => Layout::new(2, 40, 0x40),
            (_, false) => Layout::new(1, 80, 0x80),
        }
    }

    /// How many codes, from 0, show CGRAM.
    pub(super) fn cgram_codes(&self) -> u8 {
        match self.us2066 {
            Some(settings) => settings.cgram_codes(),
            None if self.family == Family::St7036 => 8,
            None => 16,
        }
    }

    /// The DDRAM address that shows at a position of a line, or `None` if nothing shows there.
    pub(crate) fn visible_address(&self, line: usize, position: usize) -> Option<u8> {
        let layout = self.layout();
        let driven = self.display_on
            && line < layout.lines
            && self.st7032.is_none_or(|set| set.drives_glass())
            && self.ws0010.is_none_or(|set| set.drives_glass());
        driven.then(|| layout.address(line, position + self.shift))
    }

    /// What a byte that is written now means.
    pub(super) fn decode(&self, register: Register, byte: u8) -> Instruction {
        let is_extended = self.st7032.is_some_and(|set| set.claims(register, byte))
            || self.us2066.is_some_and(|set| set.claims(register, byte))
            || self.ws0010.is_some() && Ws0010Settings::claims(register, byte);
        if is_extended {
            Instruction::Extended(byte)
        } else {
            Instruction::decode(register, byte)
        }
    }

    pub(super) fn execute(&mut self, instruction: Instruction, register: Register, byte: u8) {
        let mut ws0010 = self.ws0010.iter_mut();
        if !ws0010.all(|settings| settings.admits(instruction, self.eight_bit)) {
            return;
        }
        if !matches!(instruction, Instruction::Extended(_)) {
            (self.us2066.iter_mut()).for_each(Us2066Settings::forget_argument);
        }
        match instruction {
            Instruction::Clear => {
                self.ddram = [SPACE; ddram::CAPACITY];
                self.entry_direction = Direction::Right;
                self.execute(Instruction::Home, register, byte);
            }
            Instruction::Home => (self.address, self.shift) = (Address::Ddram(0), 0),
            Instruction::EntryMode { direction, shift } => {
                (self.entry_direction, self.entry_shift) = (direction, shift);
            }
            Instruction::DisplayControl {
                display,
                cursor,
                blink,
            } => {
                (self.display_on, self.cursor_on, self.blink_on) = (display, cursor, blink);
            }
            Instruction::ShiftCursor(direction) => self.point_at(self.next_address(direction)),
            Instruction::ShiftDisplay(direction) => self.shift_text(direction == Direction::Left),
            Instruction::FunctionSet {
                eight_bit,
                two_lines,
                font_5x10,
            } => {
                (self.eight_bit, self.two_lines) = (eight_bit, two_lines);
                self.font_5x10 = font_5x10 && !two_lines && !self.family.has_double_height();
                self.extend_function_set(byte);
            }
            Instruction::SetCgramAddress(address) => self.point_at(Address::Cgram(address)),
            Instruction::SetDdramAddress(address) => self.point_at(Address::Ddram(address)),
            Instruction::WriteData(data) => self.write(data),
            Instruction::ReadData(_) => self.point_at(self.next_address(self.entry_direction)),
            Instruction::Extended(byte) => self.execute_extended(register, byte),
            Instruction::Undefined => {}
        }
        self.shift %= self.layout().length;
        // Only the HD44780 is known to run on.
        if let (Family::Hd44780, Address::Ddram(address)) = (self.family, self.address) {
            if self.ddram(address).is_none() {
                self.point_at(Address::Ddram(self.layout().run_on(address)));
            }
        }
    }

    /// Takes the two bits of Function Set that the HD44780 ignores.
    fn extend_function_set(&mut self, byte: u8) {
        if let Some(settings) = &mut self.st7032 {
            let has_is2 = self.family == Family::St7036;
            settings.select_table(byte & if has_is2 { 0x03 } else { 0x01 });
        } else if let Some(settings) = &mut self.ws0010 {
            settings.font_table = byte & 0x03;
        } else if let Some(settings) = &mut self.us2066 {
            settings.function_set(byte);
        }
    }

    fn execute_extended(&mut self, register: Register, byte: u8) {
        if let Some(settings) = &mut self.st7032 {
            self.address = settings.execute(byte).map_or(self.address, Address::Icon);
        } else if let Some(settings) = &mut self.ws0010 {
            settings.execute(byte);
        } else if let Some(settings) = &mut self.us2066 {
            settings.execute(register, byte);
        }
    }

    fn write(&mut self, data: u8) {
        if let Some(target) = self.addressed_byte() {
            *target = data;
        }
        if self.entry_shift && matches!(self.address, Address::Ddram(_)) {
            self.shift_text(self.entry_direction == Direction::Right);
        }
        self.data_register = data;
        self.address = self.next_address(self.entry_direction);
    }

    fn point_at(&mut self, address: Address) {
        self.address = address;
        if let Some(&mut byte) = self.addressed_byte() {
            self.data_register = byte;
        }
    }

    fn addressed_byte(&mut self) -> Option<&mut u8> {
        match self.address {
            Address::Ddram(address) => self
                .layout()
                .index(address)
                .map(|index| &mut self.ddram[index]),
            Address::Cgram(address) => self.cgram.get_mut(usize::from(address)),
            Address::Icon(_) => None,
        }
    }

    fn next_address(&self, direction: Direction) -> Address {
        let step = if direction == Direction::Right { 1 } else { -1 };
        let stepped = self.address.value().wrapping_add_signed(step);
        match self.address {
            Address::Cgram(_) => Address::Cgram(stepped & 0x3F),
            Address::Icon(_) => Address::Icon(stepped & 0x0F),
            Address::Ddram(address) => {
                Address::Ddram((self.layout().next(address, direction)).unwrap_or(stepped & 0x7F))
            }
        }
    }

    fn shift_text(&mut self, left: bool) {
        let len = self.layout().length;
        self.shift = (self.shift + if left { 1 } else { len - 1 }) % len;
    }
}
