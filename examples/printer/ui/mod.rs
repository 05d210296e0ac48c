//! The whole interface: the display, the status screen, the main menu, and what its events do.

mod prepare;
mod settings;
mod temperature;
mod tune;

use lcd_runtime::menu::Input;

use crate::machine::{FILE_BYTES, Job, Listing, Printer};
use prepare::PrepareEvent;

lcd_runtime::screens! {
    pub display Panel { size: 20x4, rom: a00, fallback: builtin, run_time_text: ascii }

    pub languages Language { En, De = "po/printer/de.po", Pl = "po/printer/pl.po" }

    glyph nozzle = ["#####", "#####", ".###.", "..#..", ".....", "..#.."];
    glyph bed = [".#..#", "#..#.", ".#..#", "#..#.", ".....", "#####", "#####"];
    glyph folder = icon(folder);
    text version = env!("CARGO_PKG_VERSION");

    pub choice Switch for bool { true => "on", false => "off" }
    choice Target for i16 { 0 => "off", target => "{target:3}°" }
    choice Footer { Ready = "Ready to print", Paused = "Paused", Progress(read: u32, size: u32) = "{read:20|bar(0..=size)}" }

    pub menu Main for Printer (
        nozzle_now: i16 = self.nozzle.now,
        nozzle_target: i16 = self.nozzle.target,
        bed_now: i16 = self.bed.now,
        bed_target: i16 = self.bed.target,
        height: Option<u8> = self.height(),
        percent: Option<u8> = self.percent(),
        fan: bool,
        speed: u16,
        prints: u16,
        footer: Footer = footer(self),
        busy: bool = self.is_busy(),
        running: bool = self.job == Job::Running,
        paused: bool = self.job == Job::Paused,
        at_root: bool = self.card.is_at_root(),
        folders: Listing as List = self.card.folders(),
        files: Listing as List = self.card.files(),
    ) {
        time_out: 15 s,
        arrows: ["↑", "↓"],
        home: {
            "{nozzle}{nozzle_now:3}/{nozzle_target|Target}{_}{bed}{bed_now:3}/{bed_target|Target}",
            "Z {height:4.1}{_}Speed {speed:3}%",
            "SD {percent:3}%{_}Fan {fan|Switch}",
            "{footer:20}",
        },

        "Back" => back,
        "Print a file" if !busy => {
            "Back" if at_root => back,
            "{folder}.." as Up if !at_root => action Up,
            "{folder}{folders:17|scroll}" => pick folders,
            "{files:18|scroll}" => pick files then close,
        },
        "Prepare" if !busy => open prepare::Prepare(self),
        "Pause" if running => action Pause then close,
        "Resume" if paused => action Resume then close,
        "Tune" if busy => open tune::Tune(self),
        "Stop the print" if busy => {
            title: wrap 2 "Stop the print? It cannot be resumed.",
            "No, go on" => back,
            "Yes, stop" => action Stop then close,
        },
        "Settings" => open settings::Setup(self.settings),
        "About" => show { center "Example printer", center "Version {version}", "", "Prints{_}{prints:5}" },
    }
}

fn footer(printer: &Printer) -> Footer {
    match printer.job {
        Job::None => Footer::Ready,
        Job::Paused => Footer::Paused,
        Job::Running => Footer::Progress {
            read: printer.bytes_read,
            size: FILE_BYTES,
        },
    }
}

/// One pass of the firmware's loop, before it draws.
pub fn work(
    navigator: &mut MainNavigator,
    printer: &mut Printer,
    input: Option<Input>,
    now_ms: u32,
) {
    navigator.tick(now_ms, printer);
    match input.and_then(|input| navigator.handle(input, printer)) {
        Some(MainEvent::Up) => printer.card.leave(),
        Some(MainEvent::Folders(index)) => {
            printer.card.enter(index);
            navigator.go_to(MainRow::Up, printer);
        }
        Some(MainEvent::Files(index)) => printer.print(index),
        Some(MainEvent::Pause) => printer.job = Job::Paused,
        Some(MainEvent::Resume) => printer.job = Job::Running,
        Some(MainEvent::Stop) => printer.stop(),
        Some(MainEvent::Prepare(PrepareEvent::Pla)) => printer.heat(215, 60),
        Some(MainEvent::Prepare(PrepareEvent::Petg)) => printer.heat(240, 85),
        Some(MainEvent::Prepare(PrepareEvent::CoolDown)) => printer.heat(0, 0),
        // `MainEvent::Setup` tells of a setting that was kept, which a real printer would save.
        _ => {}
    }
}
