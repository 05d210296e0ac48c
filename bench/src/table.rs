//! Markdown tables.

use std::fmt;

/// A Markdown table.
#[derive(Debug)]
pub struct Table {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    /// Starts a table with these column headings.
    pub fn new<const N: usize>(headings: [&str; N]) -> Self {
        Self {
            headings: headings.map(String::from).into(),
            rows: Vec::new(),
        }
    }

    /// Adds a row.
    pub fn row(&mut self, label: &str, cells: impl IntoIterator<Item = String>) {
        self.rows
            .push([label.to_owned()].into_iter().chain(cells).collect());
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rule = vec!["---".to_owned(); self.headings.len()];
        [&self.headings, &rule]
            .into_iter()
            .chain(&self.rows)
            .try_for_each(|cells| writeln!(f, "| {} |", cells.join(" | ")))
    }
}

/// Writes a number with commas between its thousands.
pub fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_keep_their_zeros() {
        let written = [0, 999, 1000, 1_002_030].map(grouped);
        assert_eq!(written, ["0", "999", "1,000", "1,002,030"]);
    }
}
