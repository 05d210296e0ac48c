//! Bars, horizontal and vertical.

use super::integer::{Integer, Magnitude};
use super::table::Record;

/// How many of `steps` are lit for `value`, rounding down, so that only `max` lights them all.
#[inline(always)]
pub fn scale<I: Integer>(value: I, min: I, max: I, steps: u8) -> u8 {
    proportion(
        value.max(min).min(max).distance(min),
        max.distance(min),
        steps,
    )
}

/// `part * steps / whole`, by repeated addition: nothing overflows and nothing divides.
fn proportion<M: Magnitude>(part: M, whole: M, steps: u8) -> u8 {
    let shortfall = whole - part;
    let mut remainder = M::from(0);
    let mut lit = 0;
    for _ in 0..steps {
        if remainder >= shortfall {
            remainder = remainder - shortfall;
            lit += 1;
        } else {
            remainder = remainder + part;
        }
    }
    lit
}

/// [`scale`] for `f32`. NaN lights nothing.
#[inline(always)]
pub fn scale_float(value: f32, min: f32, max: f32, steps: u8) -> u8 {
    (((value - min) / (max - min) * f32::from(steps)) as u8).min(steps)
}

/// Lights `lit` steps from the first cell. The palette has a code for each level of a cell, from
/// empty to `steps_per_cell`. Gives the level of the cell that is partly lit, or 0.
pub fn bar(cells: &mut [u8], mut lit: u8, steps_per_cell: u8, palette: &Record<'_>) -> u8 {
    let mut partial = 0;
    for cell in cells {
        let level = lit.min(steps_per_cell);
        if level < steps_per_cell {
            partial |= level;
        }
        *cell = palette.byte(level);
        lit -= level;
    }
    partial
}
