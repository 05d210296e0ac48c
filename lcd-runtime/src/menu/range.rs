//! Steps a word through a range.

use super::shape::Shape;
use super::unsigned::Unsigned;
use crate::encoding::{MENU_MOST_SLOW_STEPS, MENU_PARTS, MENU_STRIDES, MENU_STRIDES_FAR};

/// The values of a part: `min`, each `step` above it, and `max`.
#[derive(Clone, Copy)]
pub(super) struct Range<W> {
    pub(super) min: W,
    pub(super) max: W,
    step: W,
}

/// What an input asks of a value.
#[derive(Clone, Copy)]
pub(super) struct Steps {
    /// At least 1.
    pub(super) count: u16,
    pub(super) more: bool,
    pub(super) cycles: bool,
    /// Whether it goes a whole step from wherever it is, and not to the next multiple.
    pub(super) is_digit: bool,
}

impl<W: Unsigned> Range<W> {
    #[inline(always)]
    pub(super) fn read(shape: Shape<'_>, part: usize) -> Self {
        let table = shape.table.skip(shape.ranges);
        let mut table = table.skip((part - shape.rows()) * size_of::<W>());
        let gap = shape.fact(MENU_PARTS).saturating_sub(1) * size_of::<W>();
        let (min, mut step) = (W::take(&mut table), W::ONE);
        table = table.skip(gap);
        let max = W::take(&mut table);
        if shape.holds(MENU_STRIDES) {
            step = W::take(&mut table.skip(gap));
        }
        Self { min, max, step }
    }

    /// Whether it has so many steps that `FastTurn` takes ten at a time.
    #[inline(always)]
    pub(super) fn is_long(self) -> bool {
        let mut rest = self.max - self.min;
        for _ in 0..MENU_MOST_SLOW_STEPS {
            rest = rest - self.step.min(rest);
        }
        rest != W::ZERO
    }

    #[inline(always)]
    pub(super) fn after(self, shape: Shape<'_>, mut value: W, mut steps: Steps) -> W {
        // With the test at its end, the loop is left out where the count is always 1.
        loop {
            value = self.next(shape, value, steps);
            steps.count -= 1;
            if steps.count == 0 {
                return value;
            }
        }
    }

    /// The next value, or the nearer end for one outside the range.
    #[inline(always)]
    fn next(self, shape: Shape<'_>, value: W, steps: Steps) -> W {
        let (Self { min, max, step }, Steps { more, cycles, .. }) = (self, steps);
        if value < min || cycles && more && value == max {
            return min;
        } else if value > max || cycles && !more && value == min {
            return max;
        }
        let (below, above) = (value - min, max - value);
        if !shape.holds(MENU_STRIDES) {
            return if more {
                value + above.min(W::ONE)
            } else {
                value - below.min(W::ONE)
            };
        }
        if steps.is_digit {
            return if more {
                value + step.min(above)
            } else {
                value - step.min(below)
            };
        }
        let down = way_down(below, step, shape.holds(MENU_STRIDES_FAR));
        if more {
            let up = if down == step { step } else { step - down };
            value + up.min(above)
        } else {
            value - down
        }
    }
}

/// How far it is from `offset` to the multiple of `step` below it; 0 from 0. The library's division
/// would be larger, on small cores, than all of an edit.
#[inline(always)]
fn way_down<W: Unsigned>(mut offset: W, step: W, is_far: bool) -> W {
    while offset > step {
        // Without it, the optimiser would make this a division after all.
        core::hint::black_box(());
        let mut multiple = step;
        while is_far && multiple < offset - multiple {
            multiple = multiple + multiple;
        }
        offset = offset - multiple;
    }
    offset
}
