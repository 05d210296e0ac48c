//! Compiles each menu, and compares every frame, event and value of a random walk.

use std::panic::{AssertUnwindSafe, catch_unwind};

use lcd_preview::{Action, Setting, Walk};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::dice::Dice;
use super::menu::{Block, Kind, Value};
use super::model::{Frame, Model};
use super::shrink::shrink;
use super::{generate, source};
use crate::seeded;
use crate::support::{Compiled, assert_event, input};

const CASES: u32 = 400;

/// The source, and then each thing that was done.
type Log = Vec<String>;

#[test]
fn the_navigator_agrees_with_the_model() {
    // More cases find rarer faults.
    let cases = std::env::var("LCD_MENU_CASES").map_or(CASES, |cases| cases.parse().unwrap());
    let bytes = (vec(any::<u8>(), 900), vec(any::<(u8, u8)>(), 80));
    let (runner, mut refused) = (&mut TestRunner::new(seeded::config(cases)), 0);
    for _ in 0..cases {
        let (shape, steps) = bytes.new_tree(runner).unwrap().current();
        match catch_unwind(|| check(&shape, &steps, &mut Log::new())) {
            Ok(compiles) => refused += u32::from(!compiles),
            Err(_) => fail_with_a_small_case(shape, steps),
        }
    }
    // Only menus near the limit of slots put the search of windows to the test.
    assert!((cases / 20..cases / 2).contains(&refused), "{refused}");
}

fn fail_with_a_small_case(mut shape: Vec<u8>, mut steps: Vec<(u8, u8)>) -> ! {
    let fails =
        |shape: &[u8], steps: &[_]| catch_unwind(|| check(shape, steps, &mut Log::new())).is_err();
    for _ in 0..2 {
        shrink(&mut steps, |steps| fails(&shape, steps));
        shrink(&mut shape, |shape| fails(shape, &steps));
    }
    let mut log = Log::new();
    drop(catch_unwind(AssertUnwindSafe(|| {
        check(&shape, &steps, &mut log)
    })));
    panic!("the panic above comes of\n{}", log.join("\n"));
}

/// Gives whether the menu compiles. It may be refused only for its slots.
fn check(shape: &[u8], steps: &[(u8, u8)], log: &mut Log) -> bool {
    let dice = &mut Dice(shape.iter());
    let block = generate::block(dice);
    let (source, catalogue) = source::write(&block);
    log.push(source.clone());
    let compiled = match Compiled::of(&[("ui.rs", &source), ("t.po", &catalogue)]) {
        Ok(compiled) => compiled,
        Err(mistakes) => {
            for mistake in mistakes {
                assert!(mistake.text.contains("custom characters"), "{mistake:?}");
            }
            return false;
        }
    };
    let views = compiled.views("Top");
    let kinds = &block.menu.fields;
    let values: Vec<_> = kinds
        .iter()
        .map(|kind| generate::value(dice, *kind))
        .collect();
    let set = |(field, value)| setting(field, kinds[field], value, log);
    let settings: Vec<_> = values.iter().enumerate().map(set).collect();
    let walk = &mut Walk::all(&views, &settings).unwrap()[0];
    let model = &mut Model::new(&block, values);
    compare(&block, walk, model);
    for &(kind, byte) in steps {
        act(&block, walk, model, kind, byte, log);
        compare(&block, walk, model);
    }
    // A glyph that finds no slot shows as `?`. These windows have every combination of flags.
    for view in &views {
        for drawing in lcd_preview::draw(view, &[], 0).unwrap() {
            let rows = drawing.glass.rows();
            assert!(
                !rows.concat().contains('?'),
                "{}: {rows:?}",
                drawing.heading
            );
        }
    }
    true
}

fn setting(field: usize, kind: Kind, value: &Value, log: &mut Log) -> Setting {
    let text = format!("f{field}={}", kind.written(value));
    log.push(text.clone());
    text.parse().unwrap()
}

/// Does what the user or the application does next.
fn act(
    block: &Block,
    walk: &mut Walk<'_>,
    model: &mut Model<'_>,
    kind: u8,
    byte: u8,
    log: &mut Log,
) {
    let kinds = &block.menu.fields;
    let action = match kind {
        0..200 => Action::Input(input(byte)),
        200..248 if !kinds.is_empty() => {
            let field = usize::from(kind) % kinds.len();
            model.values[field] = generate::value(&mut Dice([byte, !byte].iter()), kinds[field]);
            let setting = setting(field, kinds[field], &model.values[field], log);
            return walk.set(&[setting]).unwrap();
        }
        200..253 => Action::NextLanguage,
        _ => Action::Reset,
    };
    log.push(format!("{action:?}"));
    walk.act(action);
    match action {
        Action::Input(input) => assert_event(walk, model.handle(input)),
        Action::NextLanguage => model.language = (model.language + 1) % block.languages,
        _ => model.reset(),
    }
}

fn compare(block: &Block, walk: &Walk<'_>, model: &Model<'_>) {
    let glass = walk.glass(0).unwrap();
    let frame = Frame {
        rows: glass.rows(),
        cursor: glass.cursors().first().map(|it| (it.column, it.row)),
    };
    assert_eq!(frame, model.frame());
    let expected = block.menu.fields.iter().zip(&model.values);
    assert_eq!(
        Vec::from_iter(walk.controls().into_iter().map(|control| control.value)),
        Vec::from_iter(expected.map(|(kind, value)| kind.written(value)))
    );
}
