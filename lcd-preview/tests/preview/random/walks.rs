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

const CASES: u32 = 300;

/// The source, and then each thing that was done.
type Log = Vec<String>;

#[test]
fn the_navigator_agrees_with_the_model() {
    // More cases find rarer faults.
    let cases = std::env::var("LCD_MENU_CASES").map_or(CASES, |cases| cases.parse().unwrap());
    let bytes = (vec(any::<u8>(), 2000), vec(any::<(u8, u8)>(), 100));
    let (runner, mut refused) = (&mut TestRunner::new(seeded::config(cases)), 0);
    for _ in 0..cases {
        let (shape, steps) = bytes.new_tree(runner).unwrap().current();
        match catch_unwind(|| check(&shape, &steps, &mut Log::new())) {
            Ok(compiles) => refused += u32::from(!compiles),
            Err(_) => fail_with_a_small_case(shape, steps),
        }
    }
    assert!(refused < cases / 3, "only {} were walked", cases - refused);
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
    let draws_letters = dice.one_in(2);
    let block = generate::block(dice, draws_letters);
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
    let views = compiled.views("M0");
    let kinds = &block.fields;
    let values: Vec<_> = kinds
        .iter()
        .map(|kind| generate::value(dice, *kind))
        .collect();
    let set = |(field, value)| setting(field, kinds[field], value, log);
    let settings: Vec<_> = values.iter().enumerate().map(set).collect();
    let walk = &mut Walk::all(&views, &settings).unwrap()[0];
    let model = &mut Model::new(&block, values);
    compare(&block, walk, model);
    // The clock soon wraps round.
    let now_ms = &mut (u32::MAX - 3000);
    for &step in steps {
        act(&block, walk, model, step, now_ms, log);
        compare(&block, walk, model);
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
    (kind, byte): (u8, u8),
    now_ms: &mut u32,
    log: &mut Log,
) {
    let action = match kind {
        140..190 if walk.ticks() => {
            *now_ms =
                now_ms.wrapping_add([0, 1, 299, 300, 300, 300, 1700, 2000][usize::from(byte % 8)]);
            Action::Tick { now_ms: *now_ms }
        }
        0..190 => Action::Input(input(byte)),
        190..235 if !block.fields.is_empty() => {
            let field = usize::from(kind) % block.fields.len();
            let value = generate::value(&mut Dice([byte, !byte].iter()), block.fields[field]);
            walk.set(&[setting(field, block.fields[field], &value, log)])
                .unwrap();
            return model.data.set_everywhere(field, value);
        }
        190..250 => {
            let name = format!("R{}", byte % 40);
            log.push(format!("go_to({name})"));
            return assert_eq!(walk.go_to(&name), model.go_to(&name));
        }
        250..254 => Action::NextLanguage,
        _ => Action::Reset,
    };
    log.push(format!("{action:?}"));
    walk.act(action);
    match action {
        Action::Input(input) => assert_event(walk, model.handle(input)),
        Action::Tick { now_ms } => assert_event(walk, model.tick(now_ms)),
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
    assert_eq!(walk.row(), model.row());
    let (menu, subject) = model.place();
    for control in walk.controls() {
        let (owner, field) = control.name.split_once('f').unwrap();
        assert!(owner.is_empty() || owner == format!("M{menu}."), "{owner}");
        let (subject, field) = (
            if owner.is_empty() { "self" } else { subject },
            field.parse::<usize>().unwrap(),
        );
        let expected = block.fields[field].written(&model.data.get(subject, field));
        assert_eq!(control.value, expected, "{}", control.name);
    }
}
