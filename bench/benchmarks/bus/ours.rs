//! The workload on this project's driver.

use std::fmt::Debug;

use anyhow::{Result, anyhow};
use lcd_runtime::bus::{Bus, Gpio4, Pcf8574};
use lcd_runtime::{Buffering, Display, Lcd, Screen, screens};
use lcd_sim::{Delay, Simulator};

use crate::workload::{ADDRESS, Driver, Wire, Workload};

/// A display that has the workload's screen.
trait Panel: Display + Sized {
    fn frame(temp: i16) -> impl Screen<Self>;
}

macro_rules! panel {
    ($display:ident, $screen:ident: $($keys:tt)*) => {
        screens! {
            pub display $display { size: 20x4, rom: a00, $($keys)* }

            pub screen $screen(temp: i16) {
                "ABCDEFGHIJKLMNOPQRST",
                "Temperature={temp:5.1}[C]",
                "abcdefghijklmnopqrst",
                "01234567899876543210",
            }
        }

        impl Panel for $display {
            fn frame(temp: i16) -> impl Screen<Self> {
                $screen { temp }
            }
        }
    };
}

panel!(Slowest, SlowestFrame:);
panel!(Typical, TypicalFrame: oscillator_khz: 270);

impl<D: Panel, B: Bus<Error: Debug>, M: Buffering> Driver for Lcd<D, B, Delay, M> {
    fn frame(&mut self) -> Result<()> {
        self.show(&D::frame(1215))
            .map_err(|error| anyhow!("{error:?}"))
    }

    fn digit(&mut self) -> Result<()> {
        self.update(&D::frame(1216))
            .map_err(|error| anyhow!("{error:?}"))
    }
}

pub fn default<const BUFFERED: bool>(
    sim: &Simulator,
    wire: Wire,
    workload: &mut Workload<'_>,
) -> Result<()> {
    match wire {
        Wire::Gpio4 => {
            let (rs, enable, data) = sim.pins4();
            start(
                Slowest,
                Gpio4::new(rs, enable, data),
                sim,
                BUFFERED,
                workload,
            )
        }
        Wire::Pcf8574 { clock_hz } => {
            let bus = Pcf8574::new(wire.i2c(sim), ADDRESS).clock_hz(clock_hz);
            start(Slowest, bus, sim, BUFFERED, workload)
        }
    }
}

pub fn exact<const BUFFERED: bool>(
    sim: &Simulator,
    _: Wire,
    workload: &mut Workload<'_>,
) -> Result<()> {
    let (rs, enable, data) = sim.pins4();
    let bus = Gpio4::new(rs, enable, data).exact_delay();
    start(Slowest, bus, sim, BUFFERED, workload)
}

pub fn at_270_khz<const BUFFERED: bool>(
    sim: &Simulator,
    _: Wire,
    workload: &mut Workload<'_>,
) -> Result<()> {
    let (rs, enable, data) = sim.pins4();
    start(
        Typical,
        Gpio4::new(rs, enable, data),
        sim,
        BUFFERED,
        workload,
    )
}

fn start(
    display: impl Panel,
    bus: impl Bus<Error: Debug>,
    sim: &Simulator,
    buffered: bool,
    workload: &mut Workload<'_>,
) -> Result<()> {
    let mut lcd = Lcd::new(display, bus, sim.delay());
    lcd.init().map_err(|error| anyhow!("{error:?}"))?;
    if buffered {
        workload(&mut lcd.buffered())
    } else {
        workload(&mut lcd)
    }
}
