//! Byte-pair coding: the two tokens that follow each other most often become a new one, again and
//! again.
//!
//! | Texts | Commonest pair | New token |
//! | --- | --- | --- |
//! | `Heater`, `Preheat`, `Heating`, `Repeat` | `e a`, 4 times | 1 |
//! | `H1ter`, `Preh1t`, `H1ting`, `Rep1t` | `1 t`, 4 times | 2 |
//! | `H2er`, `Preh2`, `H2ing`, `Rep2` | None occurs 3 times | |

/// No token has this number, so there are at most this many.
pub(super) const BOUNDARY: u8 = u8::MAX;

/// A pair takes two bytes in the dictionary, and saves one each time it occurs.
const FEWEST_OCCURRENCES: u32 = 3;

/// How many second halves the runtime can hold while it expands a first half: the bytes of a `u32`.
const MOST_WAITING: u8 = 4;

/// Takes texts of tokens below `leaves`, each followed by [`BOUNDARY`], and shortens them. Gives
/// the pair that each further token stands for.
///
/// It makes one pass for each pair, and there are under 255, so its time is linear in the text.
pub(super) fn replace_pairs(text: &mut Vec<u8>, leaves: usize) -> Vec<[u8; 2]> {
    let mut pairs = Vec::new();
    let mut waiting = vec![0; leaves];
    let mut counts = vec![0; 1 << u16::BITS];
    while waiting.len() < BOUNDARY.into() {
        let Some([first, second]) = commonest(text, &waiting, &mut counts) else {
            break;
        };
        replace(text, [first, second], waiting.len() as u8);
        waiting.push((waiting[usize::from(first)] + 1).max(waiting[usize::from(second)]));
        pairs.push([first, second]);
    }
    pairs
}

// Macros are built without optimisation, where these plain loops are far quicker than iterators.

/// Of pairs that are as common, the one that gets there first. `counts` is all zeros between calls.
fn commonest(text: &[u8], waiting: &[u8], counts: &mut [u32]) -> Option<[u8; 2]> {
    let (mut best, mut most, mut seen) = (None, FEWEST_OCCURRENCES - 1, Vec::new());
    let (mut rest, mut previous) = (text, usize::MAX);
    while let [first, following @ ..] = rest {
        rest = following;
        let [second, ..] = *rest else { break };
        let key = (*first as usize) << 8 | second as usize;
        // Three equal tokens hold one pair that can be replaced, not two.
        if *first == BOUNDARY || second == BOUNDARY || key == previous {
            previous = usize::MAX;
            continue;
        }
        previous = key;
        if counts[key] == 0 {
            seen.push(key);
        }
        counts[key] += 1;
        if counts[key] > most && waiting[*first as usize] < MOST_WAITING {
            (best, most) = (Some([*first, second]), counts[key]);
        }
    }
    while let Some(key) = seen.pop() {
        counts[key] = 0;
    }
    best
}

fn replace(text: &mut Vec<u8>, [first, second]: [u8; 2], token: u8) {
    let tokens = text.as_mut_slice();
    let (mut read, mut written) = (0, 0);
    while read < tokens.len() {
        // The last token is a boundary, so a first half always has one after it.
        let is_pair = tokens[read] == first && tokens[read + 1] == second;
        tokens[written] = if is_pair { token } else { tokens[read] };
        read += if is_pair { 2 } else { 1 };
        written += 1;
    }
    text.truncate(written);
}

#[cfg(test)]
mod tests {
    use super::{BOUNDARY, replace_pairs};

    #[test]
    fn the_worked_case() {
        let texts = ["Heater", "Preheat", "Heating", "Repeat"];
        let mut text = Vec::from_iter(texts.iter().flat_map(|it| it.bytes().chain([BOUNDARY])));
        assert_eq!(replace_pairs(&mut text, 128), [*b"ea", [128, b't']]);
        assert_eq!(text, b"H\x81er\xFFPreh\x81\xFFH\x81ing\xFFRep\x81\xFF");
    }

    #[test]
    fn no_token_leaves_over_four_waiting() {
        let mut text = [0, 1, 2, 3, 4, 5, BOUNDARY].repeat(3);
        let pairs = replace_pairs(&mut text, 6);
        assert_eq!(pairs, [[0, 1], [6, 2], [7, 3], [8, 4]]);
        assert_eq!(text, [9, 5, BOUNDARY].repeat(3));
    }
}
