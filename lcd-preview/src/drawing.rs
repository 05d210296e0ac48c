//! The glass, with what is said above and below it.

use lcd_sim::Glass;

/// A screen, or one window of a menu.
pub struct Drawing {
    /// Its cells and their dots.
    pub glass: Glass,
    /// A name for its picture, such as `Home.De`.
    pub file_stem: String,
    /// Its name, its language and its place in the source.
    pub heading: String,
    /// Its values, what had to be assumed, and its costs, as a line each.
    pub facts: Vec<String>,
    /// How many slots of CGRAM it takes.
    pub slots: usize,
    /// The bytes of a screen's program, without what screens can share.
    pub flash_bytes: Option<usize>,
}
