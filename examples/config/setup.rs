//! The display, and the menu that opens the other two.

use crate::data::Config;
use crate::{network::Network, zone::Watering};

lcd_runtime::screens! {
    pub display Panel { size: 20x4, rom: a00 }

    pub menu Setup for Config (
        p: f32 = self.pump.p,
        i: f32 = self.pump.i,
        d: f32 = self.pump.d,
        year: u16 = self.date.year,
        month: u8 = self.date.month,
        day: u8 = self.date.day,
        last_day: u8 = self.date.last_day(),
        names: &[&str] = &["Lawn", "Roses", "Hedge", "Herbs", "Beans", "Orchard", "Pots", "Greenhouse"],
    ) {
        cycle: true,
        draft: true,
        "Zones" => { "Back" => back, "{names:19}" => pick names then open Watering(self.zones[index]) },
        "Pump" => {
            "Back" => back,
            "P{_}{p:4.2}" => edit p in 0.0..=9.99 by digit,
            "I{_}{i:4.2}" => edit i in 0.0..=1.0,
            "D{_}{d:4.2}" => edit d in 0.0..=1.0,
        },
        "Network" => open Network(self.link),
        "Date{_}{year:4}-{month:02}-{day:02}" as Date =>
            edit year in 2001..=2099 then month in 1..=12 cycle then day in 1..=last_day cycle,
    }
}
