//! Shows an example's results.

use std::io::{self, IsTerminal};

use lcd_sim::{Glass, Picture};

/// The glass as text, in colour if a terminal wants it.
pub(crate) fn drawing(glass: &Glass) -> String {
    let colour = io::stdout().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let text = glass.terminal().colour(colour).to_string();
    text.trim_end_matches('\n').to_owned()
}

/// Draws the snapshots in the terminal, and saves them as one picture.
pub(crate) fn present(file: &str, glasses: &[Glass]) -> io::Result<()> {
    for glass in glasses {
        println!("{}", drawing(glass));
    }
    Picture::stack(glasses).save(file)?;
    println!("saved {file}");
    Ok(())
}
