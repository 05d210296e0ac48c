//! A driver wired to a simulated display.

use lcd_runtime::{Display, Lcd, Screen, bus::Pcf8574};
use lcd_sim::{Delay, I2c, Instruction, Rom, Simulator};

pub(crate) type Driver<D> = Lcd<D, Pcf8574<I2c>, Delay>;

pub(crate) fn wired<D: Display>(display: D, sim: Simulator) -> (Driver<D>, Simulator) {
    let bus = Pcf8574::new(sim.pcf8574(0x27), 0x27);
    (Lcd::new(display, bus, sim.delay()), sim)
}

pub(crate) fn rig<D: Display>(display: D, rom: Rom) -> (Driver<D>, Simulator) {
    let sim = Simulator::new(D::COLUMNS.into(), D::ROWS.into(), rom).unwrap();
    wired(display, sim)
}

pub(crate) fn shown_on<D: Display>(display: D, rom: Rom, screen: &impl Screen<D>) -> Simulator {
    let (mut lcd, sim) = rig(display, rom);
    lcd.show(screen).unwrap();
    sim.assert_no_faults();
    sim
}

pub(crate) fn shown<D: Display>(display: D, screen: &impl Screen<D>) -> Simulator {
    shown_on(display, Rom::A00, screen)
}

pub(crate) fn dots(sim: &Simulator, column: usize, row: usize) -> Vec<u8> {
    sim.glass().dots(column, row).unwrap()
}

/// How many different custom characters the glass shows.
pub(crate) fn slots_shown(sim: &Simulator) -> usize {
    let codes = sim.glass().codes().concat();
    (0..8).filter(|slot| codes.contains(slot)).count()
}

/// How many bytes went to CGRAM since the log was last taken.
pub(crate) fn glyph_rows_sent(sim: &Simulator) -> usize {
    let (mut in_cgram, mut rows) = (false, 0);
    for executed in sim.take_log() {
        match executed.instruction {
            Instruction::SetCgramAddress(_) => in_cgram = true,
            Instruction::SetDdramAddress(_) | Instruction::Clear => in_cgram = false,
            Instruction::WriteData(_) => rows += usize::from(in_cgram),
            _ => {}
        }
    }
    rows
}
