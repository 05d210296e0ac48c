//! The standard streams: data goes to one and messages to the other.

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
pub(crate) use lcd_glyphs::export::printable;

use crate::failure::{Failure, Result};

pub(crate) struct Size {
    pub(crate) columns: usize,
    pub(crate) rows: usize,
}

/// Whether a stream is a terminal whose user has not turned colour off.
pub(crate) fn has_colour(stream: &(impl RawStream + IsTerminal)) -> bool {
    IsTerminal::is_terminal(stream) && AutoStream::choice(stream) != ColorChoice::Never
}

/// Writes data to stdout. Users' text in it must be escaped already.
pub(crate) fn print(data: &str) -> Result<()> {
    let mut stdout = AutoStream::always(io::stdout().lock());
    let written = stdout.write_all(data.as_bytes());
    match written.and_then(|()| stdout.flush()) {
        Ok(()) => Ok(()),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Err(Failure::ClosedPipe),
        Err(error) => Err(Failure::new(format!("cannot write the output: {error}"))),
    }
}

/// Writes lines to stderr. Users' text in them must be escaped already.
pub(crate) fn tell(lines: &str) {
    // There is nowhere left to report that this failed.
    let _ = writeln!(AutoStream::always(io::stderr().lock()), "{lines}");
}

/// Shows the help, the version or a mistake in the arguments.
pub(crate) fn show_usage(usage: &clap::Error) -> ExitCode {
    // clap quotes arguments as they are, so its colours cannot be told from theirs.
    let is_plain = |argument: &str| printable(argument) == argument;
    let all_plain = std::env::args_os().all(|argument| is_plain(&argument.to_string_lossy()));
    if all_plain || !usage.use_stderr() {
        let _ = usage.print();
    } else {
        for line in usage.render().to_string().lines() {
            tell(&printable(line));
        }
    }
    ExitCode::from(if usage.use_stderr() { 2 } else { 0 })
}

/// The columns and the rows of the terminal, or the usual 80 and 24 if stdout is none.
pub(crate) fn size() -> Size {
    let size = terminal_size::terminal_size_of(io::stdout());
    let (columns, rows) = size.map_or((80, 24), |(width, height)| {
        (width.0.into(), height.0.into())
    });
    Size { columns, rows }
}

/// Whether the terminal takes no escapes.
pub(crate) fn is_dumb() -> bool {
    std::env::var_os("TERM").is_some_and(|name| name == "dumb")
}

/// Empties the terminal, if stdout is one that can be emptied.
pub(crate) fn clear() -> Result<()> {
    if IsTerminal::is_terminal(&io::stdout()) && !is_dumb() {
        print("\x1b[H\x1b[2J")?;
    }
    Ok(())
}
