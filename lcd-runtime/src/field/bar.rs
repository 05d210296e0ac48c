//! Bars, horizontal and vertical.

use super::float::Float;
use super::integer::{Integer, Magnitude};
use super::table::Record;

/// How many of `steps` are lit for `value`, rounding down, so that only `max` lights them all.
pub fn scale<I: Integer>(value: I, min: I, max: I, steps: u8) -> u8 {
    proportion(
        value.max(min).min(max).distance(min),
        max.distance(min),
        steps,
    )
}

/// [`scale`] for a range whose end is known only at run time. A range of one value or of none lights
/// nothing.
pub fn scale_to<I: Integer>(value: I, min: I, end: I, inclusive: bool, steps: u8) -> u8 {
    let (length, left_out) = (end.max(min).distance(min), u8::from(!inclusive).into());
    if length <= left_out {
        return 0;
    }
    let whole = length - left_out;
    proportion(value.max(min).distance(min).min(whole), whole, steps)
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

/// [`scale`] for `f32` and `f64`. NaN lights nothing.
pub fn scale_float<F: Float>(value: F, min: F, max: F, steps: u8) -> u8 {
    let lit = (value - min) / (max - min) * F::from(steps);
    lit.to_u8().min(steps)
}

/// [`scale_to`] for `f32` and `f64`.
pub fn scale_float_to<F: Float>(value: F, min: F, end: F, steps: u8) -> u8 {
    if end > min {
        scale_float(value, min, end, steps)
    } else {
        0
    }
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
