//! The parallel port: its levels, its edges and the times between them.

use super::{
    chip::{Chip, Origin, Transfer},
    journal::Journal,
    timing,
};
use crate::fault::FaultKind;
use crate::instruction::Register;
use crate::signal::{Levels, Signal};
use crate::wiring::Line;

/// What the host does to a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Drive {
    Low,
    High,
    /// Left to a pull-up.
    Released,
}

impl Drive {
    pub(crate) fn push_pull(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }

    pub(crate) fn open_drain(high: bool) -> Self {
        if high { Self::Released } else { Self::Low }
    }
}

/// The host's side of every line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lines {
    pub(super) rs: bool,
    read: bool,
    enables: [bool; 2],
    data: [Drive; 8],
    /// `None` while nothing is wired to the backlight.
    pub(crate) backlight: Option<bool>,
}

impl Default for Lines {
    fn default() -> Self {
        Self {
            rs: false,
            read: false,
            enables: [false; 2],
            data: [Drive::Released; 8],
            backlight: None,
        }
    }
}

impl Lines {
    pub(crate) fn set(&mut self, line: Line, drive: Drive) {
        let high = drive != Drive::Low;
        match line {
            Line::Rs => self.rs = high,
            Line::Rw => self.read = high,
            Line::E => self.enables[0] = high,
            Line::E2 => self.enables[1] = high,
            Line::Backlight => self.backlight = Some(high),
            Line::BacklightActiveLow => self.backlight = Some(!high),
            _ => {
                if let Some(bit) = line.data_bit() {
                    self.data[bit] = drive;
                }
            }
        }
    }

    /// The controllers whose E is high here and low in `next`.
    pub(crate) fn falling(self, next: Self) -> impl Iterator<Item = usize> {
        (0..2).filter(move |&index| self.enables[index] && !next.enables[index])
    }

    pub(crate) fn transfer(&self, origin: Origin) -> Transfer {
        Transfer {
            register: Register::from_rs(self.rs),
            read: self.read,
            data: self.data_levels(),
            origin,
        }
    }

    pub(super) fn levels(&self) -> Levels {
        let control = [self.rs, self.read, self.enables[0], self.enables[1]];
        let idle = Levels::IDLE.with_data(self.data_levels());
        (Signal::CONTROL.into_iter().zip(control)).fold(idle, |levels, ((signal, _), high)| {
            levels.with(signal, high)
        })
    }

    fn data_levels(&self) -> u8 {
        (self.data.iter().rev()).fold(0, |levels, &drive| {
            levels << 1 | u8::from(drive != Drive::Low)
        })
    }
}

/// The recent past of one E line. Each rule is reported once a pulse.
#[derive(Clone, Copy, Default)]
struct Enable {
    rose_at_ns: Option<u64>,
    control_held_from_ns: Option<u64>,
    data_held_from_ns: Option<u64>,
    stray: bool,
    contention_reported: bool,
    early_read_reported: bool,
}

#[derive(Default)]
pub(crate) struct Port {
    pub(crate) lines: Lines,
    control_changed_at_ns: Option<u64>,
    data_changed_at_ns: Option<u64>,
    enables: [Enable; 2],
}

impl Port {
    /// Takes on levels that are not the driver's doing, with no edges.
    pub(crate) fn restart(&mut self, lines: Lines) {
        *self = Self {
            lines,
            ..Self::default()
        };
        self.excuse_open_pulses();
    }

    /// Stops judging any pulse under way, because the driver cannot know its levels.
    pub(crate) fn excuse_open_pulses(&mut self) {
        for (enable, high) in self.enables.iter_mut().zip(self.lines.enables) {
            enable.stray |= high;
        }
    }

    /// Moves every line at once. A line that moves together with E has no set-up or hold time.
    pub(crate) fn change(&mut self, next: Lines, chips: &mut [Chip], journal: &mut Journal) {
        let previous = self.lines;
        for index in previous.falling(next) {
            if let Some(chip) = chips.get_mut(index) {
                self.fall(index, chip, journal);
            }
        }
        self.lines = next;
        let control_changed = (previous.rs, previous.read) != (next.rs, next.read);
        let data_changed = previous.data_levels() != next.data_levels();
        if control_changed {
            self.control_changed_at_ns = Some(journal.now_ns);
        }
        if data_changed {
            self.data_changed_at_ns = Some(journal.now_ns);
        }
        for (index, chip) in chips.iter().enumerate() {
            let enable = &mut self.enables[index];
            if control_changed {
                journal.require(
                    FaultKind::ControlHold,
                    enable.control_held_from_ns.take(),
                    timing::CONTROL_HOLD_NS,
                );
            }
            if data_changed {
                journal.require(
                    FaultKind::DataHold,
                    enable.data_held_from_ns.take(),
                    timing::DATA_HOLD_NS,
                );
            }
            match (previous.enables[index], next.enables[index]) {
                (false, true) => self.rise(index, journal),
                (true, true) if control_changed && !enable.stray => {
                    journal.report(FaultKind::ControlHold, "it changed while E was high");
                }
                _ => {}
            }
            self.check_contention(index, chip, journal);
        }
    }

    fn rise(&mut self, index: usize, journal: &mut Journal) {
        journal.require(
            FaultKind::ControlSetUp,
            self.control_changed_at_ns,
            timing::CONTROL_SET_UP_NS,
        );
        journal.require(
            FaultKind::EnableCycle,
            self.enables[index].rose_at_ns,
            timing::ENABLE_CYCLE_NS,
        );
        self.enables[index] = Enable {
            rose_at_ns: Some(journal.now_ns),
            ..Enable::default()
        };
    }

    fn fall(&mut self, index: usize, chip: &mut Chip, journal: &mut Journal) {
        let enable = &mut self.enables[index];
        if enable.stray {
            return chip.latch(self.lines.transfer(Origin::Stray), journal);
        }
        journal.require(
            FaultKind::EnableHigh,
            enable.rose_at_ns,
            timing::ENABLE_HIGH_NS,
        );
        enable.control_held_from_ns = Some(journal.now_ns);
        if !self.lines.read {
            journal.require(
                FaultKind::DataSetUp,
                self.data_changed_at_ns,
                timing::DATA_SET_UP_NS,
            );
            enable.data_held_from_ns = Some(journal.now_ns);
        }
        chip.latch(self.lines.transfer(Origin::Driver), journal);
    }

    pub(super) fn is_driving(&self, index: usize) -> bool {
        self.lines.read && self.lines.enables[index]
    }

    fn check_contention(&mut self, index: usize, chip: &Chip, journal: &mut Journal) {
        let enable = self.enables[index];
        if !self.is_driving(index) || enable.stray || enable.contention_reported {
            return;
        }
        let lowest = if chip.controller.eight_bit { 0 } else { 4 };
        let detail = match (lowest..8).find(|&bit| self.lines.data[bit] != Drive::Released) {
            Some(bit) => {
                format!("the host drives D{bit} during a read; release the data lines first")
            }
            None if index == 1 && self.is_driving(0) => {
                "both controllers are being read; raise one E at a time".into()
            }
            None => return,
        };
        journal.report(FaultKind::BusContention, detail);
        self.enables[index].contention_reported = true;
    }

    /// The levels of D7 to D0, as the host reads them.
    pub(crate) fn sample(&mut self, chips: &[Chip], journal: &mut Journal) -> u8 {
        let mut levels = self.lines.data_levels();
        for (index, chip) in chips.iter().enumerate() {
            if !self.is_driving(index) {
                continue;
            }
            let enable = &mut self.enables[index];
            if enable
                .rose_at_ns
                .is_none_or(|rose| journal.now_ns - rose >= timing::READ_DELAY_NS)
            {
                levels &= chip.output(Register::from_rs(self.lines.rs), journal.now_ns);
            } else if !std::mem::replace(&mut enable.early_read_reported, true) {
                journal.require(
                    FaultKind::ReadDelay,
                    enable.rose_at_ns,
                    timing::READ_DELAY_NS,
                );
            }
        }
        levels
    }
}
