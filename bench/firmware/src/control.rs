//! Programs that only decode a control.

use lcd_runtime::menu::Input;

use crate::board;

/// Gives `update` a register of contacts and a clock in every pass, and reports each input.
#[inline(always)]
pub fn run(mut update: impl FnMut(u8, u32) -> Option<Input>) -> ! {
    loop {
        let reading = board::read();
        if let Some(input) = update(reading.byte, u32::from(reading.word as u16)) {
            report(input);
        }
    }
}

/// Stands in for the application's reading of its keys, which may give any input.
#[inline(never)]
pub fn held() -> Option<Input> {
    core::hint::black_box(None)
}

/// Stands in for a navigator, which needs all of an input.
#[inline(never)]
fn report(input: Input) {
    core::hint::black_box(input);
}
