//! A picture as a PNG that reads back.

use image::codecs::png::PngEncoder;
use image::{GrayImage, Luma};

use crate::cell::{CELL_WIDTH, CellSize};
use crate::error::Error;
use crate::options::{Options, Wanted};
use crate::picture::Picture;
use crate::source::from_bytes;

/// The pixels across a dot, where the image stays small enough to be read.
const SCALE: usize = 10;
const MAX_PIXELS: usize = 4096;

/// An image of black dots on white.
pub struct Png {
    /// The file.
    pub bytes: Vec<u8>,
    /// What must follow its path, if it could be taken for another grid: `{ scale: 10, gap: 0x0 }`.
    pub options: Option<String>,
}

/// Draws a picture, enlarged.
///
/// # Errors
///
/// The picture is too large for an image that can be read.
pub fn png(picture: &Picture, size: CellSize) -> Result<Png, Error> {
    let (width, height) = (picture.columns() * CELL_WIDTH, picture.rows() * size.rows());
    let scale = SCALE.min(MAX_PIXELS / width.max(height));
    if scale == 0 {
        return Err(Error::new(format!(
            "the image would be over {MAX_PIXELS} pixels across; save fewer glyphs at a time"
        )));
    }
    let image = GrayImage::from_fn((width * scale) as u32, (height * scale) as u32, |x, y| {
        let is_lit = picture.is_lit(x as usize / scale, y as usize / scale, size);
        Luma([if is_lit { 0 } else { u8::MAX }])
    });
    let mut bytes = Vec::new();
    (image.write_with_encoder(PngEncoder::new(&mut bytes)))
        .map_err(|error| Error::new(error.to_string()))?;
    let read = from_bytes(&bytes, &Options::default(), size, Wanted::Picture);
    let is_plain = read.is_ok_and(|read| {
        read.warnings.is_empty() && read.picture.to_art(size) == picture.to_art(size)
    });
    let options = (!is_plain).then(|| format!("{{ scale: {scale}, gap: 0x0 }}"));
    Ok(Png { bytes, options })
}
