//! The heaters and the fan. Both `Prepare` and `Tune` open it.

use crate::machine::Printer;

lcd_runtime::screens! {
    use crate::ui::Panel;

    pub menu Temperature for Printer (
        nozzle_target: i16 = self.nozzle.target,
        bed_target: i16 = self.bed.target,
        hottest: i16 = self.settings.hottest,
        fan: bool,
    ) {
        // A heater must not follow a value that the user is only passing.
        draft: true,
        "Back" => back,
        "{nozzle} Nozzle{_}{nozzle_target:3}°C" => edit nozzle_target in 0..=hottest show {
            center "Nozzle", "", center "{nozzle_target:3|big} °C",
        },
        "{bed} Bed{_}{bed_target:3}°C" => edit bed_target in 0..=110 show {
            center "Bed", "", center "{bed_target:3|big} °C",
        },
        "Fan{_}{fan:>|Switch}" => edit fan,
    }
}
