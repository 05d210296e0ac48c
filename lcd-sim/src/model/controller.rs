//! The controller's registers and RAM, and what each instruction does to them.

use lcd_glyphs::CellSize;

use crate::{Direction, Instruction};

const DDRAM_LEN: usize = 80;
const LINE_LEN: usize = 40;
const SECOND_LINE: usize = 0x40;
const SPACE: u8 = 0x20;

/// Where the address counter points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Address {
    /// Into display RAM.
    Ddram(u8),
    /// Into character generator RAM.
    Cgram(u8),
    /// Into the ST7032's icon RAM, whose contents are not modelled.
    Icon(u8),
}

impl Address {
    pub(crate) fn value(self) -> u8 {
        let (Self::Ddram(value) | Self::Cgram(value) | Self::Icon(value)) = self;
        value
    }
}

/// What an ST7032's extended instructions have set. Each is `None` until it is sent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct St7032Settings {
    /// IS: instruction table 1 is selected.
    pub extended_table: bool,
    /// The last Internal OSC Frequency instruction, 0x10 to 0x1F.
    pub bias: Option<u8>,
    /// The last Power/Icon/Contrast instruction, 0x50 to 0x5F.
    pub power: Option<u8>,
    /// The last Follower Control instruction, 0x60 to 0x6F.
    pub follower: Option<u8>,
    contrast_low: Option<u8>,
}

impl St7032Settings {
    /// The contrast, 0 to 63, once both instructions that hold its bits have been sent.
    pub fn contrast(&self) -> Option<u8> {
        Some((self.power? & 0x03) << 4 | self.contrast_low?)
    }

    pub(crate) fn follower_on(&self) -> bool {
        self.follower.is_some_and(|byte| byte & 0x08 != 0)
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
    /// How many cells the text has moved left: below 40 in two-line mode, else below 80.
    pub shift: usize,
    /// The address counter.
    pub address: Address,
    /// Character generator RAM. It holds junk after power-on.
    pub cgram: [u8; 64],
    /// The extended settings, if this is an ST7032.
    pub st7032: Option<St7032Settings>,
    ddram: [u8; DDRAM_LEN],
    /// What the next data read gives. Only setting the address, moving the cursor and reading load it.
    pub(crate) data_register: u8,
}

impl Controller {
    /// The state after the internal reset. Each `junk_seed` fills CGRAM differently.
    pub(crate) fn at_power_on(junk_seed: u32, st7032: bool) -> Self {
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
            entry_direction: Direction::Right,
            entry_shift: false,
            shift: 0,
            address: Address::Ddram(0),
            cgram: std::array::from_fn(|_| junk()),
            st7032: st7032.then(St7032Settings::default),
            ddram: [SPACE; DDRAM_LEN],
            data_register: junk(),
        }
    }

    /// The code at a DDRAM address, or `None` if the line mode has no such address.
    pub fn ddram(&self, address: u8) -> Option<u8> {
        Some(self.ddram[self.ddram_index(address)?])
    }

    pub(crate) fn cell_size(&self) -> CellSize {
        if self.font_5x10 {
            CellSize::Dots5x10
        } else {
            CellSize::Dots5x8
        }
    }

    /// The DDRAM address that shows at a position of a line, or `None` if nothing shows there.
    pub(crate) fn visible_address(&self, line: usize, position: usize) -> Option<u8> {
        let biased = self
            .st7032
            .is_none_or(|set| set.follower_on() && set.contrast().is_some());
        let driven = self.display_on && biased && (line == 0 || self.two_lines);
        driven.then(|| (line * SECOND_LINE + (position + self.shift) % self.line_len()) as u8)
    }

    pub(crate) fn execute(&mut self, instruction: Instruction, byte: u8) {
        match instruction {
            Instruction::Clear => {
                self.ddram = [SPACE; DDRAM_LEN];
                self.entry_direction = Direction::Right;
                self.execute(Instruction::Home, byte);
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
                // On the ST7032 this bit selects double height instead.
                self.font_5x10 = font_5x10 && !two_lines && self.st7032.is_none();
                self.shift %= self.line_len();
                if let Some(settings) = &mut self.st7032 {
                    settings.extended_table = byte & 0x01 != 0;
                }
            }
            Instruction::SetCgramAddress(address) => self.point_at(Address::Cgram(address)),
            Instruction::SetDdramAddress(address) => self.point_at(Address::Ddram(address)),
            Instruction::WriteData(data) => self.write(data),
            Instruction::ReadData(_) => self.point_at(self.next_address(self.entry_direction)),
            Instruction::Extended(byte) => self.execute_extended(byte),
            Instruction::Undefined => {}
        }
    }

    fn execute_extended(&mut self, byte: u8) {
        let Some(settings) = &mut self.st7032 else {
            return;
        };
        match byte >> 4 {
            0x1 => settings.bias = Some(byte),
            0x4 => self.address = Address::Icon(byte & 0x0F),
            0x5 => settings.power = Some(byte),
            0x6 => settings.follower = Some(byte),
            _ => settings.contrast_low = Some(byte & 0x0F),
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
                .ddram_index(address)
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
            Address::Ddram(address) => Address::Ddram(match (self.two_lines, address, direction) {
                (true, 0x27, Direction::Right) => 0x40,
                (true, 0x40, Direction::Left) => 0x27,
                (true, 0x67, Direction::Right) | (false, 0x4F, Direction::Right) => 0x00,
                (true, 0x00, Direction::Left) => 0x67,
                (false, 0x00, Direction::Left) => 0x4F,
                _ => stepped & 0x7F,
            }),
        }
    }

    fn shift_text(&mut self, left: bool) {
        let len = self.line_len();
        self.shift = (self.shift + if left { 1 } else { len - 1 }) % len;
    }

    fn line_len(&self) -> usize {
        if self.two_lines { LINE_LEN } else { DDRAM_LEN }
    }

    fn ddram_index(&self, address: u8) -> Option<usize> {
        let address = usize::from(address);
        match (self.two_lines, address) {
            (false, 0x00..=0x4F) | (true, 0x00..=0x27) => Some(address),
            (true, 0x40..=0x67) => Some(address - SECOND_LINE + LINE_LEN),
            _ => None,
        }
    }
}
