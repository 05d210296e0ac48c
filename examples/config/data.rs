//! The settings of an irrigation controller, which know nothing of a display.

#[derive(Clone, Debug, PartialEq)]
pub struct Config {
    pub pump: Pid,
    pub date: Date,
    pub link: Link,
    pub zones: [Zone; 8],
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pid {
    pub p: f32,
    pub i: f32,
    pub d: f32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Date {
    pub year: u16,
    pub month: u8,
    pub day: u8,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub dhcp: bool,
    pub address: [u8; 4],
    pub baud: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zone {
    pub hour: u8,
    pub minute: u8,
    /// 0 if the zone is not watered.
    pub minutes: u8,
}

impl Config {
    pub const DEFAULT: Self = Self {
        pump: Pid {
            p: 1.2,
            i: 0.05,
            d: 0.0,
        },
        date: Date {
            year: 2028,
            month: 1,
            day: 31,
        },
        link: Link {
            dhcp: true,
            address: [192, 168, 1, 50],
            baud: 9600,
        },
        zones: [Zone {
            hour: 6,
            minute: 0,
            minutes: 0,
        }; 8],
    };
}

impl Date {
    /// The last day of its month, for the years 2001 to 2099.
    pub fn last_day(&self) -> u8 {
        match self.month {
            2 if self.year % 4 == 0 => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }
}
