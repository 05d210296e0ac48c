//! The MCP23008's registers.

use super::{journal::Journal, port::Drive};
use crate::FaultKind;

const IODIR: usize = 0x00;
const IPOL: usize = 0x01;
const IOCON: usize = 0x05;
const GPPU: usize = 0x06;
const INTF: usize = 0x07;
const INTCAP: usize = 0x08;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0A;
/// The bit of IOCON that stops the register pointer from advancing.
const SEQOP: u8 = 0x20;

pub(super) struct Mcp23008 {
    registers: [u8; OLAT + 1],
    pointer: usize,
}

impl Mcp23008 {
    pub(super) fn new() -> Self {
        let mut registers = [0; OLAT + 1];
        registers[IODIR] = 0xFF;
        Self {
            registers,
            pointer: 0,
        }
    }

    /// Takes the byte at `position` of a write. The first selects a register.
    pub(super) fn write(&mut self, position: usize, byte: u8, journal: &mut Journal) {
        if position == 0 {
            self.pointer = byte.into();
            if self.pointer > OLAT {
                journal.report(
                    FaultKind::Protocol,
                    format!("the MCP23008 has registers 0x00 to 0x0A, not {byte:#04X}"),
                );
            }
            return;
        }
        match self.pointer {
            INTF | INTCAP => {}
            GPIO => self.registers[OLAT] = byte,
            register @ ..=OLAT => self.registers[register] = byte,
            _ => return,
        }
        self.advance();
    }

    pub(super) fn read(&mut self, pin_levels: u8) -> u8 {
        let byte = match self.pointer {
            GPIO => pin_levels ^ (self.registers[IPOL] & self.registers[IODIR]),
            register @ ..=OLAT => self.registers[register],
            _ => return 0,
        };
        self.advance();
        byte
    }

    fn advance(&mut self) {
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = (self.pointer + 1) % self.registers.len();
        }
    }

    /// An input floats. Only the display's data lines have pull-ups of their own.
    pub(super) fn drive(&self, bit: usize, is_data_line: bool) -> Drive {
        let set = |register: usize| self.registers[register] >> bit & 1 == 1;
        if set(IODIR) {
            Drive::open_drain(is_data_line || set(GPPU))
        } else {
            Drive::push_pull(set(OLAT))
        }
    }
}
