//! The menu of one zone, which serves all eight.

use crate::data::Zone;

lcd_runtime::screens! {
    use crate::setup::Panel;

    choice Length for u8 { 0 => "Off", minutes => "{minutes:3} min" }

    pub menu Watering for Zone (hour: u8, minute: u8, minutes: u8) {
        draft: true,
        "Back" => back,
        "Start{_}{hour:02}:{minute:02}" as Start => edit hour in 0..=23 cycle then minute in 0..=55 step 5 cycle,
        "Water for{_}{minutes:>|Length}" => edit minutes in 0..=120 step 5,
    }
}
