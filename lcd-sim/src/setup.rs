//! Describing the display to simulate.

use std::time::Duration;

use lcd_glyphs::CellSize;

use crate::error::SetupError;
use crate::model::family::Family;
use crate::model::geometry::{Addressing, Geometry};
use crate::model::module::Module;
use crate::model::timing;
use crate::rom::Rom;
use crate::simulator::Simulator;

/// The options of a [`Simulator`], from [`Simulator::builder`].
#[derive(Clone, Debug)]
#[must_use = "call `build` to get the simulator"]
pub struct Builder {
    columns: usize,
    rows: usize,
    rom: Rom,
    family: Family,
    addressing: Option<Addressing>,
    cell_size: CellSize,
    oscillator_khz: Option<u32>,
    acm1602ni_gap: Duration,
    supply_mv: u32,
}

impl Simulator {
    /// A display of `columns` by `rows` with the slowest controller allowed, just powered on.
    ///
    /// # Errors
    ///
    /// Unless it has 8 to 40 columns and 1, 2 or 4 rows, or is an ST7036's 16x3. A 16x1
    /// needs [`Builder::addressing`].
    pub fn new(columns: usize, rows: usize, rom: Rom) -> Result<Self, SetupError> {
        Self::builder(columns, rows, rom).build()
    }

    /// Like [`new`](Self::new), with options.
    pub fn builder(columns: usize, rows: usize, rom: Rom) -> Builder {
        Builder::new(columns, rows, rom)
    }
}

impl Builder {
    fn new(columns: usize, rows: usize, rom: Rom) -> Self {
        Self {
            columns,
            rows,
            rom,
            family: Family::Hd44780,
            addressing: None,
            cell_size: CellSize::Dots5x8,
            oscillator_khz: None,
            acm1602ni_gap: Duration::from_nanos(timing::ACM1602NI_GAP_NS),
            supply_mv: 3_300,
        }
    }

    /// Says how a display of one row is addressed. A 16x1 needs this; other widths default to linear.
    pub fn addressing(mut self, addressing: Addressing) -> Self {
        self.addressing = Some(addressing);
        self
    }

    /// Gives a display of one row cells that are 11 dots high, for the 5x10 font.
    pub fn font_5x10(mut self) -> Self {
        self.cell_size = CellSize::Dots5x10;
        self
    }

    /// Puts a WS0010, the controller of many OLED modules, on the pins or behind the adapter.
    ///
    /// It needs 500 ms after power. It executes Function Set only at the head of a program, after
    /// five nibbles of 0, or to change the bus's width. In a font table that four data lines forbid,
    /// its characters are [`Glass::UNKNOWN`](crate::Glass::UNKNOWN).
    pub fn ws0010(mut self) -> Self {
        self.family = Family::Ws0010;
        self
    }

    /// Sets the controller's oscillator. Execution times scale with 1/f.
    ///
    /// | Controller | Default | Instruction | Data | Clear, Home |
    /// | --- | --- | --- | --- | --- |
    /// | HD44780, ACM1602NI | 190 kHz, the slowest allowed | 53 µs | 61 µs | 2.16 ms |
    /// | AiP31068 | 270 kHz | 39 µs | 43 µs | 1.53 ms |
    /// | ST7032, ST7036 | 380 kHz | 26.3 µs | 26.3 µs | 1.08 ms |
    /// | US2066 | 270 kHz | 37 µs | 37 µs | 1.52 ms |
    /// | WS0010 | 250 kHz | 0 | 0 | 6.2 ms; Home 0 |
    pub fn oscillator_khz(mut self, khz: u32) -> Self {
        self.oscillator_khz = Some(khz);
        self
    }

    /// Sets how long an ACM1602NI needs between a byte and the next transaction. The default is the
    /// 5 ms that its maker's code waits.
    pub fn acm1602ni_gap(mut self, gap: Duration) -> Self {
        self.acm1602ni_gap = gap;
        self
    }

    /// Sets the supply in millivolts, 3,300 unless given. Above 3,500, switching on an ST7032's
    /// booster is a [`Protocol`](crate::FaultKind::Protocol) fault. Nothing else depends on it.
    pub fn supply_mv(mut self, supply_mv: u32) -> Self {
        self.supply_mv = supply_mv;
        self
    }

    /// Makes the simulator. Its power comes on at time zero.
    ///
    /// # Errors
    ///
    /// If no such display can exist.
    pub fn build(self) -> Result<Simulator, SetupError> {
        if self.oscillator_khz == Some(0) {
            return Err(SetupError(
                "an oscillator of 0 kHz never runs; real ones run at 190 to 350 kHz".into(),
            ));
        }
        let geometry = Geometry::new(self.columns, self.rows, self.addressing, self.cell_size)?;
        let gap_ns = u64::try_from(self.acm1602ni_gap.as_nanos()).unwrap_or(u64::MAX);
        Ok(Simulator::from_module(Module::new(
            geometry,
            self.rom,
            self.family,
            self.oscillator_khz,
            gap_ns,
            self.supply_mv,
        )))
    }
}
