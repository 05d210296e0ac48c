//! Looks for backpacks on an I2C bus.

use core::fmt;

use embedded_hal::i2c::{Error, ErrorKind};

use super::flavours::*;

const PCF8574_AND_MCP23008: u8 = 0x20;
const PCF8574A: u8 = 0x38;
const ADDRESSES: u8 = 16;

fn address(index: u8) -> u8 {
    let first = if index < 8 {
        PCF8574_AND_MCP23008
    } else {
        PCF8574A
    };
    first | index & 7
}

/// The addresses that [`find_backpacks`] found, lowest first.
#[derive(Clone, PartialEq, Eq)]
pub struct Backpacks(u16);

impl Iterator for Backpacks {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        let rest = self.0.checked_sub(1)? & self.0;
        let index = core::mem::replace(&mut self.0, rest).trailing_zeros();
        Some(address(index as u8))
    }
}

/// A list in hexadecimal, as addresses are written.
impl fmt::Debug for Backpacks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for address in self.clone() {
            list.entry(&format_args!("{address:#04X}"));
        }
        list.finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Backpacks {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "[");
        for (nth, address) in self.clone().enumerate() {
            if nth > 0 {
                defmt::write!(f, ", ");
            }
            defmt::write!(f, "{=u8:#04X}", address);
        }
        defmt::write!(f, "]");
    }
}

/// Lists which of the addresses that a backpack can have, 0x20 to 0x27 and 0x38 to 0x3F, answer.
///
/// It reads one byte from each, so it changes no output. It cannot tell a backpack from another
/// chip at such an address, nor how a backpack is wired. A controller with I2C built in may not
/// answer a read.
///
/// # Errors
///
/// If the bus itself fails. An error of the kind `Other` counts as no answer, since some HALs
/// report a missing acknowledge so. So does one of the kind `Bus`, unless every address gives it,
/// since Linux reports an address that a kernel driver owns so.
#[both_flavours]
pub async fn find_backpacks_async<I: AsyncI2c>(i2c: &mut I) -> Result<Backpacks, I::Error> {
    let (mut found, mut bus_errors) = (0, 0);
    for index in 0..ADDRESSES {
        match i2c.read(address(index), &mut [0]).await {
            Ok(()) => found |= 1 << index,
            Err(error)
                if matches!(error.kind(), ErrorKind::NoAcknowledge(_) | ErrorKind::Other) => {}
            Err(error) if error.kind() == ErrorKind::Bus && bus_errors < ADDRESSES - 1 => {
                bus_errors += 1
            }
            Err(error) => return Err(error),
        }
    }
    Ok(Backpacks(found))
}
