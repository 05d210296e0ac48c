//! What can be changed during a print.

use super::temperature::Temperature;
use crate::machine::Printer;

lcd_runtime::screens! {
    use crate::ui::Panel;

    pub menu Tune for Printer (speed: u16, z_offset: i16 = self.settings.z_offset) {
        "Back" => back,
        "Speed{_}{speed:3}%" => edit speed in 10..=300 step 5,
        "Z offset{_}{z_offset:5.2}mm" => edit z_offset in -200..=200 step 5,
        "Temperature" => open Temperature(self),
    }
}
