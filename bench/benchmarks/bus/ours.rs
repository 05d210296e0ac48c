//! The workload on this project's driver.

use anyhow::{Result, anyhow};
use lcd_runtime::bus::{Bus, Gpio4, Pcf8574};
use lcd_runtime::{Buffering, Lcd, screens};
use lcd_sim::{Delay, Simulator};

use crate::workload::{ADDRESS, Driver, Wire, Workload};

screens! {
    display Panel { size: 20x4, rom: a00 }

    screen Frame(temp: i16) {
        "ABCDEFGHIJKLMNOPQRST",
        "Temperature={temp:5.1}[C]",
        "abcdefghijklmnopqrst",
        "01234567899876543210",
    }
}

impl<B: Bus<Error: std::fmt::Debug>, M: Buffering> Driver for Lcd<Panel, B, Delay, M> {
    fn frame(&mut self) -> Result<()> {
        self.show(&Frame { temp: 1215 })
            .map_err(|error| anyhow!("{error:?}"))
    }

    fn digit(&mut self) -> Result<()> {
        self.update(&Frame { temp: 1216 })
            .map_err(|error| anyhow!("{error:?}"))
    }
}

pub fn plain(sim: &Simulator, wire: Wire, workload: &mut Workload<'_>) -> Result<()> {
    start(sim, wire, false, workload)
}

pub fn buffered(sim: &Simulator, wire: Wire, workload: &mut Workload<'_>) -> Result<()> {
    start(sim, wire, true, workload)
}

fn start(sim: &Simulator, wire: Wire, buffered: bool, workload: &mut Workload<'_>) -> Result<()> {
    match wire {
        Wire::Gpio4 => {
            let (rs, enable, data) = sim.pins4();
            start_on(Gpio4::new(rs, enable, data), sim, buffered, workload)
        }
        Wire::Pcf8574 { clock_hz } => {
            let bus = Pcf8574::new(wire.i2c(sim), ADDRESS).clock_hz(clock_hz);
            start_on(bus, sim, buffered, workload)
        }
    }
}

fn start_on(
    bus: impl Bus<Error: std::fmt::Debug>,
    sim: &Simulator,
    buffered: bool,
    workload: &mut Workload<'_>,
) -> Result<()> {
    let mut lcd = Lcd::new(Panel, bus, sim.delay());
    lcd.init().map_err(|error| anyhow!("{error:?}"))?;
    if buffered {
        workload(&mut lcd.buffered())
    } else {
        workload(&mut lcd)
    }
}
