//! Finding a backpack's address, and choosing a module's.

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};
use lcd_runtime::{Lcd, bus};
use lcd_sim::{BusError, Wire, block_on};

use crate::panel::{HOME, Panel, assert_home};
use crate::rig::sim;

#[test]
fn a_backpack_is_found_at_each_address_by_reads_alone() {
    for address in (0x20..=0x27).chain(0x38..=0x3F) {
        let sim = sim(16, 2);
        let mut i2c = sim.pcf8574(address);
        let bus = bus::Pcf8574::new(&mut i2c, address);
        Lcd::new(Panel, bus, sim.delay()).show(&HOME).unwrap();
        sim.take_wire();

        let found = bus::find_backpacks(&mut i2c).unwrap();
        assert_eq!(
            block_on(bus::find_backpacks_async(&mut i2c)),
            Ok(found.clone())
        );
        assert_eq!(found.collect::<Vec<_>>(), [address]);
        let wire = sim.take_wire();
        assert_eq!(wire.len(), 2 * 16);
        assert!(wire.iter().all(|it| matches!(it, Wire::I2cRead { .. })));
        assert_home(&sim);
    }
}

#[test]
fn the_addresses_print_in_hexadecimal() {
    let sim = sim(16, 2);
    let found = |mut i2c| format!("{:?}", bus::find_backpacks(&mut i2c).unwrap());
    assert_eq!(found(sim.mcp23008(0x21)), "[0x21]");
    assert_eq!(found(sim.acm1602ni()), "[]");
    sim.assert_no_faults();
}

#[test]
fn an_aip31068_may_have_another_address() {
    let sim = sim(16, 2);
    let bus = || bus::Aip31068::new(sim.aip31068_at(0x3C));
    let usual = Lcd::new(Panel, bus(), sim.delay()).show(&HOME);
    assert_eq!(usual, Err(BusError::NoAcknowledge));
    let mut lcd = Lcd::new(Panel, bus().address(0x3C), sim.delay());
    lcd.show(&HOME).unwrap();
    assert_home(&sim);
}

/// Answers as linux-embedded-hal does, for which EBUSY is of the kind `Bus`.
struct Linux {
    backpack: u8,
    owned: std::ops::RangeInclusive<u8>,
}

impl ErrorType for Linux {
    type Error = ErrorKind;
}

impl I2c for Linux {
    fn transaction(&mut self, address: u8, _: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if self.owned.contains(&address) {
            Err(ErrorKind::Bus)
        } else if address == self.backpack {
            Ok(())
        } else {
            Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address))
        }
    }
}

#[test]
fn an_address_that_a_kernel_driver_owns_hides_no_other() {
    let find = |backpack, owned| {
        bus::find_backpacks(&mut Linux { backpack, owned }).map(Iterator::collect::<Vec<_>>)
    };
    assert_eq!(find(0x27, 0x3C..=0x3C), Ok(vec![0x27]));
    assert_eq!(find(0x20, 0x21..=0x3F), Ok(vec![0x20]));
    assert_eq!(find(0x3F, 0x20..=0x3E), Ok(vec![0x3F]));
    assert_eq!(find(0x50, 0x20..=0x20), Ok(vec![]));
    assert_eq!(find(0x27, 0x00..=0x7F), Err(ErrorKind::Bus));
}
