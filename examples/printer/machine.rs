//! The printer itself, or what stands in for it: heaters, a job and a card. It draws nothing.

use core::fmt::{self, Write};

use lcd_runtime::menu::List;

use crate::ui::Language;

const ROOM: i16 = 22;
/// A hundredth of it is a power of two, which spares an AVR the code of a long division.
pub const FILE_BYTES: u32 = 100 << 14;

pub struct Printer {
    pub nozzle: Heater,
    pub bed: Heater,
    pub fan: bool,
    pub speed: u16,
    pub job: Job,
    pub bytes_read: u32,
    pub prints: u16,
    pub card: Card,
    pub settings: Settings,
    stepped_ms: u32,
}

pub struct Heater {
    pub now: i16,
    pub target: i16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Job {
    None,
    Running,
    Paused,
}

pub struct Settings {
    pub language: Language,
    pub hottest: i16,
    /// In hundredths of a millimetre.
    pub z_offset: i16,
}

impl Printer {
    pub fn new() -> Self {
        Self {
            nozzle: Heater {
                now: ROOM,
                target: 0,
            },
            bed: Heater {
                now: ROOM,
                target: 0,
            },
            fan: false,
            speed: 100,
            job: Job::None,
            bytes_read: 0,
            prints: 0,
            card: Card { folder: ROOT },
            settings: Settings {
                language: Language::En,
                hottest: 280,
                z_offset: 0,
            },
            stepped_ms: 0,
        }
    }

    pub fn heat(&mut self, nozzle: i16, bed: i16) {
        (self.nozzle.target, self.bed.target) = (nozzle.min(self.settings.hottest), bed);
    }

    pub fn print(&mut self, _file: usize) {
        self.heat(215, 60);
        (self.job, self.fan, self.bytes_read) = (Job::Running, true, 0);
        self.prints = self.prints.saturating_add(1);
    }

    pub fn stop(&mut self) {
        self.heat(0, 0);
        (self.job, self.fan) = (Job::None, false);
    }

    pub fn is_busy(&self) -> bool {
        self.job != Job::None
    }

    pub fn percent(&self) -> Option<u8> {
        self.is_busy()
            .then_some((self.bytes_read / (FILE_BYTES / 100)) as u8)
    }

    /// The height of the nozzle in tenths of a millimetre, once it is known.
    pub fn height(&self) -> Option<u8> {
        self.percent()
    }

    /// Moves on by one step in every 300 ms.
    pub fn run(&mut self, now_ms: u32) {
        if now_ms.wrapping_sub(self.stepped_ms) < 300 {
            return;
        }
        self.stepped_ms = now_ms;
        for heater in [&mut self.nozzle, &mut self.bed] {
            heater.now += (heater.target.max(ROOM) - heater.now).clamp(-3, 8);
        }
        if self.job == Job::Running {
            self.bytes_read += 82 * u32::from(self.speed);
            if self.bytes_read >= FILE_BYTES {
                self.stop();
            }
        }
    }
}

/// A folder is known by its place here, counted from 1.
const ROOT: u8 = 0;

/// Each name on the card, after the folder that holds it. The first `FOLDERS` are folders.
static NAMES: [(u8, &str); 8] = [
    (ROOT, "Parts"),
    (ROOT, "Toys"),
    (1, "Spares"),
    (ROOT, "Benchy.gcode"),
    (1, "Spool holder with bearings.gcode"),
    (2, "Dice.gcode"),
    (2, "Turtle.gcode"),
    (3, "Fan duct.gcode"),
];
const FOLDERS: u8 = 3;

pub struct Card {
    folder: u8,
}

/// The folders or the files in one folder. A real one would read the card for each name.
pub struct Listing {
    folder: u8,
    of_folders: bool,
}

impl Card {
    pub fn folders(&self) -> Listing {
        Listing {
            folder: self.folder,
            of_folders: true,
        }
    }

    pub fn files(&self) -> Listing {
        Listing {
            folder: self.folder,
            of_folders: false,
        }
    }

    pub fn is_at_root(&self) -> bool {
        self.folder == ROOT
    }

    pub fn enter(&mut self, index: usize) {
        self.folder = self.folders().nth(index).map_or(ROOT, |(number, _)| number);
    }

    pub fn leave(&mut self) {
        let entry = NAMES.get(usize::from(self.folder).wrapping_sub(1));
        self.folder = entry.map_or(ROOT, |&(parent, _)| parent);
    }
}

impl Listing {
    fn nth(&self, index: usize) -> Option<(u8, &'static str)> {
        let numbered = (1..).zip(&NAMES);
        let mut own = numbered.filter(|&(number, &(folder, _))| {
            folder == self.folder && (number <= FOLDERS) == self.of_folders
        });
        own.nth(index).map(|(number, &(_, name))| (number, name))
    }
}

impl List for Listing {
    fn len(&self) -> usize {
        (0..).take_while(|&index| self.nth(index).is_some()).count()
    }

    fn write_name(&self, index: usize, name: &mut impl Write) -> fmt::Result {
        name.write_str(self.nth(index).map_or("", |(_, text)| text))
    }
}
