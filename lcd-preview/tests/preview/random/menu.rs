//! A menu as plain data, and the text that the manual says its rows have.

pub const COLUMNS: usize = 20;
/// The cells of each field but a list.
pub const FIELD_WIDTH: usize = 4;

/// A text in the source's language and in its translation.
pub type Words = [String; 2];
/// The numbers that a field holds: one, or one for each cell of an array.
pub type Value = Vec<i64>;

pub struct Block {
    pub height: usize,
    pub languages: usize,
    /// The three labels of every choice. A `bool` has the first two.
    pub labels: [Words; 3],
    /// Those of the application's type, which every menu is for. Each is named `f` and its index.
    pub fields: Vec<Kind>,
    /// Each is named `M` and its index. The first is walked, and each may open later ones.
    pub menus: Vec<Menu>,
    /// The menus from this one on are in a block of their own.
    pub first_apart: usize,
}

pub struct Menu {
    /// On the selected row, and on one that is being edited.
    pub markers: [char; 2],
    pub arrows: Option<[char; 2]>,
    pub cycles: bool,
    pub drafts: bool,
    pub home: Option<Page>,
    /// In milliseconds; the inner nothing is `never`.
    pub time_out: Option<Option<u32>>,
    pub top: Level,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Bool,
    Integer(&'static str),
    /// An `f32`, which the model holds in tenths.
    Float,
    /// A `choice`, by the index of its variant.
    Choice,
    /// An enum with a `choice .. for`, by the index of its arm.
    Arms,
    /// A `u8` whose `choice .. for` has a label for 0, and binds any other value.
    Bound,
    /// An array of two codes.
    Codes,
    /// By its length.
    List,
}

pub struct Level {
    /// With the rows that it takes.
    pub title: Option<(Text, usize)>,
    pub rows: Vec<Row>,
}

pub struct Text {
    pub words: Words,
    /// The fields at its right end.
    pub shown: Vec<usize>,
}

pub type Page = Vec<Text>;

pub struct Row {
    pub text: Text,
    pub is_heading: bool,
    pub name: Option<String>,
    /// A `bool` field, and the value with which the row shows.
    pub condition: Option<(usize, bool)>,
    pub effect: Effect,
    pub then: Then,
}

pub enum Effect {
    Nothing,
    Action(usize),
    Pick(usize),
    /// The first row of its page shows the edited fields.
    Edit {
        edits: Vec<Edit>,
        is_live: bool,
        page: Option<Page>,
    },
}

pub enum Then {
    Stay,
    Back,
    Close,
    Level(Level),
    Show(Page),
    /// A menu, and its values, such as `self.zones[index]`.
    Open(usize, &'static str),
}

pub struct Edit {
    pub field: usize,
    pub stops: Stops,
    pub cycles: bool,
}

pub enum Stops {
    Range { ends: [End; 2], step: i64 },
    Digits([End; 2]),
    List(Vec<i64>),
}

#[derive(Clone, Copy)]
pub enum End {
    Number(i64),
    Field(usize),
}

impl Kind {
    /// The least and the greatest number that it can hold and show.
    pub fn limits(self) -> (i64, i64) {
        match self {
            Self::Bool => (0, 1),
            Self::Integer("u8") | Self::Bound => (0, 255),
            Self::Integer("i8") => (-128, 127),
            Self::Integer(name) if name.starts_with('u') => (0, 9999),
            Self::Integer(_) => (-999, 9999),
            Self::Float => (-99, 999),
            Self::Choice | Self::Arms => (0, 2),
            Self::Codes => (b'0'.into(), b'9'.into()),
            Self::List => (0, 5),
        }
    }

    /// As the library writes it, and reads it back.
    pub fn written(self, value: &Value) -> String {
        match self {
            Self::Bool => (value[0] == 1).to_string(),
            Self::Integer(_) | Self::Bound => value[0].to_string(),
            Self::Float => format!("{:.1}", value[0] as f32 / 10.0),
            Self::Choice => format!("V{}", value[0]),
            Self::Arms => format!("Own::V{}", value[0]),
            Self::Codes => value.iter().map(|code| char::from(*code as u8)).collect(),
            Self::List => format!(
                "{:?}",
                Vec::from_iter((0..value[0]).map(|it| format!("n{it}")))
            ),
        }
    }
}

impl Menu {
    /// The cells between the marker and any arrow.
    pub fn width(&self) -> usize {
        COLUMNS - 1 - usize::from(self.arrows.is_some())
    }
}

impl Row {
    /// The field that it makes rows of.
    pub fn list(&self) -> Option<usize> {
        match self.effect {
            Effect::Pick(list) => Some(list),
            _ => None,
        }
    }
}

impl Block {
    /// The cells of a text. `value` gives a field's value, or the index of a list's name.
    pub fn cells(
        &self,
        text: &Text,
        width: usize,
        language: usize,
        value: impl Fn(usize) -> Value,
    ) -> String {
        let field = |&field: &usize| {
            let value = value(field);
            let cells = match (self.fields[field], value[0]) {
                (Kind::List, index) => format!("n{index}"),
                (Kind::Bound, number @ 1..) => format!("{number:3}m"),
                (Kind::Bool | Kind::Choice | Kind::Arms | Kind::Bound, label) => {
                    self.labels[label as usize][language].clone()
                }
                (kind, _) => kind.written(&value),
            };
            format!("{cells:>FIELD_WIDTH$}")
        };
        let room = width - text.shown.len() * FIELD_WIDTH;
        format!("{:room$}", text.words[language]) + &String::from_iter(text.shown.iter().map(field))
    }
}
