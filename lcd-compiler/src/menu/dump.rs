//! A menu's table in words, for tests and for debugging.

use std::fmt;

use crate::encoding::*;
use crate::model::Menu;

const BITS: [(u8, &str); 3] = [
    (MENU_REPORTS, "reports"),
    (MENU_RETURNS, "returns"),
    (MENU_LEADS_ON, "leads-on"),
];
const ROW_BITS: [(u8, &str); 5] = [
    (MENU_EDITS, "edits"),
    (MENU_FLIPS, "flips"),
    (MENU_PICKS, "picks"),
    (MENU_FIRST, "first"),
    (MENU_LAST, "last"),
];
const PART_BITS: [(u8, &str); 4] = [
    (MENU_CYCLES, "cycles"),
    (MENU_LONG, "long"),
    (MENU_LISTED, "listed"),
    (MENU_FLOAT, "float"),
];
const EXTRA_BITS: [(u8, &str); 8] = [
    (MENU_CLOSES, "closes"),
    (MENU_LEAVES, "leaves"),
    (MENU_PAGE, "page"),
    (MENU_DRAFT, "draft"),
    (MENU_HEADING, "heading"),
    (MENU_GOES_ROUND, "goes-round"),
    (MENU_LIMITED, "limited"),
    (MENU_DIGIT, "digit"),
];
const NUMBERS: [(u8, &str); 9] = [
    (MENU_FIELD, "field"),
    (MENU_LINK, "link"),
    (MENU_PARENT, "parent"),
    (MENU_CONDITION, "condition"),
    (MENU_TITLE, "title"),
    (MENU_EVENT, "event"),
    (MENU_SIZE, "size"),
    (MENU_OFFSET, "offset"),
    (MENU_EXTRA, "extra"),
];

/// A line for each entry: its index, its text or its range, its bits, and its numbers that are not 0.
impl fmt::Display for Menu {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, entry) in self.description.entries.iter().enumerate() {
            let number = |number: u8| entry[usize::from(number)];
            let own_bits = match self.rows.get(index) {
                Some(row) => write!(out, "{index} {:?}", row.texts[0]).map(|()| &ROW_BITS[..])?,
                None => {
                    let [min, max, step] = self.description.ranges[index - self.rows.len()];
                    write!(out, "{index} {min}..={max} step {step}").map(|()| &PART_BITS[..])?
                }
            };
            for (bits, names) in [
                (MENU_BITS, &BITS[..]),
                (MENU_BITS, own_bits),
                (MENU_EXTRA_BITS, &EXTRA_BITS),
            ] {
                for (_, name) in names
                    .iter()
                    .filter(|(bit, _)| number(bits) & u16::from(*bit) != 0)
                {
                    write!(out, " {name}")?;
                }
            }
            for (which, name) in NUMBERS.into_iter().filter(|(which, _)| number(*which) != 0) {
                write!(out, " {name}={}", number(which))?;
            }
            for opening in self.openings.iter().filter(|opening| opening.row == index) {
                write!(out, " opens={}", opening.open.spelling())?;
            }
            writeln!(out)?;
        }
        Ok(())
    }
}
