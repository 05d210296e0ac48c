//! `lcd extract`

mod template;
mod text;

use std::collections::{BTreeSet, HashSet};
use std::path::PathBuf;
use std::rc::Rc;

use lcd_compiler::model::Message;
use lcd_compiler::syntax::Language;

use crate::failure::{self, Result};
use crate::project::{self, Build, Call, Project, Variation};
use crate::save::{save, translated_ids};
use crate::terminal;
use text::Text;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Write to this file, not to stdout
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    project: project::Arguments,
}

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let (mut project, flags) = (project::on_disk(), arguments.project.flags());
    project.open(&arguments.project.files, &flags);
    let texts = all_texts(&mut project, flags.build());
    project::check(&project)?;
    let package = project
        .given()
        .first()
        .and_then(|call| call.source.manifest.package.as_deref());
    let template = template::write(package, &texts);
    match &arguments.output {
        Some(path) => save(path, template.as_bytes(), project.inputs()),
        None => terminal::print(&template),
    }
}

/// One catalogue serves every build, so texts behind other features belong in it too.
fn all_texts(project: &mut Project, build: Build<'_>) -> Vec<Text> {
    let (mut texts, catalogues) = (Vec::new(), &mut BTreeSet::new());
    for call in project.given().to_vec() {
        texts.extend(texts_of(project, &call, build, catalogues));
        if project.has_mistakes() {
            continue;
        }
        for variation in &project.variations(&call, build) {
            texts.extend(texts_of(
                project,
                &call,
                build.varied(variation),
                catalogues,
            ));
        }
    }
    // `msgmerge` would make the translation of a text obsolete if it were left out. Without words,
    // it is the order of fields that languages differ in, as in a date.
    let translated: HashSet<_> = catalogues
        .iter()
        .flat_map(|it| translated_ids(it))
        .collect();
    texts.retain(|Text { message, .. }| {
        message.has_words || message.placeholders > 1 || translated.contains(&message.id)
    });
    texts.sort_by_cached_key(|text| (text.source.path_in_crate(), text.message.span.start()));
    texts
}

/// Also notes the paths of its `catalogues`.
fn texts_of(
    project: &mut Project,
    call: &Rc<Call>,
    build: Build<'_>,
    catalogues: &mut BTreeSet<PathBuf>,
) -> Vec<Text> {
    // Features may exclude each other, so another build's mistakes need not be the user's.
    let is_asked_for = *build.variation == Variation::None;
    let mut parsed = match project.parse(call, build) {
        Ok(Some(parsed)) => parsed,
        outcome => {
            project.add_mistakes(outcome.err().filter(|_| is_asked_for));
            return Vec::new();
        }
    };
    // Taking the languages away keeps the catalogues, which may not exist yet, out of it.
    let languages = parsed.take_languages();
    let mut shows_source = languages.is_none();
    for language in languages.iter().flat_map(|it| &it.variants) {
        match &language.value {
            Some(Language::Source) => shows_source = true,
            Some(Language::Translated { path, .. }) => {
                catalogues.insert(call.source.manifest.root.join(path.value()));
            }
            None => {}
        }
    }
    // Text that no language shows as it is written need not fit, nor be in the ROM.
    let must_compile = shows_source || !parsed.is_well_formed();
    let unit = project.compile(parsed);
    let is_sound = unit.mistakes.is_empty();
    if must_compile && is_asked_for {
        project.add_mistakes(unit.mistakes.clone());
    } else if let (true, Some(feature)) =
        (must_compile && !is_sound, build.variation.added_feature())
    {
        let text = format!(
            "{}: the build with the feature `{feature}` has mistakes, so some of its texts may \
             be missing; `--features {feature}` shows them",
            call.source.place(call.span)
        );
        project.notes.push(failure::Message::new(text));
    }
    let text = |mut message: Message| {
        let mut sources = project.given().iter().map(|call| &call.source);
        let source = sources.find(|source| source.holds(message.span))?.clone();
        message.room = message.room.filter(|_| is_sound || is_asked_for);
        Some(Text { source, message })
    };
    let messages = unit.compiled.messages.iter().cloned();
    messages.filter_map(text).collect()
}
