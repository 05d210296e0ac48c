use lcd_glyphs::{Cell, CellSize, Options, Picture, Selection, from_art};

use crate::{SIZE, cells, options, refused, set};

fn art(rows: &[&str], options: Options) -> Vec<[u8; 8]> {
    cells(&from_art(rows, &options, SIZE).unwrap())
}

#[test]
fn a_flip_keeps_to_the_drawn_rows_and_an_inversion_fills_the_cell() {
    let rows = ["##...", "....#"];
    assert_eq!(
        art(&rows, options!(mirror: true)),
        [[3, 16, 0, 0, 0, 0, 0, 0]]
    );
    assert_eq!(
        art(&rows, options!(flip: true)),
        [[1, 24, 0, 0, 0, 0, 0, 0]]
    );
    assert_eq!(
        art(&rows, options!(invert: true)),
        [[7, 30, 31, 31, 31, 31, 31, 31]]
    );
}

#[test]
fn a_stock_glyph_flips_above_the_cursor_row_unless_it_uses_it() {
    let flipped = |rows: &[u8]| {
        let picture = Picture::from(Cell::from_rows(rows.iter().copied()));
        cells(&picture.transformed(&options!(flip: true), SIZE).unwrap())
    };
    assert_eq!(flipped(&[1, 2]), [[0, 0, 0, 0, 0, 2, 1, 0]]);
    assert_eq!(
        flipped(&[1, 0, 0, 0, 0, 0, 0, 2]),
        [[2, 0, 0, 0, 0, 0, 0, 1]]
    );
}

#[test]
fn an_inversion_lights_only_rows_that_the_display_has() {
    for size in [SIZE, CellSize::Dots5x10] {
        let picture = from_art(&["....."], &options!(invert: true), size).unwrap();
        assert_eq!(picture.cells(), [Cell::from_rows(vec![31; size.rows()])]);
    }
}

#[test]
fn a_picture_turns_as_a_whole() {
    let mut rows = [".........."; 12];
    rows[0] = "##........";
    let blank = [0; 8];
    let turned = art(&rows, options!(mirror: true, flip: true));
    assert_eq!(turned, [blank, blank, blank, [0, 0, 0, 3, 0, 0, 0, 0]]);
}

#[test]
fn the_glyphs_of_a_selection_or_a_set_turn_in_place() {
    let expected = [[1, 0, 0, 0, 0, 0, 0, 0], [3, 0, 0, 0, 0, 0, 0, 0]];
    let index = Selection::Range {
        start: 1,
        end: None,
    };
    assert_eq!(
        art(&["..... #.... ##..."], options!(mirror: true, index: index)),
        expected
    );
    assert_eq!(
        set("a:\n#....\nb:\n##...", &options!(mirror: true)),
        expected
    );
}

#[test]
fn a_selection_must_lie_within_the_source() {
    let range = |start, end| Selection::Range { start, end };
    let mistakes = [
        (Selection::One(2), "no cell 2"),
        (Selection::One(usize::MAX), "from 0 to 1"),
        (range(0, Some(3)), "no cell 2"),
        (range(2, None), "no cell 2"),
        (range(1, Some(1)), "empty"),
        (range(0, Some(0)), "empty"),
    ];
    for (index, words) in mistakes {
        let outcome = from_art(&["##########"], &options!(index: index), SIZE);
        assert_eq!(refused(outcome, &[words]).option(), Some("index"));
    }
}
