//! Compiles a block: the pipeline from items to programs.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::assets::Handover;
use crate::errors::Errors;
use crate::fields::{Body, Builder};
use crate::files::Files;
use crate::layout::{Context, label_rooms};
use crate::menu::{Tree, check_circles, compile_menu, take_pages};
use crate::model::{Choice, Compiled, DisplayTables, Message};
use crate::names::{Item, NamedChoice, Scope, check_items, declare, resolve};
use crate::packing::Packer;
use crate::programs::{build_canvas, build_screen, compile_sequence, compile_set_up, link};
use crate::slots::{FittedScreen, assign, fit};
use crate::syntax::Block;
use crate::text::{Folded, Part};

/// Compiles a block. If it has a `use`, it needs what the block of its display hands over.
pub fn compile(
    block: &Block,
    inherited: Option<&Handover>,
    files: &mut Files,
    errors: &mut Errors,
) -> Compiled {
    check_items(block, errors);
    let (scope, handover) = declare(block, inherited, files, errors);
    let device = &scope.device;
    check_labels(&scope, errors);

    let fit_pages = |body: &Body, errors: &mut Errors| -> Vec<_> {
        let languages = 0..scope.translators.len();
        languages.map(|it| fit(body, it, device, errors)).collect()
    };
    let fit_screen = |screen| {
        let body = resolve(&Item::screen(screen), &scope, errors);
        let pages = fit_pages(&body, errors);
        FittedScreen { body, pages }
    };
    let mut fitted: Vec<_> = block.screens.iter().map(fit_screen).collect();
    // The pages of menus share slots and the pool with the screens.
    let trees: Vec<_> = block
        .menus
        .iter()
        .map(|it| Tree::new(it, &scope, errors))
        .collect();
    let menu_pages = || trees.iter().flat_map(|tree| &tree.pages);
    let layouts: Vec<_> = menu_pages().map(|body| fit_pages(body, errors)).collect();

    let pages = fitted
        .iter()
        .flat_map(|screen| &screen.pages)
        .chain(layouts.iter().flatten());
    let needs: Vec<_> = pages.map(|page| &page.needs).collect();
    let slots = &mut assign(&needs, device.geometry.slots()).into_iter();

    let mut builder = Builder::new(device);
    let mut screens: Vec<_> = (fitted.iter().map(|it| (&it.body, &it.pages)))
        .chain(menu_pages().zip(&layouts))
        .map(|(body, pages)| build_screen(body, pages, slots, &mut builder, errors))
        .collect();
    let mut pool = link(&mut screens, device.geometry);
    let (mut menus, mut lines, mut layouts) = (Vec::new(), Vec::new(), layouts.into_iter());
    for tree in trees {
        let layouts = layouts.by_ref().take(tree.pages.len()).collect();
        let (menu, texts, rows) = compile_menu(tree, layouts, &scope, &mut builder, errors);
        menus.push(menu);
        lines.push(texts);
        fitted.extend(rows);
    }
    check_circles(&block.menus, &menus, errors);
    if errors.is_empty() {
        let packer = Packer {
            screens: &mut screens,
            menus: &mut menus,
            lines: &lines,
            pool: &mut pool,
            tables: &mut builder.tables,
            geometry: device.geometry,
        };
        packer.pack();
    }
    let pages = &mut screens.split_off(block.screens.len()).into_iter();
    menus.iter_mut().for_each(|menu| take_pages(menu, pages));
    let sequences = (block.sequences.iter())
        .map(|sequence| compile_sequence(sequence, &scope, errors))
        .collect();
    let canvas =
        (block.display.as_ref()).map(|_| build_canvas(scope.translators.len(), &mut builder));

    Compiled {
        geometry: device.geometry,
        timing: device.timing,
        start_up: device.start_up.clone(),
        set_up: (device.start_up.as_ref()).map(|it| compile_set_up(it, device.geometry)),
        rom: device.alphabet.named_rom().cloned(),
        languages: scope.languages.clone(),
        choices: scope.choices.iter().map(choice).collect(),
        screens,
        menus,
        sequences,
        pool,
        display_tables: display_tables(&builder, canvas.is_some() || !scope.draws_characters),
        canvas,
        tables: builder.tables.list,
        messages: messages(&fitted, &scope),
        handover,
    }
}

/// A block that draws characters of its own has other letters than its display.
fn display_tables(builder: &Builder<'_>, has_display_letters: bool) -> DisplayTables {
    let Some(tables) = &builder.text_tables else {
        return DisplayTables::default();
    };
    let letters = tables.letters.as_ref().map(|(table, _)| *table);
    DisplayTables {
        has_only_ascii: builder.device.has_only_ascii,
        charmap: Some(tables.charmap),
        bidi_classes: tables.bidi_classes.filter(|_| has_display_letters),
        letters: letters.filter(|_| has_display_letters),
    }
}

/// Checks the block's own labels, even those that no screen shows.
fn check_labels(scope: &Scope, errors: &mut Errors) {
    let (alphabet, folded) = (&scope.device.alphabet, &Folded::new());
    let own = scope.choices.iter().filter(|choice| !choice.inherited);
    for label in own.flat_map(NamedChoice::labels) {
        for language in 0..scope.translators.len() {
            Context {
                alphabet,
                language,
                folded,
            }
            .check_label(label, errors);
        }
    }
}

fn choice(choice: &NamedChoice) -> Choice {
    let mut hasher = DefaultHasher::new();
    choice.declared.head.name.hash(&mut hasher);
    for (arm, label) in choice.declared.arms.iter().zip(choice.labels()) {
        arm.name().hash(&mut hasher);
        for row in label.languages.iter().flatten() {
            row.text.hash(&mut hasher);
            // The same words may name another glyph or text in another block.
            for part in &row.parts {
                match part {
                    Part::Constant(text) => text.hash(&mut hasher),
                    Part::Picture(tile) => (tile.symbols.iter())
                        .for_each(|symbol| symbol.glyph().map(|it| it.dots).hash(&mut hasher)),
                    _ => {}
                }
            }
        }
    }
    Choice {
        declared: choice.declared.clone(),
        inherited: choice.inherited,
        id: hasher.finish(),
        borrows: choice.borrows,
        variants: choice.labels().iter().map(|it| it.types.clone()).collect(),
    }
}

/// The labels, each with the tightest room that a screen gives it, and then the rows.
fn messages(screens: &[FittedScreen], scope: &Scope) -> Vec<Message> {
    let messages_of = |choice: &NamedChoice| {
        let labels = choice.labels().iter();
        labels.map(|label| label.messages[0].clone()).collect()
    };
    let mut labels: Vec<Vec<Message>> = scope.choices.iter().map(messages_of).collect();
    let mut rows = Vec::new();
    for FittedScreen { body, pages } in screens {
        let layout = &pages[0].layout;
        for found in label_rooms(body, layout) {
            let known = &mut labels[found.choice][found.label].room;
            *known = (known.iter().copied().chain([found.room])).min_by_key(|room| room.columns);
        }
        rows.extend(
            body.messages
                .iter()
                .enumerate()
                .map(|(row, message)| Message {
                    room: layout.rooms.get(row).copied(),
                    ..message.clone()
                }),
        );
    }
    labels.into_iter().flatten().chain(rows).collect()
}
