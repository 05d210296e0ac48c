//! Glyphs given as one number for each row.

use super::fault::Fault;
use crate::cell::{CELL_WIDTH, Cell, CellSize};
use crate::error::Error;
use crate::picture::Picture;

/// The numbers between one pair of brackets, and the line of each.
#[derive(Clone, Default)]
pub(crate) struct Run {
    pub(crate) values: Vec<u32>,
    pub(crate) lines: Vec<usize>,
}

impl Run {
    pub(crate) fn has_high_bits(&self) -> bool {
        self.values.iter().any(|&row| row > Cell::FULL_ROW.into())
    }

    pub(crate) fn cut(&self, length: usize) -> Vec<Self> {
        let parts = self.values.chunks(length).zip(self.lines.chunks(length));
        let run = |(values, lines): (&[u32], &[usize])| Self {
            values: values.to_vec(),
            lines: lines.to_vec(),
        };
        parts.map(run).collect()
    }

    pub(crate) fn has_lines_of(&self, length: usize) -> bool {
        self.lines
            .chunk_by(PartialEq::eq)
            .all(|line| line.len() == length)
    }

    /// Eight lines of seven rows are eight short glyphs, which must not pass for seven whole ones.
    pub(crate) fn check_lines(&self, cell_rows: usize) -> Result<(), Error> {
        let mut rows_before = 0;
        for line in self.lines.chunk_by(PartialEq::eq) {
            let begun = rows_before % cell_rows;
            if begun > 0 && begun + line.len() > cell_rows {
                let message = format!(
                    "a glyph of {cell_rows} rows would end in the middle of this line; \
                     give each glyph {cell_rows} numbers, or put each in brackets"
                );
                return Err(Error::on_line(line[0], message));
            }
            rows_before += line.len();
        }
        Ok(())
    }
}

/// Clears bits 5 to 7 in the bytes of whole cells, as the controller does, and says if any was set.
///
/// Programs set them to keep zeros out of a glyph that is also a C string, so its NUL goes too.
pub(crate) fn drop_high_bits(runs: &mut [Run], size: CellSize) -> bool {
    let rows = size.rows();
    let is_cells = |run: &Run| {
        let is_string = run.values.len() == rows + 1 && run.values[rows] == 0;
        (is_string || run.values.len() % rows == 0) && run.values.iter().all(|&row| row <= 0xFF)
    };
    if !runs.iter().any(Run::has_high_bits) || !runs.iter().all(is_cells) {
        return false;
    }
    for run in runs {
        let length = run.values.len() / rows * rows;
        run.values.truncate(length);
        run.lines.truncate(length);
        for row in &mut run.values {
            *row &= u32::from(Cell::FULL_ROW);
        }
    }
    true
}

/// Reads the lists of an array that starts on the line `start`. `are_bare_bits` says that every
/// number is written as `0` or `1`.
pub(crate) fn read_runs(
    runs: &[Run],
    are_bare_bits: bool,
    start: usize,
    size: CellSize,
) -> Result<Vec<Picture>, Error> {
    let values = || runs.iter().flat_map(|run| &run.values);
    let may_be_dots = are_bare_bits && runs.iter().all(|run| run.values.len() % CELL_WIDTH == 0);
    if may_be_dots && values().count() > size.rows() && values().any(|&value| value == 1) {
        let message = "these numbers look like single dots, and each must be a whole row; \
                       write a row as `01110`, or as `0b01110`";
        return Err(Error::on_line(start, message));
    }
    let mut glyphs = Vec::new();
    for run in runs {
        glyphs.extend(read(&run.values, size).map_err(|fault| fault.in_file(&run.lines, start))?);
    }
    Ok(glyphs)
}

/// Reads the rows of one glyph, or of several whole glyphs.
pub(crate) fn read(rows: &[u32], size: CellSize) -> Result<Vec<Picture>, Fault> {
    if rows.is_empty() {
        return Err(Fault::no_rows("0b01110"));
    }
    let narrow = |(index, &row): (usize, &u32)| {
        let byte = u8::try_from(row).ok().filter(|&row| row <= Cell::FULL_ROW);
        byte.ok_or_else(|| {
            let message = format!(
                "{row} (0x{row:02X}, 0b{row:b}) has more than five bits; \
                 a row goes from 0 to 31 (0x1F), with bit 4 as its leftmost dot"
            );
            Fault::in_row(index, message)
        })
    };
    let rows = rows.iter().enumerate().map(narrow);
    let rows = rows.collect::<Result<Vec<u8>, Fault>>()?;
    let (count, cell_rows) = (rows.len(), size.rows());
    if count > cell_rows && count % cell_rows != 0 {
        let message = format!(
            "the list has {count} rows, and a cell has {cell_rows}; \
             give at most {cell_rows}, or {cell_rows} for each of several glyphs"
        );
        return Err(Fault::in_row(count - count % cell_rows, message));
    }
    let glyph = |rows: &[u8]| Picture::single(Cell::from_rows(rows.iter().copied()), rows.len());
    Ok(rows.chunks(cell_rows).map(glyph).collect())
}
