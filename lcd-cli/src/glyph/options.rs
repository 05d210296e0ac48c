//! The options of `glyph!`, as flags.

use lcd_glyphs::option_text::{self, Parsed, ink, selection, size};
use lcd_glyphs::{Ink, Options, Selection, Size};

#[derive(clap::Args)]
#[command(next_help_heading = "Options of glyph!")]
pub(super) struct Flags {
    /// The dots of each cell of an image, such as 5x7
    #[arg(long, value_name = "WxH", value_parser = size)]
    cell: Option<Size>,
    /// The dots between the cells of an image, such as 1x0
    #[arg(long, value_name = "WxH", value_parser = size)]
    gap: Option<Size>,
    /// The dots left of and above the first cell of an image
    #[arg(long, value_name = "WxH", value_parser = size)]
    margin: Option<Size>,
    /// The pixels across one dot of an image
    #[arg(long, value_name = "N")]
    scale: Option<u32>,
    /// The tone of an image that is lit: dark (the default) or light
    #[arg(long, value_parser = ink)]
    ink: Option<Ink>,
    /// The lowest brightness that counts as light, from 0 to 255
    #[arg(long, value_name = "N")]
    threshold: Option<u8>,
    /// The cells to keep, counted from 0: 33, 3..7, 3..=6 or 3..
    #[arg(long, value_parser = selection)]
    index: Option<Selection>,
    /// The glyph to take from an art file, source code or a configuration
    #[arg(long)]
    name: Option<String>,
    /// The characters to take from a BDF font: abc, or a range such as a..=z
    #[arg(long, value_name = "CHARS", value_parser = characters, allow_hyphen_values = true)]
    char: Option<Characters>,
    /// Swap left and right
    #[arg(long)]
    mirror: bool,
    /// Swap top and bottom
    #[arg(long)]
    flip: bool,
    /// Swap lit and unlit
    #[arg(long)]
    invert: bool,
}

#[derive(Clone)]
struct Characters(Vec<char>);

impl Flags {
    pub(super) fn to_options(&self) -> Options {
        Options {
            cell: self.cell,
            gap: self.gap,
            margin: self.margin,
            scale: self.scale,
            ink: self.ink,
            threshold: self.threshold,
            index: self.index,
            name: self.name.clone(),
            chars: self.char.clone().map(|Characters(characters)| characters),
            mirror: self.mirror,
            flip: self.flip,
            invert: self.invert,
        }
    }
}

/// Rewrites each remedy such as `{ cell: 5x7, gap: 1x0 }` as `--cell 5x7 --gap 1x0`.
pub(super) fn as_flags(message: &str) -> String {
    let mut pieces = message.split("`{ ");
    let mut rewritten = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        rewritten += &match piece.split_once(" }`") {
            Some((options, rest)) => {
                let flags = options.replace(", ", " --").replace(": ", " ");
                format!("`--{flags}`{rest}")
            }
            None => format!("`{{ {piece}"),
        };
    }
    rewritten
}

fn characters(text: &str) -> Parsed<Characters> {
    option_text::characters(&lcd_compiler::compose(text)).map(Characters)
}
