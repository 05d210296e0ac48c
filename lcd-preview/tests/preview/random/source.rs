//! Writes menus as the user would.

use std::collections::BTreeSet;

use super::menu::{
    Block, COLUMNS, Edit, Effect, End, FIELD_WIDTH, Kind, Level, Page, Row, Stops, Text, Then,
    Words,
};

struct Writer<'a> {
    block: &'a Block,
    catalogue: String,
    /// The present menu, and the fields that it has named so far.
    menu: usize,
    named: BTreeSet<usize>,
}

/// The source, and the catalogue `t.po` of its second language.
pub fn write(block: &Block) -> (String, String) {
    let catalogue =
        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n".to_owned();
    let mut writer = Writer {
        block,
        catalogue,
        menu: 0,
        named: BTreeSet::new(),
    };
    let [a, b, c] = block.labels.each_ref().map(|label| writer.words(label, ""));
    let bound = writer.words(&Words::default(), "{n:3}m");
    let languages = ["", r#"languages Language { En, T = "t.po" }"#][block.languages - 1];
    let menus = Vec::from_iter((0..block.menus.len()).map(|menu| writer.menu(menu)));
    let (own, apart) = menus.split_at(block.first_apart);
    let (own, apart, height) = (own.concat(), apart.concat(), block.height);
    let source = format!(
        "screens! {{
display Panel {{ size: {COLUMNS}x{height}, rom: a00, fallback: builtin }}
{languages}
choice Mode {{ V0 = {a}, V1 = {b}, V2 = {c} }}
choice Arms for Own {{ Own::V0 => {a}, Own::V1 => {b}, Own::V2 => {c} }}
choice Switch for bool {{ false => {a}, true => {b} }}
choice Timer for u8 {{ 0 => {a}, n => {bound} }}
{own}}}
mod apart {{ screens! {{ use super::Panel;
{apart}}} }}"
    );
    (source, writer.catalogue)
}

impl Writer<'_> {
    fn words(&mut self, [source, translation]: &Words, fields: &str) -> String {
        self.catalogue +=
            &format!("\nmsgid \"{source}{fields}\"\nmsgstr \"{translation}{fields}\"\n");
        format!("\"{source}{fields}\"")
    }

    fn field(&mut self, field: usize) -> String {
        self.named.insert(field);
        format!("f{field}")
    }

    fn text(&mut self, text: &Text) -> String {
        let mut fields = String::from(if text.shown.is_empty() { "" } else { "{_}" });
        for &field in &text.shown {
            let format = match self.block.fields[field] {
                Kind::Bool => "|Switch",
                Kind::Arms => "|Arms",
                Kind::Bound => "|Timer",
                Kind::Float => ".1",
                _ => "",
            };
            fields += &format!("{{{}:>{FIELD_WIDTH}{format}}}", self.field(field));
        }
        self.words(&text.words, &fields)
    }

    fn page(&mut self, page: &Page) -> String {
        let rows = Vec::from_iter(page.iter().map(|text| self.text(text)));
        format!("{{ {} }}", rows.join(", "))
    }

    fn menu(&mut self, index: usize) -> String {
        self.menu = index;
        let menu = &self.block.menus[index];
        let [marker, edit_marker] = menu.markers;
        let mut options = vec![format!(
            "marker: \"{marker}\", edit_marker: \"{edit_marker}\", "
        )];
        options.extend(
            menu.arrows
                .map(|[up, down]| format!("arrows: [\"{up}\", \"{down}\"], ")),
        );
        options.extend(menu.cycles.then(|| "cycle: true, ".to_owned()));
        options.extend(menu.drafts.then(|| "draft: true, ".to_owned()));
        options.extend(
            menu.home
                .iter()
                .map(|page| format!("home: {}, ", self.page(page))),
        );
        options.extend(menu.time_out.map(|ms| match ms {
            Some(ms) => format!("time_out: {ms} ms, "),
            None => "time_out: never, ".to_owned(),
        }));
        let (options, rows) = (options.concat(), self.level(&menu.top, 1));
        let declared = |field: usize| {
            let name = match self.block.fields[field] {
                Kind::Bool => "bool",
                Kind::Integer(name) => name,
                Kind::Bound => "u8",
                Kind::Float => "f32",
                Kind::Choice => "Mode",
                Kind::Arms => "Own",
                Kind::Codes => "[u8; 2]",
                Kind::List => "&[&str]",
            };
            match field % 3 {
                2 => format!("f{field}: {name} = self.inner.n{field}, "),
                _ => format!("f{field}: {name}, "),
            }
        };
        let fields = String::from_iter(std::mem::take(&mut self.named).into_iter().map(declared));
        format!("menu M{index} for App ({fields}) {{ {options}\n{rows}}}\n")
    }

    fn level(&mut self, level: &Level, depth: usize) -> String {
        let title = level.title.as_ref().map(|(text, rows)| match rows {
            1 => format!("title: {}", self.text(text)),
            _ => format!("title: wrap {rows} {}", self.text(text)),
        });
        let lines = title
            .into_iter()
            .chain(level.rows.iter().map(|row| self.row(row, depth)));
        lines
            .map(|line| "    ".repeat(depth) + &line + ",\n")
            .collect()
    }

    fn row(&mut self, row: &Row, depth: usize) -> String {
        let mut words = Vec::from_iter(row.is_heading.then(|| "heading".to_owned()));
        words.push(self.text(&row.text));
        words.extend(row.name.iter().map(|name| format!("as {name}")));
        if let Some((field, wanted)) = row.condition {
            words.push(format!(
                "if {}{}",
                if wanted { "" } else { "!" },
                self.field(field)
            ));
        }
        let steps = [self.effect(&row.effect), self.then(&row.then, depth)];
        let steps = Vec::from_iter(steps.into_iter().flatten());
        words.extend((!steps.is_empty()).then(|| format!("=> {}", steps.join(" then "))));
        words.join(" ")
    }

    fn effect(&mut self, effect: &Effect) -> Option<String> {
        Some(match effect {
            Effect::Nothing => return None,
            Effect::Action(event) => format!("action A{event}"),
            Effect::Pick(list) => format!("pick f{list}"),
            Effect::Edit {
                edits,
                is_live,
                page,
            } => {
                let edits = Vec::from_iter(edits.iter().map(|edit| self.edit(edit))).join(" then ");
                let page = page
                    .as_ref()
                    .map(|page| format!(" show {}", self.page(page)));
                format!(
                    "edit {edits}{}{}",
                    if *is_live { " live" } else { "" },
                    page.unwrap_or_default()
                )
            }
        })
    }

    fn then(&mut self, then: &Then, depth: usize) -> Option<String> {
        Some(match then {
            Then::Stay => return None,
            Then::Back => "back".to_owned(),
            Then::Close => "close".to_owned(),
            Then::Level(level) => format!(
                "{{\n{}{}}}",
                self.level(level, depth + 1),
                "    ".repeat(depth)
            ),
            Then::Show(page) => format!("show {}", self.page(page)),
            Then::Open(menu, place) => {
                let is_elsewhere = (self.menu + 1..=*menu).contains(&self.block.first_apart);
                format!(
                    "open {}M{menu}({place})",
                    if is_elsewhere { "apart::" } else { "" }
                )
            }
        })
    }

    fn edit(&mut self, edit: &Edit) -> String {
        let kind = self.block.fields[edit.field];
        let number = |number: i64| kind.written(&vec![number]);
        let mut range = |ends: [End; 2]| {
            let ends = ends.map(|end| match end {
                End::Number(end) => number(end),
                End::Field(field) => self.field(field),
            });
            ends.join("..=")
        };
        let values = match (kind, &edit.stops) {
            (Kind::Bool | Kind::Choice | Kind::Arms, _) => String::new(),
            (Kind::Codes, _) => " in \"0123456789\"".to_owned(),
            (_, Stops::Range { ends, step }) => {
                format!(" in {} step {}", range(*ends), number(*step))
            }
            (_, Stops::Digits(ends)) => format!(" in {} by digit", range(*ends)),
            (_, Stops::List(list)) => format!(
                " in [{}]",
                Vec::from_iter(list.iter().copied().map(number)).join(", ")
            ),
        };
        format!(
            "f{}{values}{}",
            edit.field,
            if edit.cycles { " cycle" } else { "" }
        )
    }
}
