//! A controller in time: power-on, the busy flag, and the two halves of a byte.

use super::{
    controller::Controller,
    family::Family,
    journal::Journal,
    operands,
    start_up::StartUp,
    timing::{self, Times},
};
use crate::fault::FaultKind;
use crate::instruction::{Instruction, Register};
use crate::log::Executed;

/// Who made a transfer. Only the driver's can be faults.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Driver,
    /// The end of a pulse that power-on or a cut transaction left open.
    Stray,
    /// A false pulse, which is always latched and takes no time.
    Noise,
}

/// The levels at one falling edge of E, or one byte of a serial controller.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Transfer {
    pub(crate) register: Register,
    pub(crate) read: bool,
    pub(crate) data: u8,
    pub(crate) origin: Origin,
}

#[derive(Clone, Copy)]
struct FirstHalf {
    transfer: Transfer,
    dropped: bool,
}

pub(crate) struct Chip {
    pub(crate) controller: Controller,
    index: usize,
    times: Times,
    powered_at_ns: u64,
    started_at_ns: u64,
    execution_ns: u64,
    /// What the address counter reads as until it has caught up.
    previous_address: u8,
    first_half: Option<FirstHalf>,
    start_up: StartUp,
    follower_on_at_ns: Option<u64>,
}

impl Chip {
    pub(crate) fn new(
        index: usize,
        controller: Controller,
        times: Times,
        powered_at_ns: u64,
    ) -> Self {
        let start_up = match controller.family {
            Family::Hd44780 => StartUp::Fresh,
            _ => StartUp::Done,
        };
        Self {
            controller,
            index,
            times,
            powered_at_ns,
            started_at_ns: powered_at_ns,
            execution_ns: 0,
            previous_address: 0,
            first_half: None,
            start_up,
            follower_on_at_ns: None,
        }
    }

    pub(crate) fn assume_awake(&mut self) {
        self.times.power_on_ns = 0;
    }

    /// Takes it to have been started before a recording began.
    pub(crate) fn assume_running(&mut self, eight_bit: bool, two_lines: bool, is_mid_byte: bool) {
        self.start_up = StartUp::Done;
        let controller = &mut self.controller;
        (controller.eight_bit, controller.two_lines) = (eight_bit, two_lines);
        controller.display_on = true;
        let transfer = Transfer {
            register: Register::Instruction,
            read: false,
            data: 0,
            origin: Origin::Stray,
        };
        self.first_half = is_mid_byte.then_some(FirstHalf {
            transfer,
            dropped: true,
        });
    }

    /// A real controller has read as ready, which it may be sooner than the slowest one.
    pub(super) fn assume_ready(&mut self) {
        // In the second half of a byte, D7 is a bit of the address.
        if self.first_half.is_none() {
            self.execution_ns = 0;
        }
    }

    pub(crate) fn remaining_ns(&self, now_ns: u64) -> u64 {
        (self.started_at_ns + self.execution_ns).saturating_sub(now_ns)
    }

    fn is_waking(&self, now_ns: u64) -> bool {
        now_ns < self.powered_at_ns + self.times.power_on_ns
    }

    /// What the controller puts on D7 to D0 during a read. Lines that it leaves alone are high.
    pub(crate) fn output(&self, register: Register, now_ns: u64) -> u8 {
        let byte = match register {
            Register::Data => self.controller.data_register,
            Register::Instruction => {
                let busy = self.is_waking(now_ns) || self.remaining_ns(now_ns) > 0;
                let settled =
                    now_ns >= self.started_at_ns + self.execution_ns + self.times.address_update_ns;
                let address = if settled {
                    self.controller.address.value()
                } else {
                    self.previous_address
                };
                u8::from(busy) << 7 | address
            }
        };
        match (self.controller.eight_bit, self.first_half) {
            (true, _) => byte,
            (false, None) => byte | 0x0F,
            (false, Some(_)) => byte << 4 | 0x0F,
        }
    }

    pub(crate) fn latch(&mut self, transfer: Transfer, journal: &mut Journal) {
        // The nibble counter runs even while the controller is busy, or polling could not work.
        let first_half = self.first_half.take();
        let was_lost = first_half.is_some_and(|half| half.dropped);
        let dropped = was_lost || !self.accepts(transfer, journal);
        if self.takes_halves() && first_half.is_none() {
            self.first_half = Some(FirstHalf { transfer, dropped });
        } else if !dropped {
            let whole = first_half.map_or(transfer, |half| join(half.transfer, transfer));
            self.complete(whole, journal);
        }
        self.count_zeros(transfer, dropped && !was_lost);
        if transfer.origin == Origin::Noise {
            // The driver can no longer be held to a count of 3s.
            self.start_up = StartUp::Done;
        }
    }

    fn takes_halves(&self) -> bool {
        self.controller.family.is_parallel() && !self.controller.eight_bit
    }

    /// After five nibbles of 0, a WS0010's "next transfer starts from the lower four bits". The
    /// datasheet does not say what those complete, so here it is nothing.
    fn count_zeros(&mut self, transfer: Transfer, refused: bool) {
        let is_write = !transfer.read && transfer.register == Register::Instruction;
        let is_zero = is_write && transfer.data >> 4 == 0 && !refused;
        let mut ws0010 = self.controller.ws0010.iter_mut();
        if ws0010.any(|settings| settings.count_pulse(is_zero)) && self.takes_halves() {
            self.first_half = Some(FirstHalf {
                transfer,
                dropped: true,
            });
        }
    }

    fn accepts(&self, transfer: Transfer, journal: &mut Journal) -> bool {
        match (transfer.origin, transfer.read, transfer.register) {
            (Origin::Noise, ..) => true,
            (Origin::Stray, ..) => {
                !self.is_waking(journal.now_ns) && self.remaining_ns(journal.now_ns) == 0
            }
            (Origin::Driver, true, Register::Instruction) => {
                if !self.start_up.busy_flag_works() {
                    journal.report(FaultKind::BusyFlagTooEarly, "use fixed waits until then");
                }
                true
            }
            (Origin::Driver, true, Register::Data) => {
                journal.require(
                    FaultKind::ReadWhileBusy,
                    Some(self.powered_at_ns),
                    self.times.power_on_ns,
                ) && journal.require(
                    FaultKind::ReadWhileBusy,
                    Some(self.started_at_ns),
                    self.execution_ns,
                )
            }
            (Origin::Driver, false, _) => {
                journal.require(
                    FaultKind::FollowerWait,
                    self.follower_on_at_ns,
                    timing::FOLLOWER_WAIT_NS,
                );
                journal.require(
                    FaultKind::TooSoonAfterPower,
                    Some(self.powered_at_ns),
                    self.times.power_on_ns,
                ) && journal.require(
                    FaultKind::WriteWhileBusy,
                    Some(self.started_at_ns),
                    self.execution_ns,
                )
            }
        }
    }

    fn complete(&mut self, transfer: Transfer, journal: &mut Journal) {
        let settings = self.controller.st7032.unwrap_or_default();
        let (instruction, byte) = match (transfer.read, transfer.register) {
            (true, Register::Instruction) => return,
            (true, Register::Data) => {
                let byte = self.controller.data_register;
                (Instruction::ReadData(byte), byte)
            }
            (false, register) => (
                self.controller.decode(register, transfer.data),
                transfer.data,
            ),
        };
        if transfer.origin == Origin::Driver {
            if !self.start_up.allows(instruction, journal) {
                return;
            }
            operands::check(&self.controller, instruction, byte, journal);
        }
        if transfer.origin != Origin::Noise {
            self.previous_address = self.controller.address.value();
            self.started_at_ns = journal.now_ns;
            self.execution_ns = self.times.execution_ns(instruction);
        }
        self.start_up = self
            .start_up
            .after(instruction, self.controller.eight_bit, journal.now_ns);
        self.controller
            .execute(instruction, transfer.register, byte);
        if !settings.follower_on() && self.controller.st7032.is_some_and(|now| now.follower_on()) {
            self.follower_on_at_ns = Some(journal.now_ns);
        }
        journal.executed.push(Executed {
            time: journal.time(),
            controller: self.index,
            instruction,
            byte,
        });
    }
}

/// Makes a byte of two nibbles. The first settles RS and R/W, so the nibble that brings a bus back
/// into step may finish a write to RAM.
fn join(first: Transfer, second: Transfer) -> Transfer {
    let origin = match second.origin {
        Origin::Driver if first.origin != Origin::Driver => Origin::Stray,
        origin => origin,
    };
    Transfer {
        data: first.data & 0xF0 | second.data >> 4,
        origin,
        ..first
    }
}
