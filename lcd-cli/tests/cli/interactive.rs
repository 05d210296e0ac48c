//! `lcd preview --interactive`, in a pseudo-terminal.

use std::os::unix::process::ExitStatusExt;

use lcd_runtime::menu::Input::{self, Back, Down, FastTurn, Select, Up};
use rustix::process::Signal;

use crate::menus::fixture::{Language, SetupNavigator};
use crate::menus::{FIXTURE, SETTINGS, firmware_glass, setup};
use crate::pseudo_terminal::Terminal;
use crate::support::{Folder, PANEL, block};

const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const PAGE_UP: &str = "\x1b[5~";
const PAGE_DOWN: &str = "\x1b[6~";

/// With ten rows there is no room for dots, so the glass is text.
fn start(rows: u16) -> Terminal {
    let arguments = [&["preview", FIXTURE, "--interactive"], &SETTINGS[..]].concat();
    let terminal = Terminal::run(&arguments, 80, rows);
    terminal.expect("q quit");
    terminal.expect_taken();
    terminal
}

#[test]
fn each_input_gives_the_dots_and_the_cursor_of_the_firmware() {
    #[rustfmt::skip]
    let inputs = [
        Down, Select, Down, Down, FastTurn(-1), Select, // `target`, through zero
        Down, Select, Up, Select, Down, Back,           // the time, undone
        Down, Select, Select, Up, Select,               // `mode`
        Down, Select,                                   // `fan`
        Down, Select, Up, Up, Select,                   // `gain`
        Down, Select, Down, Select,                     // `unit`
        Down, Select, Up, Select, Down, Select, Back,   // `pin`
    ];
    let key = |input: Input| match input {
        Up => UP,
        Down => DOWN,
        Select => RIGHT,
        Back => LEFT,
        _ => PAGE_DOWN,
    };
    let (mut terminal, mut navigator, mut setup) = (start(24), SetupNavigator::new(), setup());
    for input in inputs {
        terminal.press(key(input));
        navigator.handle(input, &mut setup);
        terminal.expect(&firmware_glass(&navigator, &setup, Language::En, 0).to_string());
    }
    terminal.press("l");
    terminal.expect(&firmware_glass(&navigator, &setup, Language::Pl, 0).to_string());
    terminal.expect(
        "event 6: Pin, pin = \"51\"\n\
         event 5: Unit, unit = Unit::Metric\n\
         event 4: Gain, gain = 0.5\n\
         event 3: Fan, fan = true\n\
         event 2: Mode, mode = Cool\n\
         event 1: Target, target = -55",
    );
}

#[test]
fn the_other_keys_do_what_the_help_says() {
    let mut terminal = start(10);
    let steps = [
        ("\r", "event 1: Start"),
        ("l", "│>Włącz          │"),
        ("l1", "│>Stop           │"),
        ("\x1b", "event 2: Closed"),
        (DOWN, "│>Target      0.5│"),
        (" ", "│=Target      0.5│"),
        (PAGE_UP, "│=Target      5.5│"),
        ("r", "│>Stop           │\n│ Target      0.5│"),
        (PAGE_DOWN, "│>Time      23:07│"),
        ("\r", "│=Time      2\x1b[4m3\x1b[24m:07│"),
        ("\x7f", "│>Time      23:07│"),
        ("\t", "│>No             │"),
        ("\t", "│>Time      23:07│"),
        (&format!("{DOWN}\r{}", DOWN.repeat(5)), "│>"),
        ("\r", "event 3: Files(0)"),
        // The selected name scrolls by itself.
        ("", "gcode"),
    ];
    for (keys, shown) in steps {
        terminal.press(keys);
        terminal.expect(shown);
    }
    terminal.resize(80, 24);
    terminal.expect(&format!("╭{}╮", "─".repeat(50)));
}

#[test]
fn a_walk_follows_open_into_another_file_and_times_out() {
    let folder = Folder::with_block(&format!(
        r#"{PANEL} menu Main for App {{
            time_out: 2 s, home: {{ "Idle" }}, "Network" => open net::Net(self.net),
        }}"#
    ));
    let net = r#"use crate::Panel; menu Net for Config (port: u8) {
        title: "Network", "Port {port:3}" => edit port in 1..=99,
    }"#;
    folder.write("src/ui/net.rs", block(net));
    let file = folder.path("src/ui.rs");
    let arguments = ["preview", file.to_str().unwrap(), "-i", "--set=Net.port=7"];
    let mut terminal = Terminal::run(&arguments, 80, 10);
    terminal.expect("│Idle            │");
    terminal.press(&format!("\r\r\r{UP}\r"));
    terminal.expect("event 1: Net(Port), port = 8");
    terminal.expect("│Idle            │");
    terminal.expect("event 2: Closed");
}

#[test]
fn a_key_that_quits_restores_the_terminal() {
    for key in ["q", "\x03", "\x04", "\x1c"] {
        let mut terminal = start(24);
        terminal.press(key);
        terminal.expect_restored();
        assert!(terminal.status().success());
    }
}

#[test]
fn a_signal_restores_the_terminal_and_still_ends_the_program() {
    // `QUIT` is handled alike, but would leave a core file.
    for signal in [Signal::TERM, Signal::INT, Signal::HUP] {
        let mut terminal = start(24);
        terminal.signal(signal);
        terminal.expect_restored();
        assert_eq!(terminal.status().signal(), Some(signal.as_raw()));
    }
}

#[test]
fn a_stopped_job_gives_the_terminal_back_until_it_is_resumed() {
    let mut terminal = start(10);
    terminal.press("\x1a");
    terminal.expect_restored();
    terminal.wait_until_stopped();
    terminal.signal(Signal::CONT);
    terminal.expect_taken();
    terminal.press(DOWN);
    terminal.expect("│>Target      0.5│");
}
