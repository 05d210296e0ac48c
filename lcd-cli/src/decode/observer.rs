//! Follows a replay. It empties the simulator's records at each step, so that they do not grow.

use std::time::Duration;

use lcd_glyphs::rom::Rom;
use lcd_sim::replay::{Levels, Signal};
use lcd_sim::{Instruction, Simulator};

use super::faults::Faults;
use super::words::Narrator;
use super::{notes, time};
use crate::failure::{Message, Result};
use crate::{report, terminal};

pub(super) struct Observer<'a> {
    sim: &'a Simulator,
    /// Set for `--log`.
    log: Option<(Narrator, &'a Rom)>,
    faults: Faults,
    sample_ns: u64,
    /// E or SCL, of which no pulse may be missed.
    clock: Signal,
    rose_at_ns: Option<u64>,
    has_short_pulse: bool,
    has_written: bool,
}

impl<'a> Observer<'a> {
    /// With `log_rom`, it prints the log in that ROM's characters.
    pub(super) fn new(
        sim: &'a Simulator,
        log_rom: Option<&'a Rom>,
        sample_ns: u64,
        has_backpack: bool,
    ) -> Self {
        Self {
            sim,
            log: log_rom.map(|rom| (Narrator::default(), rom)),
            faults: Faults::new(sample_ns, has_backpack),
            sample_ns,
            clock: if has_backpack { Signal::Scl } else { Signal::E },
            rose_at_ns: None,
            has_short_pulse: false,
            has_written: false,
        }
    }

    pub(super) fn step(&mut self, time_ns: u64, levels: Levels) -> Result<()> {
        if levels.get(self.clock) {
            self.rose_at_ns.get_or_insert(time_ns);
        } else if let Some(rose_at_ns) = self.rose_at_ns.take() {
            self.has_short_pulse |= self.sample_ns > 0 && time_ns - rose_at_ns <= self.sample_ns;
        }
        let print = |time: Duration, words: String| {
            terminal::print(&format!("{}  {words}\n", time::stamp(time, self.sample_ns)))
        };
        for fault in self.sim.take_faults() {
            if self.log.is_some() {
                print(fault.time, format!("!!  {}", self.faults.describe(&fault)))?;
            }
            self.faults.add(fault);
        }
        for executed in self.sim.take_log() {
            self.has_written |= !matches!(executed.instruction, Instruction::ReadData(_));
            if let Some((narrator, rom)) = &mut self.log {
                print(executed.time, narrator.tell(&executed, rom))?;
            }
        }
        Ok(())
    }

    pub(super) fn report(&self) {
        if self.has_short_pulse {
            report::note(&Message::new(format!(
                "some pulses on {} last a single sample, so others may have been missed; if the \
                 text is garbled, record at a higher rate",
                self.clock.name()
            )));
        }
        if let Some(note) = notes::emptiness(self.sim, self.has_written) {
            report::note(&Message::new(note));
        }
        for warning in self.faults.warnings() {
            report::warning(&Message::new(warning));
        }
    }
}
