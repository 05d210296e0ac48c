//! One menu while the user walks it.

use std::cell::Cell;
use std::ptr;

use lcd_compiler::encoding::{MENU_EVENTS, MENU_HOME, MENU_LISTS, MENU_PARTS, MENU_ROWS};
use lcd_runtime::menu::Input;
use lcd_runtime::menu::export::{KnownLists as _, Menu, Report, Timer};
use lcd_sim::Glass;

use crate::control::Control;
use crate::drawing::Drawing;
use crate::menu::{KnownLists, Navigator, State, Values};
use crate::message::Result;
use crate::setting::Setting;
use crate::view::{Item, View};

/// What the user or the application does.
#[derive(Clone, Copy, Debug)]
pub enum Action {
    /// An input for the navigator.
    Input(Input),
    /// A window of rows, or a fast turn while editing.
    Page {
        /// Towards the first row, or a greater value.
        upwards: bool,
    },
    /// Changes to the next language.
    NextLanguage,
    /// The navigator's `reset`.
    Reset,
    /// The navigator's `tick`, if the menu has a `time_out`.
    Tick {
        /// The time, which may wrap round.
        now_ms: u32,
    },
    /// Flips the `bool` of an `if`.
    Flip {
        /// Its place among [`Walk::flags`].
        flag: usize,
    },
}

/// A menu with its values and its navigator.
pub struct Walk<'a> {
    state: State<'a>,
    navigator: AnyNavigator,
    /// How it starts in each language, the current one first.
    languages: Vec<State<'a>>,
    /// The events so far, each with the fields that have changed since the one before.
    pub events: Vec<String>,
    /// The values as the last event left them.
    reported: Values,
}

enum AnyNavigator {
    Plain(Navigator<()>),
    /// With its time-out in milliseconds, unless that is `never`.
    Timed(Navigator<Timer>, Option<u32>),
}

/// Runs `$body` with `$name` as the navigator in an [`AnyNavigator`].
macro_rules! with_navigator {
    ($any:expr, |$name:ident| $body:expr) => {
        match $any {
            AnyNavigator::Plain($name) => $body,
            AnyNavigator::Timed($name, _) => $body,
        }
    };
}

impl AnyNavigator {
    fn new(state: &State<'_>) -> Self {
        let joined = state.tree.joined;
        let element_bits = if joined.layout.fact(MENU_LISTS) == 0 {
            0
        } else {
            u16::BITS
        };
        let home = ((joined.layout.fact(MENU_HOME) as u32) << element_bits).to_le_bytes();
        match joined.members[0].declared().time_out() {
            Some(time_out) => Self::Timed(Navigator::new(home), time_out.ms),
            None => Self::Plain(Navigator::new(home)),
        }
    }
}

impl<'a> Walk<'a> {
    /// One for each menu, with those last that another opens. The views of one menu's languages
    /// follow each other.
    pub fn all(views: &'a [View<'a>], settings: &[Setting]) -> Result<Vec<Self>> {
        let (mut walks, mut opened) = (Vec::<Self>::new(), Vec::new());
        for view in views {
            let Item::Menu(_, joined) = view.item else {
                continue;
            };
            let state = State::new(view, joined, settings)?;
            opened.extend(&joined.members[1..]);
            match walks.last_mut() {
                Some(walk)
                    if (walk.view().place(), walk.view().name()) == (view.place(), view.name()) =>
                {
                    walk.languages.push(state)
                }
                _ => walks.push(Self {
                    state: state.with(state.values.clone()),
                    navigator: AnyNavigator::new(&state),
                    events: Vec::new(),
                    reported: state.values.clone(),
                    languages: vec![state],
                }),
            }
        }
        walks.sort_by_cached_key(|walk| {
            opened
                .iter()
                .any(|it| it.is(&walk.state.tree.joined.members[0]))
        });
        Ok(walks)
    }

    /// The outermost menu, in the language that it has now.
    pub fn view(&self) -> &'a View<'a> {
        self.state.view
    }

    fn lists(&self) -> Cell<KnownLists> {
        with_navigator!(&self.navigator, |it| it.lists())
    }

    /// The menu that the user is in.
    fn node(&self) -> usize {
        let (tree, shape) = (&self.state.tree, State::shape(&self.state));
        let entry = with_navigator!(&self.navigator, |it| it.entry(shape));
        let part = || tree.find(MENU_PARTS, entry - shape.fact(MENU_ROWS));
        tree.find(MENU_ROWS, entry)
            .or_else(part)
            .map_or(0, |(node, _)| node)
    }

    /// Its fields, with the values that they have now. While the user is in an opened menu, that
    /// one's follow, named as in `Network.port`.
    pub fn controls(&self) -> Vec<Control> {
        let lists = self.lists();
        let of_node = |index: usize| {
            let node = &self.state.tree.nodes[index];
            let owner = if index == 0 {
                String::new()
            } else {
                node.view.name() + "."
            };
            let controls = node
                .view
                .controls_of(&self.state.values.all(node, KnownLists::all(&lists)));
            controls.into_iter().map(move |it| Control {
                name: format!("{owner}{}", it.name),
                ..it
            })
        };
        let opened = Some(self.node()).filter(|node| *node != 0);
        [0].into_iter().chain(opened).flat_map(of_node).collect()
    }

    /// Each `bool` that an `if` names in the menu that the user is in, as `name = value`.
    pub fn flags(&self) -> Vec<String> {
        let node = &self.state.tree.nodes[self.node()];
        let values = self.state.values.all(node, KnownLists::all(&self.lists()));
        let flags = node.menu.flags.iter();
        flags
            .map(|&field| node.view.describe(field, &values))
            .collect()
    }

    /// Changes fields as the application would, with no event.
    pub fn set(&mut self, settings: &[Setting]) -> Result<()> {
        self.state.values.apply(&self.state.tree, settings)?;
        self.reported.apply(&self.state.tree, settings).map(drop)
    }

    /// The navigator's `go_to`, for the row of the outermost menu that has this name.
    pub fn go_to(&mut self, name: &str) -> bool {
        let mut rows = self.state.tree.nodes[0].menu.rows.iter();
        let row = rows.position(|row| row.name.as_ref().is_some_and(|own| own == name));
        row.is_some_and(|row| {
            with_navigator!(&mut self.navigator, |it| it
                .go_to::<State<'_>, _>(row, &mut self.state))
        })
    }

    /// The navigator's `row`: the name of the selected row, or of the nearest that leads to it.
    pub fn row(&self) -> Option<String> {
        let rows = &self.state.tree.nodes[0].menu.rows;
        let name = |row: usize| Some(rows.get(row)?.name.as_ref()?.to_string());
        with_navigator!(&self.navigator, |it| it
            .row::<State<'_>, _, _>(&self.state, name))
    }

    /// Whether it has more than one language.
    pub fn has_languages(&self) -> bool {
        self.languages.len() > 1
    }

    /// Whether it has a `time_out`, and so needs [`Action::Tick`].
    pub fn ticks(&self) -> bool {
        matches!(self.navigator, AnyNavigator::Timed(..))
    }

    /// What shows. `step` is how far `scroll` fields have moved, unless its ticks move them.
    pub fn drawing(&self, step: u32) -> Result<Drawing> {
        let window = with_navigator!(&self.navigator, |it| it.view(&self.state));
        self.state
            .drawing(window, if self.ticks() { 0 } else { step })
    }

    /// The glass of that.
    pub fn glass(&self, step: u32) -> Result<Glass> {
        Ok(self.drawing(step)?.glass)
    }

    /// Does it, and notes any event.
    pub fn act(&mut self, action: Action) {
        let (state, navigator) = (&mut self.state, &mut self.navigator);
        match action {
            Action::Input(input) => {
                let report =
                    with_navigator!(navigator, |it| it.handle::<State<'_>, _>(input, state));
                self.note(report);
            }
            Action::Page { upwards } => {
                let (sign, height) = (if upwards { 1 } else { -1 }, state.view.geometry().rows);
                let is_editing =
                    with_navigator!(navigator, |it| it.is_editing::<State<'_>, _>(state));
                let input = if is_editing {
                    Input::FastTurn(sign)
                } else {
                    Input::Turn(-sign * height as i8)
                };
                self.act(Action::Input(input));
            }
            Action::Tick { now_ms } => {
                if let AnyNavigator::Timed(navigator, time_out_ms) = navigator {
                    let report = navigator.tick::<State<'_>, _>(now_ms, *time_out_ms, state);
                    self.note(report);
                }
            }
            Action::NextLanguage => self.next_language(),
            Action::Reset => with_navigator!(navigator, |it| it.reset::<State<'_>, _>(state)),
            Action::Flip { flag } => {
                let (lists, node) = (self.lists(), &self.state.tree.nodes[self.node()]);
                if let Some(&field) = node.menu.flags.get(flag) {
                    let lists = KnownLists::all(&lists);
                    self.state.values.flip(node, field, lists);
                    let value = self.state.values.get(node, field, lists).clone();
                    self.reported.set(node, field, lists, value);
                }
            }
        }
    }

    fn note(&mut self, report: Option<Report>) -> Option<()> {
        let (report, tree, lists) = (report?, &self.state.tree, self.lists());
        let ((index, event), lists) = (
            tree.find(MENU_EVENTS, report.event)?,
            KnownLists::all(&lists),
        );
        let (node, mut text) = (
            &tree.nodes[index],
            tree.event(index, Report { event, ..report }, lists),
        );
        let before = std::mem::replace(&mut self.reported, self.state.values.clone());
        let (before, now) = (before.all(node, lists), self.reported.all(node, lists));
        for field in (0..now.len()).filter(|&it| before[it].written() != now[it].written()) {
            text += &format!(", {}", node.view.describe(field, &now));
        }
        self.events.push(text);
        Some(())
    }

    fn next_language(&mut self) {
        self.languages.rotate_left(1);
        let next = &self.languages[0];
        if ptr::eq(next.tree.joined, self.state.tree.joined) {
            self.state.view = next.view;
        } else {
            // The language is behind a feature, and that build may have other rows and fields.
            (self.state, self.navigator) =
                (next.with(next.values.clone()), AnyNavigator::new(next));
            self.reported = next.values.clone();
        }
    }
}
