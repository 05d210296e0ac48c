//! Encodes pages as programs, with whatever they repeat stored once in a pool.

use std::collections::{HashMap, HashSet};

use crate::display::{Address, Geometry};
use crate::encoding::{
    BLANK, END, RUN_BLANKS, RUN_FIELD, RUN_INLINE, RUN_LENGTH_MASK, RUN_POOL, SELECT_LOWER,
    SELECT_UPPER, SET_DDRAM_ADDRESS,
};
use crate::model::{Byte, Page, Screen};
use crate::table::{LARGEST_TABLE, with_offsets};

const LONGEST_RUN: usize = RUN_LENGTH_MASK as usize + 1;
/// An operation and its offset.
const POOL_REFERENCE_BYTES: usize = 3;
/// Fewer blanks between words cost less as text than as a run that cuts the text in two.
const SHORTEST_GAP: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Op {
    /// A Set Address instruction or a `SELECT_*`.
    Go(u8),
    Bytes(Vec<u8>),
    Blanks(usize),
    /// Bytes of the fields' buffer, by `RUN_FIELD` or a frame's `RUN_POOL`.
    Buffer {
        kind: u8,
        start: usize,
        length: usize,
    },
}

/// Where a page's fixed bytes are read from.
#[derive(Clone, Copy)]
enum Text {
    InProgram,
    /// In the fields' buffer from this index: every cell in the order of their addresses, and then
    /// the dots of the fixed glyphs.
    Unpacked(usize),
}

impl Text {
    fn after(self, bytes: usize) -> Self {
        match self {
            Self::InProgram => self,
            Self::Unpacked(start) => Self::Unpacked(start + bytes),
        }
    }
}

/// One language's program.
#[derive(PartialEq, Eq, Hash)]
struct Plan {
    /// The glyphs that no field changes, which a driver that has loaded them can pass over.
    fixed_glyphs: Vec<Op>,
    rest: Vec<Op>,
}

impl Plan {
    fn texts(&self) -> impl Iterator<Item = &[u8]> {
        texts(&self.fixed_glyphs).chain(texts(&self.rest))
    }

    fn encode(&self, pool: &Pool<'_>) -> Vec<u8> {
        let glyphs = encode(&self.fixed_glyphs, pool);
        [
            &[glyphs.len() as u8],
            &*glyphs,
            &encode(&self.rest, pool),
            &[END],
        ]
        .concat()
    }
}

/// Fills in the program of every screen that is not packed, and gives the pool.
pub(crate) fn link(screens: &mut [Screen], geometry: Geometry) -> Vec<u8> {
    let mut screens = Vec::from_iter(screens.iter_mut().filter(|it| it.packed.is_none()));
    let plans: Vec<Vec<Plan>> = screens
        .iter()
        .map(|screen| {
            screen
                .pages
                .iter()
                .map(|page| plan(page, Text::InProgram, geometry))
                .collect()
        })
        .collect();
    let pool = Pool::new(&plans);
    for (screen, plans) in screens.iter_mut().zip(&plans) {
        let mut programs: Vec<_> = plans.iter().map(|plan| plan.encode(&pool)).collect();
        for (page, program) in screen.pages.iter_mut().zip(&programs) {
            page.program_bytes = program.len();
        }
        let pooled: HashSet<_> = plans
            .iter()
            .flat_map(Plan::texts)
            .filter(|text| pool.offsets.contains_key(text))
            .collect();
        screen.pooled_bytes = pooled.into_iter().map(<[u8]>::len).sum();
        screen.program = if programs.len() == 1 {
            programs.remove(0)
        } else {
            with_offsets(&programs)
        };
    }
    pool.bytes
}

/// The program of a page that has no text, and is the same in all of so many languages.
pub(crate) fn link_alone(page: &Page, languages: usize, geometry: Geometry) -> Vec<u8> {
    let program = plan(page, Text::InProgram, geometry).encode(&Pool::default());
    match languages {
        1 => program,
        _ => with_offsets(&vec![program; languages]),
    }
}

/// The program of a page whose text is unpacked into the fields' buffer at `start`.
pub(crate) fn frame(page: &Page, start: usize, geometry: Geometry) -> Vec<u8> {
    plan(page, Text::Unpacked(start), geometry).encode(&Pool::default())
}

pub(crate) fn rows_by_address(geometry: Geometry) -> Vec<usize> {
    let mut rows = Vec::from_iter(0..geometry.rows);
    rows.sort_by_key(|row| geometry.address(0, *row));
    rows
}

fn texts(ops: &[Op]) -> impl Iterator<Item = &[u8]> {
    ops.iter().filter_map(|op| match op {
        Op::Bytes(bytes) => Some(bytes.as_slice()),
        _ => None,
    })
}

fn select(controller: usize) -> Op {
    Op::Go([SELECT_UPPER, SELECT_LOWER][controller])
}

/// Loads those of the page's slots whose dots are fixed, or the others.
fn load_slots(page: &Page, fixed: bool, mut text: Text, geometry: Geometry) -> Vec<Op> {
    let mut ops = Vec::new();
    let (mut selected, mut counter) = (None, None);
    for slot in (page.slots.iter()).filter(|it| matches!(it.rows[0], Byte::Fixed(_)) == fixed) {
        let controller = slot.index / geometry.slots();
        if page.has_halves(geometry) && selected != Some(controller) {
            ops.push(select(controller));
            (selected, counter) = (Some(controller), None);
        }
        let address = geometry.slot_address(slot.index % geometry.slots());
        ops.extend((counter != Some(address)).then_some(Op::Go(address)));
        push_runs(&slot.rows, text, &mut ops);
        text = text.after(slot.rows.len());
        counter = Some(address + slot.rows.len() as u8);
    }
    ops
}

/// Glyphs first, then the cells in the order of their addresses.
fn plan(page: &Page, text: Text, geometry: Geometry) -> Plan {
    let dots = text.after(geometry.columns * geometry.rows);
    let fixed_glyphs = load_slots(page, true, dots, geometry);
    let mut ops = load_slots(page, false, dots, geometry);

    let stretch = geometry.columns.min(geometry.line_length());
    let mut stretches: Vec<(Address, Text, &[Byte])> = Vec::new();
    for (nth, row) in rows_by_address(geometry).into_iter().enumerate() {
        for (column, cells) in (0..).step_by(stretch).zip(page.cells[row].chunks(stretch)) {
            let text = text.after(nth * geometry.columns + column);
            stretches.push((geometry.address(column, row), text, cells));
        }
    }

    let mut counter = None;
    for (start, text, cells) in stretches {
        if geometry.controllers() > 1 && start.instruction == SET_DDRAM_ADDRESS {
            ops.push(select(start.controller));
        }
        if counter != Some(start) {
            ops.push(Op::Go(start.instruction));
        }
        push_runs(cells, text, &mut ops);
        counter = Some(
            cells
                .iter()
                .fold(start, |address, _| geometry.after(address)),
        );
    }
    Plan {
        fixed_glyphs,
        rest: ops,
    }
}

fn push_runs(bytes: &[Byte], text: Text, ops: &mut Vec<Op>) {
    let Text::Unpacked(start) = text else {
        return push_own_runs(bytes, ops);
    };
    for (index, byte) in (start..).zip(bytes) {
        match *byte {
            Byte::Fixed(_) => push_buffer(RUN_POOL, index, 1, ops),
            Byte::Field(index) => push_buffer(RUN_FIELD, index, 1, ops),
        }
    }
}

fn push_buffer(kind: u8, start: usize, length: usize, ops: &mut Vec<Op>) {
    match ops.last_mut() {
        Some(Op::Buffer {
            kind: same,
            start: first,
            length: so_far,
        }) if *same == kind && *first + *so_far == start => *so_far += length,
        _ => ops.push(Op::Buffer {
            kind,
            start,
            length,
        }),
    }
}

/// Text is not joined to the text before it, so that a row or a glyph can be shared by itself.
fn push_own_runs(bytes: &[Byte], ops: &mut Vec<Op>) {
    let is_blank = |byte: &Byte| *byte == Byte::Fixed(BLANK);
    let together = |a: &Byte, b: &Byte| match (a, b) {
        (Byte::Field(a), Byte::Field(b)) => a + 1 == *b,
        (Byte::Fixed(_), Byte::Fixed(_)) => is_blank(a) == is_blank(b),
        _ => false,
    };
    let runs: Vec<&[Byte]> = bytes.chunk_by(together).collect();
    let is_text = |index: usize| {
        runs.get(index)
            .is_some_and(|run| matches!(run[0], Byte::Fixed(_)))
    };
    let mut in_text = false;
    for (index, run) in runs.iter().enumerate() {
        let length = run.len();
        let is_gap = is_blank(&run[0])
            && (length >= SHORTEST_GAP || !(in_text && (length == 1 || is_text(index + 1))));
        let fixed = run.iter().filter_map(|byte| {
            if let Byte::Fixed(byte) = byte {
                Some(*byte)
            } else {
                None
            }
        });
        match (run[0], ops.last_mut()) {
            (Byte::Field(start), _) => push_buffer(RUN_FIELD, start, length, ops),
            (_, Some(Op::Blanks(so_far))) if is_gap => *so_far += length,
            _ if is_gap => ops.push(Op::Blanks(length)),
            (_, Some(Op::Bytes(text))) if in_text => text.extend(fixed),
            _ => ops.push(Op::Bytes(fixed.collect())),
        }
        in_text = matches!(ops.last(), Some(Op::Bytes(_)));
    }
}

#[derive(Default)]
struct Pool<'a> {
    bytes: Vec<u8>,
    offsets: HashMap<&'a [u8], usize>,
}

impl<'a> Pool<'a> {
    /// Takes whatever is smaller stored once and referred to than stored each time.
    fn new(screens: &'a [Vec<Plan>]) -> Self {
        let mut order = Vec::new();
        let mut counts: HashMap<&[u8], usize> = HashMap::new();
        for plans in screens {
            // Languages with the same program share all of it.
            let mut seen = HashSet::new();
            for text in plans
                .iter()
                .filter(|plan| seen.insert(*plan))
                .flat_map(Plan::texts)
            {
                let count = counts.entry(text).or_default();
                order.extend((*count == 0).then_some(text));
                *count += 1;
            }
        }
        let mut pool = Self::default();
        for text in order {
            let (count, runs) = (counts[text], text.len().div_ceil(LONGEST_RUN));
            let saves =
                count * (text.len() + runs) > text.len() + count * runs * POOL_REFERENCE_BYTES;
            if saves && pool.bytes.len() + text.len() <= LARGEST_TABLE {
                pool.offsets.insert(text, pool.bytes.len());
                pool.bytes.extend(text);
            }
        }
        pool
    }
}

fn encode(ops: &[Op], pool: &Pool<'_>) -> Vec<u8> {
    let is_inline =
        |op: &Op| matches!(op, Op::Bytes(text) if !pool.offsets.contains_key(text.as_slice()));
    let mut code = Vec::new();
    let mut runs =
        |kind: u8, length: usize, operands: &dyn Fn(std::ops::Range<usize>) -> Vec<u8>| {
            for start in (0..length).step_by(LONGEST_RUN) {
                let end = length.min(start + LONGEST_RUN);
                code.push(kind | (end - start - 1) as u8);
                code.extend(operands(start..end));
            }
        };
    for group in ops.chunk_by(|a, b| is_inline(a) && is_inline(b)) {
        match &group[0] {
            Op::Go(byte) => runs(*byte, 1, &|_| Vec::new()),
            Op::Blanks(length) => runs(RUN_BLANKS, *length, &|_| Vec::new()),
            Op::Buffer {
                kind,
                start,
                length,
            } => runs(*kind, *length, &|run| vec![(start + run.start) as u8]),
            Op::Bytes(text) => match pool.offsets.get(text.as_slice()) {
                Some(offset) => runs(RUN_POOL, text.len(), &|run| {
                    ((offset + run.start) as u16).to_le_bytes().to_vec()
                }),
                None => {
                    let text = texts(group).collect::<Vec<_>>().concat();
                    runs(RUN_INLINE, text.len(), &|run| text[run].to_vec());
                }
            },
        }
    }
    code
}
