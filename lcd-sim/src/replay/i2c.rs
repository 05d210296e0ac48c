//! Turns the levels of SCL and SDA into bytes.

use crate::signal::{Levels, Signal};

/// A byte on the bus. It ends, and has its effect, with the fall of its ninth clock.
#[derive(Clone, Copy, Debug)]
pub struct I2cByte {
    /// The 7-bit address of the transfer that it belongs to.
    pub address: u8,
    /// Whether the transfer is a read.
    pub read: bool,
    /// `None` for the byte that holds the address.
    pub data: Option<u8>,
    /// Whether its receiver acknowledged it.
    pub acknowledged: bool,
    /// When its first clock began, with the fall of SCL.
    pub began_ns: u64,
}

/// Follows an I2C bus. It passes over whatever comes before the first start condition.
#[derive(Debug, Default)]
pub struct I2cDecoder {
    is_started: bool,
    /// The address and the direction, once they have come.
    header: Option<u8>,
    word: u16,
    bits: u8,
    began_ns: u64,
}

impl I2cDecoder {
    /// Takes a change of the levels, and gives the byte that it ends.
    ///
    /// SDA may change in the same sample as SCL, and then counts as changing while SCL was low.
    pub fn step(&mut self, time_ns: u64, before: Levels, now: Levels) -> Option<I2cByte> {
        let sda = now.get(Signal::Sda);
        match (before.get(Signal::Scl), now.get(Signal::Scl)) {
            (true, true) if sda != before.get(Signal::Sda) => {
                *self = Self {
                    is_started: !sda,
                    ..Self::default()
                };
            }
            (false, true) if self.is_started => {
                (self.word, self.bits) = (self.word << 1 | u16::from(sda), self.bits + 1);
            }
            (true, false) if self.bits == 0 => self.began_ns = time_ns,
            (true, false) if self.bits == 9 => {
                let byte = (self.word >> 1) as u8;
                let data = self.header.map(|_| byte);
                let header = *self.header.get_or_insert(byte);
                self.bits = 0;
                return Some(I2cByte {
                    address: header >> 1,
                    read: header & 1 == 1,
                    data,
                    acknowledged: self.word & 1 == 0,
                    began_ns: std::mem::replace(&mut self.began_ns, time_ns),
                });
            }
            _ => {}
        }
        None
    }
}
