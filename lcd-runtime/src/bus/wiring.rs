//! Which output of a port expander or a shift register goes to which pin of the display.

use embedded_hal::digital::PinState;

/// The outputs, numbered 0 to 7, that an adapter board connects to the display.
///
/// Outputs that are not named are held low, which is what R/W needs. A wiring that names an output
/// twice, or one above 7, does not build.
pub trait Wiring {
    /// The output for RS.
    const RS: u8;
    /// The output for E.
    const E: u8;
    /// The outputs for D4, D5, D6 and D7.
    const DATA: [u8; 4];
    /// The output that switches the backlight.
    const BACKLIGHT: Option<u8>;
    /// The level that lights the backlight.
    const BACKLIGHT_ON: PinState = PinState::High;
    /// The output for the second E of a 40x4 display.
    const SECOND_E: Option<u8> = None;
}

macro_rules! wiring {
    (
        $(#[$doc:meta])*
        $name:ident: $rs:literal, $e:literal, $data:expr, $light:literal $on:ident
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        impl Wiring for $name {
            const RS: u8 = $rs;
            const E: u8 = $e;
            const DATA: [u8; 4] = $data;
            const BACKLIGHT: Option<u8> = Some($light);
            const BACKLIGHT_ON: PinState = PinState::$on;
        }
    };
}

wiring! {
    /// Nearly every PCF8574 backpack, such as those of YwRobot, DFRobot and SainSmart.
    Common: 0, 2, [4, 5, 6, 7], 3 High
}

wiring! {
    /// The PCF8574 backpack marked LCM1602, whose backlight is lit by a low level.
    Lcm1602: 0, 2, [4, 5, 6, 7], 3 Low
}

wiring! {
    /// The PCF8574 backpack marked mjkdz.
    Mjkdz: 6, 4, [0, 1, 2, 3], 7 Low
}

wiring! {
    /// Adafruit's backpack, through its MCP23008.
    AdafruitI2c: 1, 2, [3, 4, 5, 6], 7 High
}

wiring! {
    /// Adafruit's backpack, through its 74HC595.
    AdafruitSpi: 1, 2, [6, 5, 4, 3], 7 High
}
