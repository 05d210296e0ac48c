//! The words that a part of an edit steps through.

use crate::encoding::{MENU_FLOAT, MENU_LISTED};

#[derive(Clone, Debug)]
pub(super) struct Steps {
    pub(super) min: u128,
    pub(super) max: u128,
    pub(super) step: u128,
    /// The bytes of a value.
    pub(super) size: u8,
    pub(super) scale: Scale,
}

/// What the numbers of [`Steps`] count.
#[derive(Clone, Debug)]
pub(super) enum Scale {
    /// How far an integer is above the least of its type, or the index of a label.
    Plain,
    /// These words, from 1.
    Listed(Vec<u128>),
    /// Units of the last of so many decimals, with 2³¹ added. With -1 they are tens.
    Float { decimals: i32 },
}

impl Steps {
    /// Those through the indices of so many labels.
    pub(super) fn of_count(count: usize) -> Self {
        Self {
            min: 0,
            max: count.saturating_sub(1) as u128,
            step: 1,
            size: 1,
            scale: Scale::Plain,
        }
    }

    /// Those through words of this size.
    pub(super) fn of_list(words: Vec<u128>, size: u8) -> Self {
        Self {
            min: 1,
            max: words.len() as u128,
            step: 1,
            size,
            scale: Scale::Listed(words),
        }
    }

    /// How many steps lead from one end to the other.
    pub(super) fn count(&self) -> u128 {
        (self.max - self.min).div_ceil(self.step)
    }

    /// The word of the middle step, or the first of a list.
    pub(super) fn sample(&self) -> u128 {
        let middle = self.min + self.count() / 2 * self.step;
        match &self.scale {
            Scale::Plain => middle,
            Scale::Listed(words) => words[0],
            Scale::Float { decimals } => {
                let text = format!("{}e{}", middle as i128 + i128::from(i32::MIN), -decimals);
                text.parse().map_or(0, f32::to_bits).into()
            }
        }
    }

    pub(super) fn bits(&self) -> u8 {
        match self.scale {
            Scale::Plain => 0,
            Scale::Listed(_) => MENU_LISTED,
            Scale::Float { .. } => MENU_FLOAT,
        }
    }

    /// What the runtime needs beside the range: the list, or the unit.
    pub(super) fn extra(&self) -> Vec<u8> {
        match &self.scale {
            Scale::Plain => Vec::new(),
            Scale::Listed(words) => {
                let bytes = |word: &u128| word.to_le_bytes().into_iter().take(self.size.into());
                words.iter().flat_map(bytes).collect()
            }
            Scale::Float { decimals } => {
                let fives = [-decimals, *decimals].map(|it| 5u32.pow(it.max(0).unsigned_abs()));
                let exponent = (f32::MAX_EXP - 1 - decimals) as u8;
                (fives
                    .into_iter()
                    .flat_map(u32::to_le_bytes)
                    .chain([exponent]))
                .collect()
            }
        }
    }
}
