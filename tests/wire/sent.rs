//! What the controller executed, in a form to compare with bytes from the datasheet.

#![allow(dead_code, reason = "each test crate uses a part of it")]

use lcd_sim::{Executed, Instruction, Simulator};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sent {
    Command(u8),
    Data(u8),
}

impl From<&Executed> for Sent {
    fn from(executed: &Executed) -> Self {
        match executed.instruction {
            Instruction::WriteData(byte) => Self::Data(byte),
            _ => Self::Command(executed.byte),
        }
    }
}

/// All since the last call.
pub(crate) fn sent(sim: &Simulator) -> Vec<Sent> {
    sim.assert_no_faults();
    sim.take_log().iter().map(Sent::from).collect()
}

/// All since the last call, for the upper controller and for the lower.
pub(crate) fn sent_to_each(sim: &Simulator) -> [Vec<Sent>; 2] {
    sim.assert_no_faults();
    let log = sim.take_log();
    [0, 1].map(|controller| {
        let own = log.iter().filter(|entry| entry.controller == controller);
        own.map(Sent::from).collect()
    })
}

/// The instructions since the last call, without the data.
pub(crate) fn commands_sent(sim: &Simulator) -> Vec<u8> {
    let command = |sent| match sent {
        Sent::Command(byte) => Some(byte),
        Sent::Data(_) => None,
    };
    sent(sim).into_iter().filter_map(command).collect()
}

pub(crate) fn commands(bytes: &[u8]) -> Vec<Sent> {
    bytes.iter().copied().map(Sent::Command).collect()
}

/// An instruction, and the data after it.
pub(crate) fn run(command: u8, data: &[u8]) -> Vec<Sent> {
    let data = data.iter().copied().map(Sent::Data);
    [Sent::Command(command)].into_iter().chain(data).collect()
}

/// The column and row of every cursor that can be seen.
pub(crate) fn cursors(sim: &Simulator) -> Vec<(usize, usize)> {
    let glass = sim.glass();
    glass.cursors().iter().map(|c| (c.column, c.row)).collect()
}
