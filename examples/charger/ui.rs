//! The interface of a car charger with one button: a click moves on, and a long press selects.

use lcd_runtime::menu::OneButton;

pub struct Charger {
    pub charging: bool,
    pub amps: u8,
    /// The most that the cable allows.
    pub cable_amps: u8,
    /// 0 for no limit.
    pub minutes: u8,
}

lcd_runtime::screens! {
    pub display Panel { size: 16x2, rom: a00 }

    glyph bolt = icon(bolt);

    choice State for bool { true => "{bolt} Charging", false => "Ready" }
    choice Limit for u8 { 0 => "Off", minutes => "{minutes:3} min" }

    pub menu Setup for Charger (charging: bool, amps: u8, cable_amps: u8, minutes: u8) {
        home: { "{charging|State}{_}{amps:2} A", "Timer{_}{minutes:>|Limit}" },
        time_out: 10 s,
        // One button cannot go up, so the rows and the values go round.
        cycle: true,
        draft: true,
        title: "Setup",

        "Start" if !charging => action Start then close,
        "Stop" if charging => { title: "Stop charging?", "No" => back, "Yes" => action Stop then close },
        "Current{_}{amps:2} A" => edit amps in 6..=cable_amps step 2 cycle,
        "Timer{_}{minutes:>|Limit}" => edit minutes in 0..=120 step 30 cycle,
        "Exit" => close,
    }
}

pub struct App {
    pub charger: Charger,
    pub navigator: SetupNavigator,
    button: OneButton,
}

impl App {
    pub const fn new() -> Self {
        Self {
            charger: Charger {
                charging: false,
                amps: 12,
                cable_amps: 16,
                minutes: 0,
            },
            navigator: SetupNavigator::new(),
            button: OneButton::new(),
        }
    }

    /// One pass of the firmware's loop, before it draws.
    pub fn work(&mut self, pressed: bool, now_ms: u32) {
        self.navigator.tick(now_ms, &mut self.charger);
        let input = self.button.update(pressed, now_ms);
        match input.and_then(|input| self.navigator.handle(input, &mut self.charger)) {
            Some(SetupEvent::Start) => self.charger.charging = true,
            Some(SetupEvent::Stop) => self.charger.charging = false,
            _ => {}
        }
    }
}
