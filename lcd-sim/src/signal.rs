//! The wires of a waveform, and their levels at one moment.

use crate::wiring::Line;

/// A wire that a waveform can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names are those on the pins")]
pub enum Signal {
    Rs,
    Rw,
    E,
    E2,
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    Scl,
    Sda,
    Sck,
    Mosi,
    Cs,
    /// High while it is lit.
    Backlight,
    Power,
    Connected,
    /// High while the other lines show a false pulse.
    Noise,
}

impl Signal {
    /// Every signal in order, with its name in a file.
    #[rustfmt::skip]
    pub const NAMES: [(Self, &str); 21] = {
        use Signal::*;
        [
            (Rs, "RS"), (Rw, "RW"), (E, "E"), (E2, "E2"),
            (D0, "D0"), (D1, "D1"), (D2, "D2"), (D3, "D3"),
            (D4, "D4"), (D5, "D5"), (D6, "D6"), (D7, "D7"),
            (Scl, "SCL"), (Sda, "SDA"), (Sck, "SCK"), (Mosi, "MOSI"), (Cs, "CS"),
            (Backlight, "BACKLIGHT"), (Power, "POWER"), (Connected, "CONNECTED"), (Noise, "NOISE"),
        ]
    };
    /// The data lines, D0 first.
    pub const DATA: [Self; 8] = {
        use Signal::*;
        [D0, D1, D2, D3, D4, D5, D6, D7]
    };
    pub(crate) const CONTROL: [(Self, Line); 4] = [
        (Self::Rs, Line::Rs),
        (Self::Rw, Line::Rw),
        (Self::E, Line::E),
        (Self::E2, Line::E2),
    ];

    /// Its name in a file.
    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].1
    }
}

/// The level of every [`Signal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Levels(u32);

impl Levels {
    /// Each signal as it is when nothing drives it, or a recording lacks it.
    pub const IDLE: Self = {
        use Signal::*;
        let bus = Self(0).with(Scl, true).with(Sda, true).with(Cs, true);
        let module = bus
            .with(Backlight, true)
            .with(Power, true)
            .with(Connected, true);
        module.with_data(0xFF)
    };

    /// Whether `signal` is high.
    pub const fn get(self, signal: Signal) -> bool {
        self.0 >> signal as u32 & 1 == 1
    }

    /// The same but for one signal.
    #[must_use]
    pub const fn with(self, signal: Signal, high: bool) -> Self {
        Self(self.0 & !(1 << signal as u32) | (high as u32) << signal as u32)
    }

    /// D7 to D0.
    pub const fn data(self) -> u8 {
        (self.0 >> Signal::D0 as u32) as u8
    }

    pub(crate) const fn with_data(self, data: u8) -> Self {
        Self(self.0 & !(0xFF << Signal::D0 as u32) | (data as u32) << Signal::D0 as u32)
    }
}
