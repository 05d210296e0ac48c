//! `--interactive`

mod frame;
mod keys;
mod session;

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event};
use lcd_preview::{Action, Walk};

use super::arguments::Arguments;
use crate::failure::{Failure, Result};
use crate::{project, terminal};
use keys::Command;
use session::Session;

/// How long a `scroll` field stays in one place, in a menu that does not tick.
const STEP: Duration = Duration::from_millis(400);
/// How often a menu with a `time_out` is told the time.
const TICK: Duration = Duration::from_millis(50);

pub(super) fn run(arguments: &Arguments) -> Result<()> {
    let (mut project, flags) = (project::on_disk(), arguments.project.flags());
    let builds = lcd_preview::project::compile(&mut project, &arguments.project.files, &flags);
    project::check(&project)?;
    let builds = builds.unwrap_or_default();
    let views = lcd_preview::views(&project, &builds, &arguments.selection())?;
    let walks = Walk::all(&views, &arguments.set)?;
    if walks.is_empty() {
        return Err(Failure::new(
            "there is no `menu` to walk; add one, or drop `--interactive` to draw the screens",
        ));
    }
    if !(io::stdin().is_terminal() && io::stdout().is_terminal()) || terminal::is_dumb() {
        return Err(Failure::new(
            "`--interactive` needs a terminal for its input and its output; \
             drop it to draw every window",
        ));
    }
    follow_keys(&Session::start().map_err(failure)?, walks)
}

/// The first of the `walks` is the one that shows.
fn follow_keys(session: &Session, mut walks: Vec<Walk<'_>>) -> Result<()> {
    let (start, mut last_key) = (Instant::now(), Instant::now());
    loop {
        let now_ms = start.elapsed().as_millis() as u32;
        walks[0].act(Action::Tick { now_ms });
        let step = (last_key.elapsed().as_millis() / STEP.as_millis()) as u32;
        let lines = frame::lines(&walks[0], walks.len() > 1, step)?;
        session.paint(&lines).map_err(failure)?;
        let until_step = (STEP * (step + 1)).saturating_sub(last_key.elapsed());
        let wait = if walks[0].ticks() { TICK } else { until_step };
        if !event::poll(wait).map_err(failure)? {
            continue;
        }
        let command = match event::read().map_err(failure)? {
            Event::Key(key) => Command::of(key),
            Event::Resize(..) => {
                session.forget_painting();
                None
            }
            _ => None,
        };
        match command {
            None => continue,
            Some(Command::Quit) => return Ok(()),
            Some(Command::Suspend) => session.suspend().map_err(failure)?,
            Some(Command::NextMenu) => walks.rotate_left(1),
            Some(Command::Walk(action)) => walks[0].act(action),
        }
        last_key = Instant::now();
    }
}

fn failure(error: io::Error) -> Failure {
    Failure::new(format!("cannot use the terminal: {error}"))
}
