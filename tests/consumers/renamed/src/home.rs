//! A screen for a display that another file declares.

hd44780::screens! {
    use crate::panel::Panel;

    glyph roof = ["..#..", ".###.", "#####"];

    /// What the plant does.
    pub choice Mode { Heat = "Heat", Cool = "Cool" }

    /// The main screen.
    pub screen Home(tenths: i16, mode: Mode) {
        "{roof}{_}{tenths:5.1}°",
        "{mode}",
    }
}
