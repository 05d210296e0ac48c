//! What the reader must know to trust a replay: what was assumed, and what could not be checked.

use std::time::Duration;

use lcd_sim::replay::{self, Backpack, Recorded, Start};
use lcd_sim::{FaultKind, Simulator};

use super::backpack::WIRINGS;

pub(super) fn assumptions(recorded: Recorded) -> Vec<String> {
    let mut notes = Vec::new();
    if let Some(Backpack { address, wiring }) = recorded.backpack {
        let known = WIRINGS.iter().find(|(_, own)| *own == wiring);
        notes.push(format!(
            "read as a PCF8574 at {address:#04X} with the wiring {}; a board that is wired in \
             another way shows something else",
            known.map_or("given".into(), |(name, _)| format!("`{name}`"))
        ));
    }
    if let Start::Running {
        eight_bit,
        is_mid_byte,
    } = recorded.start
    {
        notes.push(format!(
            "the recording begins after start-up, so the display is assumed to be in {}-bit mode, \
             switched on and blank, with its cursor at the top left and moving right, and with \
             unknown custom characters.{} If it does begin with start-up, check the order of the \
             data lines",
            if eight_bit { 8 } else { 4 },
            if is_mid_byte {
                " The first pulse is taken for the second half of a byte."
            } else {
                ""
            },
        ));
    }
    notes.push("not checked, as a recording does not show them: the wait after power-on, and bus contention".into());
    // A backpack's lines change with whole bytes, whose order is never in doubt.
    let unresolved = replay::unresolved(recorded.sample_ns).filter(|_| recorded.backpack.is_none());
    let unresolved: Vec<_> = unresolved.map(check).collect();
    if !unresolved.is_empty() {
        let sample = Duration::from_nanos(recorded.sample_ns);
        let checks = unresolved.join(", ");
        notes.push(format!(
            "not checked, as samples {sample:?} apart cannot resolve them: {checks}"
        ));
    }
    notes
}

fn check(kind: FaultKind) -> &'static str {
    match kind {
        FaultKind::EnableCycle => "E's cycle",
        FaultKind::EnableHigh => "E's width",
        FaultKind::ControlSetUp => "RS and R/W set-up",
        FaultKind::ControlHold => "RS and R/W hold",
        FaultKind::DataSetUp => "data set-up",
        _ => "data hold",
    }
}

/// Why the glass may be empty though no rule is broken.
pub(super) fn emptiness(sim: &Simulator, has_written: bool) -> Option<&'static str> {
    Some(if !has_written {
        "nothing was written to the display; check that E pulses, and that R/W is low"
    } else if !sim.controller().display_on {
        "the display is switched off at this time"
    } else if !sim.backlight() {
        "the backlight is off at this time, unless a low level lights it, as with `--wiring lcm1602`"
    } else {
        return None;
    })
}
