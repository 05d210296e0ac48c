//! Turns users' names into identifiers.

use std::collections::HashSet;

const PREFIX: &str = "glyph_";

/// The identifiers of one output.
#[derive(Default)]
pub(super) struct Names {
    taken: HashSet<String>,
}

impl Names {
    /// A new identifier in lower case ASCII.
    ///
    /// Its prefix keeps it clear of keywords, and of all that C libraries and Arduino declare.
    pub(super) fn identifier(&mut self, name: &str) -> String {
        // The name may be from an earlier output.
        let prefixes = [PREFIX.to_owned(), PREFIX.to_uppercase()];
        let name = prefixes
            .iter()
            .find_map(|prefix| name.strip_prefix(prefix))
            .unwrap_or(name);
        let mut spelt = String::from(PREFIX);
        for character in name.chars() {
            match character {
                _ if character.is_ascii_alphanumeric() => spelt.push(character),
                _ if character.is_alphanumeric() => {
                    spelt += &format!("u{:04x}", u32::from(character));
                }
                // C++ reserves names with two in a row.
                _ if spelt.ends_with('_') => {}
                _ => spelt.push('_'),
            }
        }
        let stem = spelt.trim_end_matches('_').to_lowercase();
        let mut identifier = stem.clone();
        for number in 2.. {
            if self.taken.insert(identifier.clone()) {
                break;
            }
            identifier = format!("{stem}_{number}");
        }
        identifier
    }
}
