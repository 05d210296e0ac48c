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

    /// The settings of one room, for another crate's menu to open.
    pub menu RoomMenu for Room (tenths: i16, mode: Mode) {
        draft: true,
        "{roof}{_}{tenths:4.1}°" => edit tenths in 50..=300 step 5,
        "Mode{_}{mode}" => edit mode,
    }
}

/// What is set for a room.
#[derive(Clone, Copy)]
pub struct Room {
    /// The target, in tenths of a degree.
    pub tenths: i16,
    /// What the plant does there.
    pub mode: Mode,
}
