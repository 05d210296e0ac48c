//! The boards that an [`RgbModule`](super::RgbModule) can be.

use sealed::{Board, LedChip};

pub(super) mod sealed {
    #[derive(Debug)]
    pub enum LedChip {
        Pca9633,
        Sgm31323,
        DfRobotV1_1,
        DfRobotV2,
    }

    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a board with an RGB backlight",
        note = "name one of `lcd_runtime::bus::rgb`, such as `rgb::GroveV5`"
    )]
    pub trait Board {
        const ADDRESS: u8;
        const CHIP: LedChip;
    }
}

macro_rules! boards {
    ($($(#[$doc:meta])* $name:ident: $chip:ident at $address:literal,)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        impl Board for $name {
            const ADDRESS: u8 = $address;
            const CHIP: LedChip = LedChip::$chip;
        }
    )+};
}

boards! {
    /// Seeed's Grove LCD RGB Backlight up to V4, with a PCA9633 at 0x62. It needs 5 V.
    GroveV4: Pca9633 at 0x62,
    /// Seeed's Grove LCD RGB Backlight V5, with an SGM31323 at 0x30.
    GroveV5: Sgm31323 at 0x30,
    /// DFRobot's Gravity RGB LCD1602 V1.0, with a PCA9633 at 0x60.
    DfRobotV1: Pca9633 at 0x60,
    /// DFRobot's Gravity LCD1602 V1.1, with its LEDs at 0x6B. A module of one colour shows the blue
    /// level.
    DfRobotV1_1: DfRobotV1_1 at 0x6B,
    /// DFRobot's Gravity RGB LCD1602 V2.0, with its LEDs at 0x2D.
    DfRobotV2: DfRobotV2 at 0x2D,
    /// Waveshare's LCD1602 RGB, with a PCA9633 at 0x60.
    Waveshare: Pca9633 at 0x60,
}
