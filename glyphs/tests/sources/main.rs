//! Every kind of glyph source, through the crate's public interface.

mod art;
mod bdf;
mod byte_lists;
mod code;
mod configs;
mod doubts;
mod files;
#[cfg(feature = "image")]
mod images;
mod properties;
mod reference;
#[cfg(feature = "image")]
mod sheets;
mod stock;
mod transforms;

use lcd_glyphs::{CellSize, Error, Options, Picture, Size, Wanted, from_bytes, list};

const SIZE: CellSize = CellSize::Dots5x8;

/// `options!(flip: true, cell: size(5, 7))`: the default options but for those named.
macro_rules! options {
    ($($name:ident: $value:expr),*) => {
        lcd_glyphs::Options { $($name: $value.into(),)* ..Default::default() }
    };
}
use options;

#[cfg_attr(not(feature = "image"), allow(dead_code))]
fn size(width: u32, height: u32) -> Size {
    Size { width, height }
}

fn cells(picture: &Picture) -> Vec<[u8; 8]> {
    let cells = picture.cells().iter();
    cells
        .map(|cell| cell.rows(SIZE).try_into().unwrap())
        .collect()
}

fn picture(file: impl AsRef<[u8]>, options: &Options) -> Result<Picture, Error> {
    from_bytes(file.as_ref(), options, SIZE, Wanted::Picture).map(|reading| reading.picture)
}

#[track_caller]
fn set(file: impl AsRef<[u8]>, options: &Options) -> Vec<[u8; 8]> {
    cells(
        &from_bytes(file.as_ref(), options, SIZE, Wanted::Set)
            .unwrap()
            .picture,
    )
}

#[track_caller]
fn warnings(file: impl AsRef<[u8]>, options: &Options) -> Vec<String> {
    let reading = from_bytes(file.as_ref(), options, SIZE, Wanted::Set).unwrap();
    reading.warnings.iter().map(Error::to_string).collect()
}

/// The names of the glyphs that `charset!` takes.
#[track_caller]
fn names(file: impl AsRef<[u8]>) -> Vec<String> {
    let items = list(file.as_ref(), &options!(), SIZE).unwrap().items;
    let taken = items.into_iter().filter(|item| item.picture.is_some());
    taken.map(|item| item.name).collect()
}

fn named(file: impl AsRef<[u8]>, name: &str) -> Result<Vec<[u8; 8]>, Error> {
    picture(file, &options!(name: name.to_owned())).map(|picture| cells(&picture))
}

/// Asserts that there is an error, whose message holds all of `words`.
#[track_caller]
fn refused<T: std::fmt::Debug>(outcome: Result<T, Error>, words: &[&str]) -> Error {
    let error = outcome.unwrap_err();
    for word in words {
        assert!(error.to_string().contains(word), "no {word:?} in: {error}");
    }
    error
}
