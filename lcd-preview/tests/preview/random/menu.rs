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
    pub menu: Menu,
}

pub struct Menu {
    /// Each is named `f` and its index.
    pub fields: Vec<Kind>,
    /// On the selected row, and on one that is being edited.
    pub markers: [char; 2],
    pub arrows: Option<[char; 2]>,
    pub rows: Vec<Row>,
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
    /// An array of two codes.
    Codes,
    /// By its length.
    List,
}

pub struct Row {
    pub words: Words,
    /// The fields at its right end.
    pub shown: Vec<usize>,
    /// A `bool` field, and the value with which the row shows.
    pub condition: Option<(usize, bool)>,
    pub effect: Effect,
}

pub enum Effect {
    Nothing,
    Back,
    Action { event: usize, returns: bool },
    Pick { list: usize, returns: bool },
    Edit(Vec<Edit>),
    Submenu(Vec<Row>),
}

pub struct Edit {
    pub field: usize,
    pub first: i64,
    pub last: i64,
    pub step: i64,
    pub cycles: bool,
}

impl Kind {
    /// The least and the greatest number that it can hold and show.
    pub fn limits(self) -> (i64, i64) {
        match self {
            Self::Bool => (0, 1),
            Self::Integer("u8") => (0, 255),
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
            Self::Integer(_) => value[0].to_string(),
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

impl Block {
    /// The cells of a row, for one element of its list if it has one.
    pub fn text(&self, row: &Row, element: usize, values: &[Value], language: usize) -> String {
        let field = |&field: &usize| match self.menu.fields[field] {
            Kind::List => format!("n{element}"),
            Kind::Bool | Kind::Choice | Kind::Arms => {
                self.labels[values[field][0] as usize][language].clone()
            }
            kind => kind.written(&values[field]),
        };
        let fields: String = row
            .shown
            .iter()
            .map(|it| format!("{:>FIELD_WIDTH$}", field(it)))
            .collect();
        let room = self.menu.width() - row.shown.len() * FIELD_WIDTH;
        format!("{:room$}{fields}", row.words[language])
    }
}
