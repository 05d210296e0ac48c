//! Draws a screen, and says what it costs.

use lcd_compiler::model::{Compiled, Page, Screen, Slot};
use lcd_glyphs::counted;
use lcd_runtime::export::Context;

use crate::drawing::Drawing;
use crate::message::Result;
use crate::render::Interpreter;
use crate::setting::Setting;
use crate::value::Value;
use crate::view::View;

pub(crate) fn draw(
    view: &View<'_>,
    screen: &Screen,
    settings: &[Setting],
    step: u32,
) -> Result<Drawing> {
    let (values, language) = (view.values(settings)?, view.language_index);
    let mut drawing = of_values(view, screen, &values, Context { language, step })?;
    (drawing.facts).splice(..0, view.describe_all(0..values.len(), &values));
    Ok(drawing)
}

/// A screen, or a page of a menu. Its facts leave out the values.
pub(crate) fn of_values(
    view: &View<'_>,
    screen: &Screen,
    values: &[Value],
    context: Context,
) -> Result<Drawing> {
    let compiled = &view.unit.compiled;
    let mut interpreter = Interpreter::new(compiled, context.language, context.step, values);
    interpreter.render(screen);
    let page = &mut screen.pages[usize::from(context.language)].clone();
    let (geometry, has_halves) = (compiled.geometry, page.has_halves(compiled.geometry));
    for letter in interpreter.letter_slots() {
        // Letters go to both controllers.
        let index = letter.index + geometry.slots();
        (page.slots).extend(has_halves.then(|| Slot {
            index,
            ..letter.clone()
        }));
        page.slots.push(letter);
    }
    page.slots.sort_by_key(|slot| slot.index);
    let glass = view.glass(page, &interpreter.memory)?;
    let facts = (interpreter.assumptions.into_iter())
        .chain([slots(compiled, page), bytes(compiled, screen, page)]);
    Ok(Drawing {
        flash_bytes: Some(screen.program.len()),
        ..view.drawing(glass, page.slots.len(), facts.collect())
    })
}

fn slots(Compiled { geometry, .. }: &Compiled, page: &Page) -> String {
    let most = geometry.slots();
    let of_controller = |slots: &[Slot]| {
        let held =
            (slots.iter()).map(|it| format!("{} {}", it.index % most, it.holds.replace('`', "")));
        let list = held.collect::<Vec<_>>().join(", ");
        let colon = if slots.is_empty() { "" } else { ": " };
        format!("{} of {most} slots{colon}{list}", slots.len())
    };
    match page
        .slots
        .split_at(page.slots.partition_point(|slot| slot.index < most))
    {
        (all, []) => of_controller(all),
        (upper, lower) => format!(
            "upper half, {}; lower half, {}",
            of_controller(upper),
            of_controller(lower)
        ),
    }
}

fn bytes(compiled: &Compiled, screen: &Screen, page: &Page) -> String {
    let mut fact = format!("{} of flash", counted(screen.program.len(), "byte"));
    if screen.pages.len() > 1 {
        fact += &format!(" ({} for this language)", page.program_bytes);
    }
    match screen.pooled_bytes + screen.table_bytes(&compiled.tables) {
        0 => fact,
        shared => format!("{fact}, and {shared} that screens can share"),
    }
}
