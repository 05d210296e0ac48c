//! Decides how many pixels of an image make one dot.

use super::grid::{Grid, Layout};
use super::tone::Palette;
use super::{Point, Raster};
use crate::{Error, Options, Size};

/// No display has more rows, so an image that would is a sheet or an enlargement.
const MAX_DISPLAY_ROWS: u32 = 4;
const ONE_CELL: Size = Size {
    width: 1,
    height: 1,
};

/// The grid at the largest scale that both the image's size and its pixels allow.
pub(super) fn find_grid(
    raster: &Raster,
    layout: &Layout,
    options: &Options,
) -> Result<Grid, Error> {
    let image = raster.size();
    if let Some(scale) = layout.scale {
        return layout
            .grid(image, scale)
            .ok_or_else(|| layout.misfit(image, scale));
    }
    let shape = Shape::of(raster, options);
    let block = shape.block_side();
    let scales = (1..=image.width.min(image.height)).rev();
    let by_size: Vec<Grid> = scales.filter_map(|s| layout.grid(image, s)).collect();
    let mut by_pixels = by_size.iter().filter(|grid| block % grid.scale == 0);
    let Some(&largest) = by_pixels.next() else {
        shape.check_for_flaws(by_size.first(), None)?;
        return Err(layout.misfit(image, block));
    };
    let Some(&plain) = by_size.last().filter(|grid| grid.scale == 1) else {
        return Ok(largest);
    };
    // Whoever gives `cell` describes a sheet, which neither one cell nor one tone argues against.
    if layout.cell.is_some() {
        let is_sheet = largest.count == ONE_CELL || shape.is_uniform();
        return Ok(if is_sheet { plain } else { largest });
    }
    if largest.scale == 1 {
        shape.check_for_flaws(by_size.first(), Some(plain))?;
    } else if shape.is_uniform() && plain.count.height <= MAX_DISPLAY_ROWS {
        return Err(Error::new(format!(
            "the image is {image} pixels of one tone, so nothing tells whether it is enlarged; \
             write `{{ scale: 1 }}` for {} cells or `{{ scale: {} }}` for {}",
            plain.count, largest.scale, largest.count
        )));
    }
    Ok(largest)
}

/// A rough division of the pixels into ink and paper, which is enough to show their edges.
struct Shape {
    size: Size,
    is_ink: Vec<bool>,
}

impl Shape {
    fn of(raster: &Raster, options: &Options) -> Self {
        let palette = Palette::rough(raster.pixels(), options);
        Self {
            size: raster.size(),
            is_ink: raster.pixels().map(|c| palette.leans_lit(c)).collect(),
        }
    }

    fn at(&self, point: Point) -> bool {
        self.is_ink[(point.y * self.size.width + point.x) as usize]
    }

    fn is_uniform(&self) -> bool {
        !self.is_ink.contains(&!self.is_ink[0])
    }

    /// The side of the largest squares of one tone that tile the image.
    fn block_side(&self) -> u32 {
        let mut side = gcd(self.size.width, self.size.height);
        let mut above: &[bool] = &[];
        for (y, row) in (0..).zip(self.is_ink.chunks(self.size.width as usize)) {
            if row != above {
                let edges = (1..)
                    .zip(row.windows(2))
                    .filter(|(_, pair)| pair[0] != pair[1]);
                side = edges.fold(gcd(side, y), |side, (x, _)| gcd(side, x));
            }
            above = row;
        }
        side
    }

    /// Refuses an enlargement with a few stray pixels, which would otherwise pass for a sheet.
    fn check_for_flaws(&self, enlarged: Option<&Grid>, plain: Option<Grid>) -> Result<(), Error> {
        const INK_PER_STRAY: usize = 5;
        let Some(grid) = enlarged.filter(|grid| grid.scale > MAX_DISPLAY_ROWS) else {
            return Ok(());
        };
        let (mut strays, mut first_stray) = (0, None);
        for corner in grid.dots() {
            let pixels = corner.square(grid.scale);
            let ink = pixels.clone().filter(|&point| self.at(point)).count();
            let is_ink = ink * 2 > (grid.scale * grid.scale) as usize;
            for point in pixels.filter(|&point| self.at(point) != is_ink) {
                strays += 1;
                first_stray.get_or_insert(point);
            }
        }
        let ink = self.is_ink.iter().filter(|&&is_ink| is_ink).count();
        let is_nearly_enlarged = strays * INK_PER_STRAY < ink.min(self.is_ink.len() - ink);
        let Some(stray) = first_stray.filter(|_| is_nearly_enlarged) else {
            return Ok(());
        };
        let or_sheet = plain.map_or(String::new(), |plain| {
            format!(", or `{{ scale: 1 }}` for a sheet of {} cells", plain.count)
        });
        Err(Error::new(format!(
            "the image is {size} pixels and looks enlarged {scale} times, but pixel {stray} differs \
             from the rest of its dot; write `{{ scale: {scale} }}` to go by most of each dot's \
             pixels{or_sheet}",
            size = self.size,
            scale = grid.scale,
        )))
    }
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}
