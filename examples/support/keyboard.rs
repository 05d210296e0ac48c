//! Lets the keys of a terminal stand in for a knob.

use std::error::Error;
use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use console::{Key, Term};
use lcd_runtime::menu::Input;

const TICK: Duration = Duration::from_millis(100);
const HELP: &str =
    "Up, Down   PageUp, PageDown: fast turn\nEnter: select   Backspace: back   q: quit";

pub(crate) fn is_present() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal()
}

/// Until the user quits, shows the drawing that `frame` gives for each input, and for each tick.
/// It is also told the milliseconds since its last call.
pub(crate) fn run(
    mut frame: impl FnMut(Option<Input>, u32) -> Result<String, Box<dyn Error>>,
) -> Result<(), Box<dyn Error>> {
    let (sender, inputs) = mpsc::channel();
    // The terminal is raw only while a key is awaited, so it is this thread that ends the loop.
    thread::spawn(move || {
        loop {
            let input = match Term::stdout().read_key_raw() {
                Ok(Key::ArrowUp) => Input::Up,
                Ok(Key::ArrowDown) => Input::Down,
                Ok(Key::PageUp) => Input::FastTurn(1),
                Ok(Key::PageDown) => Input::FastTurn(-1),
                Ok(Key::Enter | Key::ArrowRight) => Input::Select,
                Ok(Key::Backspace | Key::Escape | Key::ArrowLeft) => Input::Back,
                Ok(Key::Char('q') | Key::CtrlC) | Err(_) => return,
                Ok(_) => continue,
            };
            let _ = sender.send(input);
        }
    });
    let terminal = Term::buffered_stdout();
    let (mut input, mut next_tick, mut shown) = (None, Instant::now() + TICK, String::new());
    terminal.clear_screen()?;
    let mut last = Instant::now();
    loop {
        let passed = std::mem::replace(&mut last, Instant::now()).elapsed();
        let drawing = frame(input, passed.as_millis() as u32)?;
        if drawing != shown {
            terminal.move_cursor_to(0, 0)?;
            terminal.write_line(&format!("{drawing}\n{HELP}"))?;
            terminal.flush()?;
            shown = drawing;
        }
        input = match inputs.recv_timeout(next_tick.saturating_duration_since(Instant::now())) {
            Ok(input) => Some(input),
            Err(RecvTimeoutError::Timeout) => {
                next_tick = Instant::now() + TICK;
                None
            }
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        };
    }
}
