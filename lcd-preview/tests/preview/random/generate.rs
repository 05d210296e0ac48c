//! Makes up a menu and its values.

use super::dice::Dice;
use super::menu::{Block, Edit, Effect, Kind, Menu, Row, Value, Words};

/// The ROM lacks these, so each takes a slot. There are more of them than slots.
const DRAWN: [char; 14] = [
    'ą', 'ć', 'ę', 'ł', 'ś', 'ź', 'ż', 'č', 'ř', 'š', 'ů', 'ž', 'ő', 'ě',
];
const INTEGERS: [&str; 8] = ["u8", "i8", "u16", "i16", "u32", "i32", "u64", "i128"];
const MOST_LEVELS: usize = 4;

struct Generator<'a, 'b> {
    dice: &'a mut Dice<'b>,
    /// The most drawn letters in one text.
    letters: usize,
    /// Whether rows may be hidden or be lists. If none is, the runtime takes other paths.
    varies: bool,
    fields: Vec<Kind>,
    /// How many texts there are. Each has its number, so no two are equal.
    texts: usize,
}

pub fn block(dice: &mut Dice<'_>) -> Block {
    let height = dice.pick(&[2, 4, 1]);
    let mut generator = Generator {
        letters: dice.pick(&[0, 1, 1, 1]) * (12 / height).min(6),
        varies: !dice.one_in(4),
        fields: Vec::new(),
        texts: 0,
        dice,
    };
    Block {
        height,
        languages: 1 + generator.dice.below(2),
        labels: [(); 3].map(|()| generator.words(1)),
        menu: generator.menu(),
    }
}

/// Any that the application may give a field, even outside the range of its edits.
pub fn value(dice: &mut Dice<'_>, kind: Kind) -> Value {
    let cells = if kind == Kind::Codes { 2 } else { 1 };
    (0..cells).map(|_| number(dice, kind.limits())).collect()
}

fn number(dice: &mut Dice<'_>, (least, greatest): (i64, i64)) -> i64 {
    least + (i64::from(dice.byte()) * (greatest - least) + 127) / 255
}

impl Generator<'_, '_> {
    fn menu(&mut self) -> Menu {
        let rows = self.rows(1);
        let drawn = self.dice.one_in(3);
        let [marker, edit_marker, up, down] = ['>', '=', '^', 'v'].map(|plain| {
            if drawn && self.dice.one_in(2) {
                self.dice.pick(&DRAWN)
            } else {
                plain
            }
        });
        Menu {
            fields: std::mem::take(&mut self.fields),
            markers: [marker, edit_marker],
            arrows: self.dice.one_in(3).then_some([up, down]),
            rows,
        }
    }

    fn words(&mut self, most_letters: usize) -> Words {
        self.texts += 1;
        ['e', 't'].map(|language| {
            let most = most_letters.min(self.letters);
            let count = self.dice.below(2 * most + 1).min(most);
            let letters: String = (0..count).map(|_| self.dice.pick(&DRAWN)).collect();
            format!("{language}{}{letters}", self.texts)
        })
    }

    /// A field of this kind, which other rows may have too.
    fn field(&mut self, kind: Kind) -> usize {
        let known = (0..self.fields.len()).filter(|&field| self.fields[field] == kind);
        let known: Vec<_> = known.collect();
        if known.is_empty() || self.dice.one_in(3) {
            self.fields.push(kind);
            return self.fields.len() - 1;
        }
        self.dice.pick(&known)
    }

    fn rows(&mut self, level: usize) -> Vec<Row> {
        let count = 1 + self.dice.below(8 - level);
        (0..count).map(|_| self.row(level)).collect()
    }

    fn row(&mut self, level: usize) -> Row {
        let words = self.words(6);
        let is_hidden = self.varies && self.dice.one_in(3);
        let condition = is_hidden.then(|| (self.field(Kind::Bool), self.dice.one_in(2)));
        let returns = self.dice.one_in(3);
        let effect = match self.dice.below(12) {
            0 => Effect::Nothing,
            1 => Effect::Back,
            2 | 3 => Effect::Action {
                event: self.dice.below(3),
                returns,
            },
            4 | 5 if self.varies => Effect::Pick {
                list: self.field(Kind::List),
                returns,
            },
            6..=8 if level < MOST_LEVELS && self.texts < 30 => {
                Effect::Submenu(self.rows(level + 1))
            }
            _ => Effect::Edit(self.edits()),
        };
        let shown = match &effect {
            Effect::Pick { list, .. } => vec![*list],
            Effect::Edit(edits) => edits.iter().map(|edit| edit.field).collect(),
            _ if self.dice.one_in(4) => {
                let kind = self.kind();
                vec![self.field(kind)]
            }
            _ => Vec::new(),
        };
        Row {
            words,
            shown,
            condition,
            effect,
        }
    }

    fn kind(&mut self) -> Kind {
        let integer = Kind::Integer(self.dice.pick(&INTEGERS));
        let others = [
            Kind::Bool,
            Kind::Choice,
            Kind::Arms,
            Kind::Float,
            Kind::Codes,
        ];
        if self.dice.one_in(3) {
            integer
        } else {
            self.dice.pick(&others)
        }
    }

    fn edits(&mut self) -> Vec<Edit> {
        let mut edits = vec![self.edit()];
        if self.dice.one_in(3) {
            edits.push(self.edit());
        }
        edits.dedup_by_key(|edit| edit.field);
        edits
    }

    fn edit(&mut self) -> Edit {
        let kind = self.kind();
        let (mut first, mut last, mut step) = (kind.limits().0, kind.limits().1, 1);
        if matches!(kind, Kind::Integer(_) | Kind::Float) {
            first = number(self.dice, (first, last - 1));
            last = (first + self.dice.pick(&[3, 1, 50, 51, 300, 20_000])).min(last);
            step = self.dice.pick(&[1, 1, 2, 7]).min(last - first);
        }
        Edit {
            field: self.field(kind),
            first,
            last,
            step,
            cycles: self.dice.one_in(3),
        }
    }
}
