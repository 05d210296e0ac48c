//! Writes texts as a gettext template.

use std::collections::{BTreeSet, HashMap};

use lcd_compiler::model::{Message, Room};
use lcd_glyphs::counted;

use super::text::Text;
use crate::terminal::printable;

const INTRODUCTION: &str = "\
# Texts for a character LCD. A cell shows one character; a voiced kana takes two.
# Keep each {field} and {glyph} exactly as it is, anywhere in its text.
";

/// With no date, the same source always gives the same file.
const HEADER: [&str; 7] = [
    "PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE",
    "Last-Translator: ",
    "Language-Team: ",
    "Language: ",
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=UTF-8",
    "Content-Transfer-Encoding: 8bit",
];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key<'a> {
    context: Option<&'a str>,
    id: &'a str,
}

pub(super) fn write(package: Option<&str>, texts: &[Text]) -> String {
    let mut by_id: HashMap<&str, Vec<&Text>> = HashMap::new();
    for text in texts {
        by_id.entry(&text.message.id).or_default().push(text);
    }
    let mut keys = Vec::new();
    let mut uses: HashMap<Key<'_>, Vec<&Text>> = HashMap::new();
    for text in texts {
        let id = text.message.id.as_str();
        let key = Key {
            context: context(text, &by_id[id]),
            id,
        };
        if !uses.contains_key(&key) {
            keys.push(key);
        }
        uses.entry(key).or_default().push(text);
    }

    let project = format!(
        "Project-Id-Version: {}",
        package.unwrap_or("PACKAGE VERSION")
    );
    let mut template = format!("{INTRODUCTION}msgid \"\"\nmsgstr \"\"\n");
    for line in [project.as_str()].into_iter().chain(HEADER) {
        template += &(quoted(&format!("{line}\n")) + "\n");
    }
    template.extend(keys.iter().map(|key| entry(*key, &uses[key])));
    template
}

/// The least that tells a text from its `equals`. Several builds or blocks may have given each.
fn context<'a>(text: &'a Text, equals: &[&Text]) -> Option<&'a str> {
    let Message { contexts, span, .. } = &text.message;
    let is_elsewhere = |other: &&&Text| {
        other.source.path != text.source.path || other.message.span.start() != span.start()
    };
    let mut others = equals.iter().filter(is_elsewhere).peekable();
    others.peek()?;
    let shares_item = others.any(|other| other.message.contexts.item == contexts.item);
    Some(if shares_item {
        &contexts.stable
    } else {
        &contexts.item
    })
}

fn entry(Key { context, id }: Key<'_>, uses: &[&Text]) -> String {
    let names: BTreeSet<_> = uses
        .iter()
        .map(|text| &text.message.contexts.short)
        .collect();
    let names: Vec<_> = names.into_iter().map(|name| printable(name)).collect();
    let rooms = uses.iter().filter_map(|text| text.message.room);
    let tightest = rooms.min_by_key(|room| (room.columns * room.rows).saturating_sub(room.taken));
    let mut room = tightest.map_or("no limit is known".to_owned(), describe);
    if uses.iter().all(|text| !text.message.has_words) {
        room += &format!("; {}", Message::OPTIONAL);
    }
    let mut entry = format!("\n#. {}: {room}\n", names.join(", "));

    let mut references: Vec<_> = uses.iter().map(|text| reference(text)).collect();
    references.dedup();
    entry.extend(references);
    entry.extend(context.map(|context| format!("msgctxt {}\n", quoted(context))));
    entry + &format!("msgid {}\nmsgstr \"\"\n", quoted(id))
}

fn reference(Text { source, message }: &Text) -> String {
    let path = printable(&source.path_in_crate().join("/"));
    format!("#: {path}:{}\n", message.span.start().line)
}

fn describe(
    Room {
        columns,
        rows,
        taken,
    }: Room,
) -> String {
    let mut room = format!("room for {}", counted(columns, "cell"));
    if rows > 1 {
        room += &format!(" in each of {rows} rows, wrapped at spaces");
    }
    if taken > 0 {
        room += &format!("; fields and glyphs take {taken}");
    }
    room
}

fn quoted(text: &str) -> String {
    let escape = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".to_owned(),
        _ if character.is_control() => {
            let bytes = character.to_string().into_bytes();
            bytes.iter().map(|byte| format!("\\{byte:03o}")).collect()
        }
        _ => character.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
