//! The user's source and files, compiled.

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;

use lcd_compiler::Memory;
use lcd_preview::project::{BuildFlags, Built, Project, compile};
use lcd_preview::{Message, Selection, View};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::files::NewCrate;
use crate::screen::{Screen, Step};

/// `proc_macro2` keeps each text that it has read, until it is told to forget them all.
const COMPILES_BETWEEN_CLEANINGS: usize = 200;

#[derive(Deserialize, Tsify)]
pub struct Source {
    path: String,
    text: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Severity {
    Error,
    Warning,
    Info,
}

#[derive(Serialize, Tsify)]
pub struct Problem {
    severity: Severity,
    text: String,
    place: Option<Place>,
}

/// `from` and `to` count UTF-16 units, as JavaScript does.
#[derive(Serialize, Tsify)]
pub struct Place {
    path: String,
    line: usize,
    from: usize,
    to: usize,
}

#[derive(Deserialize, Tsify)]
pub struct Request {
    language: String,
    /// By the `id` of their screen.
    #[tsify(type = "Record<string, Step[]>")]
    steps: HashMap<String, Vec<Step>>,
}

#[derive(Default, Serialize, Tsify)]
pub struct Pictures {
    languages: Vec<String>,
    screens: Vec<Screen>,
}

/// Holds the files, and the last source that compiled.
#[derive(Default)]
#[wasm_bindgen]
pub struct Previewer {
    files: BTreeMap<String, Vec<u8>>,
    last_good: Option<(Project, Vec<Built>)>,
    compiles: usize,
}

#[wasm_bindgen]
impl Previewer {
    /// One with no files.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file for the next compilation alone.
    #[wasm_bindgen(js_name = addFile)]
    pub fn add_file(&mut self, path: String, bytes: Vec<u8>) {
        self.files.insert(path, bytes);
    }

    /// Compiles the sources. After an error, `draw` goes on with those before.
    pub fn compile(&mut self, sources: Vec<Ts<Source>>) -> Result<Vec<Ts<Problem>>, JsError> {
        let sources: Vec<_> = sources.iter().map(Ts::to_rust).collect::<Result<_, _>>()?;
        let mut files = std::mem::take(&mut self.files);
        let as_file = |source: &Source| (source.path.clone(), source.text.clone().into_bytes());
        files.extend(sources.iter().map(as_file));
        let paths: Vec<PathBuf> = sources.iter().map(|source| (&source.path).into()).collect();
        let files: Memory = files.into_iter().collect();
        let build = || {
            let mut project = Project::new(NewCrate(files.clone()), files.clone());
            let builds = compile(&mut project, &paths, &BuildFlags::default());
            (project, builds)
        };

        let (mut project, mut builds) = build();
        self.compiles += 1;
        if builds.is_some() && self.compiles >= COMPILES_BETWEEN_CLEANINGS {
            proc_macro2::extra::invalidate_current_thread_spans();
            ((project, builds), self.compiles) = (build(), 0);
        }
        let problem = |severity, message: &Message| Problem {
            severity,
            text: message.text.clone(),
            place: place(message, &sources),
        };
        let mistakes = project.mistakes();
        let problems = (mistakes.iter().map(|error| problem(Severity::Error, error)))
            .chain((project.warnings.iter()).map(|warning| problem(Severity::Warning, warning)))
            .chain(
                project
                    .notes
                    .iter()
                    .map(|note| problem(Severity::Info, note)),
            );
        let problems = problems
            .map(|problem| problem.into_ts())
            .collect::<Result<_, _>>()?;
        if let Some(builds) = builds {
            self.last_good = Some((project, builds));
        }
        Ok(problems)
    }

    /// Draws every screen and menu, in the language that is asked for where they have it.
    pub fn draw(&self, request: Ts<Request>) -> Result<Ts<Pictures>, JsError> {
        let Request { language, steps } = request.to_rust()?;
        // With nothing selected, the only refusal is that there is nothing to draw.
        let views = (self.last_good.as_ref()).and_then(|(project, builds)| {
            lcd_preview::views(project, builds, &Selection::default()).ok()
        });
        let views = views.unwrap_or_default();
        let mut pictures = Pictures::default();
        for name in views.iter().filter_map(View::language) {
            if !pictures.languages.iter().any(|known| known == name) {
                pictures.languages.push(name.to_owned());
            }
        }
        let mut namesakes: HashMap<String, usize> = HashMap::new();
        let is_same = |one: &View<'_>, next: &View<'_>| {
            one.name() == next.name() && one.start() == next.start()
        };
        for languages in views.chunk_by(is_same) {
            let is_wanted = |view: &&View<'_>| view.language() == Some(&language);
            let view = languages.iter().find(is_wanted).unwrap_or(&languages[0]);
            let count = namesakes.entry(view.name()).or_default();
            *count += 1;
            let id = format!("{}-{count}", view.name());
            let steps = steps.get(&id).map_or(&[][..], Vec::as_slice);
            let screen = Screen::new(id, view, steps);
            (pictures.screens).push(screen.map_err(|message| JsError::new(&message.text))?);
        }
        Ok(pictures.into_ts()?)
    }
}

fn place(message: &Message, sources: &[Source]) -> Option<Place> {
    let excerpt = message.excerpt.as_ref()?;
    let is_it = |source: &&Source| excerpt.path.as_os_str() == source.path.as_str();
    let Source { path, text } = sources.iter().find(is_it)?;
    let units = |bytes| Some(text.get(..bytes)?.encode_utf16().count());
    Some(Place {
        path: path.clone(),
        line: excerpt.first_line,
        from: units(excerpt.bytes.start)?,
        to: units(excerpt.bytes.end)?,
    })
}
