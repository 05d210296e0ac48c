//! What is done before a print. Each preset returns to the status screen.

use super::temperature::Temperature;
use crate::machine::Printer;

lcd_runtime::screens! {
    use crate::ui::Panel;

    pub menu Prepare for Printer () {
        arrows: ["↑", "↓"],
        "Back" => back,
        heading "Preheat",
        "PLA{_}215/60°" => action Pla then close,
        "PETG{_}240/85°" => action Petg then close,
        "Cool down" => action CoolDown then close,
        "Temperature" => open Temperature(self),
    }
}
