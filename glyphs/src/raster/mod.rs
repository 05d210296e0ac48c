//! Turns an image into cells: decode it, find its grid, then tell ink from paper.

mod bmp;
mod colour;
mod decode;
mod enlargement;
mod grid;
mod netpbm;
mod pixels;
mod point;
mod shape;
mod tone;

use self::colour::Colour;
use self::grid::{Grid, Layout};
use self::pixels::Pixels;
use self::point::Point;
use self::shape::Shape;
use self::tone::Palette;
use crate::cell::{Cell, CellSize};
use crate::error::Error;
use crate::format::ImageFormat;
use crate::options::{Options, Wanted};
use crate::picture::{Picture, pack};

/// The whole image as one picture, or each of the cells that are asked for. No others are read.
pub(crate) fn read(
    bytes: &[u8],
    format: ImageFormat,
    options: &Options,
    size: CellSize,
    wanted: Wanted,
    warnings: &mut Vec<Error>,
) -> Result<Vec<Picture>, Error> {
    let layout = Layout::new(options, size)?;
    let pixels = decode::pixels(bytes, format)?;
    let sheet = Sheet::new(&pixels, &layout, options, warnings)?;
    let (count, rows) = (sheet.grid.cell_count(), sheet.grid.cell.height as usize);
    let indices = options
        .index
        .map_or(Ok(0..count), |index| index.among(count))?;
    let cells = indices
        .map(|index| sheet.cell(index))
        .collect::<Result<Vec<_>, _>>()?;
    Ok(match (wanted, options.index) {
        (Wanted::Picture, None) => vec![Picture::of_cells(
            cells,
            sheet.grid.count.width as usize,
            rows,
        )],
        _ => cells
            .into_iter()
            .map(|cell| Picture::single(cell, rows))
            .collect(),
    })
}

/// An image whose grid and tones are known.
struct Sheet<'a> {
    pixels: &'a Pixels,
    grid: Grid,
    palette: Palette,
    options: &'a Options,
}

impl<'a> Sheet<'a> {
    fn new(
        pixels: &'a Pixels,
        layout: &Layout,
        options: &'a Options,
        warnings: &mut Vec<Error>,
    ) -> Result<Self, Error> {
        let shape = Shape::of(pixels, options);
        let grid = enlargement::find_grid(&shape, layout)?;
        if options.gap.is_none() {
            warnings.extend(shape.check_for_gaps(&grid)?);
        }
        // Gaps and margins may hold rulings and labels in any colour, so they have no say in the tones.
        let palette = if grid.area() == pixels.size.width * pixels.size.height {
            shape.palette
        } else {
            Palette::rough(rows_without_gaps(pixels, &grid), options)
        };
        palette.check(pixels.size)?;
        Ok(Self {
            pixels,
            grid,
            palette,
            options,
        })
    }

    fn cell(&self, index: usize) -> Result<Cell, Error> {
        let Grid { cell, scale, .. } = self.grid;
        let corner = self.grid.corner(index);
        let mut rows = [0; Cell::MAX_ROWS];
        for (down, row) in (0..cell.height).zip(&mut rows) {
            let y = corner.y + down * scale;
            let dots = (0..cell.width).map(|across| {
                self.dot(Point {
                    x: corner.x + across * scale,
                    y,
                })
            });
            *row = pack(dots.collect::<Result<Vec<_>, _>>()?);
        }
        Ok(Cell::from_rows(rows))
    }

    /// Whether the square of pixels that makes one dot is lit.
    fn dot(&self, corner: Point) -> Result<bool, Error> {
        let scale = self.grid.scale;
        let is_lit = |point| self.palette.is_lit(self.pixels.at(point), point);
        if scale == 1 {
            return is_lit(corner);
        }
        let mut lit = 0;
        for point in corner.square(scale) {
            lit += u32::from(is_lit(point)?);
        }
        let unlit = scale * scale - lit;
        // Smoothing rounds a dot's corners off, and whoever gives a threshold expects some of that.
        let majority = if self.options.threshold.is_some() {
            1
        } else {
            3
        };
        if lit.max(unlit) > majority * lit.min(unlit) {
            return Ok(lit > unlit);
        }
        let error = Error::new(format!(
            "the {scale}x{scale} pixels from {corner} should be one dot, but {lit} are lit and \
             {unlit} are not; correct `scale`, or enlarge the image without smoothing"
        ));
        Err(match self.options.scale {
            Some(_) => error.in_option("scale"),
            None => error,
        })
    }
}

fn rows_without_gaps(pixels: &Pixels, grid: &Grid) -> impl Iterator<Item = Vec<Colour>> {
    let spread = |start: u32| start..start + grid.scale;
    let columns: Vec<u32> = grid.dot_columns().flat_map(spread).collect();
    pixels
        .changing(grid.dot_rows().flat_map(spread))
        .map(move |y| {
            let mut row = pixels.row(y);
            let (mut kept, colours, columns) = (0, &mut row[..], &columns[..]);
            while kept < columns.len() {
                colours[kept] = colours[columns[kept] as usize];
                kept += 1;
            }
            row.truncate(kept);
            row
        })
}
