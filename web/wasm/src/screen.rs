//! One screen or menu, with the values and the presses that the user gave it.

use std::collections::BTreeMap;

use lcd_preview::{Action, ControlKind, Drawing, Message, Setting, View, Walk};
use lcd_runtime::menu::Input;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::dots::Shown;

/// The pace of `scroll` fields.
const MS_PER_STEP: u32 = 350;
/// A menu ignores a `Select` that comes this soon after its row has changed, so a paused clock
/// would make it deaf.
const MS_BEFORE_PRESS: u32 = 300;
/// A menu dates its time-out by the next tick, so a wait starts with up to this many short ones.
const MOST_TICKS: u32 = 200;

/// Something that was done to a screen or a menu. Playing them again keeps a menu's place while
/// its source changes.
#[derive(Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Step {
    Press { key: MenuKey },
    Set { field: String, value: String },
    Wait { ms: u32 },
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum MenuKey {
    Up,
    Down,
    Select,
    Back,
    PageUp,
    PageDown,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Screen {
    /// Tells it from the others, even if their names are the same.
    id: String,
    name: String,
    path: String,
    line: usize,
    is_menu: bool,
    moves: bool,
    shown: Shown,
    slots: usize,
    most_slots: usize,
    flash_bytes: Option<usize>,
    facts: Vec<String>,
    controls: Vec<Control>,
    events: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct Control {
    name: String,
    takes: Takes,
    optional: bool,
    value: String,
    /// Why the last value that it was given was not taken.
    refusal: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Takes {
    Integer { least: f64, most: f64 },
    Float,
    Bool,
    Text,
    List,
    OneOf { choices: Vec<String> },
}

impl From<MenuKey> for Action {
    fn from(key: MenuKey) -> Self {
        match key {
            MenuKey::Up => Self::Input(Input::Up),
            MenuKey::Down => Self::Input(Input::Down),
            MenuKey::Select => Self::Input(Input::Select),
            MenuKey::Back => Self::Input(Input::Back),
            MenuKey::PageUp => Self::Page { upwards: true },
            MenuKey::PageDown => Self::Page { upwards: false },
        }
    }
}

impl From<ControlKind> for Takes {
    fn from(kind: ControlKind) -> Self {
        match kind {
            ControlKind::Integer(range) => Self::Integer {
                least: *range.start() as f64,
                most: *range.end() as f64,
            },
            ControlKind::Float => Self::Float,
            ControlKind::Bool => Self::Bool,
            ControlKind::Char | ControlKind::Text => Self::Text,
            ControlKind::List => Self::List,
            ControlKind::OneOf(choices) => Self::OneOf { choices },
        }
    }
}

#[derive(Default)]
struct Clock {
    now_ms: u32,
}

impl Clock {
    fn pass(&mut self, ms: u32, walk: &mut Option<Walk<'_>>) {
        self.now_ms = self.now_ms.wrapping_add(ms);
        if let Some(walk) = walk {
            walk.act(Action::Tick {
                now_ms: self.now_ms,
            });
        }
    }
}

impl Screen {
    pub fn new(id: String, view: &View<'_>, steps: &[Step]) -> Result<Self, Message> {
        let mut walk = Walk::all(std::slice::from_ref(view), &[])?.pop();
        let (mut settings, mut refusals, mut idle_ms) = (Vec::new(), BTreeMap::new(), 0_u32);
        let mut clock = Clock::default();
        clock.pass(0, &mut walk);
        for (index, step) in steps.iter().enumerate() {
            match step {
                Step::Press { key } => {
                    clock.pass(MS_BEFORE_PRESS, &mut walk);
                    walk.iter_mut().for_each(|walk| walk.act((*key).into()));
                    clock.pass(0, &mut walk);
                    idle_ms = 0;
                }
                Step::Wait { ms } => {
                    // Only what moved after the last press still shows.
                    let is_press = |step: &Step| matches!(step, Step::Press { .. });
                    let shows = !steps[index..].iter().any(is_press);
                    let ticks = if shows {
                        MOST_TICKS.min(ms / MS_PER_STEP)
                    } else {
                        0
                    };
                    (0..ticks).for_each(|_| clock.pass(MS_PER_STEP, &mut walk));
                    clock.pass(ms - ticks * MS_PER_STEP, &mut walk);
                    idle_ms = idle_ms.wrapping_add(*ms);
                }
                Step::Set { field, value } => match set(view, &mut walk, field, value) {
                    Ok(setting) => {
                        refusals.remove(field);
                        settings.push(setting);
                        clock.pass(0, &mut walk);
                    }
                    Err(refusal) => drop(refusals.insert(field, refusal)),
                },
            }
        }
        let step = idle_ms / MS_PER_STEP;
        let (drawing, controls, events): (Drawing, _, _) = match walk {
            Some(walk) => (walk.drawing(step)?, walk.controls(), walk.events),
            None => {
                let drawing = lcd_preview::draw(view, &settings, step)?.swap_remove(0);
                (drawing, view.controls(&settings)?, Vec::new())
            }
        };
        let control = |control: lcd_preview::Control| Control {
            refusal: refusals.remove(&control.name),
            name: control.name,
            takes: control.kind.into(),
            optional: control.optional,
            value: control.value,
        };
        let (path, line) = view.start();
        Ok(Self {
            id,
            name: view.name(),
            path: path.display().to_string(),
            line,
            is_menu: view.is_menu(),
            moves: view.moves(),
            shown: Shown::from(&drawing.glass),
            slots: drawing.slots,
            most_slots: view.geometry().slots(),
            flash_bytes: drawing.flash_bytes,
            facts: drawing.facts,
            controls: controls.into_iter().map(control).collect(),
            events,
        })
    }
}

/// The setting, if the field takes this value. A menu has it at once.
fn set(
    view: &View<'_>,
    walk: &mut Option<Walk<'_>>,
    field: &str,
    value: &str,
) -> Result<Setting, String> {
    let setting: Setting = format!("{field}={value}").parse()?;
    let alone = std::slice::from_ref(&setting);
    let outcome = match walk {
        Some(walk) => walk.set(alone),
        None => view.controls(alone).map(drop),
    };
    match outcome {
        Ok(()) => Ok(setting),
        // The page has no flags to quote.
        Err(refusal) => Err(refusal.text.replacen(&format!("{setting}: "), "", 1)),
    }
}
