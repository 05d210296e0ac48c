//! `lcd decode`

mod arguments;
mod backpack;
mod dump;
mod faults;
mod notes;
mod observer;
mod pins;
mod recording;
mod sigrok;
mod survey;
mod time;
mod words;

use std::fs::{self, File};
use std::io::{self, Read};
use std::ops::ControlFlow;
use std::path::Path;
use std::time::Duration;

use lcd_sim::Simulator;
use lcd_sim::replay::{Recorded, Replay, Signal};

pub(crate) use self::arguments::Arguments;
use self::arguments::Format;
use self::observer::Observer;
use self::recording::{Header, Probe, Recording};
use crate::failure::{Failure, Message, Result};
use crate::project::Inputs;
use crate::save::save;
use crate::{report, rom_argument, terminal};

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let path = &arguments.file;
    let unreadable = |error: io::Error| Failure::in_file(path, error);
    let rom = rom_argument::load(&arguments.rom)?;
    let (header, mut recording) = open(path).map_err(unreadable)?;
    let length = Duration::from_nanos(header.length_ns);
    let end = arguments.at.unwrap_or(length);
    if end > length {
        let cause = format!("the recording lasts only {length:?}; give `--at` an earlier time");
        return Err(Failure::in_file(path, cause));
    }
    let sim = arguments.simulator(header.settings.as_ref())?;
    let is_plain = arguments.pins.is_empty() && !arguments.wants_i2c();
    let (probes, recorded, mut replay) = match header.settings.as_ref().filter(|_| is_plain) {
        Some(settings) => {
            let replay = Replay::of_simulation(&sim, settings);
            let replay = replay.map_err(|error| Failure::in_file(path, error))?;
            (pins::of_simulation(&header.channels), None, replay)
        }
        None => {
            let (probes, recorded) =
                survey(&header, &mut *recording, arguments).map_err(unreadable)?;
            (probes, Some(recorded), Replay::of_recording(&sim, recorded))
        }
    };

    let has_backpack = recorded.is_some_and(|recorded| recorded.backpack.is_some());
    let log_rom = arguments.log.then_some(&*rom.table);
    let mut observer = Observer::new(&sim, log_rom, header.sample_ns, has_backpack);
    let mut printed = Ok(());
    let played = recording.play(&probes, &mut |time_ns, levels| {
        if Duration::from_nanos(time_ns) > end || printed.is_err() {
            return ControlFlow::Break(());
        }
        replay.step(time_ns, levels);
        printed = observer.step(time_ns, levels);
        ControlFlow::Continue(())
    });
    printed.and(played.map_err(unreadable))?;

    for note in recorded.into_iter().flat_map(notes::assumptions) {
        report::note(&Message::new(note));
    }
    if header.may_be_cut {
        report::warning(&Message::in_file(
            path,
            "its last line has no end, so it may be cut short",
        ));
    }
    observer.report();
    draw(&sim, arguments)
}

/// Tells the format by the content.
fn open(path: &Path) -> io::Result<(Header, Box<dyn Recording>)> {
    // It is read more than once, and opening a pipe would wait for a writer.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other(
            "this is no regular file; name a `.sr` or a `.vcd` file",
        ));
    }
    let (file, mut start) = (File::open(path)?, Vec::new());
    (&file).take(1024).read_to_end(&mut start)?;
    let (header, recording): (_, Box<dyn Recording>) = match start.trim_ascii() {
        [] => {
            return Err(io::Error::other(
                "the file is empty; save the recording again",
            ));
        }
        [b'P', b'K', ..] => sigrok::open(file).map(|(header, own)| (header, Box::new(own) as _))?,
        [b'$', ..] | [0xEF, 0xBB, 0xBF, b'$', ..] | [b'M', b'E', b'T', b'A', ..] => {
            dump::open(file).map(|(header, own)| (header, Box::new(own) as _))?
        }
        _ => {
            let cause = "this is neither a sigrok session nor a VCD; PulseView can import it and save it as one";
            return Err(io::Error::other(cause));
        }
    };
    if header.channels.is_empty() || header.length_ns == 0 {
        return Err(io::Error::other(
            "the recording holds no samples; record it again",
        ));
    }
    Ok((header, recording))
}

fn survey(
    header: &Header,
    recording: &mut dyn Recording,
    arguments: &Arguments,
) -> io::Result<(Vec<Probe>, Recorded)> {
    let probes = pins::find(&header.channels, &arguments.pins, arguments.wants_i2c());
    let probes = probes.map_err(io::Error::other)?;
    let (backpack, start) = if pins::has(&probes, Signal::Scl) {
        let (backpack, start) =
            survey::i2c(recording, &probes, arguments.address, arguments.wiring)?;
        (Some(backpack), start)
    } else {
        (None, survey::lines(recording, &probes)?)
    };
    let sample_ns = header.sample_ns;
    Ok((
        probes,
        Recorded {
            sample_ns,
            backpack,
            start,
        },
    ))
}

fn draw(sim: &Simulator, arguments: &Arguments) -> Result<()> {
    let glass = sim.glass();
    if let Some(path) = &arguments.png {
        let mut inputs = Inputs::default();
        inputs
            .files
            .extend([arguments.file.clone(), arguments.rom.clone()]);
        save(path, &glass.picture().to_png(), &inputs)?;
    }
    terminal::print(&match arguments.format {
        Format::Text => (glass.rows().iter())
            .map(|row| terminal::printable(row) + "\n")
            .collect(),
        Format::Dots => {
            let dots = glass.terminal().colour(terminal::has_colour(&io::stdout()));
            format!("{}\n", dots.terminal_width(terminal::size().columns))
        }
    })
}
