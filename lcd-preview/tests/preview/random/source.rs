//! Writes a menu as the user would.

use super::menu::{Block, COLUMNS, Edit, Effect, FIELD_WIDTH, Kind, Menu, Row, Words};

struct Writer<'a> {
    menu: &'a Menu,
    catalogue: String,
}

/// The source, and the catalogue `t.po` of its second language.
pub fn write(block: &Block) -> (String, String) {
    let (menu, height) = (&block.menu, block.height);
    let catalogue =
        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n".to_owned();
    let mut writer = Writer { menu, catalogue };
    let [a, b, c] = block.labels.each_ref().map(|label| writer.text(label, ""));
    let languages = ["", r#"languages Language { En, T = "t.po" }"#][block.languages - 1];
    let source = format!(
        "screens! {{
display Panel {{ size: {COLUMNS}x{height}, rom: a00, fallback: builtin }}
{languages}
choice Mode {{ V0 = {a}, V1 = {b}, V2 = {c} }}
choice Arms for Own {{ Own::V0 => {a}, Own::V1 => {b}, Own::V2 => {c} }}
choice Switch for bool {{ false => {a}, true => {b} }}
{}
}}",
        writer.menu()
    );
    (source, writer.catalogue)
}

impl Writer<'_> {
    fn text(&mut self, [source, translation]: &Words, fields: &str) -> String {
        self.catalogue +=
            &format!("\nmsgid \"{source}{fields}\"\nmsgstr \"{translation}{fields}\"\n");
        format!("\"{source}{fields}\"")
    }

    fn menu(&mut self) -> String {
        let declared = |(index, kind): (usize, &Kind)| {
            let name = match kind {
                Kind::Bool => "bool",
                Kind::Integer(name) => name,
                Kind::Float => "f32",
                Kind::Choice => "Mode",
                Kind::Arms => "Own",
                Kind::Codes => "[u8; 2]",
                Kind::List => "&[&str]",
            };
            format!("f{index}: {name}, ")
        };
        let fields: String = self.menu.fields.iter().enumerate().map(declared).collect();
        let [marker, edit_marker] = self.menu.markers;
        let mut options = format!("marker: \"{marker}\", edit_marker: \"{edit_marker}\",");
        if let Some([up, down]) = self.menu.arrows {
            options += &format!(" arrows: [\"{up}\", \"{down}\"],");
        }
        format!(
            "menu Top({fields}) {{ {options}\n{}}}",
            self.rows(&self.menu.rows, 1)
        )
    }

    fn rows(&mut self, rows: &[Row], level: usize) -> String {
        rows.iter()
            .map(|row| "    ".repeat(level) + &self.row(row, level) + ",\n")
            .collect()
    }

    fn row(&mut self, row: &Row, level: usize) -> String {
        let placeholder = |&field: &usize| {
            let format = match self.menu.fields[field] {
                Kind::Bool => "|Switch",
                Kind::Arms => "|Arms",
                Kind::Float => ".1",
                _ => "",
            };
            format!("{{f{field}:>{FIELD_WIDTH}{format}}}")
        };
        let fields: String = row.shown.iter().map(placeholder).collect();
        let mut line = self.text(&row.words, &format!("{{_}}{fields}"));
        if let Some((field, wanted)) = row.condition {
            line += &format!(" if {}f{field}", if wanted { "" } else { "!" });
        }
        let then = |returns: &bool| if *returns { " then back" } else { "" };
        let effect = match &row.effect {
            Effect::Nothing => return line,
            Effect::Back => "back".to_owned(),
            Effect::Action { event, returns } => format!("action A{event}{}", then(returns)),
            Effect::Pick { list, returns } => format!("pick f{list}{}", then(returns)),
            Effect::Edit(edits) => {
                let edits: Vec<_> = edits.iter().map(|edit| self.edit(edit)).collect();
                format!("edit {}", edits.join(" then "))
            }
            Effect::Submenu(rows) => format!(
                "{{\n{}{}}}",
                self.rows(rows, level + 1),
                "    ".repeat(level)
            ),
        };
        format!("{line} => {effect}")
    }

    fn edit(&self, edit: &Edit) -> String {
        let kind = self.menu.fields[edit.field];
        let [first, last, step] =
            [edit.first, edit.last, edit.step].map(|it| kind.written(&vec![it]));
        let values = match kind {
            Kind::Integer(_) | Kind::Float => format!(" in {first}..={last} step {step}"),
            Kind::Codes => " in \"0123456789\"".to_owned(),
            _ => String::new(),
        };
        format!(
            "f{}{values}{}",
            edit.field,
            if edit.cycles { " cycle" } else { "" }
        )
    }
}
